"""The control problem of Tahvonen et al. (1994), with its own carbon cycle and with others."""

import math
import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from replication.base.errors import InputError, SolverError
from replication.carbon import ExponentialCycle, advance, cycle_names, get_cycle, historical_state
from replication.carbon.cycles import joos2013
from replication.economy.tahvonen import climate_response, optimal_path
from replication.economy.tahvonen.any_cycle import numerical_path
from replication.economy.tahvonen.closed_form import constant_emissions, optimum, uncontrolled
from replication.economy.tahvonen.problem import Problem
from replication.economy.tahvonen.valuation import ECONOMY
from replication.papers.tahvonen1994.experiments.transcription import CASES, largest_gap_gtc

STANDARD = Problem()
OWN = get_cycle("tahvonen")


def solved(**symbols):
    return optimum(STANDARD.where(**symbols))


def numbers_in_refusal(**symbols):
    with pytest.raises(InputError, match="infeasible") as refusal:
        solved(**symbols)
    return [float(number) for number in re.findall(r"([\d.]+) (?:°C|ppm)", str(refusal.value))]


@pytest.mark.parametrize(
    "symbols",
    [
        *CASES.values(),
        {"gamma": 0.03, "delay": 30},
        {"T_hat": 2.5, "delay": 64.75},
        {"T_hat": 2.5, "delta": 0.01},
        {"gamma": 0.01, "G1": 0, "G2": 0, "delta": 0.002},  # sigma + delta - r = 0
        {"gamma": 0.01, "G1": 0, "G2": 0, "delta": 0.002, "alpha": 0.018},
    ],
    ids=str,
)
def test_direct_transcription_agrees(symbols):
    assert largest_gap_gtc(STANDARD.where(**symbols)) < 0.01


@given(
    sigma=st.floats(0.005, 0.04),
    alpha=st.floats(0.01, 0.06),
    delta=st.floats(0.022, 0.05),
    q=st.floats(0, 0.02),
    gamma=st.floats(0, 0.05),
    share=st.floats(0.6, 1.1),
)
def test_direct_transcription_agrees_away_from_the_papers_parameters(share, **symbols):
    problem = STANDARD.where(**symbols)
    assert largest_gap_gtc(problem.where(C_hat=share * uncontrolled(problem).end[0])) < 0.01


def test_stocks_and_welfare_agree_with_an_ode_solver_where_emissions_reach_zero():
    programme = solved(gamma=0.06)
    assert programme.path["emissions_gtc"].iloc[-1] == 0
    first_share, d = programme.path["abatement"].iloc[0], 0.06 * 23 / 0.03

    def rates(t, y):
        abated, warming = min(1, first_share * math.exp(0.017 * t)), 4.5e-4 * y[0] - 0.03 * y[1]
        emitted = 6.3 * math.exp(0.017 * t) * (1 - abated) if t < 100 else 0
        output = (23 - abated**2) * (t < 100) - d * warming
        return 0.47 * emitted - 0.018 * y[0], warming, output * math.exp(-0.01 * t)

    end = solve_ivp(rates, (0, 100), (65, 0.5, 0), rtol=1e-11, atol=1e-11).y[:, -1]
    np.testing.assert_allclose(programme.end, end[:2], rtol=1e-6)
    # The bequest is all the damage that the final stocks go on to cause.
    forever = solve_ivp(rates, (100, 2000), end, rtol=1e-11, atol=1e-11).y[2, -1]
    assert programme.welfare == pytest.approx(forever, abs=1e-4)


def test_constant_emissions_approach_the_stationary_state_of_eq_12():
    held = constant_emissions(STANDARD, 6.3)
    np.testing.assert_allclose(held.path["emissions_gtc"], 6.3)
    stationary_ppm = 0.47 * 6.3 / 0.018
    assert held.end[0] == pytest.approx(stationary_ppm + (65 - stationary_ppm) * math.exp(-1.8))


@pytest.mark.parametrize(
    ("symbols", "regime", "final_rate"),
    [({"T_hat": 2.5}, "I", 0), ({"T_hat": 4}, "II", 1), ({"T_hat": 2.5, "delay": 64.8}, "III", -1)],
)
def test_terminal_regimes(symbols, regime, final_rate):
    programme = solved(**symbols)
    assert programme.regime == regime
    assert np.sign(round(programme.warming_rate.iloc[-1], 9)) == final_rate
    assert (programme.end <= programme.problem.targets + 1e-8).all()


