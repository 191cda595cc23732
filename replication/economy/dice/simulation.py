"""Run DICE under given controls, and price an emission on that path."""

from dataclasses import dataclass

import numpy as np

from replication.base.errors import InputError
from replication.base.units import USD_PER_TC_PER_TRILLION_PER_GTC, Array
from replication.economy.dice.climate import Climate, StartedCycle
from replication.economy.dice.vintage import Vintage, read_only

PULSE_GTC = 0.1


@dataclass(frozen=True)
class Controls:
    """The share of emissions abated and of net output saved, in each period."""

    abatement: Array
    savings: Array
    #: Abatement beyond 100% is dropped after any period whose warming is below this.
    removals_stop_at_c: float = -np.inf

    def __post_init__(self) -> None:
        # Controls are remembered and shared, so each keeps copies that cannot be changed.
        for name in ("abatement", "savings"):
            object.__setattr__(self, name, read_only(np.array(getattr(self, name))))


@dataclass(frozen=True)
class DiceRun:
    """Paths of shape ``(periods, members)``. Stocks belong to their period's date."""

    capital_trillion: Array
    net_output_trillion: Array
    consumption_trillion: Array
    emissions_gtc: Array
    co2_ppm: Array
    warming_c: Array
    abatement: Array


@np.errstate(all="ignore")  # Whatever goes wrong is reported by name.
def simulate(
    model: Vintage,
    controls: Controls,
    carbon: StartedCycle | None = None,
    *,
    pulses_gtc: Array | None = None,
    added_ppm: Array | None = None,
) -> DiceRun:
    """Run the economy with its own cycle, or with ``carbon`` in its place.

    Both perturbations have shape ``(periods, members)``. A pulse is spread evenly over its period;
    ``added_ppm`` is as in ``Climate.damages``.
    """
    nothing = np.zeros((model.periods, 1))
    pulses_gtc, added_ppm = np.broadcast_arrays(
        nothing if pulses_gtc is None else pulses_gtc, nothing if added_ppm is None else added_ppm
    )
    climate = Climate(model, carbon, members=pulses_gtc.shape[1])
    capital = np.full(pulses_gtc.shape[1], model.initial_capital_trillion)
    rows = []
    for period, (planned, saved) in enumerate(
        zip(controls.abatement, controls.savings, strict=True)
    ):
        # The first member decides for all, so that no difference between them straddles the stop.
        stopped = climate.warming_c[0] < controls.removals_stop_at_c
        abated = min(planned, 1.0) if stopped else planned
        gross, opening_ppm = model.gross_output(capital, period), climate.co2_ppm
        emitted = model.emissions_gtc(gross, abated, period)
        emitted += pulses_gtc[period] / model.period_years
        other_gases = model.other_gases_gtco2e(abated, period)
        damages = climate.damages(emitted, added_ppm[period], other_gases)
        net = model.net_output(gross, model.abatement_cost_share(abated, period), damages)
        if not net.min() > 0:
            raise InputError(
                f"{model.name} has no positive output left in {model.years[period]}, "
                f"at a warming of {climate.warming_c[0]:.3g} °C."
            )
        co2_ppm = climate.co2_ppm if model.emissions_precede_date else opening_ppm
        consumed, abatement = (1 - saved) * net, np.full_like(net, abated)
        rows.append((capital, net, consumed, emitted, co2_ppm, climate.warming_c, abatement))
        capital = model.capital_survival * capital + model.period_years * saved * net
    return DiceRun(*read_only(np.array(rows)).transpose(1, 0, 2))


def _priced_as(model: Vintage, period: int) -> tuple[int, float]:
    """The period whose pulse gives this one's social cost, and the share of it that counts."""
    if period == 0 and model.first_price_share is not None:
        return 1, model.first_price_share
    return period, 1.0


def pulse_run(
    model: Vintage,
    controls: Controls,
    carbon: StartedCycle | None = None,
    *,
    pulse_gtc: float = PULSE_GTC,
    period: int = 0,
) -> DiceRun:
    """Two members: the path, and the path with the pulse that prices that period."""
    pulses_gtc = np.zeros((model.periods, 2))
    pulses_gtc[_priced_as(model, period)[0], 1] = pulse_gtc
    return simulate(model, controls, carbon, pulses_gtc=pulses_gtc)


def present_losses_usd(model: Vintage, run: DiceRun, size_gtc: float, period: int = 0) -> Array:
    """Each period's loss of consumption against the first member, per tonne of the perturbation.

    The losses are discounted to ``period`` along the first member's path.
    """
    base = run.consumption_trillion[:, :1]
    weights, (pulsed, share) = model.consumption_weights(base), _priced_as(model, period)
    lost_trillion = model.period_years * (base - run.consumption_trillion[:, 1:])
    per_gtc = share * lost_trillion * weights / weights[pulsed] / size_gtc
    return np.asarray(USD_PER_TC_PER_TRILLION_PER_GTC * per_gtc)


def social_cost_usd_per_tc(
    model: Vintage,
    controls: Controls,
    carbon: StartedCycle | None = None,
    *,
    pulse_gtc: float = PULSE_GTC,
    period: int = 0,
) -> float:
    """The present value of the consumption lost to one more tonne, with the controls held."""
    run = pulse_run(model, controls, carbon, pulse_gtc=pulse_gtc, period=period)
    return float(present_losses_usd(model, run, pulse_gtc, period).sum())


def social_costs_usd_per_tc(
    model: Vintage, controls: Controls, carbon: StartedCycle | None, periods: int
) -> Array:
    """The social cost in each of the first periods, from one run with a member for each pulse."""
    pulses_gtc = np.zeros((model.periods, periods + 1))
    for period in range(periods):
        pulses_gtc[_priced_as(model, period)[0], period + 1] = PULSE_GTC
    run = simulate(model, controls, carbon, pulses_gtc=pulses_gtc)
    costs = [present_losses_usd(model, run, PULSE_GTC, p)[:, p].sum() for p in range(periods)]
    return np.array(costs)
