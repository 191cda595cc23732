"""Each fitted value is what its fit gives, and the variants behave as the chapter says."""

import pytest

from replication.economy.fankhauser import TwoBoxClimate
from replication.papers.oneill1996 import causes, readings
from replication.papers.oneill1996.experiments import history, variants
from replication.papers.oneill1996.experiments.damages import damages


@pytest.mark.parametrize(
    "world", dict.fromkeys([*variants.VARIANTS.values(), *causes.CARBON_MODELS, *causes.SMOOTHED])
)
def test_every_fertilisation_gives_the_land_use_of_the_1980s(world):
    assert history.clearing_in_1980s_gtc(world) == pytest.approx(16, abs=0.01)


@pytest.mark.parametrize("world", [readings.HEADLINE_WORLD, readings.LAND_SINK])
def test_emissions_end_in_the_first_century_that_meets_figure_5b(world):
    assert causes.meeting_figure_5b(world) == world


def test_the_land_sink_gives_the_ratio_to_which_it_is_fitted():
    usd_per_tc = damages(readings.OneillChoices(readings.LAND_SINK), "IS92a", 0.0, 1990)
    assert usd_per_tc["impulse"] / usd_per_tc["ocean"] == pytest.approx(48 / 43, abs=0.002)


def test_the_land_sink_mends_the_impulse_cells_and_spoils_the_others():
    cells = variants.land_sink_cells()
    misses = cells["verdict"].eq("differs").groupby([cells["response"], cells["variant"]]).sum()
    assert misses["impulse", "land sink"] == 0 < misses["impulse", "headline"]
    assert misses["convolution", "land sink"] > misses["convolution", "headline"]


def test_the_short_lag_predicts_the_held_out_cells_and_that_of_dice_does_not():
    cells = variants.held_out_cells()
    assert cells.groupby("lag").size().tolist() == [12, 12]
    assert set(cells.query("verdict == 'differs'")["lag"]) == {"DICE"}


def test_regrowth_reaches_the_share_since_1950_but_spoils_the_tables():
    table = variants.recalibrated_variants().set_index("variant")
    selected = table.loc[f"regrowth {readings.SELECTED_REGROWTH:.0%}"]
    assert (table["since_1950_percent"] - 72).abs().idxmin() == selected.name
    assert round(selected["developed_fossil_percent"]) == 44
    assert selected["impulse_50_yr"] > 0.5
    for error in ("impulse_rms_error_usd", "convolution_rms_error_usd"):
        assert selected[error] > 1.5 * table[error]["headline"]
    assert (table["convolution_500_yr"] / table["impulse_500_yr"] > 0.55).all()
    assert table["peak_over_preindustrial"]["polar share 1"] < 5


def test_the_reconstructed_climate_is_the_best_of_the_search_but_not_by_much():
    search, climate = variants.climate_search(), TwoBoxClimate()
    best = search.iloc[0]
    assert best["doubling_forcing_w_m2"] == climate.doubling_forcing_w_m2
    assert best["surface_speed_up"] * 0.226 == pytest.approx(climate.surface_gain)
    assert best["deep_speed_up"] == 1
    assert search["rms_error_percent"][1] < best["rms_error_percent"] + 1
