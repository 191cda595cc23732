"""What a notebook does for itself once it has left the site: its links, progress and labels."""

import ast
import logging
import sys
import time
from collections.abc import Iterable, Iterator, Sized
from html import escape
from importlib import import_module
from typing import Any

from replication.base.progress import report_progress_with, track
from replication.presentation import stored
from replication.presentation.links import relinked
from replication.presentation.output import Output

__all__ = ["set_up"]

_SECONDS_BETWEEN_REPORTS = 2.0
_TRACK = "_track_loop"
_LOOK = "font-size: 0.9em; opacity: 0.8"
_labelled: list[bool] = []


def _display(data: dict[str, str], **options: Any) -> Any:
    return import_module("IPython.display").display(data, raw=True, **options)


def _small_print(words: str) -> dict[str, str]:
    return {"text/html": f'<div style="{_LOOK}">{escape(words)}</div>', "text/plain": words}


class _Progress:
    """One line under the running cell, which names the loops under way and goes when they end."""

    def __init__(self) -> None:
        self._loops: dict[object, str] = {}
        self._line: Any = None
        self._last_report = 0.0

    def __call__(self, items: Iterable[Any], description: str, total: int | None) -> Iterator[Any]:
        total = len(items) if total is None and isinstance(items, Sized) else total
        if not self._loops:
            self._last_report = time.monotonic()
        loop = object()
        self._loops[loop] = description
        try:
            for number, item in enumerate(items, 1):
                if total != 1:
                    self._loops[loop] = f"{description}: {number}" + f" of {total}" * bool(total)
                self._report()
                yield item
        finally:
            del self._loops[loop]
            if self._line and not self._loops:
                self._line.update(_small_print(""), raw=True)
                self._line = None

    def _report(self) -> None:
        if time.monotonic() - self._last_report < _SECONDS_BETWEEN_REPORTS:
            return
        self._last_report = time.monotonic()
        words = _small_print(" · ".join(self._loops.values()))
        if self._line:
            self._line.update(words, raw=True)
        else:
            self._line = _display(words, display_id=True)


class _TrackedLoops(ast.NodeTransformer):
    """Count the steps of a cell's outermost loops, so that its code need not."""

    def visit_Module(self, cell: ast.Module) -> ast.Module:
        for loop in cell.body:
            if isinstance(loop, ast.For):
                call = ast.Call(ast.Name(_TRACK, ast.Load()), [loop.iter, ast.Constant("Step")], [])
                loop.iter = ast.copy_location(call, loop.iter)
        return cell


def label_stored() -> None:
    """Say under the running cell, once, that it uses a stored result."""
    if not _labelled:
        _labelled.append(True)
        _display(_small_print(stored.LABEL))


def _start_cell(_: object) -> None:
    _labelled.clear()


def _not_about_the_font_cache(record: logging.LogRecord) -> bool:
    return "building the font cache" not in record.getMessage()


def set_up(page: str = "", *, recompute: bool = False) -> None:
    """Prepare a notebook that runs outside a build of the book.

    Parameters
    ----------
    page
        The address of the notebook's page on the site. Links in outputs are resolved from it,
        or become plain text if it is empty.
    recompute
        In a browser, compute the comparison's tables instead of loading the stored ones.
        Elsewhere they are always computed.

    Returns
    -------
    None
        It changes how the running kernel shows outputs and progress.
    """
    # A notebook exported as a script has no shell, and may not have IPython at all.
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell is None:
        return

    def with_working_links(output: Output) -> dict[str, str]:
        return {"text/html": relinked(output.html, page), "text/plain": output.text}

    shell.display_formatter.mimebundle_formatter.for_type(Output, with_working_links)
    # A browser builds this cache at every start, and a slow one would warn of it each time.
    logging.getLogger("matplotlib.font_manager").addFilter(_not_about_the_font_cache)
    stored.use_stored(not recompute)
    report_progress_with(_Progress())
    shell.push({_TRACK: track}, interactive=False)
    if not any(isinstance(known, _TrackedLoops) for known in shell.ast_transformers):
        shell.ast_transformers.append(_TrackedLoops())
        shell.events.register("pre_run_cell", _start_cell)
