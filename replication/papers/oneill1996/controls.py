"""What the conclusions' tests are fed as controls: printed numbers, and models with a part out."""

from dataclasses import dataclass, replace
from functools import cached_property

import pandas as pd

from replication.base.units import Array
from replication.carbon.attribution import attribute_excess
from replication.carbon.cycles.balanced import BalancedCycle, BalancedNetwork
from replication.economy.fankhauser.scenarios import SCENARIO_START, SCENARIOS
from replication.ledger import beside_published, published_claims
from replication.papers.oneill1996 import claims
from replication.papers.oneill1996.claims import Claims
from replication.papers.oneill1996.experiments import damages, regions, responses
from replication.papers.oneill1996.readings import (
    HEADLINE,
    HEADLINE_WORLD,
    OneillChoices,
    of_his_day,
)


def _printed(claim: str) -> float:
    """A printed number, the edge of a printed bound or the middle of a printed range."""
    text = published_claims("oneill1996").set_index("id")["published"][claim]
    ends = [float(end) for end in text.lstrip("<>=").split(" to ")]
    return sum(ends) / len(ends)


def _printed_cells() -> pd.DataFrame:
    table = beside_published("oneill1996", damages.cells(HEADLINE))
    return table.assign(usd_per_tc=table["published"].astype(float))


def printed_responses() -> Claims:
    """The two points of Figure 6 that the text gives."""
    points = [
        (500, method, "IS92a", _printed(f"f6-{method}-500") / 100)
        for method in ("impulse", "convolution")
    ]
    table = pd.DataFrame(points, columns=["age_yr", "method", "scenario", "airborne_fraction"])
    return claims.gap_claims(claims.by_age(table))


def printed_damages() -> Claims:
    """The cells of Tables 1 and 2, and the printed cuts in CO2 and in forcing."""
    table = _printed_cells()
    damping = claims.damping_claim(_printed("f6-cut"), _printed("f8-500-a"), table)
    return claims.comparison_claims(table) | damping


def printed_shares() -> Claims:
    """The four printed parts of the excess, with each group's share divided among its regions."""
    shares = {regions.LAND_USE: _printed("f9-land-use"), regions.EARLIER: _printed("f9-earlier")}
    for name, group in (("developed", regions.DEVELOPED), ("developing", regions.DEVELOPING)):
        shares |= dict.fromkeys(group, _printed(f"f9-{name}-fossil") / len(group))
    return claims.share_claims(pd.Series(shares))


class _LinearisedNetwork(BalancedNetwork):
    def substep_slopes(self, start: Array) -> Array:
        return super().substep_slopes(0 * start)


@dataclass(frozen=True, kw_only=True)
class _LinearisedCycle(BalancedCycle):
    name: str = "balanced, linearised"

    @cached_property
    def network(self) -> BalancedNetwork:
        return _LinearisedNetwork(self.parameters)


def with_linear_sinks() -> Claims:
    """Every flux keeps the slope that it has at rest, so that no sink fills."""
    cycle = _LinearisedCycle(parameters=HEADLINE_WORLD.cycle.parameters)
    world = replace(HEADLINE_WORLD, cycle=cycle)
    return claims.double_counting_claims(world) | claims.future_claims(OneillChoices(world))


def with_linear_forcing() -> Claims:
    """A tonne in the air forces as much at any level of CO2."""
    table = responses.response_functions()
    share = table["airborne_fraction"]
    summed = share.groupby([table["scenario"], table["method"]]).cumsum() - share / 2
    linear = table.assign(relative_forcing=share, agwp_w_yr_m2_per_gtc=summed)
    return claims.forcing_claims(claims.by_age(linear))


def without_land_sink() -> Claims:
    """CO2 does not fertilise the plants."""
    return claims.comparison_claims(damages.cells(OneillChoices(of_his_day(beta=0))))


def without_damping() -> Claims:
    """A tonne of 1990 with linear forcing, all but instant warming, and no discounting."""
    model = HEADLINE.damage.with_symbols({"rho": 0, "omega": 0, "c1": 100, "c3": 0.001})
    rows = []
    for scenario in SCENARIOS:
        co2_ppm = responses.co2_ppm(scenario, HEADLINE_WORLD)[responses.PAST_YEARS :]
        shares = damages.response_shares(scenario, SCENARIO_START, HEADLINE_WORLD)
        # Pricing divides each share by CO2, which is the logarithm's doing. This undoes it.
        linear = shares[[*damages.RESPONSES]].mul(co2_ppm / co2_ppm[0], axis="index")
        priced = damages.price_responses(model, scenario, SCENARIO_START, linear)
        rows += [(1, 0.0, SCENARIO_START, scenario, *cell) for cell in priced.items()]
    return claims.comparison_claims(pd.DataFrame(rows, columns=[*damages.CELL_COLUMNS]))


def with_equal_emissions() -> Claims:
    """The two groups of regions burn as much as each other in every year."""
    sources = regions.tracked_emissions_gtc()
    half_gtc = sources[[*regions.DEVELOPED, *regions.DEVELOPING]].sum(axis=1) / 2
    for group in (regions.DEVELOPED, regions.DEVELOPING):
        sources = sources.assign(**dict.fromkeys(group, half_gtc / len(group)))
    parts_ppm = attribute_excess(HEADLINE_WORLD.cycle, sources)
    return claims.share_claims(100 * parts_ppm / parts_ppm.sum())
