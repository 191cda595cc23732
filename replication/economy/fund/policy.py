"""A batch under its taxes, and the Pigou tax."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError, SolverError
from replication.base.units import Array
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.calibration import Calibration
from replication.economy.fund.model import Cycles, as_cycles, as_extra_gtc, as_members
from replication.economy.fund.searching import Places, iterate, roots
from replication.economy.fund.settings import FundSettings
from replication.economy.fund.valuation import Discounting, pulse_experiment

HIGHEST_TAX_USD_PER_TC = 2000.0
# Each round shrinks the error about twentyfold, so the result is that much nearer than this.
_LAST_STEP_USD_PER_TC = 2e-3


def taxed(members: Sequence[FundSettings], taxes_usd_per_tc: ArrayLike) -> list[FundSettings]:
    """Each member under its initial tax."""
    taxes = np.broadcast_to(np.asarray(taxes_usd_per_tc, dtype=float), len(members))
    return [replace(m, tax_usd_per_tc=float(tax)) for m, tax in zip(members, taxes, strict=True)]


def pigou_tax(
    settings: FundSettings | Sequence[FundSettings] | None = None,
    discounting: Discounting | None = None,
    *,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    extra_gtc: Array | None = None,
) -> Array:
    """Find the tax in 2005 that equals the social cost along the path that it brings about.

    The tax rises at the rate of discount, as in Tol (2009), section 3.

    Parameters
    ----------
    settings
        One ``FundSettings``, or a list that runs as one batch. By default, FUND 3.9's own.
    discounting
        The rates of discount. By default, 3% a year of time preference and log utility.
    calibration
        The parameters and scenarios that all members share. By default, the bundled ones.
    cycle
        A carbon cycle or its name, or a list with one for each member.
    extra_gtc
        CO2 added to the world's emissions, in GtC a year. It has a row for each year from 1951 to
        2300, and a column for each member.

    Returns
    -------
    numpy.ndarray
        Each member's tax, in 1995 dollars per tonne of carbon.

    Raises
    ------
    InputError
        If a social cost is negative, since FUND has no subsidy, or ``run`` refuses an argument.
    SolverError
        If the social cost stays above every tax that is tried.
    """
    discounting = discounting or Discounting()
    members = [replace(m, tax_premium=discounting.time_preference) for m in as_members(settings)]
    cycles = as_cycles(cycle, len(members))
    extra = as_extra_gtc(extra_gtc, 2300, len(members))

    def social_cost(taxes: Array, places: Places) -> Array:
        experiment = pulse_experiment(
            taxed([members[place] for place in places], taxes.clip(0, HIGHEST_TAX_USD_PER_TC)),
            year=FIRST_TAX_YEAR,
            calibration=calibration,
            cycle=[cycles[place] for place in places],
            extra_gtc=extra[:, places],
        )
        return experiment.usd_per_tc(discounting)

    untaxed = social_cost(np.zeros(len(members)), np.arange(len(members)))
    if untaxed.min() <= 0:
        raise InputError(
            f"The Pigou tax is undefined: the social cost is {untaxed.min():.2f} $/tC, "
            "so it would be a subsidy, and FUND models only cuts in emissions."
        )
    # As in Tol (2009), section 3: tax at the social cost, and compute that again.
    taxes, moving = iterate(social_cost, untaxed, _LAST_STEP_USD_PER_TC)
    left = np.union1d(moving, np.flatnonzero((taxes <= 0) | (taxes > HIGHEST_TAX_USD_PER_TC)))
    # Abatement usually lowers the social cost, but it can raise it.
    highest = np.minimum(3 * untaxed + 1, HIGHEST_TAX_USD_PER_TC)
    if len(left):
        taxes[left] = roots(
            lambda tried, places: social_cost(tried, left[places]) - tried,
            np.zeros(len(left)),
            highest[left],
            1e-4,
            "the Pigou tax",
        )
    if np.isinf(taxes).any():
        raise SolverError(
            f"No Pigou tax was found up to {highest[np.isinf(taxes)].min():.4g} $/tC: "
            "the social cost stays above the tax."
        )
    return taxes
