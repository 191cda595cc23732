"""Progress through long loops: on a terminal for the command line, or in a reader's notebook."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

Item = TypeVar("Item")
Reporter = Callable[[Iterable[Any], str, int | None], Iterable[Any]]
_shown = ContextVar("progress_shown", default=False)
# No context variable, since a kernel may run each cell in a context of its own.
_reporter: Reporter | None = None


@contextmanager
def showing_progress() -> Iterator[None]:
    """Turn progress on for the duration of the block."""
    token = _shown.set(True)
    try:
        yield
    finally:
        _shown.reset(token)


def report_progress_with(reporter: Reporter | None) -> None:
    """From now on, hand every tracked loop of this process to ``reporter``."""
    global _reporter
    _reporter = reporter


def track(items: Iterable[Item], description: str, total: int | None = None) -> Iterable[Item]:
    """Iterate over ``items``, with a bar once the loop has taken a second."""
    if _reporter:
        return _reporter(items, description, total)
    if not (_shown.get() and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, desc=description, total=total, delay=1, mininterval=1, leave=False)
