"""A different experiment from the paper's: the large pulses of Archer et al. (2009), LTMIP."""

import numpy as np
import pandas as pd

from replication.base.units import GTC_PER_PPM, Array
from replication.carbon import get_cycle
from replication.carbon.yardsticks import LTMIP_BACKGROUND_PPM, ltmip_ranges
from replication.climate import TwoLayerModel, simulate
from replication.economy.dice.temperature import ANNUAL_2007
from replication.papers.glotter2014.experiments import runs
from replication.papers.glotter2014.readings import FULL_HISTORY
from replication.papers.glotter2014.remembering import remembered

CYCLES = ("beam", "dice2007", "dice2010")
PULSES_GTC, YEARS = (1000, 5000), 2000
RELEASES_GTC = (100, 500, 1000, 2000, 3000, 4000, 5000)
MODELS = "complex models without land"
#: The year for which the abstract gives DICE 2007's larger error.
ERROR_YEAR = 3500


@remembered
def airborne(
    name: str, temperature: TwoLayerModel = ANNUAL_2007, pulses_gtc: tuple[int, ...] = PULSES_GTC
) -> pd.DataFrame:
    """The share of each pulse that is in the air, by the years since it was added at once."""
    cycle = get_cycle(name)
    state = np.tile(cycle.preindustrial_state(), len(pulses_gtc))
    state[0] += pulses_gtc  # The first variable of all these cycles is the air's carbon.
    run = simulate(cycle, np.zeros(YEARS), temperature=temperature, carbon_state=state)
    shares = (run.co2_ppm - cycle.preindustrial_ppm) * cycle.gtc_per_ppm / pulses_gtc
    years = pd.RangeIndex(1, YEARS + 1, name="year")
    return pd.DataFrame(shares, years, pd.Index(pulses_gtc, name="pulse_gtc"))


def shares_by_release() -> pd.DataFrame:
    """The paper's idea: BEAM leaves a larger share of a larger release, and DICE does not."""
    years = [1, *range(10, 200, 10), *range(200, YEARS + 1, 50)]
    curves = [
        airborne(name, pulses_gtc=RELEASES_GTC)
        .loc[years]
        .melt(value_name="share", ignore_index=False)
        .assign(series=f"{name}, {'with' if name == 'beam' else 'no'} ocean chemistry")
        for name in CYCLES
    ]
    return pd.concat(curves).reset_index()[["series", "pulse_gtc", "year", "share"]]


def _ocean_ranges() -> pd.DataFrame:
    ranges = ltmip_ranges().query("feedbacks == 'ocean'")
    return ranges.drop(columns="feedbacks").reset_index(drop=True)


def ltmip_curves() -> pd.DataFrame:
    """Each cycle's response, and the range of the models that, like BEAM, have no land."""
    years = np.unique(np.geomspace(10, YEARS, 60).round().astype(int))
    curves = [
        airborne(name).loc[years].melt(value_name="share", ignore_index=False).assign(series=name)
        for name in CYCLES
    ]
    ranges = _ocean_ranges().drop(columns="models").assign(series=MODELS)
    table = pd.concat([pd.concat(curves).reset_index(), ranges], ignore_index=True)
    return table[["series", "pulse_gtc", "year", "share", "low", "high"]]


def ltmip_table() -> pd.DataFrame:
    """The same at the stated horizons, with where BEAM lies."""
    table = _ocean_ranges()
    for name in CYCLES:
        places = zip(table["pulse_gtc"], table["year"], strict=True)
        table[name] = [airborne(name)[pulse][year] for pulse, year in places]
    outside = [table["beam"] > table["high"], table["beam"] < table["low"]]
    return table.assign(beam_lies=np.select(outside, ["above", "below"], "inside"))


def years_since_a2plus() -> int:
    """The years from the mean date of A2+'s emissions to 3500."""
    emitted_gtc = runs.emissions_gtc(FULL_HISTORY)
    return round(ERROR_YEAR - float(np.average(emitted_gtc.index, weights=emitted_gtc)))


def late_warming_c(years: Array, shares: Array) -> float:
    """Appendix B's warming that long after the larger pulse, given some of its airborne shares.

    Between the given years the share is linear in the logarithm of time.
    """
    elapsed = np.arange(1, years_since_a2plus() + 1)
    path = np.interp(np.log1p(elapsed), np.log1p([0, *years]), [1, *shares])
    co2_ppm = LTMIP_BACKGROUND_PPM + path * PULSES_GTC[-1] / GTC_PER_PPM
    layers_c = np.zeros((2, 1))
    for forcing_w_m2 in ANNUAL_2007.forcing_w_m2(co2_ppm, LTMIP_BACKGROUND_PPM):
        layers_c = ANNUAL_2007.step(layers_c, forcing_w_m2)
    return float(layers_c[0, 0])


@remembered
def ltmip_warming() -> pd.DataFrame:
    """How much warmer than DICE 2007 the complex models' CO2 leaves the world, late in the tail.

    BEAM's two rows show how nearly the pulse stands for A2+ by then.
    """
    dice_c, beam_c = (
        late_warming_c(np.arange(1.0, YEARS + 1), airborne(name)[PULSES_GTC[-1]].to_numpy())
        for name in ("dice2007", "beam")
    )
    rows = []
    for feedbacks, name in {"ocean": MODELS, "all": "complex models with land"}.items():
        ranges = ltmip_ranges().query(
            f"pulse_gtc == {PULSES_GTC[-1]} and feedbacks == {feedbacks!r}"
        )
        ends = (ranges[end].to_numpy() for end in ("low", "high"))
        gaps_c = (late_warming_c(ranges["year"].to_numpy(), shares) - dice_c for shares in ends)
        rows.append((name, "pulse", *gaps_c))
    a2plus_c = runs.gap_from_dice2007(FULL_HISTORY)["warming_c"][ERROR_YEAR]
    rows += [("beam", "pulse", *[beam_c - dice_c] * 2), ("beam", "A2+", a2plus_c, a2plus_c)]
    return pd.DataFrame(rows, columns=["series", "experiment", "low_c", "high_c"])
