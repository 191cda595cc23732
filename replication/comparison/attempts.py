"""Run one cell of a comparison, so that a model's refusal or warning becomes a note.

Only what is raised on purpose, or by a reader's own cycle, is caught. A fault of ours is not.
"""

import traceback
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from types import FrameType
from typing import Generic, TypeVar

import pandas as pd

from replication.base.errors import InputError, RangeWarning, ReplicationError, SolverError
from replication.carbon import CarbonCycle, cycle_names, get_cycle
from replication.carbon.registry import cache_key
from replication.comparison.ensemble import cycle_or_fit

Found = TypeVar("Found")
CycleChoice = str | CarbonCycle | Iterable[str | CarbonCycle] | None


@dataclass(frozen=True)
class Attempt(Generic[Found]):
    """A result with any warning it raised, or None with the reason."""

    value: Found | None
    note: str

    def required(self, what: str) -> Found:
        """The result, where nothing can be said without it."""
        if self.value is None:
            raise SolverError(f"{what} could not be computed. {self.note}")
        return self.value


def _is_ours(module: str) -> bool:
    return module.partition(".")[0] == "replication"


def _is_readers_method(frame: FrameType) -> bool:
    arguments = frame.f_code.co_varnames[: frame.f_code.co_argcount]
    owner = frame.f_locals.get(arguments[0]) if arguments else None
    return isinstance(owner, CarbonCycle) and not _is_ours(type(owner).__module__)


def _came_from_readers_cycle(error: Exception) -> bool:
    """Whether a method of a reader's class lies between the error and the library's last call."""
    innermost_first = [frame for frame, _ in traceback.walk_tb(error.__traceback__)][::-1]
    foreign = takewhile(lambda f: not _is_ours(f.f_globals.get("__name__", "")), innermost_first)
    return any(map(_is_readers_method, foreign))


def attempt(work: Callable[[], Found]) -> Attempt[Found]:
    """Call ``work``. Its first ``RangeWarning`` is the note, and other warnings are passed on."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        try:
            found = Attempt(work(), "")
        except ReplicationError as error:
            found = Attempt(None, str(error))
        except Exception as error:
            if not _came_from_readers_cycle(error):
                raise
            found = Attempt(None, f"{type(error).__name__}: {error}")
    for warning in caught:
        if not issubclass(warning.category, RangeWarning):
            warnings.warn_explicit(
                warning.message, warning.category, warning.filename, warning.lineno
            )
        elif not found.note:
            found = Attempt(found.value, str(warning.message))
    return found


def chosen_cycles(cycles: CycleChoice) -> list[CarbonCycle]:
    """The cycles asked for, each once; None means all the bundled ones."""
    if cycles is None:
        cycles = cycle_names()
    given = [cycles] if isinstance(cycles, str) or not isinstance(cycles, Iterable) else cycles
    by_name: dict[str, CarbonCycle] = {}
    for cycle in map(cycle_or_fit, given):
        if by_name.setdefault(cycle.name, cycle) is not cycle and by_name[cycle.name] != cycle:
            raise InputError(f"Two different cycles are called {cycle.name!r}. Rename one.")
        if cycle.name in cycle_names() and not is_bundled(cycle):
            raise InputError(f"{cycle.name!r} is a bundled cycle. Give yours another name.")
    if not by_name:
        raise InputError("Give at least one carbon cycle.")
    return list(by_name.values())


def is_bundled(cycle: CarbonCycle) -> bool:
    """Whether the registry's name is enough to find the cycle."""
    return cycle.name in cycle_names() and get_cycle(cycle.name) is cycle


@lru_cache(maxsize=512)
def _remembered_outcome(
    trial: Callable[[CarbonCycle], pd.DataFrame], key: str | CarbonCycle
) -> Attempt[pd.DataFrame]:
    return attempt(lambda: trial(get_cycle(key)))


def outcome(
    trial: Callable[[CarbonCycle], pd.DataFrame], cycle: CarbonCycle
) -> Attempt[pd.DataFrame]:
    """An experiment on a cycle. A reader's own class is run afresh, since it may have changed."""
    if (key := cache_key(cycle)) is None:
        return attempt(lambda: trial(cycle))
    found = _remembered_outcome(trial, key)
    return Attempt(None if found.value is None else found.value.copy(), found.note)
