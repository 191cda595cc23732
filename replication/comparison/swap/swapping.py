"""The swap: price carbon with every cycle in every economy."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

import pandas as pd

from replication.base.errors import InputError, unknown_name
from replication.base.progress import track
from replication.base.workers import in_workers, usable_cores
from replication.carbon import CarbonCycle, ExponentialCycle, get_cycle
from replication.comparison.attempts import Attempt, CycleChoice, attempt, chosen_cycles, is_bundled
from replication.comparison.formula import check_discount_rate
from replication.comparison.swap import caveats
from replication.economy import Economy, Valuation
from replication.economy.dice.economies import DICE2023
from replication.papers import get_paper, paper_keys

#: A ratio of social costs means little if either is below this.
NEAR_ZERO_USD_PER_TC = 1.0
# Starting a worker takes about a second, which fewer cells than this do not repay.
_CELLS_PER_WORKER = 16


def economies_by_name() -> dict[str, Economy]:
    """The economies of all the papers, in the book's order, and then DICE 2023."""
    of_papers = [economy for key in paper_keys() for economy in get_paper(key).economies]
    return {economy.name: economy for economy in [*of_papers, DICE2023]}


@dataclass(frozen=True)
class SwapCell:
    """One valuation. A bundled cycle is held by name, so that the cell can go to a worker."""

    economy: str
    cycle: str | CarbonCycle
    discount_rate: float | None = None
    climate_sensitivity_c: float | None = None
    #: Skip any optimum that the price does not need, and step the economy's own cycle by years.
    price_only: bool = False

    @property
    def is_portable(self) -> bool:
        """Whether another process can rebuild the cycle."""
        return type(self.cycle) in (str, ExponentialCycle)

    def value(self) -> Valuation:
        """Run the economy."""
        economy, cycle = economies_by_name()[self.economy], get_cycle(self.cycle)
        caveats.check_rate(economy, self.discount_rate)
        if self.price_only:
            economy = economy.like_for_like or economy
        settings = {
            "discount_rate": self.discount_rate,
            "climate_sensitivity_c": self.climate_sensitivity_c,
        }
        if self.price_only and economy.price:
            valuation = Valuation(economy.price(cycle, **settings))
        else:
            valuation = economy.value(cycle, **settings)
        if not math.isfinite(valuation.usd_per_tc):
            # A cycle's results are checked at each step, so this is a fault in the economy.
            raise ArithmeticError(f"{self.economy} gave a social cost of {valuation.usd_per_tc}.")
        horizon = caveats.horizon_note(economy, self.discount_rate)
        return replace(valuation, note=f"{horizon} {valuation.note}".strip())


def _attempt_cell(cell: SwapCell) -> Attempt[Valuation]:
    found = attempt(cell.value)
    note = caveats.without_symbols(economies_by_name()[cell.economy], found.note)
    return Attempt(found.value, note)


