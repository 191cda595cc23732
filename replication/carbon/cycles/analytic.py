"""The pulse responses of two economies that give the price of carbon in closed form.

Both take part of an emission out of the air at once, since they step by decades. The values,
and the pre-industrial stock, are those with which Dietz et al. (2021) run them year by year.

That annual form applies the decadal shares at the moment of emission, so a box that decays has
lost more by the decade's end. If the shares already allow for the first decade's uptake, this
counts it twice. We have not seen the two papers, so ``end_of_decade_form`` gives the other reading.
"""

import math
from dataclasses import replace

from scipy.special import exprel

from replication.base.units import GTC_PER_PPM
from replication.carbon.exponential import ExponentialCycle

_PREINDUSTRIAL_PPM = 588.0 / GTC_PER_PPM

CYCLES = (
    ExponentialCycle(
        name="golosov",
        description="Yardstick: a fifth stays, half leaves at once, and the rest over centuries",
        source="Golosov et al. (2014), as in the code of Dietz et al. (2021)",
        shares=(0.2, 0.314),
        lifetimes_yr=(math.inf, 1 / 0.00228),
        preindustrial_ppm=_PREINDUSTRIAL_PPM,
    ),
    ExponentialCycle(
        name="gerlagh-liski",
        description="Yardstick: a sixth stays, a fifth leaves at once, and two boxes decay",
        source="Gerlagh and Liski (2018), as in the code of Dietz et al. (2021)",
        shares=(0.163, 0.184, 0.449),
        # The two boxes lose 7.4% and 47% in a decade.
        lifetimes_yr=(math.inf, -10 / math.log(1 - 0.074), -10 / math.log(1 - 0.47)),
        preindustrial_ppm=_PREINDUSTRIAL_PPM,
    ),
)


def end_of_decade_form(cycle: ExponentialCycle) -> ExponentialCycle:
    """The annual cycle that keeps ``cycle.shares`` of a decade's even emissions at its end."""
    boxes = zip(cycle.shares, cycle.lifetimes_yr, strict=True)
    shares = tuple(float(share / exprel(-10 / lifetime_yr)) for share, lifetime_yr in boxes)
    return replace(cycle, name=f"{cycle.name}, end of decade", shares=shares)
