"""Claims about the model itself: Tables 1-4, Figure 2, section 4 and the appendices."""

from dataclasses import replace

import numpy as np

from replication.carbon import advance, carbonate
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, BeamParameters
from replication.economy.dice.calibration import DICE2007, DICE2010, PERIOD_YEARS
from replication.economy.dice.temperature import DECADAL_2007, DECADAL_2010
from replication.ledger import Computed, Finding
from replication.papers.glotter2014.experiments import carbon_results as results
from replication.papers.glotter2014.experiments import runs, tables
from replication.papers.glotter2014.readings import FOSSIL_HISTORY
from replication.papers.glotter2014.remembering import remembered

Claims = dict[str, Computed]
VINTAGES = {"2007": DICE2007, "2010": DICE2010}
_TRANSFER_PLACES = ((1, 0), (0, 1), (2, 1), (1, 2))
#: DICE 2007's present day, from which we count how early BEAM reaches 380 ppm.
DICE_PRESENT_YEAR = 2005


def timescale_pairs_yr() -> list[tuple[float, float]]:
    """DICE's eight timescales: each as Table 1 defines it, and in continuous time."""
    return [
        (PERIOD_YEARS / share, 1 / model.cycle.rates_per_yr[place])
        for model in VINTAGES.values()
        for share, place in zip(model.cycle.coefficients, _TRANSFER_PLACES, strict=True)
    ]


def _table_1(history: str) -> Claims:
    table = results.table_1(history)
    claims: Claims = {}
    for row, transfer in enumerate(tables.TRANSFERS):
        claims |= {f"t1-dice{v}-{transfer}": table[f"dice{v}"][row] for v in VINTAGES}
        claims[f"t1-beam-{transfer}"] = table["beam_present_day"][row]
    claims["t1-beam-phi21-2200"] = table["beam_2200"][1]
    for label, column in {"1800": "1800", "1994": "present_day", "2200": "2200"}.items():
        for row, name in enumerate(("a", "storage", "ab"), start=4):
            claims[f"t1-{name}-{label}"] = table[f"beam_{column}"][row]
    pairs = timescale_pairs_yr()
    unequal = [f"{d:.0f} against {c:.0f}" for d, c in pairs if f"{d:.0e}" != f"{c:.0e}"]
    widest = max(1 - continuous / decadal for decadal, continuous in pairs)
    evidence = f"unequal: {'; '.join(unequal) or 'none'}. The widest gap is {widest:.0%}"
    claims["t1-continuous"] = Finding(not unequal, evidence)
    ratio = table[["dice2007", "dice2010"]].div(table["beam_present_day"], axis=0).min().min()
    claims["s3-dice-slower"] = Finding(ratio > 1, f"each is at least {ratio:.1f} times BEAM's")
    return claims


@remembered
def _tables_2_and_3() -> Claims:
    table = results.table_2().set_axis(["solubility", "k1", "k2"])
    columns = {"10": "at_10_c", "12": "at_12_c", "15": "at_15_c", "change": "change_percent"}
    claims: Claims = {
        f"t2-{row}-{label}": table[column][row]
        for row in table.index
        for label, column in columns.items()
    }
    derived = results.table_3()["derived"]
    names = ("kh", "k1", "k2", "om", "alk", "alk-umol")
    claims |= {f"t3-{name}": value for name, value in zip(names, derived, strict=True)}
    warm, cold = (carbonate.storage_factor(10**-8.18, carbonate.constants_at(c)) for c in (5, 0))
    solubility = table["change_percent"]["solubility"]
    claims["t2-opposite"] = Finding(
        solubility < 0 < warm - cold,
        f"from 10 to 15 °C at pH 8.18, 1/A changes by {solubility:.0f}% and 1/B by "
        f"{warm / cold - 1:+.0%}",
    )
    return claims


def _figure_2(history: str) -> Claims:
    present = runs.present_day(runs.beam_ocean(history))
    by_ph = results.figure_2().set_index("ph")
    shares = by_ph / results.FIGURE_2_CARBON_UMOL_KG
    bicarbonate, acid_co2 = shares["bicarbonate_umol_kg"][8.1], shares["co2_umol_kg"][5.0]
    # In pure water [H+] = [HCO3-]. Eq. 16 takes the logarithm of salinity, so it cannot be zero.
    fresh = carbonate.constants_at(0.0, salinity_g_kg=1e-6)
    fresh_co2_mol_kg = runs.PRESENT_DAY_PPM * 1e-6 * carbonate.WATER_MOL_KG / fresh.henry
    co2_gtc = present["upper_gtc"] / present["storage"] * np.array([1, 1.001])
    carbon_gtc = carbonate.carbon_in_equilibrium_gtc(
        co2_gtc, BEAM.parameters.alkalinity_gtc, BEAM.constants(present["warming_c"])
    )
    return {
        "f2-storage": present["storage"],
        "f2-bicarbonate": Finding(bicarbonate > 0.5, f"{bicarbonate:.0%} at pH 8.1"),
        "f2-acid-co2": Finding(acid_co2 > 0.5, f"{acid_co2:.0%} at pH 5"),
        "f2-acid-storage": by_ph["storage_factor"][5.0],
        "f2-pure-water": -np.log10(fresh.k1 * fresh_co2_mol_kg) / 2,
        "s1-ten-times": np.diff(carbon_gtc)[0] / np.diff(co2_gtc)[0],
    }


