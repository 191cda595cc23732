"""An outside check with sinks that fill: members of FaIR's constrained ensemble, read in place."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest

from replication.carbon.cycles.dice2023 import StateDependentCycle
from replication.comparison import budget
from replication.comparison.answer.sentences import FAIR_SPANS
from replication.comparison.swap.swapping import SwapCell, evaluate

GTCO2_PER_GTC = 44.009 / 12.011


@dataclass(frozen=True, kw_only=True)
class FairMember(StateDependentCycle):
    """FaIR's integral also grows with the carbon in the air."""

    integral_yr_per_airborne_gtc: float

    def step(self, state, emissions_gtc, warming_c):
        extra_yr = self.integral_yr_per_airborne_gtc * state[:-2].sum(axis=0)
        return super().step(state, emissions_gtc, warming_c + extra_yr / self.integral_yr_per_c)


@pytest.fixture(scope="module")
def members(reference):
    table = pd.read_csv(reference("comparison/fair_carbon_cycles.csv")).iloc[::14]
    return [
        FairMember(
            name=f"member {number}",
            preindustrial_ppm=ppm,
            preindustrial_integral_yr=start,
            integral_yr_per_gtc=uptake * GTCO2_PER_GTC,
            integral_yr_per_c=warming,
            integral_yr_per_airborne_gtc=airborne * GTCO2_PER_GTC,
        )
        for number, ppm, start, uptake, warming, airborne in table.itertuples(index=False)
    ]


@pytest.mark.parametrize("quantity", FAIR_SPANS)
def test_the_ensemble_spans_what_the_chapter_reports(members, quantity):
    if quantity == "budget":
        values = budget(members, warming_c=2)["budget_gtc"]
    else:
        cells = [SwapCell(quantity, member, 0.02, 3.0, price_only=True) for member in members]
        values = [found.required("A price").usd_per_tc for found in evaluate(cells, "FaIR")]
    low, high = np.quantile(values, [0.05, 0.95])
    assert high / low == pytest.approx(FAIR_SPANS[quantity], abs=0.05)
