"""The social cost of carbon: the discounted damage of a small pulse, by sector."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from replication.base.errors import InputError, unknown_name
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.economy.fund.calibration import REGIONS, Calibration
from replication.economy.fund.impacts import SECTORS
from replication.economy.fund.model import Cycles, Run, as_cycles, as_extra_gtc, as_members, run
from replication.economy.fund.settings import FundSettings
from replication.economy.fund.state import FIRST_YEAR

PULSE_YEARS = 10
DEFAULT_PULSE_GTC = 0.01
_SMALLEST_PULSE_GTC = 1e-4


@dataclass(frozen=True)
class Discounting(Parameters):
    """Ramsey discounting, with each region's own growth in the run without the pulse."""

    time_preference: float = parameter(
        0.03, "rho", "1/yr", "pure rate of time preference",
        source="Tol (2009), Table 3", at_least=0, at_most=0.2,
    )  # fmt: skip
    elasticity: float = parameter(
        1.0, "eta", "", "elasticity of marginal utility",
        source="assumption", at_least=0, at_most=5,
    )  # fmt: skip
    #: "world" or a region: weight damage by marginal utility, relative to that income per head.
    equity_reference: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.equity_reference not in (None, "world", *REGIONS):
            raise unknown_name("equity reference", str(self.equity_reference), ["world", *REGIONS])

    def weights(self, income_bn: Array, population_m: Array) -> Array:
        """The weight of a dollar of damage, from the year of the pulse on.

        The inputs start a year earlier: FUND discounts each year at the growth of the one before.

        Parameters
        ----------
        income_bn
            Income in billions of dollars, by year, region and member.
        population_m
            Population in millions, in the same shape.

        Returns
        -------
        numpy.ndarray
            Weights by year, region and member.

        Raises
        ------
        InputError
            If income falls so fast that a discount factor is undefined.
        """
        per_head = income_bn / population_m
        if self.equity_reference is None:
            growth = per_head[1:-1] / per_head[:-2] - 1
            factors = 1 + self.time_preference + self.elasticity * growth
            if factors.min() <= 0:
                raise InputError("Income collapses so fast that the discount factor is undefined.")
            return np.concatenate([np.ones_like(per_head[:1]), 1 / factors.cumprod(axis=0)])
        per_head = per_head[1:]
        if self.equity_reference == "world":
            reference = income_bn[1].sum(axis=0) / population_m[1].sum(axis=0)
        else:
            reference = per_head[0, REGIONS.index(self.equity_reference)]
        impatience = (1 + self.time_preference) ** np.arange(len(per_head))[:, None, None]
        return np.asarray((reference / per_head) ** self.elasticity / impatience)


@dataclass(frozen=True)
class PulseExperiment:
    """Each member run without and then with a pulse. Any discounting can be applied afterwards."""

    runs: Run
    year: int
    pulse_gtc: float
    #: For each member, whether the pulse's effect on income is left in its losses.
    growth_effect: NDArray[np.bool_]

    def usd_per_tc(self, discounting: Discounting, losses: Sequence[str] = ("loss_bn",)) -> Array:
        """The present value of the change in these losses, for each member."""

        def halves(name: str) -> list[Array]:
            return np.split(
                self.runs.series[name][self.year - 1 - self.runs.years[0] :], 2, axis=-1
            )

        income_bn, pulsed_income_bn = halves("income_bn")
        weights = discounting.weights(income_bn, halves("population_m")[0])
        # FUND 3.7.2 takes the pulsed run's losses as shares of income, at the base run's income.
        rescaled = np.where(self.growth_effect, 1, income_bn / pulsed_income_bn)
        damage_bn = sum((rescaled * pulsed - base)[1:] for base, pulsed in map(halves, losses))
        return np.asarray((weights * damage_bn).sum(axis=(0, 1)) / self.pulse_gtc)


def pulse_experiment(
    settings: FundSettings | Sequence[FundSettings] | None,
    *,
    year: int,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    last_year: int = 2300,
    pulse_gtc: float = DEFAULT_PULSE_GTC,
    by_sector: bool = False,
    extra_gtc: Array | None = None,
) -> PulseExperiment:
    """Spread a pulse over the ten years from ``year``, on top of any ``extra_gtc``."""
    members = as_members(settings)
    latest = last_year - PULSE_YEARS
    if not (isinstance(year, int) and FIRST_YEAR + 2 <= year <= latest):
        raise InputError(f"The pulse can start from {FIRST_YEAR + 2} to {latest}, not in {year}.")
    if not _SMALLEST_PULSE_GTC <= pulse_gtc < np.inf:
        raise InputError(
            f"The pulse must be finite and at least {_SMALLEST_PULSE_GTC:g} GtC, not {pulse_gtc:g}."
        )
    base_gtc = as_extra_gtc(extra_gtc, last_year, len(members))
    pulsed_gtc, first_row = base_gtc.copy(), year - FIRST_YEAR - 1
    pulsed_gtc[first_row : first_row + PULSE_YEARS] += pulse_gtc / PULSE_YEARS
    parts = [name for names in SECTORS.values() for name in names] if by_sector else []
    runs = run(
        members * 2,
        calibration=calibration,
        cycle=as_cycles(cycle, len(members)) * 2,
        last_year=last_year,
        record=["income_bn", "population_m", "loss_bn", *parts],
        extra_gtc=np.hstack([base_gtc, pulsed_gtc]),
    )
    return PulseExperiment(runs, year, pulse_gtc, np.array([m.growth_effect == 1 for m in members]))


def social_cost(
    settings: FundSettings | Sequence[FundSettings] | None = None,
    discounting: Discounting | None = None,
    *,
    year: int = 2005,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    last_year: int = 2300,
    pulse_gtc: float = DEFAULT_PULSE_GTC,
) -> pd.DataFrame:
    """Compute the social cost of carbon: the discounted damage of a small pulse, per tonne.

    Parameters
    ----------
    settings
        One ``FundSettings``, or a list that runs as one batch. By default, FUND 3.9's own.
    discounting
        The rates of discount. By default, 3% a year of time preference and log utility.
    year
        The first of the ten years over which the pulse is spread. Damage is discounted to it.
    calibration
        The parameters and scenarios that all members share. By default, the bundled ones.
    cycle
        A carbon cycle or its name, or a list with one for each member.
    last_year
        The last year whose damage counts: at most 2300 with the bundled calibration.
    pulse_gtc
        The size of the pulse, in GtC.

    Returns
    -------
    pandas.DataFrame
        A row for each member, in 1995 dollars per tonne of carbon. The columns are ``total`` and
        the sectors: ``crops: climate``, ``crops: fertilisation``, ``forestry``, ``water``,
        ``heating``, ``cooling``, ``sea level``, ``ecosystems``, ``health``, ``storms``. The sectors
        add up to the total unless a market loss is capped at income.

    Raises
    ------
    InputError
        If the pulse is too small or does not fit in the run, or ``run`` refuses an argument.
    """
    discounting = discounting or Discounting()
    experiment = pulse_experiment(
        settings,
        year=year,
        calibration=calibration,
        cycle=cycle,
        last_year=last_year,
        pulse_gtc=pulse_gtc,
        by_sector=True,
    )
    columns = {"total": ("loss_bn",), **SECTORS}
    return pd.DataFrame(
        {name: experiment.usd_per_tc(discounting, losses) for name, losses in columns.items()}
    )
