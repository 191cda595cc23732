"""Each fitted value is what its fit gives, and the variants behave as the chapter says."""

from dataclasses import replace

import pytest

from replication.carbon.cycles.balanced import BalancedCycle
from replication.economy.fankhauser import TwoBoxClimate
from replication.ledger import judge
from replication.papers.oneill1996 import causes, claims, readings
from replication.papers.oneill1996.experiments import history, regions, variants
from replication.papers.oneill1996.experiments.damages import cells as damage_cells
from replication.papers.oneill1996.experiments.damages import damages


@pytest.mark.parametrize(
    "world",
    dict.fromkeys(
        [*variants.VARIANTS.values(), *causes.CARBON_MODELS, *readings.SMOOTHED.values()]
    ),
)
def test_every_fertilisation_gives_the_land_use_of_the_1980s_to_its_last_digit(world):
    parameters = world.cycle.parameters
    lower, higher = (
        replace(world, cycle=BalancedCycle(parameters=replace(parameters, fertilisation=beta)))
        for beta in (parameters.fertilisation - 5e-5, parameters.fertilisation + 5e-5)
    )
    assert history.clearing_in_1980s_gtc(lower) < 16 < history.clearing_in_1980s_gtc(higher)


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


def test_the_short_lag_predicts_the_held_out_cells_better_than_that_of_dice():
    cells = variants.held_out_cells()
    assert cells.groupby("lag").size().tolist() == [12, 12]
    misses = cells.query("verdict == 'differs'").groupby("lag").size()
    assert misses.to_dict() == {"DICE": 5, "Schneider and Thompson": 1}


def test_regrowth_reaches_the_share_since_1950_but_spoils_the_tables():
    table = variants.recalibrated_variants().set_index("variant")
    selected = table.loc[f"regrowth {readings.SELECTED_REGROWTH:.0%}"]
    assert (table["since_1950_percent"] - 72).abs().idxmin() == selected.name
    assert judge("44", selected["developed_fossil_percent"]) == "close"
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


def test_only_one_past_and_one_ocean_fit_give_the_printed_cut_and_that_past_breaks_the_bound():
    table = variants.results_by_past().set_index("past")
    assert list(table.index[table["damage_cut_percent"] <= 15]) == ["CDIAC"]
    assert (table["other_ocean_cut_percent"] > 15).all()
    assert table["highest_convolution_over_ocean"]["CDIAC"] > 1
    assert table["highest_convolution_over_ocean"]["today's inventory"] < 1
    assert {judge("75", share) for share in table["developed_percent"]} == {"close"}


def test_the_land_sink_takes_two_results_of_the_abstract_out_of_their_ranges():
    found = claims.future_claims(readings.OneillChoices(readings.LAND_SINK))
    assert found["f8-500-c"] < 20
    assert found["d-ocean-cut"].value > 15


def test_a_factor_of_two_is_so_loose_that_it_holds_without_discounting():
    undiscounted = replace(readings.HEADLINE.damage, risk_aversion=0)
    table = damage_cells(replace(readings.HEADLINE, damage=undiscounted))
    assert 1.8 < claims.comparison_claims(table)["d-within-two"] < 2


def test_early_clearing_agrees_with_following_the_cohorts_forwards():
    world = readings.HEADLINE_WORLD
    past = regions.inverse_run(world)
    total = past["fossil_gtc"] + past["land_use_gtc"]
    sources = total.to_frame("all").assign(early=past["land_use_gtc"].loc[:1949]).fillna(0)
    everything, early = world.cycle.cohorts(total.to_numpy()).follow(sources.to_numpy())[-1]
    assert regions.early_clearing_percent() == pytest.approx(100 * early / everything, rel=1e-3)


@pytest.mark.parametrize("choices", [readings.HEADLINE, readings.DOCUMENTED])
def test_the_upper_bound_fails_for_a_late_tonne_without_time_preference(choices):
    usd_per_tc = damages(choices, "IS92a", 0.0, 2050)
    assert usd_per_tc["convolution"] > 1.04 * usd_per_tc["ocean"]
