"""From a period's emissions to its damages, through any carbon cycle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from replication.base.errors import InputError
from replication.base.units import Array
from replication.carbon import CarbonCycle, historical_state
from replication.carbon.stepping import Stepper, starting_state
from replication.economy.dice.vintage import Vintage

# DICE 2010's sea level, in metres: thermal expansion, then glaciers, Greenland and Antarctica.
_INITIAL_SEA_LEVEL_M = np.array([[0.1], [0.01], [0.0], [0.0]])
_EXPANSION_M_PER_C = 0.0077932261
_MELT_SHARE_PER_C = np.array([[0.031403152], [0.0017607798], [9.9366414e-5]])
_ICE_M = np.array([[0.26], [7.3], [56.6]])
_ANTARCTIC_THRESHOLD_C = 3.0


@dataclass(frozen=True)
class StartedCycle:
    """A carbon cycle and its state as the vintage's first year opens, to be stepped by years."""

    cycle: CarbonCycle
    state: Array

    @classmethod
    def checked(cls, cycle: CarbonCycle, state: Array) -> "StartedCycle":
        """The same, for a state that comes from a reader."""
        start = starting_state(cycle, state)
        if start.shape[1] != 1:
            raise InputError(f"DICE starts from a state of one member, not {start.shape[1]}.")
        return cls(cycle, start)


def spun_up(model: Vintage, cycle: CarbonCycle, *, annual: bool = False) -> StartedCycle | None:
    """That cycle at the model's starting CO2; None for the model's own, unless ``annual``."""
    if cycle == model.cycle and not annual:
        return None
    co2_ppm = model.initial_atmosphere_gtc / model.cycle.gtc_per_ppm
    return StartedCycle(cycle, historical_state(cycle, model.first_year - 1, co2_ppm=co2_ppm))


class _AnyCycle:
    """Any cycle, taken through a period in annual steps."""

    def __init__(self, carbon: StartedCycle, members: int) -> None:
        self._stepper = Stepper(carbon.cycle, np.tile(carbon.state, members))
        self._co2_ppm = carbon.cycle.co2_ppm(self._stepper.state)

    def co2_ppm(self) -> Array:
        return self._co2_ppm

    def emit(self, emissions_gtc: Array, years: int, warming_at: Callable[[Array], Array]) -> None:
        # Warming depends on the period's closing CO2, so the cycle sees a first estimate of it.
        self._co2_ppm = self._stepper.hold(emissions_gtc, warming_at(self._co2_ppm), years)


class Climate:
    """The climate of a batch of runs, advanced a period at a time.

    The runs are a base run, which comes first, and small departures from it. Antarctica melts in
    all of them or in none, as in the base run, so that no difference straddles its threshold.
    ``melting`` prescribes the periods in which it does.
    """

    def __init__(
        self,
        model: Vintage,
        carbon: StartedCycle | None,
        members: int,
        melting: Sequence[bool] = (),
    ) -> None:
        self._model, self._period = model, 0
        #: Whether Antarctica melts, by period.
        self.melting = list(melting)
        self._carbon = model.own_cycle(members) if carbon is None else _AnyCycle(carbon, members)
        self._preindustrial_ppm = (carbon or model).cycle.preindustrial_ppm
        #: CO2 after the emissions of the periods run so far.
        self.co2_ppm = self._carbon.co2_ppm()
        first_c = [[model.given_warming_c[0]], [model.initial_deep_warming_c]]
        self._layers_c = np.tile(first_c, members)
        self._sea_level_m = np.tile(_INITIAL_SEA_LEVEL_M, members)
        gases = model.other_gases
        self._gases_w_m2: Array | float = gases.initial_forcing_w_m2 if gases else 0.0

    @property
    def warming_c(self) -> Array:
        """Surface warming in the period last run."""
        return np.asarray(self._layers_c[0])

    def damages(
        self,
        emissions_gtc: Array,
        added_ppm: Array | float = 0.0,
        other_gases_gtco2e: Array | None = None,
    ) -> Array:
        """Run the next period at those annual rates of emission, and return its damages.

        ``added_ppm`` joins the CO2 at the period's end without entering the carbon cycle.
        """
        model, opening_ppm = self._model, self.co2_ppm
        is_history = model.emissions_precede_date and self._period == 0
        years = 0 if is_history else model.period_years
        self._carbon.emit(emissions_gtc, years, lambda co2_ppm: self._warmed(co2_ppm)[0])
        self.co2_ppm, ahead = self._carbon.co2_ppm() + added_ppm, model.forcing_lookahead
        self._layers_c = self._warmed((1 - ahead) * opening_ppm + ahead * self.co2_ppm)
        if (gases := model.other_gases) and other_gases_gtco2e is not None:
            added_w_m2 = gases.w_m2_per_gtco2e * other_gases_gtco2e
            self._gases_w_m2 = gases.persistence * self._gases_w_m2 + added_w_m2
        linear, power = model.warming_damages
        damages = linear * self.warming_c + power * np.abs(self.warming_c) ** model.damage_exponent
        if model.sea_level_damages:
            linear, quadratic = model.sea_level_damages
            rise_m = self._risen_sea_m()
            damages += (linear + quadratic * rise_m) * rise_m
        self._period += 1
        return np.asarray(damages)

    def _warmed(self, co2_ppm: Array) -> Array:
        model, period = self._model, self._period
        if period == 0:
            return self._layers_c
        forcing = model.temperature.forcing_w_m2(co2_ppm, self._preindustrial_ppm)
        forcing += model.other_forcing_w_m2[period] + self._gases_w_m2
        layers_c = model.temperature.after(model.period_years, self._layers_c, forcing)
        if period < len(model.given_warming_c):
            layers_c[0] = model.given_warming_c[period]
        return layers_c

    def _risen_sea_m(self) -> Array:
        if len(self.melting) == self._period:
            self.melting.append(self.warming_c[0] > _ANTARCTIC_THRESHOLD_C)
        if self._period > 0:
            melted_m = _MELT_SHARE_PER_C * (_ICE_M - self._sea_level_m[1:]) * self.warming_c
            melted_m[-1] *= self.melting[self._period]
            self._sea_level_m[0] += _EXPANSION_M_PER_C * self.warming_c
            self._sea_level_m[1:] += melted_m
        return np.asarray(self._sea_level_m.sum(axis=0))
