"""FUND without impacts: a quick sketch of what many taxes would do to forcing.

Without impacts, emissions do not depend on the climate. So the 16 regions run once for each
tax, and only the few global equations run for each member.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.carbon import CarbonCycle
from replication.economy.fund import abatement, emissions, gases, society, warming
from replication.economy.fund.calibration import Calibration
from replication.economy.fund.carbon import Carbon
from replication.economy.fund.model import Run, prepare
from replication.economy.fund.policy import taxed
from replication.economy.fund.settings import FundSettings
from replication.economy.fund.state import FIRST_YEAR, Year

_SETTINGS_OF_EMISSIONS = (
    "fossil_scale", "tax_premium", "backstop_usd_per_tc", "non_co2_efficacy",
    "methane_tax_factor", "methane_cost_share", "largest_non_co2_cut", "fossil_step",
    "fossil_ramp", "caps_temporary_cuts",
)  # fmt: skip


def run_uncoupled(
    members: Sequence[FundSettings],
    taxes_usd_per_tc: Array,
    calibration: Calibration | None,
    cycles: Sequence[CarbonCycle],
    last_year: int,
    extra_gtc: Array,
) -> Run:
    """The two series of forcing, for the first member under each tax, then the second, and on."""
    count = len(taxes_usd_per_tc)
    own = [
        FundSettings(**{name: getattr(m, name) for name in _SETTINGS_OF_EMISSIONS}) for m in members
    ]
    distinct = {economy: place for place, economy in enumerate(dict.fromkeys(own))}
    economies = [each for e in distinct for each in taxed([e] * count, taxes_usd_per_tc)]
    source = np.add.outer([count * distinct[economy] for economy in own], np.arange(count)).ravel()
    regions = prepare(economies, calibration, last_year)
    globe = prepare([member for member in members for _ in range(count)], calibration, last_year)
    extra_gtc, everyone = np.repeat(extra_gtc, count, axis=1), np.zeros(len(economies))

    last, last_air = Year(FIRST_YEAR), Year(FIRST_YEAR)
    for component in (society, emissions):
        component.start(last, regions)
    carbon = Carbon([cycle for cycle in cycles for _ in range(count)], last_air, globe)
    years = pd.RangeIndex(FIRST_YEAR + 1, last_year + 1, name="year")
    gas_w_m2, total_w_m2 = np.empty((2, len(years), len(source)))
    for row, year in enumerate(years):
        now, air = Year(year), Year(year)
        for component in (society, emissions, abatement):
            component.step(now, last, regions)
        air.world_emissions_gtc = now.world_emissions_gtc[source]
        for gas in ("methane_mt", "nitrous_oxide_mtn", "sf6_kt"):
            setattr(air, gas, (getattr(now, gas).sum(axis=0) + everyone)[None, source])
        carbon.step(air, last_air, extra_gtc[row])
        for component in (gases, warming):
            component.step(air, last_air, globe)
        gas_w_m2[row], total_w_m2[row] = air.gas_forcing_w_m2, air.forcing_w_m2
        last, last_air = now, air
    return Run(years, {"gas_forcing_w_m2": gas_w_m2, "forcing_w_m2": total_w_m2})
