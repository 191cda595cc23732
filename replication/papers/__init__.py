"""The replicated papers. Each is a subpackage that defines ``PAPER``; none imports another."""

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module

import pandas as pd

from replication.base.discovery import module_names
from replication.base.errors import InputError, unknown_name
from replication.base.workers import by_chapter
from replication.carbon import CarbonCycle
from replication.papers.paper import Paper

__all__ = ["Paper", "check", "conclusions", "get_paper", "paper_keys", "solve"]

# Any other folder here is a draft: it runs when asked for by name, and is otherwise left alone.
FINISHED = ("tahvonen1994", "oneill1996", "joos1999", "tol2009", "glotter2014")


def paper_keys(*, drafts: bool = False) -> list[str]:
    """List the papers' keys, in order of publication.

    Parameters
    ----------
    drafts
        Whether to include papers that are still being written.

    Returns
    -------
    list of str
        Each is a first author and a year.

    Examples
    --------
    >>> import replication
    >>> "tol2009" in replication.paper_keys()
    True
    """
    keys = {*FINISHED, *(module_names(__name__, packages_only=True) if drafts else ())}
    return sorted(keys, key=lambda key: (key[-4:], key))


def get_paper(key: str) -> Paper:
    """Get one paper, with its parameters, readings, exhibits and errata.

    Parameters
    ----------
    key
        A paper's key, such as ``tol2009``.

    Returns
    -------
    Paper
        Its ``defaults.describe()`` lists the symbols that ``solve`` takes.

    Raises
    ------
    InputError
        If the key is unknown, or its folder defines no paper yet.

    Examples
    --------
    >>> import replication
    >>> replication.get_paper("joos1999").name
    'Joos et al. (1999)'
    """
    _check_key(key)
    paper = getattr(import_module(f"{__name__}.{key}"), "PAPER", None)
    if not isinstance(paper, Paper):
        raise InputError(f"{key} is unfinished: its __init__.py defines no PAPER.")
    return paper


def check(keys: str | Iterable[str] = ()) -> pd.DataFrame:
    """Recompute a paper's published results, and set each beside what it printed.

    Parameters
    ----------
    keys
        One paper's key, or several. By default, all the finished papers.

    Returns
    -------
    DataFrame
        One row for each claim: ``paper, id, location, description, published, computed, unit,
        verdict`` and the other columns of :doc:`the ledger </manual/ledger>`. ``published`` is
        text, which keeps the printed digits, and ``computed`` is in ``unit``.

    Raises
    ------
    InputError
        If a key is unknown, or a paper's file of claims is malformed.

    Examples
    --------
    >>> import replication
    >>> tax = replication.check("tahvonen1994").set_index("id").loc["f3-tax"]
    >>> tax["published"], round(tax["computed"], -1)
    ('60', 60.0)
    """
    return _for_each(keys, _ledger)


def conclusions(keys: str | Iterable[str] = ()) -> pd.DataFrame:
    """Recompute a paper's conclusions, and judge each.

    Parameters
    ----------
    keys
        One paper's key, or several. By default, all the finished papers.

    Returns
    -------
    DataFrame
        One row for each conclusion: ``paper, id, conclusion, verdict, as_documented_verdict,
        claims, readings_tried, readings_holding, finding, selected, location, section, main, basis,
        size_error``, as :doc:`the manual </manual/ledger>` defines them.

    Raises
    ------
    InputError
        If a key is unknown.

    Examples
    --------
    >>> import replication
    >>> found = replication.conclusions("tahvonen1994").set_index("id")
    >>> found.loc["late-cuts", "verdict"]
    'holds'
    """
    return _for_each(keys, _conclusions)


def solve(
    key: str, settings: Mapping[str, float] | None = None, *, cycle: str | CarbonCycle | None = None
) -> pd.DataFrame:
    """Solve a paper's model, with your own parameters or carbon cycle.

    Parameters
    ----------
    key
        A paper's key, such as ``tol2009``.
    settings
        New values by the paper's symbols, in the paper's units with money in trillions.
    cycle
        A carbon cycle or its name, in place of the paper's own.

    Returns
    -------
    DataFrame
        The optimal path or the social cost. Columns carry their units in their names, and the
        paper's ``solve_note`` explains them.

    Raises
    ------
    InputError
        If a name is unknown or a value is out of its range.
    SolverError
        If the model has no solution that we can find.

    Examples
    --------
    >>> import replication
    >>> path = replication.solve("tahvonen1994", {"T_hat": 2.5})
    >>> float(path["warming_c"].iloc[-1].round(2))
    2.5
    """
    return get_paper(key).solve(settings, cycle=cycle)


def _ledger(key: str) -> pd.DataFrame:
    return get_paper(key).ledger()


def _conclusions(key: str) -> pd.DataFrame:
    return get_paper(key).conclusions()


def _for_each(keys: str | Iterable[str], compute: Callable[[str], pd.DataFrame]) -> pd.DataFrame:
    chosen = list(dict.fromkeys([keys] if isinstance(keys, str) else keys)) or paper_keys()
    for key in chosen:
        _check_key(key)
    jobs = [key for key in paper_keys(drafts=True) if key in chosen]
    tables = by_chapter(compute, jobs, "Papers")
    return pd.concat([tables[key] for key in chosen], ignore_index=True)


def _check_key(key: str) -> None:
    if key not in paper_keys(drafts=True):
        raise unknown_name("paper", key, paper_keys(drafts=True))
