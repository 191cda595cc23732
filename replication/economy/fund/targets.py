"""A ceiling on radiative forcing, and the initial tax that just keeps to it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.calibration import Calibration
from replication.economy.fund.model import Cycles, Run, as_cycles, as_extra_gtc, as_members, run
from replication.economy.fund.policy import HIGHEST_TAX_USD_PER_TC, taxed
from replication.economy.fund.searching import Places, iterate, roots
from replication.economy.fund.settings import FundSettings
from replication.economy.fund.uncoupled import run_uncoupled

# The search is in log(1 + tax), in which forcing is nearly straight.
_LOG_TAXES = np.linspace(0, np.log1p(HIGHEST_TAX_USD_PER_TC), 20)
# A last step of 1% leaves an error of a few tenths of that. Forcing itself moves in jumps of such
# a size, because abatement changes its form in the year in which the tax passes 100 $/tC.
_LAST_STEP = 0.01


@dataclass(frozen=True)
class Ceiling(Parameters):
    """When a target for forcing must hold, and what counts towards it."""

    first_year: int = parameter(
        FIRST_TAX_YEAR, "t_from", "year", "first year in which a target must hold",
        source="selected: Tol (2006)", at_least=FIRST_TAX_YEAR, at_most=2100, whole=True,
    )  # fmt: skip
    last_year: int = parameter(
        2300, "t_hold", "year", "last year in which a target must hold",
        source="selected: the end of the run", at_least=2100, at_most=2300, whole=True,
    )  # fmt: skip
    counts_aerosols: int = parameter(
        0, "aerosols", "", "1 if a target counts aerosols, 0 if only greenhouse gases",
        source="selected: Tol (2006)", at_least=0, at_most=1, whole=True,
    )  # fmt: skip

    def peak_w_m2(self, runs: Run) -> Array:
        """The forcing that this ceiling tests.

        Parameters
        ----------
        runs
            A run that has recorded ``gas_forcing_w_m2``.

        Returns
        -------
        numpy.ndarray
            Each member's highest forcing in the ceiling's years, in W/m².

        Raises
        ------
        InputError
            If the run lacks that series or one of those years.
        """
        name = "forcing_w_m2" if self.counts_aerosols else "gas_forcing_w_m2"
        years = range(self.first_year, self.last_year + 1)
        return np.asarray(np.max([runs.at(name, year) for year in years], axis=0))


def highest_forcing_w_m2(
    members: Sequence[FundSettings],
    ceiling: Ceiling,
    *,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    extra_gtc: Array | None = None,
) -> Array:
    """Run each member under its own tax, and give the forcing that the ceiling would test."""
    runs = run(
        members,
        calibration=calibration,
        cycle=cycle,
        last_year=ceiling.last_year,
        record=["gas_forcing_w_m2"],
        extra_gtc=extra_gtc,
    )
    return ceiling.peak_w_m2(runs)


def tax_for_target(
    settings: FundSettings | Sequence[FundSettings] | None,
    target_w_m2: ArrayLike,
    ceiling: Ceiling | None = None,
    *,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    extra_gtc: Array | None = None,
) -> Array:
    """Find the tax in 2005 that just keeps radiative forcing to a target.

    Parameters
    ----------
    settings
        One ``FundSettings``, or a list that runs as one batch. None is FUND 3.9's own.
    target_w_m2
        The highest forcing allowed, in W/m² above pre-industrial: one, or one for each member.
    ceiling
        When the target must hold, and what counts. By default it limits the forcing of greenhouse
        gases in every year from 2005 to 2300.
    calibration
        The parameters and scenarios that all members share. By default, the bundled ones.
    cycle
        A carbon cycle or its name, or a list with one for each member.
    extra_gtc
        CO2 added to the world's emissions, in GtC a year. It has a row for each year from 1951 to
        the ceiling's last year, and a column for each member.

    Returns
    -------
    numpy.ndarray
        Each member's tax, in 1995 dollars per tonne of carbon, to within about 1%. It is 0 if no
        tax is needed, and infinite if 2000 $/tC is not enough.

    Raises
    ------
    InputError
        If a target is not a finite number, a member lifts the cap on temporary cuts, or ``run``
        refuses an argument.
    SolverError
        If the search does not converge.
    """
    members, ceiling = as_members(settings), ceiling or Ceiling()
    if not all(member.caps_temporary_cuts for member in members):
        raise InputError(
            "The tax for a target needs cap=1: without the cap on temporary cuts, a higher tax "
            "can raise forcing, and the search could miss the answer."
        )
    targets, cycles = _as_targets(target_w_m2, len(members)), as_cycles(cycle, len(members))
    extra = as_extra_gtc(extra_gtc, ceiling.last_year, len(members))

    def overshoot(log_taxes: Array, places: Places) -> Array:
        forcing = highest_forcing_w_m2(
            taxed([members[place] for place in places], np.expm1(log_taxes)),
            ceiling,
            calibration=calibration,
            cycle=[cycles[place] for place in places],
            extra_gtc=extra[:, places],
        )
        return np.asarray(forcing - targets[places])

    # The model without impacts gives the shape of each member's curve. A full run then shifts
    # that curve to pass through the true forcing, so two such runs are usually enough.
    sketch = run_uncoupled(
        members, np.expm1(_LOG_TAXES), calibration, cycles, ceiling.last_year, extra
    )
    curves = np.minimum.accumulate(ceiling.peak_w_m2(sketch).reshape(len(members), -1), axis=1)

    def log_tax_for(forcing_w_m2: float, place: int) -> float:
        return float(np.interp(-forcing_w_m2, -curves[place], _LOG_TAXES))

    tried_before, gaps_before = np.zeros((2, len(members)))

    def improve(log_taxes: Array, places: Places) -> Array:
        gaps, better = overshoot(log_taxes, places), np.empty(len(places))
        for row, (log_tax, gap, place) in enumerate(zip(log_taxes, gaps, places, strict=True)):
            if gap * gaps_before[place] < 0:  # Two full runs enclose the tax, and need no sketch.
                share = gap / (gap - gaps_before[place])
                better[row] = log_tax + share * (tried_before[place] - log_tax)
            else:
                sketched_w_m2 = np.interp(log_tax, _LOG_TAXES, curves[place])
                better[row] = log_tax_for(sketched_w_m2 - gap, place)
        tried_before[places], gaps_before[places] = log_taxes, gaps
        return np.where((log_taxes == _LOG_TAXES[-1]) & (gaps > 0), np.inf, better)

    start = np.array([log_tax_for(target, place) for place, target in enumerate(targets)])
    log_taxes, moving = iterate(improve, start, _LAST_STEP)
    # Neither the highest tax nor one of a few cents can be trusted to the sketch.
    doubtful = (log_taxes == _LOG_TAXES[-1]) | ((log_taxes > 0) & (log_taxes < _LOG_TAXES[1]))
    left = np.union1d(moving, np.flatnonzero(doubtful))
    if len(left):
        log_taxes[left] = roots(
            lambda tried, places: overshoot(tried, left[places]),
            np.zeros(len(left)),
            np.full(len(left), _LOG_TAXES[-1]),
            1e-4,
            "the tax that meets the target",
        )
    return np.asarray(np.expm1(log_taxes))


def _as_targets(target_w_m2: ArrayLike, members: int) -> Array:
    problem = f"Give one finite target in W/m², or one for each of {members} members."
    try:
        targets = np.broadcast_to(np.asarray(target_w_m2, dtype=float), members)
    except (TypeError, ValueError) as error:
        raise InputError(problem) from error
    if not np.isfinite(targets).all():
        raise InputError(problem)
    return targets
