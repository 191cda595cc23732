"""Budgets and least-cost taxes against closed forms and another integrator, and the command."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from replication import InputError, datasets
from replication.carbon import ExponentialCycle, cycle_names
from replication.comparison import AbatementCosts, budget, complex_models, least_cost_tax
from replication.comparison.ceilings import experiments
from replication.comparison.ceilings.approach import Approach, CarbonCeiling, present
from replication.comparison.ceilings.budgets import straight_line_gtc, why_empty
from replication.comparison.ceilings.taxes import emissions_gtc, least_cost_path

NO_SINK = ExponentialCycle(name="no sink", shares=(1.0,), lifetimes_yr=(math.inf,))
ONE_BOX = ExponentialCycle(name="one box", shares=(1.0,), lifetimes_yr=(200.0,))


def test_the_present_is_the_end_of_2024_as_observed():
    start = present()
    assert start.year == 2024
    # The Global Carbon Budget 2025's rows for 2024, and NOAA's annual means on either side.
    fossil = datasets.read_table("observations/fossil_gcb2025.csv", "year")["fossil_gtc"][2024]
    land = datasets.read_table("observations/land_use_gcb2025.csv", "year")["land_use_gtc"][2024]
    noaa = datasets.read_table("observations/co2_noaa.csv", "year")["co2_ppm"]
    assert start.emissions_gtc == pytest.approx(fossil + land)
    assert start.co2_ppm == pytest.approx((noaa[2024] + noaa[2025]) / 2)


def test_no_caller_can_change_the_present():
    with pytest.raises(ValueError, match="read-only"):
        present().layers_c[0] += 1


@pytest.mark.parametrize("solve", [budget, least_cost_tax])
def test_every_cycle_sets_out_from_the_observed_co2(solve):
    """Without sinks, a hair above it needs all emissions to stop."""
    row = solve(NO_SINK, co2_ppm=present().co2_ppm + 1e-3).iloc[0]
    assert row.get("budget_gtc", 0) < 0.01 and row.get("abatement", 1) > 0.999


def test_emissions_end_in_the_year_that_the_budget_says():
    room_gtc = 10.25 * present().emissions_gtc  # 20.5 years of falling emissions, from 2025
    row = budget(NO_SINK, co2_ppm=present().co2_ppm + room_gtc / NO_SINK.gtc_per_ppm).iloc[0]
    assert (row["first_year"], row["zero_year"], row["peak_year"]) == (2025, 2045, 2045)


def test_the_ceiling_binds_within_the_horizon_only():
    """Without sinks warming goes on rising, so the last year binds."""
    short, long = (budget(NO_SINK, warming_c=3, horizon_yr=h).iloc[0] for h in (100, 200))
    assert (short["peak_year"], long["peak_year"], long["horizon_yr"]) == (2124, 2224, 200)
    assert short["budget_gtc"] > long["budget_gtc"] and "Still rising in 2124" in short["note"]


@given(st.floats(0, 20_000))
def test_a_straight_line_emits_its_budget_and_never_removes(budget_gtc):
    path_gtc = straight_line_gtc(11.0, np.array([budget_gtc]), 300)
    assert path_gtc.sum() == pytest.approx(budget_gtc, abs=1e-9)
    assert path_gtc.min() >= 0


@pytest.mark.parametrize("ceiling_ppm", [450, 900, 2000, 6000])
def test_without_sinks_the_budget_is_the_room_in_the_air(ceiling_ppm):
    room_gtc = (ceiling_ppm - present().co2_ppm) * NO_SINK.gtc_per_ppm
    (row,) = budget(NO_SINK, co2_ppm=ceiling_ppm).itertuples()
    assert row.budget_gtc == pytest.approx(room_gtc)
    assert ("have not ended" in row.note) == (room_gtc > 150 * present().emissions_gtc)


def test_the_budget_takes_the_differential_equations_to_the_ceiling():
    observed, start = datasets.historical_co2_ppm(), present()
    (row,) = budget(ONE_BOX, warming_c=2).itertuples()
    years_to_zero = 2 * row.budget_gtc / start.emissions_gtc

    def rates(year, state):
        surface, deep, ppm = state
        if year < 0:
            ppm = np.interp(start.year + 0.5 + year, observed.index, observed)
        forcing = 3.1 * 1.131 * math.log2(ppm / observed[1750])
        emitted = start.emissions_gtc * max(0, 1 - year / years_to_zero)
        exchange = 0.733 * (surface - deep)
        carbon = emitted / ONE_BOX.gtc_per_ppm - (ppm - 280) / 200 if year > 0 else 0
        return [(forcing - 1.131 * surface - exchange) / 7.34, exchange / 105.5, carbon]

    run = solve_ivp(rates, (1749 - start.year, 300), [0, 0, start.co2_ppm], max_step=1, rtol=1e-7)
    assert run.y[0].max() == pytest.approx(2, abs=0.002)
    assert row.peak_year == pytest.approx(start.year + run.t[run.y[0].argmax()], abs=2)


def test_the_mean_cycle_s_budget_implies_an_assessed_warming_per_1000_gtc():
    left_gtc = budget("joos2013", warming_c=2)["budget_gtc"].item()
    assert 1.0 < 1000 * (2 - present().warming_c) / left_gtc < 2.3


@pytest.mark.parametrize("rate", [0.02, 0.04])
def test_without_sinks_the_least_cost_tax_follows_hotelling_s_rule(rate):
    room_gtc = (700 - present().co2_ppm) * NO_SINK.gtc_per_ppm

    def overshoot_gtc(first_tax):
        abated = np.minimum(first_tax * np.exp(rate * np.arange(0, 300, 10)) / 515, 1) ** (1 / 1.6)
        return 10 * present().emissions_gtc * (1 - abated).sum() - room_gtc

    found = least_cost_tax(NO_SINK, co2_ppm=700, costs=AbatementCosts(interest_rate=rate))
    assert found["tax_usd_per_tco2"].item() == pytest.approx(brentq(overshoot_gtc, 0, 515), 1e-3)


def test_the_least_cost_path_touches_a_warming_ceiling_and_beats_the_straight_line():
    approach, costs = Approach(ONE_BOX, CarbonCeiling.of(2, None, None)), AbatementCosts()
    cheapest_gtc = emissions_gtc(approach, least_cost_path(approach, costs))
    assert approach.excess(cheapest_gtc).max() == pytest.approx(0, abs=0.005)
    left_gtc = budget(ONE_BOX, warming_c=2)["budget_gtc"].to_numpy()
    straight_gtc = straight_line_gtc(present().emissions_gtc, left_gtc, 300)[:, 0]
    abated = 1 - np.array([cheapest_gtc, straight_gtc]) / present().emissions_gtc
    cheapest, straight = abated**costs.exponent @ np.exp(-costs.interest_rate * np.arange(300))
    assert cheapest < straight


def test_a_ceiling_that_does_not_bind_needs_no_tax():
    assert least_cost_tax(ONE_BOX, co2_ppm=5000)["tax_usd_per_tco2"].item() < 0.01


@pytest.mark.parametrize("solve", [budget, least_cost_tax])
def test_a_ceiling_that_a_cycle_passes_without_emissions_empties_only_its_row(solve):
    stuck, free = solve([NO_SINK, "joos2013"], warming_c=1.4).itertuples(index=False)
    assert math.isnan(stuck[1]) and "even if all emissions stop" in stuck.note
    assert free[1] > 0


@pytest.mark.parametrize("ceiling", [{}, {"warming_c": 2, "co2_ppm": 500}])
def test_exactly_one_ceiling_is_needed(ceiling):
    with pytest.raises(InputError, match="one ceiling"):
        budget(**ceiling)


def test_the_command_gives_the_library_s_budget_and_states_its_start(cli):
    table = cli.table("budget", "hooss", "--warming", 2)
    assert list(table.columns[:2]) == ["cycle", "budget_gtc"]
    assert table["budget_gtc"][0] == pytest.approx(budget("hooss", warming_c=2)["budget_gtc"][0])
    notes = cli("budget", "hooss", "--ppm", 550).stderr
    assert f"end of {present().year}" in notes and "from CO2 alone" in notes
    warmer = cli.table("budget", "hooss", "--warming", 2, "--sensitivity", 4)
    assert warmer["budget_gtc"][0] < table["budget_gtc"][0]


def test_a_saved_budget_says_what_it_is(cli):
    row = cli.table("budget", "TOTEM2", "--warming", 2, "--horizon", 100, "--sensitivity", 3).iloc[
        0
    ]
    said = row[["cycle", "ceiling", "horizon_yr", "gases", "climate_sensitivity_c"]]
    assert list(said) == ["TOTEM2", "2 °C", 100, "CO2 alone", 3]
    assert row["budget_gtco2"] == pytest.approx(row["budget_gtc"] * 44 / 12, rel=1e-3)


def test_the_command_gives_the_sixteen_fits_and_counts_each_kind_of_empty_row(cli):
    result = cli("budget", "fits", "--warming", 1.27, "--horizon", 100)
    assert all(fit.name in result.stdout for fit in complex_models())
    empty = result.stdout.count("even if all emissions stop")
    assert f"Under {empty} of the 16 cycles, 1.27 °C is passed even if" in result.stderr


def test_a_budget_beyond_the_search_is_not_called_no_budget():
    (reason,) = why_empty(budget(["tahvonen", NO_SINK], warming_c=10))
    assert reason.startswith("Under 1 of the 2 cycles, the budget is above 20000 GtC")


def test_the_assessed_budget_stands_beside_ours_in_its_own_unit():
    table = experiments.assessed().set_index("ceiling_c")
    assert list(table["assessed_gtco2"]) == [127, 1046]
    ours_gtc = budget("joos2013", warming_c=1.5)["budget_gtc"].item()
    assert table["co2_alone_gtco2"][1.5] == pytest.approx(ours_gtc * 44 / 12, rel=1e-3)
    assert (table.iloc[:, :3].diff(axis=1).iloc[:, 1:] < 0).all(axis=None)


def test_a_lower_interest_rate_raises_the_taxes_and_brings_them_together():
    cycles = ["nordhaus1991", "joos2013", "beam"]
    low, high = (
        least_cost_tax(cycles, warming_c=2, costs=AbatementCosts(interest_rate=rate))[
            "tax_usd_per_tco2"
        ]
        for rate in (0.02, 0.04)
    )
    assert (low > high).all() and low.max() / low.min() < high.max() / high.min()


def test_every_cycle_leaves_at_least_the_room_in_the_air(cli):
    table = cli.table("budget", "all", "--ppm", 500)
    assert list(table["cycle"]) == cycle_names()
    assert (table["budget_gtc"] > (500 - present().co2_ppm) * NO_SINK.gtc_per_ppm).all()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["all"], "--warming or --ppm"),
        (["all", "--warming", 2, "--ppm", 500], "--warming or --ppm"),
        (["all", "--warming", 1], "already passed"),
        (["all", "--ppm", 400], "already passed"),
        (["all", "--ppm", -1], "already passed"),
        (["all", "--warming", "nan"], "finite"),
        (["all", "--warming", 2, "--sensitivity", 0], "above 0"),
        (["all", "--warming", 2, "--horizon", 0], "horizon (years) must be at least 20"),
        (["all", "--warming", 1.23, "--horizon", 20], "cycles, 1.23 °C is passed even if"),
        (["totem2", "--warming", 2], "Did you mean 'TOTEM2'"),
        (["hilde", "--warming", 2], "Did you mean 'hilda'"),
        (["dice2016", "--warming", 1.3], "even if all emissions stop"),
        (["hooss", "--warming", 100], "stay below 100 °C"),
    ],
)
def test_the_command_refuses_with_the_reason(cli, arguments, message):
    assert message in cli.refusal("budget", *arguments)
