"""Claims about the A2+ experiment: sections 1, 3 and 5, and Figures 1 and 3."""

import numpy as np
import pandas as pd

from replication.carbon import advance
from replication.carbon.cycles.beam import BEAM
from replication.carbon.cycles.bolin_eriksson import BOLIN_ERIKSSON
from replication.carbon.three_box import ThreeBoxCycle
from replication.economy.dice.calibration import DICE2007, DICE2010
from replication.exhibits.plotting import display_name
from replication.ledger import Finding
from replication.papers.glotter2014.claims import criteria
from replication.papers.glotter2014.claims.chemistry import Claims
from replication.papers.glotter2014.experiments import carbon_results as results
from replication.papers.glotter2014.experiments import runs
from replication.papers.glotter2014.experiments.runs import LAST_YEAR, a2plus
from replication.papers.glotter2014.readings import FOSSIL_HISTORY, PRESENT_DAY, GlotterChoices
from replication.papers.glotter2014.remembering import remembered

#: These need the UVic and CLIMBER-2 runs, or those of Eby et al. (2013).
_UNTESTABLE = (
    "s1-error-2300", "s1-error-3500", "s1-error-ppm", "s1-within-spread", "f1-dice-early",
    "s1-error-sign", "s5-historical", "s5-emics-continue",
)  # fmt: skip


def uptakes_gtc(history: str, frozen_at: float, last_year: int) -> tuple[float, float]:
    """The ocean's uptake from 2000 to that year: with A B frozen at a value, and in BEAM."""
    start = runs.ocean_in(runs.SCENARIO_YEAR, history)
    stocks_gtc = BEAM.state_of(*start[["air_gtc", "upper_gtc", "lower_gtc"]])[:3]
    emitted_gtc = runs.emissions_gtc(history).loc[runs.SCENARIO_YEAR : last_year - 1]
    frozen_ppm = advance(runs.frozen_beam(frozen_at), emitted_gtc, state=stocks_gtc).co2_ppm[-1]
    beam_ppm = a2plus("beam", history)["co2_ppm"][last_year]
    unabsorbed_gtc = start["air_gtc"] + emitted_gtc.sum()
    frozen, beam = (unabsorbed_gtc - ppm * BEAM.gtc_per_ppm for ppm in (frozen_ppm, beam_ppm))
    return frozen, beam


def _section_3(history: str) -> Claims:
    present, later = runs.present_day(runs.beam_ocean(history)), runs.ocean_in(2200, history)
    a_factor, b_factor = later["a"] / present["a"], present["storage"] / later["storage"]
    opening_ab = runs.ocean_in(runs.SCENARIO_YEAR, history)["ab"]
    frozen_gtc, beam_gtc = uptakes_gtc(history, opening_ab, 2200)
    return {
        "s3-co2-factor": later["air_gtc"] / present["air_gtc"],
        "s3-ab-factor": later["ab"] / present["ab"],
        "s3-uptake": Finding(
            frozen_gtc / beam_gtc, f"{beam_gtc:.0f} GtC, against {frozen_gtc:.0f} GtC"
        ),
        "s3-b-dominates": criteria.b_dominates(a_factor, b_factor),
    }


def lasting_warming_c(history: str) -> float:
    """BEAM's mean warming from 3000 to 4000."""
    return float(a2plus("beam", history)["warming_c"].loc[3000:].mean())


def against_dice(run: pd.DataFrame, history: str) -> Claims:
    """The claims that set BEAM's run of A2+, or a control's, against DICE's."""
    old, new = a2plus("dice2007", history), a2plus("dice2010", history)
    total_ppm = runs.cumulative_ppm(history)[LAST_YEAR]
    gaps_c = {year: run["warming_c"][year] - old["warming_c"][year] for year in (2100, 2300, 3500)}
    ends_ppm = (each["anomaly_ppm"][LAST_YEAR] for each in (old, new, run))
    return {
        "f1-half-persists": run["anomaly_ppm"][LAST_YEAR] / total_ppm,
        "f1-dice-removes": criteria.nearly_all_removed(old["anomaly_ppm"][3000] / total_ppm),
        "s5-dice2010-moderate": criteria.dice2010_between(*ends_ppm),
        "s7-worsens": criteria.dice_worsens(gaps_c),
    }


def _figure_1(history: str) -> Claims:
    beam, old, new = (a2plus(name, history) for name in ("beam", "dice2007", "dice2010"))
    total_ppm = runs.cumulative_ppm(history)[LAST_YEAR]
    lower = [1 - dice["anomaly_ppm"][2100] / beam["anomaly_ppm"][2100] for dice in (old, new)]
    late_c, peak_c, beam_c = old["warming_c"][3500], old["warming_c"].max(), beam["warming_c"]
    last_fall = 1 - beam["anomaly_ppm"][LAST_YEAR] / beam["anomaly_ppm"][LAST_YEAR - 100]
    from_table_4 = a2plus("beam", PRESENT_DAY)["anomaly_ppm"]
    timing = (a2plus("beam", FOSSIL_HISTORY)["anomaly_ppm"] / from_table_4 - 1).loc[2100:]
    return {
        "s5-total": total_ppm * BEAM.gtc_per_ppm,
        **against_dice(beam, history),
        "s5-dice-lower": Finding(
            min(lower) > 0.1, "DICE 2007 is {:.0%} lower and DICE 2010 {:.0%}".format(*lower)
        ),
        "s5-dice-returns": Finding(
            round(late_c) <= 1, f"{late_c:.1f} °C in 3500, after a peak of {peak_c:.1f} °C"
        ),
        "s5-warming": Finding(
            lasting_warming_c(history),
            f"{beam_c[3000]:.1f} °C in 3000 and {beam_c[LAST_YEAR]:.1f} °C in 4000; "
            f"the year 2000 is at {beam_c[2000]:.1f} °C",
        ),
        "s5-asymptote": Finding(last_fall < 0.01, f"it falls by {last_fall:.1%}"),
        "a3-timing": Finding(timing.abs().max() < 0.05, f"at most {timing.abs().max():.1%}"),
    }