def test_an_equality_target_is_met_with_a_price_of_either_sign():
    programme = solved(T_hat=3.5, equality=1)
    np.testing.assert_allclose(programme.end, [3.5 / 0.015, 3.5])
    assert programme.multipliers[1] < 0 < programme.multipliers[0]
    assert programme.path["abatement"].between(0, 1).all()


def test_multipliers_are_the_marginal_costs_of_the_targets():
    best = solved(C_hat=160, T_hat=2.4)
    ppm = (solved(C_hat=159.99, T_hat=2.4).cost - solved(C_hat=160.01, T_hat=2.4).cost) / 0.02
    heat = (solved(C_hat=160, T_hat=2.3999).cost - solved(C_hat=160, T_hat=2.4001).cost) / 2e-4
    np.testing.assert_allclose(best.multipliers * math.exp(-1), [ppm, heat], rtol=1e-4)


def test_the_combined_strategy_contains_the_other_two():
    assert solved(gamma=0.02, T_hat=10).path.equals(solved(gamma=0.02).path)
    assert solved(gamma=0, T_hat=2.5).path.equals(solved(T_hat=2.5).path)


@pytest.mark.parametrize("symbols", [{}, {"delay": 70}, {"T0": -1}, {"equality": 1}])
def test_the_lowest_reachable_target_is_reachable_and_lowest(symbols):
    lowest_c = numbers_in_refusal(T_hat=0.01, **symbols)[0]
    assert solved(T_hat=lowest_c, **symbols).end[1] <= lowest_c + 1e-8
    assert numbers_in_refusal(T_hat=0.998 * lowest_c, **symbols)[0] == lowest_c


def test_equality_targets_report_what_can_be_reached():
    low_c, high_c = numbers_in_refusal(C_hat=150, T_hat=5, equality=1)
    for target_c in (low_c, high_c):
        np.testing.assert_allclose(solved(C_hat=150, T_hat=target_c, equality=1).end[1], target_c)
    low_ppm, high_ppm = numbers_in_refusal(C_hat=900, T_hat=5, equality=1)
    assert low_ppm == pytest.approx(65 * math.exp(-1.8), abs=0.01)
    assert high_ppm == pytest.approx(uncontrolled(STANDARD).end[0], abs=0.1)


@pytest.mark.parametrize(
    "symbols",
    [{}, {"gamma": 0}, {"gamma": 0.01, "delay": 20.5, "t1": 60}, {"T_hat": 2}, {"t1": 1},
     {"T_hat": 2.5, "gamma": 0.02}, {"delta": 0.023}],
    ids=str,
)  # fmt: skip
def test_the_numerical_solver_returns_the_closed_form(symbols):
    problem = STANDARD.where(**symbols)
    numerical, closed = optimal_path(problem, OWN), optimum(problem).annual
    np.testing.assert_allclose(numerical["emissions_gtc"], closed["emissions_gtc"], atol=0.02)
    for column in ("concentration_ppm", "warming_c"):
        np.testing.assert_allclose(numerical[column], closed[column], rtol=5e-4)


def test_the_numerical_solver_meets_equality_targets_at_the_closed_forms_cost():
    # Timing is so sensitive to these targets that the error of yearly steps shows in the path.
    problem = STANDARD.where(T_hat=3.5, equality=1)
    paths = optimal_path(problem, OWN), optimum(problem).annual
    np.testing.assert_allclose(paths[0].iloc[-1][["concentration_ppm", "warming_c"]],
                               problem.targets, rtol=1e-6)  # fmt: skip
    numerical, closed = (path["abatement"] ** 2 @ np.exp(-0.01 * path["t"]) for path in paths)
    assert numerical == pytest.approx(closed, rel=0.005)


@pytest.mark.parametrize("k", [0.001, 0.005, 0.01, 0.03])
def test_a_permanent_share_is_valued_to_infinity(k):
    cycle, d = get_cycle("joos2013"), 0.04 * 23 / 0.03
    boxes = zip(joos2013.SHARES, joos2013.LIFETIMES_YR, strict=True)
    ppm_years = sum(share / (k + 1 / lifetime) for share, lifetime in boxes) / cycle.gtc_per_ppm
    exact = 1000 * k * d * 4.5e-4 / (0.03 + k) * ppm_years
    assert ECONOMY.value(cycle, discount_rate=k).usd_per_tc == pytest.approx(exact, rel=1e-3)


