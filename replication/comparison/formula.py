"""The price of carbon that a cycle's discounted pulse response predicts, with nothing fitted."""

import math

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.carbon import get_cycle
from replication.climate import TwoLayerModel
from replication.comparison.attempts import CycleChoice, chosen_cycles, outcome
from replication.comparison.bench import trials

#: Prices are given relative to the one under this cycle, the mean of the complex models.
REFERENCE = "joos2013"
CENTRAL_RATE = 0.02
_HIGHEST_RATE = 0.2
_CENTURY_YR = 100
_NUMBERS = ["discounted_pulse_yr", "price_ratio", "century_pulse_yr", "century_ratio"]
# The cut in the sum is noted if the last year keeps more of its weight than this.
_NEGLIGIBLE_WEIGHT = 0.01


def check_discount_rate(discount_rate: float) -> None:
    """Refuse a rate that is not a fraction, which is most often a percentage."""
    if not 0 <= discount_rate <= _HIGHEST_RATE:
        raise InputError(
            f"The discount rate is a fraction from 0 to {_HIGHEST_RATE}, such as 0.03, "
            f"not {discount_rate:g}."
        )


def discounted_years(airborne_share: ArrayLike, discount_rate: float) -> float:
    """The integral G of a pulse response that is given at each year's end.

    The pulse is spread over year 0, so row t is on average t + 1/2 years after its emission.
    """
    shares = np.ravel(airborne_share)
    return float(shares @ np.exp(-discount_rate * (np.arange(len(shares)) + 0.5)))


def prediction(pulse: pd.DataFrame, discount_rate: float = CENTRAL_RATE) -> pd.DataFrame:
    """One row for a pulse response, with the numbers of ``predicted_prices``."""
    pulses = pulse, outcome(trials.small_pulse, get_cycle(REFERENCE)).required("The mean pulse")
    own_yr, reference_yr = (discounted_years(p, discount_rate) for p in pulses)
    century_yr, usual_yr = (discounted_years(p.iloc[:_CENTURY_YR], 0.0) for p in pulses)
    return pd.DataFrame(
        [[own_yr, own_yr / reference_yr, century_yr, century_yr / usual_yr]], columns=_NUMBERS
    )


def predicted_prices(
    cycles: CycleChoice = None, discount_rate: float = CENTRAL_RATE
) -> pd.DataFrame:
    """Predict each cycle's social cost of carbon from its pulse, without running an economy.

    The prediction is a poor guide below a rate of about 1%.

    Parameters
    ----------
    cycles
        Carbon cycles, or the names of bundled ones or of the sixteen fits. By default, all the
        bundled ones.
    discount_rate
        Pure time preference, with any premium for risk, as a fraction per year.

    Returns
    -------
    DataFrame
        A row for each cycle: ``cycle, discounted_pulse_yr, price_ratio, note, century_pulse_yr,
        century_ratio``. The first number is the airborne share of the bench's 100 GtC, discounted
        and summed over 1000 years; ``note`` says if that cut matters. The second is that over the
        same for ``joos2013``, and is the predicted ratio of their social costs. The last two are a
        simpler rival: the same, summed over 100 years with no discounting.

    Raises
    ------
    InputError
        If a name is unknown, or the rate is not from 0 to 0.2.
    """
    check_discount_rate(discount_rate)
    weight = math.exp(-discount_rate * trials.PULSE_YEARS)
    cut = f"The sum stops at {trials.PULSE_YEARS} years, where a year still counts {weight:.0%}."
    rows = []
    for cycle in chosen_cycles(cycles):
        row, found = dict.fromkeys(_NUMBERS, math.nan), outcome(trials.small_pulse, cycle)
        notes = [found.note]
        if found.value is not None:
            row |= dict(prediction(found.value, discount_rate).iloc[0])
            notes += [cut] if weight > _NEGLIGIBLE_WEIGHT else []
        rows.append(row | {"cycle": cycle.name, "note": " ".join(notes).strip()})
    return pd.DataFrame(rows, columns=["cycle", *_NUMBERS[:2], "note", *_NUMBERS[2:]])


def warming_speed_factor(temperature: TwoLayerModel, discount_rate: float) -> float:
    """The share of the price that is left because warming lags behind its equilibrium.

    It is the Laplace transform of the two-layer equations at that rate, over its value at 0, so
    it does not depend on the carbon cycle.
    """
    feedback = temperature.doubling_forcing_w_m2 / temperature.sensitivity_c
    deep, exchange = (
        discount_rate * temperature.deep_capacity_w_yr_m2_k,
        temperature.exchange_w_m2_k,
    )
    surface = discount_rate * temperature.surface_capacity_w_yr_m2_k
    return feedback / (feedback + surface + exchange * deep / (exchange + deep))
