"""The command, the refit, and the qualitative results that the chapter states."""

import subprocess
import sys

import numpy as np
import pytest

from replication.base.errors import InputError
from replication.carbon import advance
from replication.economy.tahvonen import climate_response, optimal_path
from replication.papers.tahvonen1994 import PAPER, causes
from replication.papers.tahvonen1994.claims import strategies
from replication.papers.tahvonen1994.experiments import (
    additions,
    calibration,
    programmes,
    tables,
    variants,
)
from replication.papers.tahvonen1994.experiments.programmes import STANDARD, solved

SOLVE = ("solve", "tahvonen1994")


def test_solve_is_cost_oriented_by_default_and_states_its_assumptions(cli):
    path = cli.table(*SOLVE)
    assert list(path["t"]) == list(range(101))
    assert list(path.iloc[0][["concentration_ppm", "warming_c"]]) == [65, 0.5]
    assert round(path["tax_usd_per_tc"][0], -1) == 60
    assert "assumptions" in cli(*SOLVE).stderr


def test_a_target_alone_has_no_damage_and_with_gamma_is_combined(cli):
    target, explicit, combined = (
        cli.table(*SOLVE, "--set", "T_hat=2.5", *more) for more in ([], ["gamma=0"], ["gamma=0.02"])
    )
    assert target.equals(explicit)
    assert combined["emissions_gtc"][0] < target["emissions_gtc"][0]
    assert combined["warming_c"][100] == pytest.approx(2.5) == target["warming_c"][100]


def test_nothing_is_abated_or_taxed_during_a_delay(cli):
    path = cli.table(*SOLVE, "--set", "delay=10")
    assert (path["tax_usd_per_tc"][:10] == 0).all() and (path["tax_usd_per_tc"][10:] > 0).all()


def test_another_cycle_meets_the_target(cli):
    end = cli.table(*SOLVE, "--cycle", "hilda", "--set", "T_hat=2.5").iloc[-1]
    assert end["concentration_ppm"] == pytest.approx(2.5 / 0.015, abs=1e-3)
    assert end["warming_c"] < 2.5 + 1e-5


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--set T_hat=0.1", "lowest reachable target at t1 = 100 is T_hat = 0.3065"),
        ("--set T_hat=2.5 delay=65", "infeasible"),
        ("--set T_hat=0.35 --cycle joos2013", "lowest reachable"),
        ("--set T_hat=6 equality=1", "the highest"),
        ("--set delta=0.02", "must be above r"),
        ("--set delta=0.01 T_hat=3 gamma=0.01", "finite bequest"),
        ("--set a=-1", "must be above 0"),
        ("--set gamma=-0.01", "must be at least 0"),
        ("--set gamma=4", "must be below 1"),
        ("--set T_hat=nan", "finite"),
        ("--set That=2", "Did you mean 'T_hat'"),
        ("--set delay=101", "at most t1"),
        ("--set equality=1", "needs a target"),
        ("--set G1=0", "both"),
        ("--set sigma=0.01 --cycle joos2013", "replaces"),
        ("--set G1=0 G2=0 --cycle joos2013", "not those of a chosen cycle"),
        ("--set delta=0.0201 --cycle joos2013", "at least 0.001:"),
        ("--set T_hat=450", "above pre-industrial"),
        ("--set C0=354", "above pre-industrial, not the total"),
        ("--set T0=14.5", "above pre-industrial"),
        ("--set U0=23e12", "in trillions"),
        ("--set a=1000", "more than all output"),
        ("--set beta=2.12", "in ppm per GtC"),
        ("--set delta=3", "as a fraction"),
    ],
)
def test_bad_input_is_refused_by_name(cli, arguments, words):
    assert words in cli.refusal(*SOLVE, *arguments.split())


def test_solving_does_not_import_sympy(root):
    code = "import sys; from replication.papers import get_paper as g; g('tahvonen1994').solve()"
    subprocess.run([sys.executable, "-c", code + "; assert 'sympy' not in sys.modules"],
                   check=True, cwd=root)  # fmt: skip


