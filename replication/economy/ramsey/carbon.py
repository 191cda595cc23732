"""How the Ramsey economy starts a carbon cycle, runs it, and learns its marginal response."""

import warnings
from dataclasses import dataclass

import numpy as np

from replication import datasets
from replication.base.errors import RangeWarning
from replication.base.units import Array
from replication.carbon import CarbonCycle, advance, historical_state
from replication.carbon.experiments import observed_warming_c
from replication.carbon.stepping import StepInputError
from replication.climate import TwoLayerModel, simulate
from replication.economy.ramsey.parameters import FIRST_YEAR, RamseyParameters

PRE_RUN_FROM = 1900
PREINDUSTRIAL_PPM = 280.0
#: The observed 353 ppm less 280. The paper does not print it.
OBSERVED_EXCESS_PPM = 73.0
# Small against emissions, and large against the tolerance of any solver inside a cycle.
_PROBE_GTC = 0.02


def pre_run_gtc() -> Array:
    """Recorded fossil emissions of 1900-1989."""
    fossil_gtc = datasets.historical_emissions()["fossil_gtc"]
    return fossil_gtc.loc[PRE_RUN_FROM : FIRST_YEAR - 1].to_numpy(dtype=float)


def starting_state(cycle: CarbonCycle, excess_ppm: float | None = None) -> Array:
    """A cycle's state as 1990 opens.

    The paper's pre-run (footnote 2) leaves out land-use emissions because it also leaves out the
    land sink, so it suits exactly the ocean-only cycles. Any other follows observed CO2, as does
    every cycle when ``excess_ppm`` is given.
    """
    if excess_ppm is None and cycle.ocean_only:
        warming_c = observed_warming_c(PRE_RUN_FROM, FIRST_YEAR - 1)
        return advance(cycle, pre_run_gtc(), warming_c=warming_c).state
    co2_ppm = PREINDUSTRIAL_PPM + (OBSERVED_EXCESS_PPM if excess_ppm is None else excess_ppm)
    return historical_state(cycle, FIRST_YEAR - 1, co2_ppm=co2_ppm)


@dataclass(frozen=True)
class Start:
    """A cycle as 1990 opens, with the temperature model that supplies any warming it feels."""

    cycle: CarbonCycle
    carbon_state: Array
    temperature: TwoLayerModel
    heat_state: Array

    @classmethod
    def of(cls, cycle: CarbonCycle, parameters: RamseyParameters) -> "Start":
        """Start the cycle, and warm the two heat layers with the CO2 observed before 1990."""
        temperature = TwoLayerModel(sensitivity_c=parameters.sensitivity_c)
        observed_ppm = np.asarray(datasets.historical_co2_ppm().loc[: FIRST_YEAR - 1], np.float64)
        layers_c = np.zeros((2, 1))
        for forcing_w_m2 in temperature.forcing_w_m2(observed_ppm[:, None], observed_ppm[0]):
            layers_c = temperature.step(layers_c, forcing_w_m2)
        state = starting_state(cycle, parameters.starting_excess_ppm)
        return cls(cycle, state, temperature, layers_c)

    @property
    def excess_ppm(self) -> float:
        """CO2 above the cycle's own pre-industrial level."""
        return float(self.cycle.co2_ppm(self.carbon_state)[0] - self.cycle.preindustrial_ppm)


@dataclass(frozen=True)
class Tangent:
    """A cycle to first order: excess CO2 as each period opens, given earlier emissions."""

    intercept_ppm: Array
    #: Row t, column u: the rise at t for each GtC a year emitted through period u.
    slopes_ppm_per_gtc: Array

    def __call__(self, earlier_gtc: Array) -> Array:
        period = len(earlier_gtc)
        slopes = self.slopes_ppm_per_gtc[period, :period]
        return np.asarray(self.intercept_ppm[period] + slopes @ earlier_gtc)


class ProbedRun:
    """One run of the true cycle, period by period, which also yields its tangent.

    Beside the run itself, the batch holds two members for each period, whose emissions in that
    period are a little higher and a little lower.
    """

    def __init__(self, start: Start, parameters: RamseyParameters) -> None:
        self._start, self._period_yr = start, parameters.period_yr
        self._carbon_state, self._heat_state = start.carbon_state, start.heat_state
        probes_gtc = _PROBE_GTC * np.eye(len(parameters.elapsed_yr) - 1)
        self._probes_gtc = np.hstack([np.zeros((len(probes_gtc), 1)), probes_gtc, -probes_gtc])
        self._excess_ppm = [np.full(self._probes_gtc.shape[1], start.excess_ppm)]
        #: Held back, because only those of the optimal run concern the reader.
        self.warnings: list[warnings.WarningMessage] = []

    def __call__(self, earlier_gtc: Array) -> Array:
        if period := len(earlier_gtc):
            self._advance(period - 1, earlier_gtc[-1] + self._probes_gtc[period - 1])
        return self._excess_ppm[-1][:1]

    def _advance(self, period: int, emissions_gtc: Array) -> None:
        cycle = self._start.cycle
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RangeWarning)
            try:
                run = simulate(
                    cycle,
                    np.tile(emissions_gtc, (self._period_yr, 1)),
                    temperature=self._start.temperature,
                    carbon_state=self._carbon_state,
                    heat_state=self._heat_state,
                )
            except StepInputError as error:
                raise error.in_calendar(FIRST_YEAR + period * self._period_yr) from error
        self.warnings += caught
        self._carbon_state, self._heat_state = run.carbon_state, run.heat_state
        self._excess_ppm.append(run.co2_ppm[-1] - cycle.preindustrial_ppm)

    def tangent(self, emissions_gtc: Array) -> Tangent:
        """The tangent at the finished run, whose emissions these were."""
        excess_ppm = np.array(self._excess_ppm)
        raised, lowered = np.hsplit(excess_ppm[:, 1:], 2)
        slopes = np.tril((raised - lowered) / (2 * _PROBE_GTC), -1)
        # The last period's emissions come too late to matter.
        slopes = np.column_stack([slopes, np.zeros(len(slopes))])
        return Tangent(excess_ppm[:, 0] - slopes @ emissions_gtc, slopes)
