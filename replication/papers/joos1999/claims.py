"""Every claim of the ledger, computed. The thresholds for vague words are in its descriptions."""

from functools import cache

import numpy as np
import pandas as pd

from replication.base.units import USD_PER_TC_PER_TRILLION_PER_GTC
from replication.carbon.cycles import hilda
from replication.economy.ramsey import RamseyParameters
from replication.economy.ramsey.carbon import pre_run_gtc
from replication.ledger import Computed, Finding
from replication.papers.joos1999.experiments import contrasts, cycles, table1
from replication.papers.joos1999.experiments.paths import (
    CYCLES,
    ONE_BOX,
    PULSE_RESPONSE,
    RATES_PCT,
    Pair,
    Runs,
    difference_pct,
    four_runs,
    path,
)
from replication.papers.joos1999.readings import HEADLINE

# The ledger's own line between "close" and "differs" also decides what is negligible.
NEGLIGIBLE_PCT = 5
_BACKSTOP_USD_PER_TC = 200

Claims = dict[str, Computed]


def compute_claims(choices: RamseyParameters = HEADLINE) -> Claims:
    """All claims under one reading, by id."""
    return _cycles() | _costs() | _appendices() | main_claims(choices)


def main_claims(choices: RamseyParameters = HEADLINE) -> Claims:
    """The claims of sections 4 and 5, which are all that depend on the reading."""
    return of_a_pair(choices, CYCLES) | _discounting(choices) | _each_unit(choices)


def of_a_pair(reading: RamseyParameters, pair: Pair) -> Claims:
    """The claims that contrast two cycles, whichever play the ocean and the box."""
    runs = four_runs(reading, pair)
    return (
        of_the_runs(runs)
        | of_concentrations(runs, contrasts.with_the_boxs_emissions(reading, pair))
        | _underestimates(reading, pair)
        | _cost_of_an_error(reading, pair)
        | {"s42-benefits": _higher_with_pulse_response("usd_per_tc", runs)}
    )


def of_the_runs(runs: Runs) -> Claims:
    """The claims that need only consumption, abatement and emissions."""
    cells: Claims = {str(cell): value for cell, value in table1.cells_of(runs)["computed"].items()}
    return cells | _emissions(runs) | _consumption(runs)


@cache
def _cycles() -> Claims:
    box, pulse = cycles.doubling(ONE_BOX), cycles.doubling(PULSE_RESPONSE)
    removal = -pulse.diff().dropna()
    lasting_pct = 100 * cycles.lasting_share()
    return {
        "s2-phi": Finding(
            cycles.estimated_airborne_share("fossil_gtc"),
            f"{cycles.estimated_airborne_share('total_gtc'):.2f} with land-use emissions included",
        ),
        "s2-parent-model": None,
        "s2-instant": 100 * (1 - box[0]),
        "s2-half-life": float(np.interp(-box[0] / 2, -box, box.index)),
        "s2-gone": Finding(
            100 * box[500] < NEGLIGIBLE_PCT, f"{box[500]:.1%} is left after 500 years"
        ),
        "s2-slowing": Finding(
            removal.is_monotonic_decreasing,
            f"{removal[1]:.1%} of the pulse goes in year 1, {removal[10]:.1%} in year 10 and "
            f"{removal[100]:.2%} in year 100",
        ),
        "s2-airborne": Finding(
            lasting_pct, f"{pulse[500]:.1%} after 500 years and {pulse[1000]:.1%} after 1000"
        ),
        "s2-ocean": 100 - lasting_pct,
        "s2-sediments": None,
    }


def _costs() -> Claims:
    usd_per_tc_emitted = USD_PER_TC_PER_TRILLION_PER_GTC / HEADLINE.carbon_intensity
    average_usd_per_tc = HEADLINE.full_abatement_cost * usd_per_tc_emitted
    backstop_pct = 100 * _BACKSTOP_USD_PER_TC / usd_per_tc_emitted
    return {
        "s3-backstop": Finding(
            backstop_pct,
            f"{backstop_pct / 2:.1f}% if $200 is instead the cost of the last tonne under eq. 3.4",
        ),
        "s3-average-cost": average_usd_per_tc,
        "s3-marginal-cost": 2 * average_usd_per_tc,
    }