def test_the_refit_recovers_constants_from_the_models_own_output(monkeypatch):
    seen = calibration.observations()
    run = climate_response(calibration.PRINTED.where(sigma=0.03, alpha=0.05), seen["fossil_gtc"])
    made = seen.assign(concentration_ppm=run["concentration_ppm"], filtered_c=run["warming_c"])
    monkeypatch.setattr(calibration, "observations", lambda record: made)
    fit = calibration.refit()
    # Eq. 13 takes a forward difference, which biases a yearly fit by a few percent.
    found = fit.carbon_decay, fit.heat_decay, fit.heating_c_per_ppm_yr
    np.testing.assert_allclose(found, [0.03, 0.05, 4.5e-4], rtol=0.06)


def test_the_historical_run_agrees_with_the_annual_cycle():
    emitted = calibration.observations()["fossil_gtc"]
    year_ends = np.append(0, advance("tahvonen", emitted).co2_ppm - 280)
    middles = climate_response(calibration.PRINTED, emitted)["concentration_ppm"]
    np.testing.assert_allclose(middles, (year_ends[1:] + year_ends[:-1]) / 2, atol=0.01)


def test_what_the_chapter_says_of_the_fit():
    fits = calibration.fits().set_index("constants")
    assert fits.loc["printed", "rms_error_c"] <= fits.loc["refit", "rms_error_c"]
    land, fossil = fits.loc[calibration.WITH_LAND_USE], fits.loc["refit"]
    assert land["rms_error_ppm"] < fossil["rms_error_ppm"] / 2
    assert land["sigma_per_yr"] > fossil["sigma_per_yr"]
    start = calibration.hindcast().iloc[0]
    assert [start["modelled_ppm"], start["modelled_c"]] == pytest.approx([65, 0.5], rel=0.05)


def test_emissions_rebound_under_the_tightest_target():
    emitted = solved(T_hat=2).annual["emissions_gtc"]
    assert emitted[100] > 2 * emitted[90]


def test_the_proposal_and_its_equivalent_end_at_the_same_rate_of_warming():
    held = programmes.proposal()
    cheapest = programmes.cheapest_equivalent(held)
    assert cheapest.warming_rate.iloc[-1] == pytest.approx(held.warming_rate.iloc[-1])


def test_the_break_even_equates_welfare_and_follows_from_the_tax():
    held = programmes.proposal()
    percent = programmes.break_even_percent(held)
    at_break_even = programmes.proposal(STANDARD.where(gamma=percent / 100))
    assert tables.welfare_gain_percent(at_break_even) == pytest.approx(0, abs=1e-9)
    t = held.path["t"]
    avoided_gtc = np.trapezoid((STANDARD.baseline_gtc(t) - 6.3) * np.exp(-0.01 * t), t)
    tax = solved(gamma=0.01).path["tax_usd_per_tc"].iloc[0] / 1000
    assert percent == pytest.approx(held.abatement_cost / (tax * avoided_gtc), rel=1e-4)


def test_no_reading_gives_a_missed_number_without_breaking_another():
    assert not variants.break_even_readings()["break_even_percent"].between(3, 3.4).any()
    savings = variants.saving_readings()
    assert (savings["saving_at_4_percent"] - savings["saving_at_3_percent"] > 5).all()
    tried = variants.other_parameters()
    published = {"break_even_percent": (3.2, 1), "saving_at_4_percent": (10, 0),
                 "potential_warming_c": (1.1, 1)}  # fmt: skip
    for column, (value, digits) in published.items():
        hits = tried[tried[column].round(digits) == value]
        assert len(hits) and (abs(hits["emissions_at_70_gtc"] - 8) > 1).all()


def test_potential_warming_is_linear_in_damage():
    low, middle, high = (solved(gamma=g).potential_warming_c for g in (0, 0.02, 0.04))
    assert middle == pytest.approx((low + high) / 2)


def test_no_starting_value_gives_both_146_ppm_and_the_cost_of_delay():
    low, high = (variants.starting_values().iloc[row] for row in (1, 2))
    assert round(low["proposal_ppm"]) == 146 < high["proposal_ppm"]
    assert low["delay_of_60_yr_percent"] < high["delay_of_60_yr_percent"] < 25


