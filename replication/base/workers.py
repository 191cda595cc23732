"""Spread calls over worker processes.

These are loky's, since ``multiprocessing`` either forks, which is unsafe in a notebook's threaded
kernel, or imports the main script again, which reruns it unless it has a main guard.
"""

import os
import pickle
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import suppress
from typing import TypeVar

from replication.base.progress import track

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 8
# A new worker imports the library again and loses its cached runs, so an idle one waits a while.
_IDLE_SECONDS = 120
# The models use small arrays, on which threaded BLAS only adds contention.
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def usable_cores() -> int:
    """The number of workers worth starting."""
    if sys.platform == "emscripten":  # A browser has no processes.
        return 1
    import loky

    return min(int(loky.cpu_count()), _MOST_WORKERS)


def _end_with_parent(parent_id: int) -> None:
    """A parent that is killed cannot stop its workers, so each watches for that itself."""

    def watch() -> None:
        if sys.platform == "win32":  # There, an orphan keeps its parent's id.
            import _winapi

            parent = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent_id)
            _winapi.WaitForSingleObject(parent, _winapi.INFINITE)
        else:
            while os.getppid() == parent_id:
                time.sleep(0.5)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def in_workers(
    function: Callable[[Job], Result], jobs: Sequence[Job], workers: int
) -> Iterator[Result]:
    """Yield ``function(job)`` in order. A job that no worker can take or finish is run here."""
    if not (workers and jobs):
        yield from map(function, jobs)
        return
    import loky

    pool = loky.get_reusable_executor(
        workers,
        timeout=_IDLE_SECONDS,
        env=_ONE_THREAD,
        initializer=_end_with_parent,
        initargs=(os.getpid(),),
    )
    replies: list[Future[Result]] = []
    try:
        with suppress(OSError, BrokenExecutor):
            for job in jobs:
                replies.append(pool.submit(function, job))
        for reply, job in zip(replies, jobs, strict=False):
            try:
                result = reply.result()
            except (BrokenExecutor, pickle.PicklingError):
                result = function(job)
            yield result
        yield from map(function, jobs[len(replies) :])
    finally:
        if not all(reply.done() for reply in replies):
            pool.shutdown(kill_workers=True)


def on_all_cores(function: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """The same for a few long jobs. A single job stays in this process."""
    workers = min(usable_cores(), len(jobs)) if len(jobs) > 1 else 0
    return in_workers(function, jobs, workers if workers > 1 else 0)


def by_chapter(
    function: Callable[[str], Result], keys: Sequence[str], description: str
) -> dict[str, Result]:
    """``function(key)`` for chapters in the book's order. The last, the longest, start first."""
    results = list(track(on_all_cores(function, keys[::-1]), description, len(keys)))
    return dict(zip(keys, results[::-1], strict=True))
