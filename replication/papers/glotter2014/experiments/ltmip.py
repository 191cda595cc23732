"""A different experiment from the paper's: the large pulses of Archer et al. (2009), LTMIP."""

import numpy as np
import pandas as pd

from replication.carbon import get_cycle
from replication.carbon.yardsticks import ltmip_ranges
from replication.climate import TwoLayerModel, simulate
from replication.economy.dice.temperature import ANNUAL_2007
from replication.papers.glotter2014.remembering import remembered

CYCLES = ("beam", "dice2007", "dice2010")
PULSES_GTC, YEARS = (1000, 5000), 2000
MODELS = "complex models without land"


@remembered
def airborne(name: str, temperature: TwoLayerModel = ANNUAL_2007) -> pd.DataFrame:
    """The share of each pulse that is in the air, by the years since it was added at once."""
    cycle = get_cycle(name)
    state = np.tile(cycle.preindustrial_state(), len(PULSES_GTC))
    state[0] += PULSES_GTC  # The first variable of all these cycles is the air's carbon.
    run = simulate(cycle, np.zeros(YEARS), temperature=temperature, carbon_state=state)
    shares = (run.co2_ppm - cycle.preindustrial_ppm) * cycle.gtc_per_ppm / PULSES_GTC
    years = pd.RangeIndex(1, YEARS + 1, name="year")
    return pd.DataFrame(shares, years, pd.Index(PULSES_GTC, name="pulse_gtc"))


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