def evaluate(cells: list[SwapCell], description: str) -> list[Attempt[Valuation]]:
    """Value each cell. A reader's cycle stays in this process, where its class is defined."""
    local = [place for place, cell in enumerate(cells) if not cell.is_portable]
    portable = [place for place, cell in enumerate(cells) if cell.is_portable]
    workers = min(usable_cores(), len(portable) // _CELLS_PER_WORKER)
    results: Iterator[Attempt[Valuation]] = chain(
        (_attempt_cell(cells[place]) for place in local),
        in_workers(_attempt_cell, [cells[p] for p in portable], workers if workers > 1 else 0),
    )
    by_place = dict(zip(local + portable, track(results, description, len(cells)), strict=True))
    return [by_place[place] for place in range(len(cells))]


def _chosen_economies(names: str | Iterable[str] | None) -> list[Economy]:
    known = economies_by_name()
    chosen = list(known if names is None else [names] if isinstance(names, str) else names)
    for name in chosen:
        if not (isinstance(name, str) and name in known):
            raise unknown_name("economy", str(name), known)
    if not chosen:
        raise InputError("Give at least one economy.")
    return [known[name] for name in dict.fromkeys(chosen)]


def _check_settings(discount_rate: float | None, climate_sensitivity_c: float | None) -> None:
    if discount_rate is not None:
        check_discount_rate(discount_rate)
    if climate_sensitivity_c is not None and not 0 < climate_sensitivity_c < math.inf:
        raise InputError(
            f"The climate sensitivity must be above 0 °C and finite, not {climate_sensitivity_c:g}."
        )


def _cost(found: Attempt[Valuation]) -> float:
    return found.value.usd_per_tc if found.value else math.nan


def _row(
    economy: Economy,
    cycle: str,
    found: Attempt[Valuation],
    own: Attempt[Valuation],
    own_by_years: Attempt[Valuation],
) -> dict[str, object]:
    valuation = found.value or Valuation(math.nan)
    cost, own_cost, base = _cost(found), _cost(own), _cost(own_by_years)
    alike = base if cycle == economy.own_cycle else cost
    comparable = cycle == economy.own_cycle or min(alike, base) >= NEAR_ZERO_USD_PER_TC
    notes, ratio = [found.note, valuation.note], math.nan
    if found.value and not own.value:
        notes.append(f"Nothing to compare with, since {economy.own_cycle} failed: {own.note}")
    elif found.value and cycle == economy.own_cycle:
        ratio = 1.0
    elif found.value and min(cost, own_cost) < NEAR_ZERO_USD_PER_TC:
        notes.append("Near zero or negative: read the difference.")
    elif found.value:
        ratio = cost / own_cost
    return {
        "economy": economy.name,
        "cycle": cycle,
        "usd_per_tc": cost,
        "ratio_to_own_cycle": ratio,
        "difference_usd_per_tc": cost - own_cost,
        "dollar_year": economy.dollar_year,
        "emission_year": economy.emission_year,
        "abatement": valuation.abatement,
        "abatement_2050": valuation.abatement_2050,
        "note": " ".join(filter(None, notes)),
        "like_for_like_usd_per_tc": alike,
        "like_for_like_ratio": alike / base if comparable and base else math.nan,
        "paths": "" if valuation.abatement is None else valuation.separate_paths or "one path",
    }


def swap(
    cycles: CycleChoice = None,
    economies: str | Iterable[str] | None = None,
    *,
    discount_rate: float | None = None,
    climate_sensitivity_c: float | None = None,
) -> pd.DataFrame:
    """Find the social cost of carbon with each carbon cycle in each economy.

    Parameters
    ----------
    cycles
        Carbon cycles, or the names of bundled ones or of the sixteen fits. By default, all the
        bundled ones.
    economies
        Names of economies, such as ``fund`` or ``dice2023``. By default, all.
    discount_rate
        Pure time preference, as a fraction per year. By default, each economy's own. DICE-2023 adds
        its authors' premium for risk, so that their 0.001 gives their price.
    climate_sensitivity_c
        Equilibrium warming for doubled CO2, in °C. By default, each economy's own.

    Returns
    -------
    DataFrame
        A row for each economy and cycle: ``economy, cycle, usd_per_tc, ratio_to_own_cycle,
        difference_usd_per_tc, dollar_year, emission_year, abatement, abatement_2050, note,
        like_for_like_usd_per_tc, like_for_like_ratio, paths``. A ratio is empty where either cost
        is below $1 per tC. Abatement is a share of baseline emissions, and is empty where the
        economy does not optimise; ``paths`` says whether the price is taken on the same path. DICE
        runs its own cycle in longer steps than any other, and the two ``like_for_like`` columns
        step it by years too. ``note`` says if a price can depend on the horizon, and gives the
        reason for a cell that a model refused, which is empty.

    Raises
    ------
    InputError
        If a name is unknown, or a value is out of its range.

    Examples
    --------
    >>> import replication
    >>> prices = replication.swap(["dice2007", "beam"], "dice2007")
    >>> prices["usd_per_tc"].round().tolist()
    [28.0, 45.0]
    """
    _check_settings(discount_rate, climate_sensitivity_c)
    wanted = {c.name: c.name if is_bundled(c) else c for c in chosen_cycles(cycles)}
    chosen = _chosen_economies(economies)
    settings = discount_rate, climate_sensitivity_c
    cells: dict[tuple[str, str | None], SwapCell] = {}
    for economy in chosen:
        for name, cycle in (wanted | {economy.own_cycle: economy.own_cycle}).items():
            cells[economy.name, name] = SwapCell(economy.name, cycle, *settings)
        if economy.like_for_like:
            own_by_years = SwapCell(economy.name, economy.own_cycle, *settings, price_only=True)
            cells[economy.name, None] = own_by_years
    found = dict(zip(cells, evaluate(list(cells.values()), "Swap"), strict=True))
    rows = []
    for economy in chosen:
        own = found[economy.name, economy.own_cycle]
        by_years = found.get((economy.name, None), own)
        rows += [_row(economy, name, found[economy.name, name], own, by_years) for name in wanted]
    return pd.DataFrame(rows).astype({"abatement": float, "abatement_2050": float})
