"""Progress on standard error, for the command line on a terminal and nowhere else."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
_shown = ContextVar("progress_shown", default=False)


@contextmanager
def showing_progress() -> Iterator[None]:
    """Turn progress on for the duration of the block."""
    token = _shown.set(True)
    try:
        yield
    finally:
        _shown.reset(token)


def track(items: Iterable[Item], description: str, total: int | None = None) -> Iterable[Item]:
    """Iterate over ``items``, with a bar once the loop has taken a second."""
    if not (_shown.get() and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, desc=description, total=total, delay=1, mininterval=1, leave=False)