def test_a_readers_cycle_that_never_forgets():
    cycle = ExponentialCycle(name="mine", shares=(1.0,), lifetimes_yr=(math.inf,), gtc_per_ppm=2)
    exact = solved(sigma=0, beta=0.5).path["shadow_price_usd_per_tc"].iloc[0]
    assert ECONOMY.value(cycle).usd_per_tc == pytest.approx(exact, rel=1e-4)


@pytest.mark.parametrize("name", ["hilda", "fund-feedback"])
def test_a_longer_tail_changes_nothing(name):
    usual, longer = (numerical_path(STANDARD, get_cycle(name), folds) for folds in (4, 12))
    np.testing.assert_allclose(usual["emissions_gtc"], longer["emissions_gtc"], atol=0.03)


def test_a_longer_tail_changes_little_at_the_lowest_rate():
    patient, cycle = STANDARD.where(delta=0.021), get_cycle("dice2007")
    usual, longer = (numerical_path(patient, cycle, folds)["tax_usd_per_tc"] for folds in (4, 8))
    np.testing.assert_allclose(usual, longer, rtol=0.005)


def test_a_pulse_that_outgrows_discounting_is_refused():
    class Growing(ExponentialCycle):
        annual_retention = math.exp(1 / 450)

    growing = Growing(name="growing", shares=(1.0,), lifetimes_yr=(math.inf,))
    with pytest.raises(SolverError, match="Raise the discount rate"):
        ECONOMY.value(growing, discount_rate=0.002)


def test_the_climate_response_starts_from_the_problems_state_and_needs_years():
    none = pd.Series(0.0, index=range(1990, 2000))
    decayed_ppm = 65 * np.exp(-0.018 * (np.arange(10) + 0.5))
    np.testing.assert_allclose(climate_response(STANDARD, none)["concentration_ppm"], decayed_ppm)
    with pytest.raises(InputError, match="consecutive years"):
        climate_response(STANDARD, none[::5])


def test_no_nearby_path_does_better_with_a_nonlinear_cycle():
    cycle, t = get_cycle("hilda"), np.arange(700) + 0.5
    shares = optimal_path(STANDARD.where(t1=200), cycle)["abatement"]
    best = np.interp(t, shares.index, shares)
    abated = np.column_stack([best, *(best * np.where(t < 40, f, 1) for f in (0.98, 1.02))])
    emitted = STANDARD.baseline_gtc(t)[:, None] * (1 - abated)
    state = historical_state(cycle, 1989, co2_ppm=cycle.preindustrial_ppm + 65)
    warming = np.full((701, 3), 0.5)
    for _ in range(3):  # The ocean feels the warming, and the warming follows the CO2.
        co2 = advance(cycle, emitted, warming_c=warming[:-1], state=state).co2_ppm
        excess = np.vstack([[65] * 3, co2 - cycle.preindustrial_ppm])
        for year, mean_ppm in enumerate((excess[1:] + excess[:-1]) / 2):
            warming[year + 1] = (0.985 * warming[year] + 4.5e-4 * mean_ppm) / 1.015
    cost = np.exp(-0.01 * t) @ (abated**2 + STANDARD.damage_slope * np.diff(warming, axis=0))
    assert cost.argmin() == 0


@pytest.mark.filterwarnings("ignore::replication.base.errors.RangeWarning")
@pytest.mark.parametrize("name", cycle_names())
def test_every_cycle_obeys_the_emission_rule_from_the_same_start(name):
    first = optimal_path(STANDARD.where(delta=0.05), get_cycle(name)).iloc[0]
    assert first["concentration_ppm"] == 65
    assert 0 < first["abatement"] == pytest.approx(first["tax_usd_per_tc"] * 6.3 / 2000)


def test_the_economy_gives_the_chapters_number_and_maps_its_arguments():
    closed, headline = solved().annual, ECONOMY.value(OWN)
    assert headline.usd_per_tc == pytest.approx(closed["tax_usd_per_tc"][0], rel=1e-4)
    assert headline.abatement == pytest.approx(closed["abatement"][0], rel=1e-4)
    assert headline.abatement_2050 == pytest.approx(closed["abatement"][60], rel=1e-4)
    assert (ECONOMY.discount_rate, ECONOMY.climate_sensitivity_c) == (0.01, 4.2)
    moved = ECONOMY.value(OWN, discount_rate=0.03, climate_sensitivity_c=2.1).usd_per_tc
    assert moved == pytest.approx(solved(delta=0.05).annual["tax_usd_per_tc"][0] / 2, rel=1e-3)
