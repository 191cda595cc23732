"""What the conclusions' tests are tried on: the paper's numbers, and models without its point."""

import pandas as pd

from replication.ledger import published_claims
from replication.papers.joos1999 import claims
from replication.papers.joos1999.claims import Claims
from replication.papers.joos1999.experiments import contrasts, table1
from replication.papers.joos1999.experiments.paths import CASES, ONE_BOX, four_runs
from replication.papers.joos1999.readings import HEADLINE

# Table 1 skips the decades that date the turn, and rounds 1990's abatement too far to give its
# gap. Its level for that year would only be handed back.
_BEYOND_TABLE_1 = ("s42-turn", "t1-3pct-1990-abatement-delta", "t1-3pct-1990-abatement-hilda")
_DEARER = 3


def printed_table() -> Claims:
    """The claims, from Table 1's levels. Emissions are eq. 3.3 at Appendix I's growth of 2%."""
    printed = published_claims("joos1999").set_index("id")["published"]
    years = pd.Index(table1.YEARS)
    output = HEADLINE.output_1990 * (1 + HEADLINE.growth_rate) ** (years - years[0]).to_numpy()
    runs = {}
    for case in CASES:
        levels = {
            quantity: [float(printed[table1.cell_id(quantity, *case, year)]) for year in years]
            for quantity in table1.QUANTITIES
        }
        run = pd.DataFrame(levels, years)
        run["emissions_gtc"] = (1 - run["abatement"]) * HEADLINE.carbon_intensity * output
        runs[case] = run
    found = claims.of_the_runs(runs)
    return {claim: value for claim, value in found.items() if claim not in _BEYOND_TABLE_1}


def box_twice() -> Claims:
    """The claims, with the box in the ocean's place."""
    return claims.of_a_pair(HEADLINE, (ONE_BOX, ONE_BOX))


def no_response() -> Claims:
    """The claims on CO2, if the ocean's planner emits what the box's does."""
    runs = contrasts.with_the_boxs_emissions()
    return claims.of_concentrations(runs, runs)


def dear_climate() -> Claims:
    """The claims, with abatement and damage both three times as costly."""
    costs = {
        "tau": _DEARER * HEADLINE.full_abatement_cost,
        "Omega": HEADLINE.critical_rise_ppm / _DEARER**0.5,
    }
    return claims.of_the_runs(four_runs(HEADLINE.with_symbols(costs)))
