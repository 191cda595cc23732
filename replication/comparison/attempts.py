"""Run one cell of a comparison, so that its failure or warning becomes a note."""

import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Generic, TypeVar

import pandas as pd

from replication.base.errors import InputError, RangeWarning, ReplicationError
from replication.carbon import CarbonCycle, cycle_names, get_cycle

Found = TypeVar("Found")
CycleChoice = str | CarbonCycle | Iterable[str | CarbonCycle] | None


@dataclass(frozen=True)
class Attempt(Generic[Found]):
    """A result with any warning it raised, or None with the reason."""

    value: Found | None
    note: str


def attempt(work: Callable[[], Found]) -> Attempt[Found]:
    """Call ``work``. Any exception is caught, since a reader's cycle can raise anything."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        try:
            value = work()
        except ReplicationError as error:
            return Attempt(None, str(error))
        except Exception as error:
            return Attempt(None, f"{type(error).__name__}: {error}")
    return Attempt(value, str(caught[0].message) if caught else "")


def chosen_cycles(cycles: CycleChoice) -> list[CarbonCycle]:
    """The cycles asked for, each once; None means all the bundled ones."""
    if cycles is None:
        cycles = cycle_names()
    given = [cycles] if isinstance(cycles, str) or not isinstance(cycles, Iterable) else cycles
    by_name: dict[str, CarbonCycle] = {}
    for cycle in map(get_cycle, given):
        if by_name.setdefault(cycle.name, cycle) is not cycle:
            raise InputError(f"Two different cycles are called {cycle.name!r}. Rename one.")
        if cycle.name in cycle_names() and not is_bundled(cycle):
            raise InputError(f"{cycle.name!r} is a bundled cycle. Give yours another name.")
    if not by_name:
        raise InputError("Give at least one carbon cycle.")
    return list(by_name.values())


def is_bundled(cycle: CarbonCycle) -> bool:
    """Whether the cycle's name is enough to find it."""
    return cycle.name in cycle_names() and get_cycle(cycle.name) is cycle


@cache
def _bundled_outcome(
    trial: Callable[[CarbonCycle], pd.DataFrame], name: str
) -> Attempt[pd.DataFrame]:
    return attempt(lambda: trial(get_cycle(name)))


def outcome(
    trial: Callable[[CarbonCycle], pd.DataFrame], cycle: CarbonCycle
) -> Attempt[pd.DataFrame]:
    """An experiment on a cycle. A reader's is run afresh, since it may have been changed."""
    if is_bundled(cycle):
        return _bundled_outcome(trial, cycle.name)
    return attempt(lambda: trial(cycle))
