"""The numbers that are fitted to the paper, and how."""

from dataclasses import replace
from functools import cache

import numpy as np

from replication.economy.fund import Discounting, FundSettings, run
from replication.economy.fund.abatement import FIRST_TAX_YEAR
from replication.economy.fund.targets import highest_forcing_w_m2
from replication.economy.fund.valuation import pulse_experiment
from replication.ledger import published_claims
from replication.papers.tol2009.readings import HEADLINE, MIDDLE_TARGET_W_M2, SELECTED

_FITTING_ROUNDS = 3


@cache
def _published() -> dict[str, str]:
    claims = published_claims("tol2009")
    return dict(zip(claims["id"], claims["published"], strict=True))


def printed(claim_id: str) -> str:
    """A claim's published value, as printed."""
    return _published()[claim_id]


def fit_emissions(settings: FundSettings) -> FundSettings:
    """Scale fossil emissions so that CO2 in 2100 is the paper's 817 ppm without feedback."""
    scales = np.linspace(0.8, 1.5, 36)
    members = [replace(settings, feedback_gtc_per_c=0, fossil_scale=scale) for scale in scales]
    co2_ppm = run(members, last_year=2100).at("co2_ppm", 2100)
    scale = np.interp(float(printed("co2-fund-none")), co2_ppm, scales)
    return replace(settings, fossil_scale=float(scale))


def fit_headline() -> FundSettings:
    """Also scale fertilisation, to the social cost of 1.93 $/tC.

    Crops move income and so emissions, and therefore the two fits take turns.
    """
    settings: FundSettings = SELECTED
    for _ in range(_FITTING_ROUNDS):
        settings = fit_emissions(settings)
        scale = settings.fertilisation_scale
        ends = [replace(settings, feedback_gtc_per_c=0, fertilisation_scale=k) for k in (scale, 0)]
        fertilised, barren = pulse_experiment(ends, year=FIRST_TAX_YEAR).usd_per_tc(Discounting())
        share = (float(printed("t2-scc-none")) - barren) / (fertilised - barren)
        settings = replace(settings, fertilisation_scale=scale * share)
    return settings


def fit_offset_w_m2() -> float:
    """What the paper's tax of 19 $/tC leaves between forcing and its target of 4.6 W/m²."""
    tax = float(printed("t4-tax-4.6-none"))
    member = replace(HEADLINE.model, feedback_gtc_per_c=0, tax_usd_per_tc=tax)
    return MIDDLE_TARGET_W_M2 - float(highest_forcing_w_m2([member], HEADLINE.ceiling)[0])
