"""Look up carbon cycles by name. Each module of ``cycles`` lists its own in ``CYCLES``."""

from functools import cache
from importlib import import_module

import pandas as pd

from replication.base.discovery import module_names
from replication.base.errors import InputError, unknown_name
from replication.carbon.exponential import ExponentialCycle
from replication.carbon.interface import CarbonCycle

_PACKAGE = "replication.carbon.cycles"


@cache
def _bundled() -> dict[str, CarbonCycle]:
    modules = [import_module(f"{_PACKAGE}.{name}") for name in module_names(_PACKAGE)]
    return dict(sorted((cycle.name, cycle) for module in modules for cycle in module.CYCLES))


def cycle_names() -> list[str]:
    """List the bundled carbon cycles.

    Returns
    -------
    list of str
        Their names, in alphabetical order.
    """
    return list(_bundled())


def get_cycle(cycle: str | CarbonCycle) -> CarbonCycle:
    """Get a bundled carbon cycle by its name.

    Parameters
    ----------
    cycle
        A name from ``describe_cycles``. A cycle object is passed through.

    Returns
    -------
    CarbonCycle
        The cycle, which cannot be changed. ``dataclasses.replace`` gives a variant.

    Raises
    ------
    InputError
        If the name is unknown.

    Examples
    --------
    >>> import replication
    >>> replication.get_cycle("hilda").ocean_only
    True
    """
    if isinstance(cycle, CarbonCycle):
        return cycle
    if not isinstance(cycle, str):
        raise InputError(f"A carbon cycle is a name or an instance of CarbonCycle, not {cycle!r}.")
    if cycle not in _bundled():
        raise unknown_name("carbon cycle", cycle, _bundled())
    return _bundled()[cycle]


def cache_key(cycle: CarbonCycle) -> str | CarbonCycle | None:
    """What to remember a cycle's results by, which ``get_cycle`` turns back into the cycle.

    None for a reader's own class, since its objects may change between calls.
    """
    if _bundled().get(cycle.name) is cycle:
        return cycle.name
    if type(cycle) is ExponentialCycle and type(cycle.shares) is type(cycle.lifetimes_yr) is tuple:
        return cycle
    return None


def describe_cycles() -> pd.DataFrame:
    """List the bundled carbon cycles with their sources.

    Returns
    -------
    DataFrame
        ``name, description, source, preindustrial_ppm``.

    Examples
    --------
    >>> import replication
    >>> "beam" in list(replication.describe_cycles()["name"])
    True
    """
    columns = ["name", "description", "source", "preindustrial_ppm"]
    rows = [[getattr(cycle, column) for column in columns] for cycle in _bundled().values()]
    return pd.DataFrame(rows, columns=columns)
