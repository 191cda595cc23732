"""The Ramsey optimum against closed forms, another solver, and cycles that it has never met."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import minimize

from replication.base.errors import InputError, RangeWarning, SolverError
from replication.carbon import CarbonCycle, ExponentialCycle, advance, get_cycle
from replication.carbon.cycles.nordhaus1991 import OneBoxCycle
from replication.economy.ramsey import optimal_path, optimum
from replication.economy.ramsey.carbon import Start, pre_run_gtc, starting_state
from replication.economy.ramsey.optimum import optimise
from replication.economy.ramsey.parameters import RamseyParameters


def solve(cycle="nordhaus1991", **settings):
    return optimise(RamseyParameters().with_symbols(settings), get_cycle(cycle))


def written_out(saving, abatement, *, extra_1990_gtc=0.0, extra_1990_consumption=0.0):
    """Welfare under HILDA at 3%, from the printed equations alone; one column per policy."""
    state = starting_state(get_cycle("hilda"))
    in_1990 = excess = state[0]
    capital, total = 63.0, 0.0
    for t, (s, a) in enumerate(zip(saving, abatement, strict=True)):
        output = 22.9 * 1.02 ** (10 * t * 0.725) * (capital / 63) ** 0.275
        net = (1 - ((excess - in_1990) / 801) ** 2) * output * (1 - 0.2 * a**2)
        total += 1.03 ** (-10 * t) * np.log((1 - s) * net + (t == 0) * extra_1990_consumption)
        capital = 0.95**10 * capital + 10 * s * net
        emitted = (1 - a) * 0.26 * output + (t == 0) * extra_1990_gtc
        state = advance("hilda", np.tile(emitted, (10, 1)), state=state).state
        excess = state[0]
    return total


def policy_of(table):
    saving = table["investment"] / (table["investment"] + table["consumption"])
    return np.append(saving, 0)[:, None], np.append(table["abatement"], 0)[:, None]


def test_another_solver_on_the_written_out_model_finds_the_same_policy():
    ours = solve("hilda", t_end=2080)
    probes = np.column_stack([np.zeros(20), 1e-7 * np.eye(20)])

    def loss_and_gradient(policy):
        total = written_out(*np.split(policy[:, None] + probes, 2))
        return -total[0], -(total[1:] - total[0]) / 1e-7

    theirs = minimize(
        loss_and_gradient, np.full(20, 0.3), jac=True, method="SLSQP",
        bounds=[(0, 0.9)] * 10 + [(0, 1)] * 10, options={"ftol": 1e-13},
    )  # fmt: skip
    assert ours.welfare == pytest.approx(-theirs.fun, abs=1e-8)
    assert_allclose(np.concatenate(policy_of(ours.table))[:, 0], theirs.x, atol=5e-4)


@pytest.mark.filterwarnings("ignore::replication.RangeWarning")  # The last decade never abates.
def test_the_shadow_price_is_the_consumption_that_makes_up_for_a_tonne():
    table = solve("hilda").table
    policy, nudges = policy_of(table), np.array([-1e-3, 1e-3])
    policy = [np.tile(control, 2) for control in policy]
    per_gtc = np.diff(written_out(*policy, extra_1990_gtc=nudges))
    per_trillion = np.diff(written_out(*policy, extra_1990_consumption=nudges))
    assert_allclose(table["usd_per_tc"][0], -1000 * per_gtc / per_trillion, rtol=1e-5)


def test_marginal_abatement_cost_equals_the_shadow_price_until_abatement_is_complete():
    table = solve("hilda", rho=0).table
    cost = 1000 * 2 * 0.2 * table["abatement"] * (1 - table["damage_share"]) / 0.26
    complete = table["abatement"] == 1
    assert 0 < complete.sum() < len(table)
    assert_allclose(cost[~complete], table["usd_per_tc"][~complete], rtol=1e-4)
    assert (cost[complete] < table["usd_per_tc"][complete]).all()


@pytest.mark.parametrize("period_yr", [10, 5])
def test_without_emissions_saving_settles_at_the_modified_golden_rule(period_yr):
    table = solve(sigma=0, Q0=0, dt=period_yr, t_end=2300).table.set_index("year")
    growth, discount, survival = np.array([1.02, 1.03, 0.95]) ** period_yr
    expected = 0.275 * (growth - survival) / (growth * discount - survival)
    assert table["investment"][2140] / table["gross_output"][2140] == pytest.approx(expected, 1e-4)
    assert table["abatement"].max() < 1e-6


def test_only_an_ocean_only_cycle_takes_the_pre_run():
    def excess_ppm(ocean_only, **settings):
        cycle = ExponentialCycle(
            name="keeps-all", shares=(1.0,), lifetimes_yr=(np.inf,), ocean_only=ocean_only
        )
        return Start.of(cycle, RamseyParameters().with_symbols(settings)).excess_ppm

    assert excess_ppm(True) == pytest.approx(pre_run_gtc().sum() / 2.123)
    assert excess_ppm(False) == pytest.approx(73)
    assert excess_ppm(True, Q0=50) == pytest.approx(50)


class WarmingWeakensTheSink(CarbonCycle):
    def preindustrial_state(self):
        return np.zeros((1, 1))

    def step(self, state, emissions_gtc, warming_c):
        return state * (1 - 0.02 * np.exp(-warming_c / 3)) + emissions_gtc / self.gtc_per_ppm

    def co2_ppm(self, state):
        return 280 + state[0]


def test_a_readers_cycle_feels_the_warming_of_the_common_model():
    mild, strong = (solve(WarmingWeakensTheSink(), S=s).table["usd_per_tc"][0] for s in (2, 4.5))
    assert strong > 1.1 * mild


def test_the_public_face_takes_a_cycle_by_name_or_as_an_object():
    parameters = RamseyParameters(discount_rate=0.001, last_reported_year=2050)
    by_name = optimal_path(parameters, "nordhaus1991")
    assert list(by_name["year"]) == list(range(1990, 2051, 10))
    assert_allclose(optimal_path(parameters, OneBoxCycle()), by_name)


def test_a_search_that_runs_out_of_rounds_is_an_error(monkeypatch):
    monkeypatch.setattr(optimum, "_MAX_ROUNDS", 2)
    with pytest.raises(SolverError, match="hilda did not converge"):
        solve("hilda")


def test_two_searches_that_end_apart_are_an_error(monkeypatch):
    monkeypatch.setattr(optimum, "FIRST_ORDER_TOLERANCE", 10.0)
    with pytest.raises(SolverError, match="neither is verified"):
        solve()


def test_leaving_a_fitted_range_warns_once_and_only_for_the_optimum():
    with pytest.warns(RangeWarning, match="1320 ppm") as caught:
        solve("hilda", Omega=8000)
    assert len(caught) == 1


def test_an_economy_that_cannot_survive_is_an_error():
    with pytest.raises(SolverError, match="damage destroys all output"):
        solve(Q_base=0, Omega=50)


@pytest.mark.parametrize(
    ("settings", "message"),
    [({"t_end": 2105}, "whole number of periods"), ({"dt": 1, "t_end": 2400}, "more than 220")],
)
def test_the_horizon_must_suit_the_period(settings, message):
    with pytest.raises(InputError, match=message):
        solve(**settings)


def test_a_cycle_that_no_policy_can_run_is_reported_with_the_calendar_year():
    class Diverges(OneBoxCycle):
        def step(self, state, emissions_gtc, warming_c):
            return np.where(state > 73.5, np.nan, state + emissions_gtc / 2 + 0.2)

    with pytest.raises(SolverError, match=r"the cycle fails.* in year 199\d of"):
        solve(Diverges())


@pytest.mark.parametrize("error", [InputError, KeyError])
def test_any_other_error_in_a_run_is_not_taken_for_an_infeasible_policy(error, monkeypatch):
    def faulty(*_, **__):
        raise error("a fault")

    monkeypatch.setattr("replication.economy.ramsey.carbon.simulate", faulty)
    with pytest.raises(error, match="a fault"):
        solve()
