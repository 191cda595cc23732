"""Run FUND year by year, for a batch of settings at once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from types import SimpleNamespace

import numpy as np
import pandas as pd

from replication.base.errors import InputError, unknown_name
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle
from replication.economy.fund import abatement, emissions, gases, impacts, society, warming
from replication.economy.fund.calibration import REGIONS, Calibration, bundled_calibration
from replication.economy.fund.carbon import Carbon
from replication.economy.fund.impacts import agriculture
from replication.economy.fund.settings import FundSettings, stack
from replication.economy.fund.state import FIRST_YEAR, Inputs, Year, unless_unset

Cycles = str | CarbonCycle | Sequence[str | CarbonCycle]

#: What a run keeps unless asked for more. Any variable of ``state.Year`` can be recorded.
WORLD_SERIES = (
    "world_income_bn", "tax_usd_per_tc", "world_emissions_gtc", "biosphere_gtc", "co2_ppm",
    "methane_ppb", "nitrous_oxide_ppb", "forcing_w_m2", "warming_c", "sea_level_m",
)  # fmt: skip


@dataclass(frozen=True)
class Run:
    """Series from 1951 on: ``(years, members)``, or ``(years, regions, members)``."""

    years: pd.Index
    series: Mapping[str, Array]

    def at(self, name: str, year: int) -> Array:
        """One year of a series, for every member.

        Parameters
        ----------
        name
            A recorded series.
        year
            A year of the run.

        Returns
        -------
        numpy.ndarray
            By member, or by region and member, in the unit that ends the series' name.

        Raises
        ------
        InputError
            If the series was not recorded, or the run does not cover the year.
        """
        if year not in self.years:
            raise InputError(f"The run covers {self.years[0]}-{self.years[-1]}, not {year}.")
        return np.asarray(self._recorded(name)[year - self.years[0]])

    def world(self, member: int = 0) -> pd.DataFrame:
        """One member's global series.

        Parameters
        ----------
        member
            The member's place in the batch, from 0.

        Returns
        -------
        pandas.DataFrame
            A row for each year, and a column for each global series that ``run`` lists.

        Raises
        ------
        InputError
            If the batch has no such member.
        """
        self._require_member(member)
        paths = {name: path[:, member] for name, path in self.series.items() if path.ndim == 2}
        return pd.DataFrame(paths, index=self.years)

    def regional(self, name: str, member: int = 0) -> pd.DataFrame:
        """One member's regional series.

        Parameters
        ----------
        name
            A regional series that the run recorded.
        member
            The member's place in the batch, from 0.

        Returns
        -------
        pandas.DataFrame
            A row for each year, and a column for each of the 16 regions.

        Raises
        ------
        InputError
            If the series is global or was not recorded, or the batch has no such member.
        """
        self._require_member(member)
        path = self._recorded(name)
        if path.ndim != 3:
            raise InputError(f"{name} is a global series: find it in world().")
        return pd.DataFrame(path[..., member], index=self.years, columns=list(REGIONS))

    def _require_member(self, member: int) -> None:
        count = next(iter(self.series.values())).shape[-1]
        if not (isinstance(member, Integral) and -count <= member < count):
            raise InputError(f"The batch has members 0 to {count - 1}, not {member!r}.")

    def _recorded(self, name: str) -> Array:
        if name not in self.series:
            raise unknown_name("recorded series", name, self.series)
        return self.series[name]


def as_members(settings: FundSettings | Sequence[FundSettings] | None) -> list[FundSettings]:
    """The members of a batch; by default, one with FUND 3.9's own settings."""
    members = list(settings) if isinstance(settings, Sequence) else [settings or FundSettings()]
    if not members:
        raise InputError("A batch needs at least one member.")
    return members


def as_cycles(cycle: Cycles, members: int) -> list[CarbonCycle]:
    """Each member's carbon cycle."""
    if isinstance(cycle, str) or not isinstance(cycle, Sequence):
        return [get_cycle(cycle)] * members
    if len(cycle) != members:
        raise InputError(f"Give one cycle, or one for each of {members} members, not {len(cycle)}.")
    return [get_cycle(each) for each in cycle]


def as_extra_gtc(extra_gtc: Array | None, last_year: int, members: int) -> Array:
    """Each member's extra emissions, by year from 1951."""
    shape = last_year - FIRST_YEAR, members
    extra_gtc = np.zeros(shape) if extra_gtc is None else np.asarray(extra_gtc, dtype=float)
    if extra_gtc.shape != shape:
        raise InputError(f"The extra emissions must have shape {shape}, not {extra_gtc.shape}.")
    if not np.isfinite(extra_gtc).all():
        raise InputError("The extra emissions must be finite numbers.")
    return extra_gtc


