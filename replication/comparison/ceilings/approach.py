"""A ceiling on warming or on CO2, and the observed present from which every cycle approaches it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
import pandas as pd

from replication import datasets
from replication.base.errors import InputError
from replication.base.parameters import check_value
from replication.base.progress import track
from replication.base.units import Array
from replication.carbon import CarbonCycle, historical_state
from replication.climate import TwoLayerModel, simulate
from replication.comparison.attempts import CycleChoice, attempt, chosen_cycles

#: A ceiling must hold for this long, unless the reader says otherwise.
HORIZON_YR = 300
GASES = "CO2 alone"
#: The note of a cycle that is past saving ends with these words.
PASSED_ANYWAY = "even if all emissions stop at once."


@dataclass(frozen=True)
class _CommonBaseline(TwoLayerModel):
    """Forcing from the observed CO2 of 1750, so that equal CO2 warms every cycle alike."""

    baseline_ppm: float = math.nan

    def forcing_w_m2(self, co2_ppm: Array, preindustrial_ppm: float) -> Array:
        return super().forcing_w_m2(co2_ppm, self.baseline_ppm)


@dataclass(frozen=True)
class Present:
    """The end of the last year to which a cycle can follow observed CO2."""

    year: int
    co2_ppm: float
    #: That year's emissions, from fossil fuels and land use.
    emissions_gtc: float
    temperature: TwoLayerModel
    #: Surface and deep warming, from observed CO2 alone.
    layers_c: Array

    @property
    def warming_c(self) -> float:
        """Surface warming since 1750, from CO2 alone."""
        return float(self.layers_c[0, 0])

    def __str__(self) -> str:
        return (
            f"the end of {self.year}, with {self.co2_ppm:.1f} ppm, {self.warming_c:.2f} °C of "
            f"warming from CO2 alone, and emissions of {self.emissions_gtc:.1f} GtC a year"
        )


@cache
def present(climate_sensitivity_c: float | None = None) -> Present:
    """The starting point. Its warming is the common temperature model's, under observed CO2."""
    mid_year, emitted = datasets.historical_co2_ppm(), datasets.historical_emissions()["total_gtc"]
    year = min(int(mid_year.index[-1]) - 1, int(emitted.index[-1]))
    if climate_sensitivity_c is not None:
        check_value("The climate sensitivity", "°C", climate_sensitivity_c, above=0)
    given = {} if climate_sensitivity_c is None else {"sensitivity_c": climate_sensitivity_c}
    temperature = _CommonBaseline(baseline_ppm=float(mid_year.iloc[0]), **given)
    layers_c = np.zeros((2, 1))
    observed_ppm = np.asarray(mid_year.loc[:year], np.float64)[:, None]
    for forcing in temperature.forcing_w_m2(observed_ppm, temperature.baseline_ppm):
        layers_c = temperature.step(layers_c, forcing)
    layers_c.flags.writeable = False  # Every caller gets this same array.
    co2_ppm = float(mid_year.loc[year : year + 1].mean())
    return Present(year, co2_ppm, float(emitted[year]), temperature, layers_c)


@dataclass(frozen=True)
class CarbonCeiling:
    """A level of warming or of CO2 that lies ahead of the present."""

    level: float
    is_warming: bool
    start: Present
    horizon_yr: int = HORIZON_YR

    @classmethod
    def of(
        cls,
        warming_c: float | None,
        co2_ppm: float | None,
        climate_sensitivity_c: float | None,
        horizon_yr: int = HORIZON_YR,
    ) -> "CarbonCeiling":
        """Check a reader's ceiling, of which exactly one kind must be given."""
        levels = [level for level in (warming_c, co2_ppm) if level is not None]
        if len(levels) != 1:
            raise InputError("Give one ceiling: either on warming in °C or on CO2 in ppm.")
        if not math.isfinite(levels[0]):
            raise InputError(f"The ceiling must be a finite number, not {levels[0]}.")
        check_value("The horizon", "years", horizon_yr, at_least=20, at_most=1000)
        if horizon_yr != int(horizon_yr):
            raise InputError(f"The horizon must be a whole number of years, not {horizon_yr}.")
        start = present(climate_sensitivity_c)
        ceiling = cls(levels[0], warming_c is not None, start, int(horizon_yr))
        if ceiling.headroom <= 0:
            raise InputError(
                f"A ceiling of {ceiling} is already passed: the runs start at {ceiling.start}."
            )
        return ceiling

    def __str__(self) -> str:
        return f"{self.level:g} {'°C' if self.is_warming else 'ppm'}"

    @property
    def headroom(self) -> float:
        """How far the ceiling is above the present, in its own unit."""
        return self.level - (self.start.warming_c if self.is_warming else self.start.co2_ppm)


class Approach:
    """One cycle on its way from the present to a ceiling."""

    def __init__(self, cycle: CarbonCycle, ceiling: CarbonCeiling) -> None:
        self.cycle, self.ceiling = cycle, ceiling
        self._state = historical_state(cycle, ceiling.start.year)

    def excess(self, emissions_gtc: Array) -> Array:
        """The height above the ceiling at each year's end, in shares of the present headroom."""
        ceiling, start = self.ceiling, self.ceiling.start
        run = simulate(
            self.cycle, emissions_gtc, temperature=start.temperature, carbon_state=self._state,
            heat_state=start.layers_c,
        )  # fmt: skip
        reached = run.warming_c if ceiling.is_warming else run.co2_ppm
        return (reached - ceiling.level) / ceiling.headroom

    def refuse_if_committed(self, without_emissions: Array) -> None:
        """Raise if the ``excess`` of a run without emissions crosses the ceiling."""
        if without_emissions.max() > 0:
            year = self.ceiling.start.year + 1 + int(np.argmax(without_emissions > 0))
            raise InputError(
                f"Under {self.cycle.name}, {self.ceiling} is passed in {year} {PASSED_ANYWAY}"
            )


def for_each_cycle(
    cycles: CycleChoice,
    ceiling: CarbonCeiling,
    solve: Callable[[Approach], Mapping[str, object]],
    columns: list[str],
) -> pd.DataFrame:
    """A row per cycle. One that cannot meet the ceiling is empty, with the reason in ``note``."""

    def solved(cycle: CarbonCycle) -> Mapping[str, object]:
        return solve(Approach(cycle, ceiling))

    rows = []
    for cycle in track(chosen_cycles(cycles), "Ceiling"):
        found = attempt(partial(solved, cycle))
        row = dict(found.value or {})
        note = " ".join(filter(None, [str(row.get("note", "")), found.note]))
        rows.append(row | {"cycle": cycle.name, "note": note})
    return pd.DataFrame(rows, columns=["cycle", *columns, "note"]).assign(
        ceiling=str(ceiling),
        horizon_yr=ceiling.horizon_yr,
        gases=GASES,
        climate_sensitivity_c=ceiling.start.temperature.sensitivity_c,
    )