def _ocean_per_air(cycle: ThreeBoxCycle) -> float:
    stocks_gtc = cycle.preindustrial_state()[:, 0]
    return float(stocks_gtc[1:].sum() / stocks_gtc[0])


def _above_equilibrium(cycle: ThreeBoxCycle, history: str) -> float:
    """By what share a linear cycle's last anomaly exceeds the one at which it will settle."""
    last_ppm = a2plus(cycle.name, runs.from_equilibrium(history))["anomaly_ppm"][LAST_YEAR]
    settled_ppm = runs.cumulative_ppm(history)[LAST_YEAR] / (1 + _ocean_per_air(cycle))
    return float(last_ppm / settled_ppm - 1)


def _anomalies_ppm(history: str) -> pd.DataFrame:
    names = ("beam", "beam-no-temp", "dice2007", "dice2010")
    return pd.DataFrame({name: a2plus(name, history)["anomaly_ppm"] for name in names}).dropna()


def _figure_3(history: str) -> Claims:
    ppm = _anomalies_ppm(history)
    warmed = (ppm["beam"] / ppm["beam-no-temp"] - 1).loc[2000:]
    early, late = warmed.loc[:2300].abs().max(), warmed.abs().max()
    end, frozen = ppm.iloc[-1], runs.frozen_beam()
    frozen_ppm = advance(frozen, runs.emissions_gtc(runs.from_equilibrium(history))).co2_ppm[-1]
    acidity_ppm = end["beam-no-temp"] - (frozen_ppm - frozen.preindustrial_ppm)
    dice_gap_ppm = end["beam"] - end["dice2007"]
    unsettled = _above_equilibrium(DICE2010.cycle, history)
    present, boxes = runs.present_day(runs.beam_ocean(history)), BEAM.parameters.volume_ratio + 1
    by_ph = results.figure_2().query("ph < 9")
    storage = _ocean_per_air(DICE2010.cycle) * present["a"] / boxes
    ph = np.interp(storage, by_ph["storage_factor"], by_ph["ph"])
    return {
        "f3-temperature-early": Finding(early < 0.05, f"at most {early:.1%}"),
        "f3-temperature-late": Finding(
            late < 0.1, f"{warmed[3000]:.1%} in 3000 and {warmed[LAST_YEAR]:.1%} in 4000"
        ),
        "f3-acidity": criteria.acidity_explains(acidity_ppm, dice_gap_ppm),
        "f3-dice2010-unsettled": Finding(unsettled > 0.01, f"{unsettled:.0%} above"),
        "f3-dice2010-time": -1 / DICE2010.cycle.modes[0][1],
        "s5-ratio-beam": boxes / present["ab"],
        "s5-ratio-dice2007": _ocean_per_air(DICE2007.cycle),
        "s5-ratio-dice2010": _ocean_per_air(DICE2010.cycle),
        "s5-implausible-ph": Finding(abs(ph - 8.16) > 0.05, f"it would take pH {ph:.1f}"),
    }


def _bolin_eriksson(choices: GlotterChoices) -> Claims:
    if not choices.infer_buffering:
        return dict.fromkeys(("f3-bolin-similar", "f3-bolin-settled", "s5-ratio-bolin"))
    bolin_ppm = a2plus(BOLIN_ERIKSSON.name, runs.from_equilibrium(choices.history))["anomaly_ppm"]
    gaps = _anomalies_ppm(choices.history).loc[1800:].sub(bolin_ppm, axis=0).abs()
    nearest, above = gaps.mean().idxmin(), _above_equilibrium(BOLIN_ERIKSSON, choices.history)
    return {
        "f3-bolin-similar": Finding(
            nearest == "dice2010",
            f"the nearest is {display_name(nearest)}, which is {gaps[nearest][LAST_YEAR]:.0f} ppm "
            f"away in 4000 but up to {gaps[nearest].max():.0f} ppm away before",
        ),
        "f3-bolin-settled": Finding(above < 0.01, f"{above:.2%} above"),
        "s5-ratio-bolin": _ocean_per_air(BOLIN_ERIKSSON),
    }


@remembered
def _by_history(history: str) -> Claims:
    return _section_3(history) | _figure_1(history) | _figure_3(history)


def claims(choices: GlotterChoices) -> Claims:
    """Every claim of this module, by id."""
    return {
        **dict.fromkeys(_UNTESTABLE),
        **_by_history(choices.history),
        **_bolin_eriksson(choices),
    }
