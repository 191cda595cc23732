"""Compute a result once, without letting one caller change what the next is given."""

from collections.abc import Callable
from copy import deepcopy
from functools import cache, wraps
from typing import ParamSpec, TypeVar, cast

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def remembered(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Like ``functools.cache``, but each call gets a copy of its own."""
    cached = cast("Callable[Arguments, Result]", cache(function))

    @wraps(function)
    def copied(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        return deepcopy(cached(*args, **kwargs))

    return copied
