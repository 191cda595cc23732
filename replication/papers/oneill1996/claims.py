"""Compute every claim in ``data/published/oneill1996.csv``, whose descriptions give thresholds."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from replication.carbon.cycles.balanced import AIR, GROUND, LEAVES
from replication.economy.fankhauser.scenarios import SCENARIO_START, SCENARIOS
from replication.economy.fankhauser.valuation import METHODS
from replication.ledger import Computed, Finding
from replication.papers.oneill1996.experiments import history, regions, responses, toys
from replication.papers.oneill1996.experiments.damages import (
    BEST_GUESS_PERCENT,
    by_row,
    cells,
    damages,
    straight_line_usd_per_tc,
)
from replication.papers.oneill1996.readings import HEADLINE, OneillChoices, World

Claims = dict[str, Computed]
# Under a linear cycle the responses are equal, and rounding must not pass for a gap between them.
_ROUNDING = 1e-6


def compute_claims(choices: OneillChoices = HEADLINE) -> Claims:
    """Every claim, by id."""
    world = choices.world
    return _toys() | _carbon_model(world) | _equal_shares(_past_of(world)) | main_claims(choices)


def main_claims(choices: OneillChoices = HEADLINE) -> Claims:
    """The groups of claims that the conclusions rest on."""
    past = _past_of(choices.world)
    return double_counting_claims(past) | future_claims(choices) | attribution_claims(past)


def future_claims(choices: OneillChoices) -> Claims:
    """The claims about Figures 6 to 8 and about damage."""
    curves = by_age(responses.response_functions(choices))
    return _responses(curves) | forcing_claims(curves) | _damages(choices, curves)


def by_age(functions: pd.DataFrame) -> pd.DataFrame:
    """Response functions with a column for each quantity, method and scenario."""
    return functions.pivot(index="age_yr", columns=["method", "scenario"])


def attribution_claims(world: World) -> Claims:
    """The claims about Figure 9."""
    return share_claims(regions.shares_in_1990_percent(world))


def share_claims(shares_percent: "pd.Series[float]") -> Claims:
    """The same claims from each source's share of the excess."""
    groups = regions.grouped_percent(shares_percent)
    developed, developing = groups["developed-fossil"], groups["developing"]
    claims: Claims = {f"f9-{group}": share for group, share in groups.items()}
    evidence = f"{developed:.0f}% against {developing:.0f}%"
    return claims | {"f9-developed-more": Finding(developed > developing, evidence)}


def _past_of(world: World) -> World:
    """The same world with the usual future, so that readings which share a past compute it once."""
    return replace(world, zero_year=HEADLINE.world.zero_year)


def _by_scenario(values: "pd.Series[float]", number_format: str) -> str:
    return ", ".join(f"{value:{number_format}} for {name}" for name, value in values.items())


@cache
def _toys() -> Claims:
    claims: Claims = {}
    for figure, table in (("f2", toys.single_reservoir()), ("f3", toys.two_reservoirs())):
        solution = table["solution_mass_units"]
        error = (table["convolution_mass_units"] / solution - 1).abs().max()
        claims[f"{figure}-convolution"] = Finding(error < 1e-3, f"largest error {error:.0e}")
        last = table.query("reservoir == 1").iloc[-1]
        overshoot = last["suppression_mass_units"] / last["solution_mass_units"] - 1
        claims[f"{figure}-suppression"] = Finding(
            overshoot > 0.05, f"{overshoot:.0%} too high at time {last['time_units']:.0f}"
        )
    return claims


def double_counting_claims(world: World) -> Claims:
    """The claims about Figure 1."""
    past = history.reconstructed_history(world)
    error_ppm = (past["convolution_ppm"] - past["observed_ppm"]).abs().max()
    summed, observed = past["suppression_ppm"].iloc[-1], past["observed_ppm"].iloc[-1]
    return {
        "f1-suppression": Finding(
            summed > observed + _ROUNDING, f"{summed:.1f} against {observed:.1f} ppm in 1990"
        ),
        "f1-convolution": Finding(error_ppm < 1e-6, f"largest error {error_ppm:.0e} ppm"),
    }


def _carbon_model(world: World) -> Claims:
    def r_squared(rows: pd.DataFrame) -> float:
        return float(rows["donor_gtc"].corr(rows["coefficient_per_yr"]) ** 2)

    coefficients = responses.transfer_coefficients(world)
    fits = (
        coefficients.groupby(["flux", "scenario"])[["donor_gtc", "coefficient_per_yr"]]
        .apply(r_squared)
        .unstack()
    )
    is_land = fits.index.str.startswith("air")
    land, sea = fits[is_land].min(), fits[~is_land].min()
    peaks = {
        name: responses.co2_ppm(name, world).max() / world.cycle.preindustrial_ppm
        for name in SCENARIOS
    }
    beta = world.cycle.parameters.fertilisation
    return {
        "model-land-use": Finding(history.clearing_in_1980s_gtc(world), f"with β = {beta}"),
        "f4a-linear": Finding(land.min() > 0.9, f"R² {_by_scenario(land, '.3f')}"),
        "f4a-low": Finding(
            land["IS92c"] > land["IS92a"], f"1 - R² {_by_scenario(1 - land, '.3f')}"
        ),
        "f4b-linear": Finding(sea.min() > 0.9, f"R² {_by_scenario(sea, '.3f')}"),
        "f4b-low": Finding(
            sea["IS92c"] > max(0.99, sea["IS92a"]), f"1 - R² {_by_scenario(1 - sea, '.3f')}"
        ),
        "f5-peak-a": peaks["IS92a"],
        "f5-peak-c": peaks["IS92c"],
    }