def _return_pct(cycle: str, rate_pct: int, reading: RamseyParameters) -> "pd.Series[float]":
    """The annual return that the Euler equation implies between each period and the one before."""
    consumption = path(cycle, rate_pct, reading)["consumption"]
    growth = (consumption / consumption.shift()).dropna() ** (1 / reading.period_yr)
    return 100 * ((1 + rate_pct / 100) * growth - 1)


def _by_rate(
    column: str, cycle: str, reading: RamseyParameters
) -> tuple["pd.Series[float]", "pd.Series[float]"]:
    return path(cycle, 3, reading)[column], path(cycle, 0, reading)[column]


def _step_up(column: str, number_format: str, reading: RamseyParameters) -> Finding:
    """Whether a 1990 value is at least half as large again at 0% as at 3%."""
    pairs = {
        cycle: [values[1990] for values in _by_rate(column, cycle, reading)] for cycle in CYCLES
    }
    return Finding(
        all(patient >= 1.5 * market for market, patient in pairs.values()),
        "; ".join(
            f"{name} {market:{number_format}} at 3% and {patient:{number_format}} at 0%"
            for name, (market, patient) in zip(("ocean", "box"), pairs.values(), strict=True)
        ),
    )


def _discounting(reading: RamseyParameters) -> Claims:
    market, patient = (
        np.array([_return_pct(c, rate, reading) for c in CYCLES]) for rate in RATES_PCT
    )
    lowest_market, highest_patient = market[:, -1].min(), patient[:, -1].max()
    return {
        "s41-market-returns": Finding(
            4 <= market.min() <= market.max() <= 6,
            f"{market.min():.1f}% to {market.max():.1f}% a year",
        ),
        "s41-lower-returns": Finding(
            highest_patient < lowest_market / 2,
            f"at most {highest_patient:.1f}% at 0%, and at least {lowest_market:.1f}% at 3%",
        ),
        "s41-investment": _step_up("investment", ".1f", reading),
        "s41-abatement": _step_up("abatement", ".3f", reading),
    }


def _at_both_rates(column: str, runs: Runs) -> "pd.Series[float]":
    return pd.concat([difference_pct(runs, column, rate_pct) for rate_pct in RATES_PCT])


def _higher_with_pulse_response(column: str, runs: Runs) -> Finding:
    gaps = _at_both_rates(column, runs)
    return Finding(
        bool((gaps > 0).all()), f"the gap runs from {gaps.min():.0f}% to {gaps.max():.0f}%"
    )