@pytest.mark.parametrize("claim", causes.MISSED)
def test_the_corners_bound_a_missed_number_over_the_whole_range(claim):
    missed, random = causes.MISSED[claim], np.random.default_rng(1994)
    at_corners = [missed(corner) for corner in causes.corners()]
    for _ in range(6):
        inside = {symbol: random.uniform(*ends) for symbol, ends in causes.UNPRINTED.items()}
        assert min(at_corners) <= missed(STANDARD.where(**inside)) <= max(at_corners)


def test_the_trials_vary_the_numbers_that_the_ledger_judges():
    computed = PAPER.computed()
    for claim, missed in causes.MISSED.items():
        assert missed(STANDARD) == pytest.approx(computed[claim])


def test_one_temperature_fit_comes_near_the_printed_pair_and_one_is_unstable():
    alphas, mus = np.transpose([fit.constants for fit in calibration.temperature_fits().values()])
    near = (abs(alphas / 0.03 - 1) < 0.2) & (abs(mus / 4.5e-4 - 1) < 0.2)
    assert (len(alphas), near.sum(), (alphas < 0).sum()) == (6, 1, 1)


def test_what_the_chapter_says_of_the_combined_strategy():
    runs = additions.combined_costs().set_index("strategy")
    _, by_cost, by_target, combined = runs["initial_tax_usd_per_tc"]
    assert max(by_cost, by_target) < combined < by_cost + by_target
    _, by_cost, by_target, combined = runs["total_cost_trillion"]
    assert by_cost < combined < by_target < 1.02 * combined
    assert solved(gamma=0.02, T_hat=2.5).warming_rate.iloc[-1] == pytest.approx(0, abs=0.003)


def test_a_modern_cycle_raises_the_tax_and_more_so_under_a_target():
    first = additions.other_cycle().query("t == 0")
    tax = first.pivot_table(index="strategy", columns="cycle", values="tax_usd_per_tc")
    by_cost, by_target = tax["joos2013"] / tax["tahvonen"]
    assert 1 < by_cost < by_target


@pytest.mark.parametrize("percent", [1, 2, 3, 4])
def test_priced_damage_cuts_more_at_first_at_every_level_of_the_paper(percent):
    assert strategies.early_cuts(STANDARD, percent / 100)["combined-early-cuts"].value


def test_a_tight_target_can_cut_more_at_first_than_low_damage():
    assert solved(T_hat=2).path["abatement"][0.0] > solved(gamma=0.01).path["abatement"][0.0]


@pytest.mark.parametrize("percent", [1, 2, 3, 4])
def test_priced_damage_also_cuts_most_at_the_end(percent):
    assert solved(gamma=percent / 100).annual["abatement"].idxmax() == 100


def test_without_its_cap_on_co2_a_target_leaves_more_warming_to_come_than_pricing():
    uncapped, priced = solved(T_hat=3, C_hat=1000), solved(gamma=0.025)
    assert uncapped.end[1] == pytest.approx(priced.end[1], abs=0.01)
    assert uncapped.potential_warming_c > priced.potential_warming_c


def test_a_modern_cycle_keeps_the_contrast_but_3_degrees_no_longer_ends_at_rest():
    target, priced = (
        optimal_path(STANDARD.where(**case), "joos2013")
        for case in ({"gamma": 0, "T_hat": 3}, {"gamma": 0.025})
    )
    assert priced["warming_c"][100] > target["warming_c"][100]
    assert priced["abatement"][0] > target["abatement"][0]
    by_target, by_price = (np.diff(path["warming_c"])[-1] for path in (target, priced))
    assert 0.003 < by_target < by_price


def test_a_table_of_delays_needs_the_prompt_start():
    late = {10: solved(delay=10)}
    with pytest.raises(InputError, match="must include 0"):
        tables.delay_table(target=late, priced=late)


def test_changing_a_result_does_not_change_the_next():
    first, tax = solved(gamma=0.02, T_hat=2.5), "tax_usd_per_tc"
    before = first.path[tax].sum(), first.multipliers.sum()
    first.path[tax] *= 2
    first.multipliers[:] = 0
    again = solved(gamma=0.02, T_hat=2.5)
    assert (again.path[tax].sum(), again.multipliers.sum()) == before
    calibration.history().pop("year")
    assert "year" in calibration.history()
