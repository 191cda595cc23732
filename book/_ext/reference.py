"""Sphinx extension: list each public name once on the Python reference, under its present name."""

import inspect
from collections.abc import Callable
from typing import Any

from sphinx.application import Sphinx

import replication


def _skip(app: Sphinx, what: str, name: str, member: Any, *_: object) -> bool | None:
    """Leave out an alias that keeps a released name working, and a repeat of the front door."""
    if what != "module" or not (inspect.isclass(member) or inspect.isfunction(member)):
        return None
    at_the_door = name in replication.__all__ and getattr(replication, name) is member
    elsewhere = app.env.temp_data["autodoc:module"] != replication.__name__
    return True if member.__name__ != name or (at_the_door and elsewhere) else None


def _replacing(old: str, new: str) -> Callable[..., None]:
    def replace(app: Sphinx, what: str, _: str, __: Any, ___: Any, lines: list[str]) -> None:
        if what in ("attribute", "property", "data"):
            lines[:] = [line.replace(old, new) for line in lines]

    return replace


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the hooks."""
    # Napoleon would read whatever precedes a colon in an attribute's description as its type.
    app.connect("autodoc-process-docstring", _replacing(": ", "\0"), priority=400)
    app.connect("autodoc-process-docstring", _replacing("\0", ": "), priority=600)
    app.connect("autodoc-skip-member", _skip)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
