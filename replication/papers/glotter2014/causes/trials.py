"""Each missed claim, recomputed without its suspected cause or over what the paper leaves open."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import product

import numpy as np

from replication.carbon import carbonate
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, BeamParameters
from replication.carbon.seawater import Seawater
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS
from replication.ledger import Computed, Reach
from replication.papers.glotter2014.claims import chemistry, economics, scenario, time_steps
from replication.papers.glotter2014.experiments import carbon_results, runs, social_cost, stiffness
from replication.papers.glotter2014.readings import (
    FOSSIL_HISTORY,
    HISTORIES,
    WEB_MODEL,
    DiceVariant,
)

Tried = dict[str, Computed | Reach]
_DAMAGES_CALIBRATED_AT_C = 2.5


def _reach(values: Iterable[float]) -> Reach:
    ordered = sorted(values)
    return Reach(ordered[0], ordered[-1])


def web_model() -> Tried:
    """Section 6 by the recipe of the authors' web model."""
    return dict(economics.claims(WEB_MODEL))


def cubic_coefficient() -> Tried:
    """Cubic damages that equal the quadratic ones where DICE calibrates them."""
    rescaled = DiceVariant(damage_scale=1 / _DAMAGES_CALIBRATED_AT_C)
    cubic = social_cost.rise_percent(DICE2007, "cubic damages", rescaled)
    stern = social_cost.rise_percent(DICE2007, "Stern-like")
    return {"s6-cubic-2007": economics.similar(cubic, stern)}


def mean_rates() -> Tried:
    """The mean discount rates under each way of taking the mean."""
    tried: Tried = {}
    for vintage, model in chemistry.VINTAGES.items():
        paths = [
            (social_cost.baseline_run(model, cycle).consumption_trillion / heads)[:end, 0]
            for cycle in (model.cycle, BEAM_NO_TEMP)
            for heads in (model.population_millions, 1)
            for end in (-social_cost.RUN_DOWN_DECADES, None)
        ]
        for label, case in social_cost.CASE_LABELS.items():
            rates = (social_cost.mean_discount_percent(model, case, path) for path in paths)
            tried[f"s6-rate-{label}-{vintage}"] = _reach(rates)
    return tried


def earlier_constants() -> Tried:
    """The pre-industrial ocean with the constants that webDICE keeps in a comment."""
    earlier = replace(
        BEAM,
        fixed_constants=carbonate.Constants(henry=1.91e3, k1=1e-6, k2=7.53e-10),
        parameters=BeamParameters(alkalinity_gtc=662.7),
    )
    ocean = runs.equilibrium_ocean(earlier)
    return {f"t1-{name}-1800": ocean[name] for name in ("a", "storage", "ab")}


def neighbouring_quantities() -> Tried:
    """The quantities that three printed numbers seem to have been taken for."""
    return {
        "t1-beam-phi21-2200": 1 / carbon_results.table_1()["beam_2200"][1],
        "f2-storage": runs.equilibrium_ocean(BEAM)["storage"],
        "f3-dice2010-time": PERIOD_YEARS / DICE2010.cycle.lower_to_upper,
    }


def with_borate() -> Tried:
    """Carbon taken up per unit of dissolved CO2 by real seawater with Table 3's alkalinity."""
    water = Seawater(10.0, carbonate.SALINITY_G_KG, alkalinity_mol_kg=2317e-6)
    carbon_mol_kg, co2_ppm = water.equilibria(np.logspace(-8.5, -7.5, 201))
    co2_mol_kg = 1e-6 * co2_ppm * carbonate.WATER_MOL_KG / carbonate.constants_at(0.0).henry
    ratios = np.gradient(carbon_mol_kg, co2_mol_kg)
    return {"s1-ten-times": float(np.interp(runs.PRESENT_DAY_PPM, co2_ppm, ratios))}


def present_day_dates() -> Tried:
    """Appendix A.3 and Table 4 under each way of dating the present day and the history."""
    ocean = runs.beam_ocean(FOSSIL_HISTORY)
    present, year = runs.present_day(ocean), chemistry.DICE_PRESENT_YEAR
    early_years = present["year"] - year
    gains_gtc = []
    for beam, first_year in product((BEAM, BEAM_NO_TEMP), (runs.FIRST_YEAR, 1850)):
        run = runs.ocean_by_year(beam, runs.emissions_gtc(FOSSIL_HISTORY).loc[first_year:year])
        gains_gtc.append(runs.present_day(run)["lower_gtc"] - run["lower_gtc"].iloc[0])
    return {
        "a3-year-change": Reach(early_years - 1, early_years),
        "a3-ph-change": _reach(
            ph - ocean["ph"].iloc[0] for ph in (present["ph"], ocean["ph"][year])
        ),
        "t4-now-lower-change": _reach(gains_gtc),
    }


def a2plus_starts() -> Tried:
    """Two round figures about A2+, over its three starting points."""
    ratios = []
    for history, last_year in product(HISTORIES, (2200, 2300)):
        initial = runs.equilibrium_ocean(BEAM), runs.ocean_in(runs.SCENARIO_YEAR, history)
        for ocean in initial:
            frozen_gtc, beam_gtc = scenario.uptakes_gtc(history, ocean["ab"], last_year)
            ratios.append(frozen_gtc / beam_gtc)
    return {
        "s3-uptake": _reach(ratios),
        "s5-warming": _reach(map(scenario.lasting_warming_c, HISTORIES)),
    }


def first_figures() -> Tried:
    """Whether each pair of timescales is within one unit of the first figure."""
    pairs = chemistry.timescale_pairs_yr()
    return {"t1-continuous": all(abs(a - b) < 10 ** np.floor(np.log10(a)) for a, b in pairs)}


def coarse_steps() -> Tried:
    """The pulses with the step that the paper warns of."""
    errors = [
        stiffness.errors_percent(stiffness.pulse_problem(gtc), stiffness.COARSE)
        for gtc in stiffness.PULSES_GTC
    ]
    largest = np.abs(errors)[:, stiffness.SETTLING_YEARS :].max()
    return {"a3-step-pulse": bool(largest > time_steps.ACCURATE_PERCENT)}