def _emissions(runs: Runs) -> Claims:
    emitted = {case: run["emissions_gtc"] for case, run in runs.items()}
    totals = {case: gtc.loc[:2099].sum() for case, gtc in emitted.items()}
    by_cycle = [100 * (totals[ONE_BOX, r] / totals[PULSE_RESPONSE, r] - 1) for r in RATES_PCT]
    by_rate = [100 * (totals[c, 3] / totals[c, 0] - 1) for c in CYCLES]
    surplus_gtc = pd.concat([emitted[ONE_BOX, r] - emitted[PULSE_RESPONSE, r] for r in RATES_PCT])
    extra_abatement = pd.concat([runs[c, 0]["abatement"] - runs[c, 3]["abatement"] for c in CYCLES])
    pulse_gtc, box_gtc = (emitted[cycle, 3] for cycle in CYCLES)
    turning_year = pulse_gtc.index[int(pulse_gtc.argmax())]
    return {
        "s42-cycle-matters": Finding(
            min(by_cycle) > NEGLIGIBLE_PCT,
            f"the box emits {by_cycle[0]:.0f}% more at 3% and {by_cycle[1]:.0f}% at 0%",
        ),
        "s42-rate-matters": Finding(
            min(by_rate) > NEGLIGIBLE_PCT,
            f"3% emits {by_rate[0]:.0f}% more than 0% with the ocean "
            f"and {by_rate[1]:.0f}% with the box",
        ),
        "s42-triple": Finding(
            box_gtc[2100] / box_gtc[1990],
            f"the peak, in {box_gtc.idxmax()}, is {box_gtc.max() / box_gtc[1990]:.2f} times 1990",
        ),
        "s42-triple-rounded": Finding(
            round(box_gtc[2100] / box_gtc[1990]) == 3, f"{box_gtc[2100] / box_gtc[1990]:.2f} times"
        ),
        "s42-turn": Finding(2040 <= turning_year <= 2060, f"the peak is in {turning_year}"),
        "s42-less-abatement": Finding(
            bool((extra_abatement > 0).all()),
            f"lower by {extra_abatement.min():.2f} to {extra_abatement.max():.2f}",
        ),
        "s42-abatement-1990": 100 * runs[PULSE_RESPONSE, 3]["abatement"][1990],
        "s42-always-higher": Finding(
            bool((surplus_gtc > 0).all()),
            f"higher by {surplus_gtc.min():.2f} to {surplus_gtc.max():.1f} GtC a year",
        ),
        "s42-abates-later": _higher_with_pulse_response("abatement", runs),
    }


def _underestimates(reading: RamseyParameters, pair: Pair) -> Claims:
    emissions_gtc = cycles.annual_emissions_gtc(pair[1], 3, reading)[: 2100 - 1990]
    pulse_ppm, box_ppm = (cycles.rise_ppm(cycle, emissions_gtc, reading) for cycle in pair)
    return {
        "s42-underestimates": Finding(
            bool((box_ppm < pulse_ppm).all()),
            f"CO2 rises {box_ppm[-1]:.0f} ppm by 2100 with the box "
            f"and {pulse_ppm[-1]:.0f} with the ocean",
        )
    }


def _each_unit(reading: RamseyParameters) -> Claims:
    airborne = cycles.marginal_responses(reading).pivot(
        index="year", columns="case", values="airborne_fraction"
    )
    lead = airborne["hilda, 3%"] - airborne[ONE_BOX]
    return {
        "s42-each-unit": Finding(
            bool((lead > 0).all()),
            f"the ocean's share is higher by at least {lead.min():.3f}, in {lead.idxmin()}",
        )
    }


def of_concentrations(runs: Runs, with_equal_emissions: Runs) -> Claims:
    """The claims on Figure 3, given also what both cycles make of the box's emissions."""
    gap_pct, unoffset_pct = (
        difference_pct(these, "co2_ppm", 0).abs() for these in (runs, with_equal_emissions)
    )
    peak_ppm = max(runs[cycle, 0]["co2_ppm"].max() for cycle in CYCLES)
    # Rises, so that the gap with which we start the cycles is not taken for a result.
    pulse_ppm, box_ppm = (runs[c, 3]["co2_ppm"] - runs[c, 3]["co2_ppm"][1990] for c in CYCLES)
    lead_ppm = (pulse_ppm - box_ppm).drop(1990)
    return {
        "abs-co2-differs": Finding(
            bool((100 * lead_ppm / pulse_ppm.drop(1990)).abs().max() > NEGLIGIBLE_PCT),
            f"by {lead_ppm.idxmax()} it has risen {pulse_ppm[lead_ppm.idxmax()]:.0f} ppm "
            f"with the ocean and {box_ppm[lead_ppm.idxmax()]:.0f} with the box",
        ),
        "s42-stocks-offset": Finding(
            gap_pct.max() < unoffset_pct.max(),
            f"at most {gap_pct.max():.1f}% apart, against {unoffset_pct.max():.1f}%",
        ),
        "s42-same-stocks": Finding(
            gap_pct.max() < NEGLIGIBLE_PCT,
            f"at most {gap_pct.loc[:2090].max():.1f}% apart to 2090, {gap_pct[2100]:.1f}% in 2100",
        ),
        "s42-modest-growth": Finding(peak_ppm < 560, f"at most {peak_ppm:.0f} ppm"),
    }


