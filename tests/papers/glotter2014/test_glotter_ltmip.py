"""BEAM against the LTMIP series themselves, of which the book shows only the ranges."""

import numpy as np
import pandas as pd
import pytest

from replication.base.units import GTC_PER_PPM
from replication.carbon.yardsticks import LTMIP_BACKGROUND_PPM, ltmip_ranges
from replication.climate import TwoLayerModel
from replication.papers.glotter2014.experiments import ltmip


@pytest.fixture(scope="module")
def table():
    return ltmip.ltmip_table().set_index(["pulse_gtc", "year"])


@pytest.fixture(scope="module")
def models(reference):
    ppm = pd.read_csv(reference("comparison/ltmip_co2.csv"), index_col=[1, 0, 2]).sort_index()
    return lambda gtc: (ppm.loc["c", gtc] - LTMIP_BACKGROUND_PPM) * GTC_PER_PPM / gtc


def test_the_horizons_hide_no_crossing_of_the_series(models):
    for gtc, first_year in ((5000, 50), (1000, 100)):
        highest = models(gtc).loc[first_year:500].max(axis=1)
        assert (ltmip.airborne("beam")[gtc][highest.index] > highest).all()
    late = models(5000).loc[1000:2000]
    assert ltmip.airborne("beam")[5000][late.index].between(late.T.min(), late.T.max()).all()


def test_beam_is_above_the_range_for_centuries_and_then_inside_it_or_at_its_edge(table):
    assert table["beam_lies"][5000].tolist() == ["above"] * 4 + ["inside"] * 2
    two_ppm = 2 * GTC_PER_PPM / 1000
    excess = (table["beam"] - table["high"])[1000]
    assert (excess[[100, 200, 500]] > 5 * two_ppm).all()
    assert (excess[[50, 1000, 2000]].abs() < two_ppm).all()


def test_the_temperature_model_does_not_decide_it():
    other = ltmip.airborne("beam", TwoLayerModel())
    assert np.abs(other - ltmip.airborne("beam")).max(axis=None) < 0.01


def test_after_the_larger_pulse_dice_is_below_every_model_with_or_without_land(table):
    lowest = ltmip_ranges().query("pulse_gtc == 5000").groupby("year")["low"].min()
    assert table.loc[5000, ["dice2007", "dice2010"]].lt(lowest, axis=0).all(axis=None)


def test_the_pulse_stands_for_a2plus_fourteen_centuries_on():
    assert round(ltmip.years_since_a2plus(), -2) == 1400
    pulse_c, a2plus_c = ltmip.ltmip_warming().query("series == 'beam'")["low_c"]
    assert pulse_c == pytest.approx(a2plus_c, abs=0.1)


@pytest.mark.parametrize(("row", "feedbacks"), [(0, "c"), (1, "cswv")])
def test_the_range_of_warming_holds_that_of_uvic_s_and_climber_s_own_series(
    reference, row, feedbacks
):
    ppm = pd.read_csv(reference("comparison/ltmip_co2.csv"), index_col=[1, 0, 2]).sort_index()
    series = ppm.loc[feedbacks, 5000].loc[10:2000, ["UVic2.8", "CLIMBER-2"]]
    dice = 280 + ltmip.airborne("dice2007")[5000] * 5000 / 2.13
    # So late, warming is within a few tenths of its equilibrium of 3 °C a doubling.
    gaps_c = 3 * np.log2(series.loc[1390] / LTMIP_BACKGROUND_PPM / (dice[1390] / 280))
    ends = ltmip.ltmip_warming().iloc[row]
    assert ends["high_c"] == pytest.approx(gaps_c["UVic2.8"], abs=0.15)
    assert ends["low_c"] < gaps_c["CLIMBER-2"] < ends["high_c"]
    assert ends["low_c"] < 6 < ends["high_c"]