@cache
def _equal_shares(world: World) -> Claims:
    """The assumption behind eq. 31, for the emissions of 1950-79 at the start of 1990."""
    total = history.inverse_run(world).sum(axis="columns")
    total_gtc, shares = total.to_numpy(), []
    cohort_gtc = total_gtc * total.index.isin(range(1950, 1980))
    for box in (AIR, LEAVES, GROUND):
        weights = world.cycle.network.cohorts(total_gtc, box).final_weights()
        shares.append(float(weights @ cohort_gtc / (weights @ total_gtc)))
    finding = Finding(
        all(abs(share / shares[0] - 1) < 0.1 for share in shares[1:]),
        "{:.1%} in the air, {:.1%} and {:.1%} in the two boxes".format(*shares),
    )
    return {"model-equal-shares": finding}


def _cut_percent(curves: pd.DataFrame, column: str, age_yr: int) -> "pd.Series[float]":
    """How far the convolution response lies below the impulse response, by scenario."""
    values = curves.loc[age_yr].unstack("method")
    return pd.Series(100 * (1 - values["convolution"] / values["impulse"])[column])


def gap_claims(curves: pd.DataFrame) -> Claims:
    """Whether the convolution response lies below the impulse response, and how far at the end."""
    share = curves["airborne_fraction"]
    lead = float((share["impulse"] - share["convolution"]).to_numpy().min())
    cut = _cut_percent(curves, "airborne_fraction", 500)
    return {
        "f6-overestimate": Finding(lead > _ROUNDING, f"the smallest gap is {lead:.3f}"),
        "f6-cut": Finding(cut.max(), _by_scenario(cut, ".0f")),
    }


def _responses(curves: pd.DataFrame) -> Claims:
    share = curves["airborne_fraction"]
    impulse, convolution = share["impulse"], share["convolution"]
    early_spread = np.ptp(share.loc[:49].to_numpy(), axis=1).max()
    spreads = [np.ptp(method.to_numpy()[-1]) for method in (convolution, impulse)]
    return gap_claims(curves) | {
        "f6-early": Finding(early_spread < 0.1, f"the widest spread is {early_spread:.3f}"),
        "f6-half-gone": 100 * (1 - share.to_numpy()[49].max()),
        "f6-impulse-500": 100 * impulse["IS92a"][500],
        "f6-upturn": float(impulse["IS92a"].idxmin()),
        "f6-convolution-500": 100 * convolution["IS92a"][500],
        "f6-sensitivity": Finding(
            spreads[0] < spreads[1],
            "the scenarios differ by {:.2f} against {:.2f}".format(*spreads),
        ),
    }


def forcing_claims(curves: pd.DataFrame) -> Claims:
    """The claims about Figures 7 and 8."""
    gaps = [
        (curves[column]["impulse"] - curves[column]["convolution"]).to_numpy().max()
        for column in ("relative_forcing", "airborne_fraction")
    ]
    cuts = {years: _cut_percent(curves, "agwp_w_yr_m2_per_gtc", years) for years in (20, 100, 500)}
    share = curves["airborne_fraction"]
    summed = share.cumsum() - share / 2
    unweighted = 100 * (1 - summed["convolution"] / summed["impulse"]).loc[500]
    return {
        "f8-damped": Finding(
            bool((unweighted - cuts[500] > _ROUNDING).all()),
            f"in per cent, {_by_scenario(cuts[500], '.1f')} in forcing, "
            f"and {_by_scenario(unweighted, '.1f')} in CO2",
        ),
        "f7-damped": Finding(
            gaps[0] < gaps[1] / 2, "{:.2f} in forcing, {:.2f} in CO2".format(*gaps)
        ),
        **{
            f"f8-{years}": Finding(
                cuts[years].max() < 5, f"in per cent, {_by_scenario(cuts[years], '.1f')}"
            )
            for years in (20, 100)
        },
        **{f"f8-500-{name[-1]}": cuts[500][name] for name in SCENARIOS},
    }


