"""Run each experiment once, without letting one caller's edits reach the next."""

from collections.abc import Callable
from copy import deepcopy
from functools import cache, wraps
from typing import Any, TypeVar, cast

Experiment = TypeVar("Experiment", bound=Callable[..., Any])


def computed_once(experiment: Experiment) -> Experiment:
    """Like ``functools.cache``, but every call gets a copy of its own."""
    cached = cache(experiment)

    @wraps(experiment)
    def copied(*arguments: Any, **named: Any) -> Any:
        return deepcopy(cached(*arguments, **named))

    return cast(Experiment, copied)
