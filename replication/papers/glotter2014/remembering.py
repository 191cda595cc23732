"""A cache that no caller can spoil."""

from collections.abc import Callable
from copy import deepcopy
from functools import cache, wraps
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def remembered(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Compute each result once, and give every caller a copy of its own."""
    cached: Callable[..., _Result] = cache(function)

    @wraps(function)
    def copied(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        return deepcopy(cached(*args, **kwargs))

    return copied
