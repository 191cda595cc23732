"""The price of carbon that a cycle's discounted pulse response predicts, with nothing fitted."""

import math

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from replication.base.errors import InputError
from replication.carbon import get_cycle
from replication.comparison.attempts import CycleChoice, chosen_cycles, outcome
from replication.comparison.bench import trials

#: Prices are given relative to the one under this cycle, the mean of the complex models.
REFERENCE = "joos2013"
CENTRAL_RATE = 0.02
_HIGHEST_RATE = 0.2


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
    """One row for a pulse response: ``discounted_pulse_yr, price_ratio``."""
    reference = outcome(trials.small_pulse, get_cycle(REFERENCE)).value
    assert reference is not None
    own_yr, reference_yr = (discounted_years(p, discount_rate) for p in (pulse, reference))
    return pd.DataFrame({"discounted_pulse_yr": [own_yr], "price_ratio": [own_yr / reference_yr]})


def predicted_prices(
    cycles: CycleChoice = None, discount_rate: float = CENTRAL_RATE
) -> pd.DataFrame:
    """Predict each cycle's social cost of carbon from its pulse, without running an economy.

    The columns are ``cycle, discounted_pulse_yr, price_ratio, note``. The first number is the
    airborne share of the bench's 100 GtC, discounted at the rate of pure time preference and
    summed over 1000 years. The second is that over the same for ``joos2013``, and is the predicted
    ratio of their social costs. It is a poor guide below a rate of about 1%.
    """
    check_discount_rate(discount_rate)
    rows = []
    for cycle in chosen_cycles(cycles):
        row = {"cycle": cycle.name, "discounted_pulse_yr": math.nan, "price_ratio": math.nan}
        found = outcome(trials.small_pulse, cycle)
        if found.value is not None:
            row |= dict(prediction(found.value, discount_rate).iloc[0])
        rows.append(row | {"note": found.note})
    return pd.DataFrame(rows)