def _cost_of_an_error(reading: RamseyParameters, pair: Pair) -> Claims:
    market, patient = (
        -contrasts.misled_consumption_pct(rate_pct, reading, pair, last_year=2100).min()
        for rate_pct in RATES_PCT
    )
    return {
        "s5-high-costs": Finding(
            max(market, patient) > NEGLIGIBLE_PCT,
            f"up to {market:.1f}% of consumption at 3%, and {patient:.1f}% at 0%",
        )
    }


def _consumption(runs: Runs) -> Claims:
    market, patient = (difference_pct(runs, "consumption", rate_pct) for rate_pct in RATES_PCT)
    years = list(table1.YEARS)
    in_consumption, in_abatement = (_at_both_rates(q, runs)[years].abs() for q in table1.QUANTITIES)
    market_year, patient_year = map(first_year_apart, (market, patient))
    both = pd.concat([market, patient])
    return {
        "s42-long-run": Finding(
            max(market[2100], patient[2100]) < 0,
            f"the gap in 2100 is {market[2100]:.1f}% at 3% and {patient[2100]:.1f}% at 0%",
        ),
        "s42-not-until-2070": Finding(
            market_year >= 2070,
            "the gap is "
            + ", ".join(f"{gap:.1f}% in {year}" for year, gap in market.loc[2050:2070].items()),
        ),
        "s42-earlier": Finding(
            patient_year < market_year, f"{patient_year:.0f} against {market_year:.0f}"
        ),
        "s42-quite-small": Finding(
            abs(patient[2100]) < abs(market[2100]),
            f"{abs(patient[2100]):.1f}% in 2100, and at most {patient.abs().max():.1f}% before",
        ),
        "s42-consumption-higher": Finding(
            both.max() < 0, f"the gap is highest in {both.idxmax()}, at {both.max():+.1f}%"
        ),
        "s42-less-than-abatement": Finding(
            bool((in_consumption < in_abatement).all()),
            f"up to {in_consumption.max():.0f}% in consumption, and {in_abatement.max():.0f}% in "
            "abatement",
        ),
        "s42-negligible": Finding(
            both.abs().max() < NEGLIGIBLE_PCT, f"up to {both.abs().max():.1f}%"
        ),
    }


def first_year_apart(gaps_pct: "pd.Series[float]") -> float:
    """The first year in which a gap is more than negligible; infinite if there is none."""
    return float(min(gaps_pct.index[gaps_pct.abs() > NEGLIGIBLE_PCT], default=np.inf))


def share_calibrated_beta(labour_share: float) -> float:
    """The beta of eq. 3.2 if each input is measured by its income, so that L + K = y."""
    return float(labour_share**-labour_share * (1 - labour_share) ** (labour_share - 1))


@cache
def _appendices() -> Claims:
    uptake_gtc = cycles.uptake_in_the_1980s_gtc(pre_run_gtc())
    observed_gtc = cycles.uptake_in_the_1980s_gtc(cycles.emissions_following_observed_co2())
    return {
        "app-beta": Finding(
            HEADLINE.productivity,
            f"inputs measured by their incomes give {share_calibrated_beta(0.725):.4f} at "
            f"alpha = 0.725 and {share_calibrated_beta(0.72):.4f} at 0.72",
        ),
        "app-uptake": Finding(
            uptake_gtc, f"{observed_gtc:.2f} when driven by observed CO2 instead"
        ),
        "app-uptake-ipcc": uptake_gtc,
        "app-check-early": float(hilda.branch_response(hilda.EARLY_RESPONSE, 2)),
        "app-check-late": float(hilda.branch_response(hilda.LATE_RESPONSE, 2)),
    }
