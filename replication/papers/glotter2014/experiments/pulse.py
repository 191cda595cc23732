"""The test that the paper lacks: BEAM's pulse response, and what it does to the social cost."""

import warnings
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from replication.base.errors import RangeWarning
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle, pulse_response
from replication.carbon.cycles.beam import BEAM_NO_TEMP
from replication.carbon.yardsticks import JOOS_BACKGROUND_PPM, JOOS_PULSE_GTC, joos2013_pulse_range
from replication.economy.dice.calibration import PERIOD_YEARS, PERIODS, Dice
from replication.economy.dice.climate import Climate, spun_up
from replication.economy.dice.policy import baseline_controls
from replication.economy.dice.simulation import (
    PULSE_GTC,
    DiceRun,
    present_losses_usd,
    pulse_run,
    simulate,
)
from replication.papers.glotter2014.experiments.social_cost import (
    CASES,
    MODELS,
    baseline_run,
    case_cost_usd,
    started,
)
from replication.papers.glotter2014.remembering import remembered

CYCLES = ("beam-no-temp", "hilda", "dice2007", "dice2010", "joos2013")
YARDSTICKS = ("joos2013", "dice2023", "hilda")
EARLY_DECADES = 10
_PROBE_PPM = 0.01


@remembered
def airborne(name: str) -> Array:
    """The share of the Joos et al. (2013) pulse that is in the air, for years 0 to 1000."""
    response = pulse_response(name, JOOS_PULSE_GTC, background_ppm=JOOS_BACKGROUND_PPM)
    return response["airborne_fraction"].to_numpy()


def pulse_curves() -> pd.DataFrame:
    """Each cycle's response, and the published range where there is one."""
    years = np.unique(np.geomspace(1, 1000, 90).round().astype(int))
    curves = [
        pd.DataFrame({"series": name, "year": years, "airborne_fraction": airborne(name)[years]})
        for name in CYCLES
    ]
    published = joos2013_pulse_range().rename(columns={"mean": "airborne_fraction"})
    return pd.concat([*curves, published.assign(series="complex models")], ignore_index=True)


def pulse_table() -> pd.DataFrame:
    """The airborne fraction at the years for which a range was published."""
    table = joos2013_pulse_range()
    return table.assign(**{name: airborne(name)[table["year"]] for name in CYCLES[:-1]})


def response_ppm_per_gtc(model: Dice, cycle: CarbonCycle, case: str) -> Array:
    """The pulse's CO2 at the end of each decade, with all other emissions held at the baseline."""
    emissions_gtc = np.tile(baseline_run(model, cycle, case).emissions_gtc[:, :1], 2)
    emissions_gtc[0, 1] += PULSE_GTC / PERIOD_YEARS
    climate, excess_ppm = Climate(CASES[case].applied_to(model), started(model, cycle), 2), []
    for emitted_gtc in emissions_gtc:
        climate.damages(emitted_gtc)
        excess_ppm.append(climate.co2_ppm[1] - climate.co2_ppm[0])
    return np.array(excess_ppm) / PULSE_GTC


@cache
def _probed(model: Dice, cycle: CarbonCycle, damage_exponent: float) -> DiceRun:
    varied = replace(model, damage_exponent=damage_exponent)
    added_ppm = _PROBE_PPM * np.eye(PERIODS, PERIODS + 1, 1)
    return simulate(varied, baseline_controls(model), started(model, cycle), added_ppm=added_ppm)


def co2_prices(model: Dice, cycle: CarbonCycle, case: str) -> Array:
    """What a ppm per GtC at the end of each decade adds to the social cost, in dollars a tonne."""
    varied = CASES[case].applied_to(model)
    run = _probed(model, cycle, varied.damage_exponent)
    return np.asarray(present_losses_usd(varied, run, _PROBE_PPM).sum(axis=0))


@remembered
def rise_split() -> pd.DataFrame:
    """BEAM's rise in the social cost, in percentage points, by where it comes from.

    The cost is prices times response, summed over decades. A change in each factor is weighted by
    the mean of the other, so the three parts add up to the rise.
    """
    rows = []
    for case in CASES:
        for model in MODELS:
            cycles = model.cycle, BEAM_NO_TEMP
            own_price, price = (co2_prices(model, cycle, case) for cycle in cycles)
            own_left, left = (response_ppm_per_gtc(model, cycle, case) for cycle in cycles)
            points = 100 / (own_price @ own_left)
            by_decade = points * (price + own_price) / 2 * (left - own_left)
            early, late = by_decade[:EARLY_DECADES].sum(), by_decade[EARLY_DECADES:].sum()
            background = points * (price - own_price) @ (left + own_left) / 2
            rows.append((case, model.name, early, late, background, early + late + background))
    parts = ["first_century_points", "later_points", "background_points", "rise_percent"]
    return pd.DataFrame(rows, columns=["case", "economy", *parts])


def _own_by_years_usd(model: Dice, case: str) -> float:
    """The social cost when DICE's own cycle is stepped and started as the yardsticks are."""
    varied = CASES[case].applied_to(model)
    run = pulse_run(varied, baseline_controls(model), spun_up(model, model.cycle, annual=True))
    return float(present_losses_usd(varied, run, PULSE_GTC).sum())


@remembered
def rise_against_yardsticks() -> pd.DataFrame:
    """The rise with BEAM, with BEAM less its excess in the pulse test, and with yardsticks."""
    excess = (airborne("beam-no-temp") - airborne("joos2013"))[: PERIODS * PERIOD_YEARS]
    # A pulse spread over the first decade is, at a decade's end, a mix of ten ages.
    excess_ppm = excess.reshape(PERIODS, PERIOD_YEARS).mean(axis=1) / BEAM_NO_TEMP.gtc_per_ppm
    rows = []
    for case in CASES:
        for model in MODELS:
            cycles = model.cycle, BEAM_NO_TEMP, *map(get_cycle, YARDSTICKS)
            with warnings.catch_warnings():
                # Both leave their fitted range late in the run, as the table's caption says.
                warnings.filterwarnings("ignore", "dice2023|hilda", RangeWarning)
                own, beam, *others = (case_cost_usd(model, c, case) for c in cycles)
            corrected = beam - co2_prices(model, BEAM_NO_TEMP, case) @ excess_ppm
            costs = beam, corrected, *others, _own_by_years_usd(model, case)
            rises = [100 * (cost / own - 1) for cost in costs]
            rows.append((case, model.name, *rises))
    columns = ["beam_percent", "beam_less_excess_percent", *(f"{y}_percent" for y in YARDSTICKS)]
    return pd.DataFrame(rows, columns=["case", "economy", *columns, "own_by_years_percent"])