def run(
    settings: FundSettings | Sequence[FundSettings] | None = None,
    *,
    calibration: Calibration | None = None,
    cycle: Cycles = "fund-feedback",
    last_year: int = 2300,
    record: Iterable[str] = (),
    extra_gtc: Array | None = None,
) -> Run:
    """Run FUND year by year from 1950, once for each member of a batch.

    Parameters
    ----------
    settings
        One ``FundSettings``, or a list that runs as one batch. By default, FUND 3.9's own.
    calibration
        The parameters and scenarios that all members share. By default, the bundled ones.
    cycle
        A carbon cycle or its name, or a list with one for each member.
    last_year
        The last year of the run: at most 2300 with the bundled calibration.
    record
        Further variables to keep, by their names in ``fund.state.Year``, such as ``fossil_mtc``.
    extra_gtc
        CO2 added to the world's emissions, in GtC a year. It has a row for each year from 1951 to
        ``last_year``, and a column for each member.

    Returns
    -------
    Run
        The recorded series, and always ``world_income_bn`` (billions of 1995 dollars),
        ``tax_usd_per_tc``, ``world_emissions_gtc``, ``biosphere_gtc``, ``co2_ppm``,
        ``methane_ppb``, ``nitrous_oxide_ppb``, ``forcing_w_m2``, ``warming_c`` and ``sea_level_m``.

    Raises
    ------
    InputError
        If a name is unknown, an argument does not fit the batch or the calibration, or the settings
        take an impact outside the range of its formula.
    """
    members = as_members(settings)
    inputs = prepare(members, calibration, last_year)
    years = pd.RangeIndex(FIRST_YEAR + 1, last_year + 1, name="year")
    names = dict.fromkeys([*WORLD_SERIES, *record])
    for name in names:
        if name not in Year.__annotations__:
            raise unknown_name("variable", name, Year.__annotations__)
    extra_gtc = as_extra_gtc(extra_gtc, last_year, len(members))

    last = Year(FIRST_YEAR)
    for component in (society, emissions, agriculture):
        component.start(last, inputs)
    carbon = Carbon(as_cycles(cycle, len(members)), last, inputs)
    series: dict[str, Array] = {}
    # The coastal rules divide by zero in cases that they then discard. Anything else that is not
    # finite reaches the carbon cycle or the total loss, and both are checked.
    with np.errstate(all="ignore"):
        for row, year in enumerate(years):
            now = Year(year)
            for component in (society, emissions, abatement):
                component.step(now, last, inputs)
            carbon.step(now, last, extra_gtc[row])
            for component in (gases, warming, impacts):
                component.step(now, last, inputs)
            _require_finite_losses(now)
            for name in names:
                value = getattr(now, name)
                if row == 0:
                    regions = [len(REGIONS)] if value.ndim == 2 else []
                    series[name] = np.empty((len(years), *regions, len(members)))
                series[name][row] = value
            last = now
    return Run(years, series)


def _require_finite_losses(now: Year) -> None:
    if not np.isfinite(now.loss_bn).all():
        region = REGIONS[np.argwhere(~np.isfinite(now.loss_bn))[0][0]]
        raise InputError(
            f"FUND's impacts on {region} are not finite in {now.year}: "
            "the parameters are outside the range in which its formulas hold."
        )


def prepare(
    members: Sequence[FundSettings], calibration: Calibration | None, last_year: int
) -> Inputs:
    """Shape a calibration and a batch of settings for the components."""
    calibration = calibration or bundled_calibration()
    if not (isinstance(last_year, int) and FIRST_YEAR < last_year <= calibration.last_year):
        raise InputError(
            f"With this calibration a run can end from {FIRST_YEAR + 1} to "
            f"{calibration.last_year}, not in {last_year}."
        )
    settings, world = stack(members), SimpleNamespace(**calibration.world)
    world_growth = calibration.world_growth_per_head()[: last_year - FIRST_YEAR + 1]
    return Inputs(
        regional=SimpleNamespace(
            **{
                str(name): column.to_numpy()[:, None]
                for name, column in calibration.regional.items()
            }
        ),
        scenario=SimpleNamespace(
            **{name: table.to_numpy()[..., None] for name, table in calibration.scenario.items()}
        ),
        world=world,
        settings=settings,
        migration=calibration.migration.to_numpy(),
        aerosol_forcing_w_m2=unless_unset(
            settings.aerosol_forcing_w_m2, np.asarray(calibration.aerosol_forcing_w_m2)[:, None]
        ),
        tax_usd_per_tc=abatement.tax_paths(
            settings.tax_usd_per_tc, settings.tax_premium, world_growth
        ),
        response_time_yr=warming.response_time_yr(settings, world),
    )