def comparison_claims(table: pd.DataFrame) -> Claims:
    """How the three responses' damages compare, from the cells of both tables."""
    rows = by_row(table)
    ratio = rows["convolution"] / rows["ocean"]
    cut = 100 * (1 - ratio.xs(1, level="table"))
    distinct = ratio.droplevel("table").groupby(["scenario", "rho_percent", "year"]).first()
    return {
        "d-ocean-cut": Finding(cut.mean(), f"from {cut.min():.0f} to {cut.max():.0f} by row"),
        "d-ocean-above": Finding(cut.min() > 0, f"the smallest cut is {cut.min():.0f}%"),
        "d-ocean-bound": Finding(
            ratio.max(), f"the bound holds in {(distinct <= 1).sum()} of {len(distinct)} rows"
        ),
        "d-within-two": (rows.max(axis=1) / rows.min(axis=1)).max(),
    }


def damping_claim(co2_cut: float, forcing_cut: float, table: pd.DataFrame) -> Claims:
    """Whether the cut in per cent shrinks from CO2 to forcing, and then to the table's damage."""
    impulse, convolution = (table["usd_per_tc"][f"t1-0.5-a-{method}"] for method in METHODS)
    damage_cut = 100 * (1 - convolution / impulse)
    evidence = f"cuts of {co2_cut:.0f}%, {forcing_cut:.0f}% and {damage_cut:.0f}%"
    shrinks = min(co2_cut - forcing_cut, forcing_cut - damage_cut) > _ROUNDING
    return {"d-damping": Finding(shrinks, evidence)}


def _damages(choices: OneillChoices, curves: pd.DataFrame) -> Claims:
    both = cells(choices)
    claims: Claims = {str(claim): usd for claim, usd in both["usd_per_tc"].items()}
    claims |= straight_line_usd_per_tc(choices)
    for name in SCENARIOS:
        usd = damages(choices, name, BEST_GUESS_PERCENT, SCENARIO_START)
        claims[f"d-twice-{name[-1]}"] = usd["straight_line"] / usd["convolution"]
    by_rate, by_year = (
        both[both["table"] == table].pivot(
            index=["scenario", row], columns="response", values="usd_per_tc"
        )
        for table, row in ((1, "rho_percent"), (2, "year"))
    )
    co2_cut, forcing_cut = (
        _cut_percent(curves, c, 500)["IS92a"] for c in ("airborne_fraction", "agwp_w_yr_m2_per_gtc")
    )
    claims |= comparison_claims(both) | damping_claim(co2_cut, forcing_cut, both)
    return claims | _table_1_text(by_rate, choices) | _table_2_text(by_year, choices)


def _table_1_text(table: pd.DataFrame, choices: OneillChoices) -> Claims:
    other_fit = [damages(choices, s, rho, SCENARIO_START)["other_ocean"] for s, rho in table.index]
    fits = table, table.assign(ocean=other_fit)
    between = [fit["impulse"].between(fit["convolution"], fit["ocean"]).sum() for fit in fits]
    largest = [(fit["ocean"] >= fit.max(axis=1)).sum() for fit in fits]
    rows = "in {} of 6 rows, or {} with the fit of the maier-reimer cycle"
    by_rate = table.groupby("rho_percent")
    fall = (by_rate.get_group(3.0).to_numpy() / by_rate.get_group(0.0).to_numpy()).max()
    spread = 100 * (table.max(axis=1) / table.min(axis=1) - 1)
    patient, impatient = (spread.xs(rho, level="rho_percent") for rho in (0.0, 3.0))
    over = 100 * (table["impulse"] / table["convolution"] - 1)
    return {
        "d-insensitive": Finding(
            spread.mean(), f"from {spread.min():.0f} to {spread.max():.0f} by row"
        ),
        "d-intermediate": Finding(between[0] > 3, rows.format(*between)),
        "d-upper-bound": Finding(largest[0] == 6, rows.format(*largest)),
        "d-double-count": over["IS92a", 0.0],
        "d-high-rate": Finding(fall < 0.5, f"at most {fall:.0%} of the value at 0%"),
        "d-spread": Finding(
            bool((patient > impatient).all()),
            f"in per cent, {_by_scenario(patient, '.0f')} at 0%, "
            f"and {_by_scenario(impatient, '.0f')} at 3%",
        ),
    }


def _table_2_text(table: pd.DataFrame, choices: OneillChoices) -> Claims:
    cut = (100 * (1 - table["convolution"] / table["impulse"])).groupby("scenario").max()
    gap = (table["ocean"] / table["convolution"] - 1).abs().mean()
    late = [
        damages(choices, s, BEST_GUESS_PERCENT, responses.EMISSION_YEARS[-1]) for s in SCENARIOS
    ]
    drift = max(abs(usd["convolution_of_1990"] / usd["convolution"] - 1) for usd in late)
    return {
        "d-later-cut-a": cut["IS92a"],
        "d-later-cut-c": Finding(cut["IS92c"] < 10, f"up to {cut['IS92c']:.0f}%"),
        "d-later-ocean": Finding(gap < 0.1, f"the mean gap is {gap:.0%}"),
        "d-later-timing": Finding(drift < 0.1, f"a change of up to {drift:.0%}"),
    }