@remembered
def _initial_conditions() -> Claims:
    table = results.table_4().set_index("state")
    present = runs.present_day(runs.beam_ocean(FOSSIL_HISTORY))
    change = present - runs.equilibrium_ocean(BEAM)
    claims: Claims = {}
    for label, row in {"pre": "beam, pre-industrial", "now": "beam, present-day"}.items():
        for column in ("upper_gtc", "lower_gtc", "ph"):
            claims[f"t4-{label}-{column.removesuffix('_gtc')}"] = table[column][row]
    ocean_gtc, excesses = present["upper_gtc"] + present["lower_gtc"], []
    for vintage, model in VINTAGES.items():
        air, upper, lower = model.initial_stocks_gtc
        down, up = model.cycle.coefficients[:2]
        excesses.append(air / upper / (up / down))
        claims[f"t4-dice{vintage}-ppm"] = table["co2_ppm"][f"{model.name}, present-day"]
        claims[f"a3-dice{vintage}-ocean"] = (upper + lower) / ocean_gtc
    air, upper, _ = DICE2007.initial_stocks_gtc
    upper_per_air = [
        m.cycle.atmosphere_to_upper / m.cycle.upper_to_atmosphere for m in VINTAGES.values()
    ]
    return claims | {
        "t4-ocean": ocean_gtc,
        "a3-year": present["year"],
        "a3-year-change": present["year"] - DICE_PRESENT_YEAR,
        "t4-now-upper-change": change["upper_gtc"],
        "t4-now-lower-change": change["lower_gtc"],
        "t4-now-ph-change": change["ph"],
        "a3-ph-change": change["ph"],
        "a3-ph": present["ph"],
        "a3-air-upper": present["air_gtc"] / present["upper_gtc"],
        "a3-ab": present["ab"],
        "a3-lower-upper": present["lower_gtc"] / present["upper_gtc"],
        "a3-dice-air-upper": air / upper,
        "a3-dice-ab": 1 / upper_per_air[0],
        "a3-dice-excess": Finding(
            min(excesses) > 1,
            "air over upper ocean is {:.2f} and {:.2f} times its equilibrium".format(*excesses),
        ),
        "a3-dice-upper": Finding(
            min(upper_per_air) > 1 / present["ab"],
            "{:.2f} and {:.2f}, against {:.2f}".format(*upper_per_air, 1 / present["ab"]),
        ),
    }


def _ph_sensitivity(history: str) -> Finding:
    emissions_gtc, taken_up_gtc = runs.emissions_gtc(runs.from_equilibrium(history)).loc[:2299], []
    for ph in (results.PREINDUSTRIAL_PH - 0.05, results.PREINDUSTRIAL_PH + 0.05):
        alkalinity = results.alkalinity_for_gtc(ph, carbonate.TABLE_3)
        beam = replace(BEAM_NO_TEMP, parameters=BeamParameters(alkalinity_gtc=alkalinity))
        gained_gtc = advance(beam, emissions_gtc).state - beam.preindustrial_state()
        taken_up_gtc.append(gained_gtc[1:3].sum())
    low, high = taken_up_gtc
    return Finding(high / low > 1.1, f"{low:.0f} GtC at pH 8.24 and {high:.0f} GtC at pH 8.34")


def _appendix_b(history: str) -> Claims:
    warming_c = results.figure_4(history).pivot(index="year", columns="series", values="warming_c")
    gap_c = (warming_c[tables.ANNUAL] - warming_c[tables.DECADAL]).abs().max()
    share = gap_c / warming_c[tables.DECADAL].max()
    # The slow mode of eqs 17-18, from what one step does to each layer alone.
    step = DECADAL_2007.after(PERIOD_YEARS, np.eye(2), np.zeros(2))
    fast_yr, slow_yr = sorted(-PERIOD_YEARS / np.log(np.linalg.eigvals(step).real))
    return {
        "b-lambda": DECADAL_2007.doubling_forcing_w_m2 / DECADAL_2007.sensitivity_c,
        "b-tau-air": Finding(
            DECADAL_2007.surface_capacity_w_yr_m2_k,
            f"the model's own relaxation times are {fast_yr:.0f} and {slow_yr:.0f} years",
        ),
        "b-tau-deep": DECADAL_2007.deep_capacity_w_yr_m2_k,
        "b-tau-air-2010": DECADAL_2010.surface_capacity_w_yr_m2_k,
        "b-annual": Finding(
            share < 0.05, f"the widest gap is {gap_c:.2f} °C, {share:.1%} of the peak"
        ),
        "f4-emics": None,
    }


def claims(history: str) -> Claims:
    """Every claim of this module, by id."""
    return {
        **_table_1(history),
        **_tables_2_and_3(),
        **_figure_2(history),
        **_initial_conditions(),
        "a3-ph-matters": _ph_sensitivity(history),
        **_appendix_b(history),
    }
