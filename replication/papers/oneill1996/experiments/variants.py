"""Other temperature and carbon models, set against what the paper prints."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from replication.base.progress import track
from replication.economy.fankhauser import DamageModel, TwoBoxClimate
from replication.economy.fankhauser.scenarios import SCENARIO_START
from replication.economy.fankhauser.valuation import METHODS
from replication.ledger import beside_published, judge
from replication.papers.oneill1996.experiments.damages import (
    by_row,
    cells,
    damages,
    straight_line_usd_per_tc,
)
from replication.papers.oneill1996.experiments.history import inverse_run
from replication.papers.oneill1996.experiments.regions import paper_groups_percent
from replication.papers.oneill1996.experiments.responses import (
    RESPONSE_YEARS,
    airborne,
    co2_ppm,
    mid_year_ppm,
)
from replication.papers.oneill1996.readings import (
    DICE_CLIMATE,
    FULL_POLAR_SINK,
    HEADLINE_WORLD,
    LAND_SINK,
    REGROWING,
    SHORT_LAG,
    SMOOTHED,
    TODAYS_WORLD,
    OneillChoices,
    World,
)

#: The cell on which ``held_out_cells`` sets its scale, and that to which LAND_SINK is fitted.
SCALE_CELL, LAND_SINK_CELL = "d-line-a", "t1-0-a-impulse"
VARIANTS = {
    "headline": HEADLINE_WORLD,
    **{f"regrowth {share:.0%}": world for share, world in REGROWING.items()},
    "polar share 1": FULL_POLAR_SINK,
    "land sink": LAND_SINK,
}


def _distinct_cells(choices: OneillChoices) -> pd.DataFrame:
    """Both tables without the rows that the second repeats."""
    table = cells(choices)
    return table[(table["table"] == 1) | (table["year"] > SCENARIO_START)]


def _carbon_free_cells(climate: TwoBoxClimate) -> pd.DataFrame:
    """The twelve printed damages that need the carbon model only for the background CO2."""
    choices = OneillChoices(HEADLINE_WORLD, DamageModel(climate=climate))
    ocean = _distinct_cells(choices).query("response == 'ocean'")
    usd_per_tc = straight_line_usd_per_tc(choices)
    usd_per_tc |= {str(c): usd for c, usd in ocean["usd_per_tc"].items()}
    return beside_published("oneill1996", pd.DataFrame({"usd_per_tc": usd_per_tc}))


def held_out_cells() -> pd.DataFrame:
    """Those twelve under each thermal lag, with one scale set on the first and eleven held out."""
    frames = []
    for lag, climate in {"DICE": DICE_CLIMATE, "Schneider and Thompson": SHORT_LAG}.items():
        table = _carbon_free_cells(climate)
        scale = float(table["published"][SCALE_CELL]) / table["usd_per_tc"][SCALE_CELL]
        table["usd_per_tc"] *= scale
        verdicts = map(judge, table["published"], table["usd_per_tc"])
        table = table.assign(lag=lag, scale=scale, verdict=list(verdicts))
        table.loc[SCALE_CELL, "verdict"] = "fitted"
        frames.append(table)
    table = pd.concat(frames).reset_index(names="claim")
    return table[["lag", "scale", "claim", "published", "usd_per_tc", "verdict"]]


def climate_search() -> pd.DataFrame:
    """How well 19 temperature models fit those twelve cells, best first."""
    dice, best = DICE_CLIMATE, TwoBoxClimate()
    grid = product((dice, replace(dice, sensitivity_c=2.5)), (1, 2, 5, 10), (1, 10))
    rows = []
    for level, surface, deep in (*grid, (dice, 3, 1), (best, 1, 1), (best, 3, 1)):
        table = _carbon_free_cells(
            replace(
                level, surface_gain=surface * dice.surface_gain, deep_gain=deep * dice.deep_gain
            )
        )
        ratio = table["usd_per_tc"] / table["published"].astype(float)
        rows.append(
            {
                "sensitivity_c": level.sensitivity_c,
                "surface_speed_up": surface,
                "deep_speed_up": deep,
                "lowest_ratio": ratio.min(),
                "highest_ratio": ratio.max(),
                "rms_error_percent": 100 * np.sqrt((np.log(ratio) ** 2).mean()),
                "doubling_forcing_w_m2": level.doubling_forcing_w_m2,
            }
        )
    return pd.DataFrame(rows).sort_values("rms_error_percent", ignore_index=True)


def cells_from_ratios(world: World) -> pd.DataFrame:
    """The balanced model's 20 cells, as its ratio to the ocean-only damage times the printed one.

    That takes out the level of damage, and leaves what the carbon model contributes.
    """
    table = beside_published("oneill1996", _distinct_cells(OneillChoices(world)))
    ocean = table.loc[table.index.str.replace("[a-z]+$", "ocean", regex=True)]
    table["usd_per_tc"] *= (ocean["published"].astype(float) / ocean["usd_per_tc"]).to_numpy()
    return table[table["response"] != "ocean"].drop(columns="table")


def _summary(name: str, world: World) -> dict[str, str | float]:
    responses, groups = airborne("IS92a", SCENARIO_START, world), paper_groups_percent(world)
    held_out = cells_from_ratios(world).drop(LAND_SINK_CELL)
    errors_usd = held_out["usd_per_tc"] - held_out["published"].astype(float)
    rms_usd = (errors_usd**2).groupby(held_out["response"]).mean() ** 0.5
    return {
        "variant": name,
        "beta": world.cycle.parameters.fertilisation,
        **{f"{group.replace('-', '_')}_percent": share for group, share in groups.items()},
        "co2_2100_ppm": mid_year_ppm(2100, world),
        "peak_over_preindustrial": co2_ppm("IS92a", world).max() / world.cycle.preindustrial_ppm,
        **{f"{m}_{age}_yr": responses[m][age] for age in (50, RESPONSE_YEARS) for m in METHODS},
        **{f"{method}_rms_error_usd": rms_usd[method] for method in METHODS},
    }


def recalibrated_variants() -> pd.DataFrame:
    """The main results with regrowth, a larger polar sink or another land sink."""
    return pd.DataFrame([_summary(name, VARIANTS[name]) for name in track(VARIANTS, "Variants")])


def land_sink_cells() -> pd.DataFrame:
    """The cells from ratios with each shape of the land sink, and the verdict on each."""
    frames = []
    for name in ("headline", "land sink"):
        table = cells_from_ratios(VARIANTS[name])
        verdicts = map(judge, table["published"], table["usd_per_tc"])
        frames.append(table.assign(verdict=list(verdicts), variant=name))
    frames[-1].loc[LAND_SINK_CELL, "verdict"] = "fitted"
    return pd.concat(frames).reset_index(names="claim")


def _with_past(name: str, world: World) -> dict[str, str | float]:
    choices = OneillChoices(world)
    rows = by_row(cells(choices))
    first = rows.query("table == 1")
    other_fit = [damages(choices, s, rho, year)["other_ocean"] for _, s, rho, year in first.index]
    return {
        "past": name,
        "fossil_1980s_gtc": inverse_run(world)["fossil_gtc"].iloc[-10:].sum(),
        "beta": world.cycle.parameters.fertilisation,
        "damage_cut_percent": 100 * (1 - first["convolution"] / first["ocean"]).mean(),
        "other_ocean_cut_percent": 100 * (1 - first["convolution"] / other_fit).mean(),
        "highest_convolution_over_ocean": (rows["convolution"] / rows["ocean"]).max(),
        "developed_percent": paper_groups_percent(world)["developed"],
    }


def results_by_past() -> pd.DataFrame:
    """Three of the paper's results under each fossil inventory and smoothing of the CO2 record."""
    pasts = {"CDIAC": HEADLINE_WORLD, "today's inventory": TODAYS_WORLD}
    pasts |= {f"CDIAC, {width}-year mean": world for width, world in SMOOTHED.items()}
    return pd.DataFrame([_with_past(name, pasts[name]) for name in track(pasts, "Pasts")])
