"""A fault of ours stops the comparison; only a refusal, or a reader's own fault, becomes a note."""

import subprocess
import sys
import warnings

import pytest

from replication import InputError, RangeWarning, SolverError
from replication.carbon import ExponentialCycle, get_cycle
from replication.comparison import attempts, bench, budget, least_cost_tax, predicted_prices, swap
from replication.comparison.bench import scoring, trials
from replication.comparison.ceilings import experiments
from replication.comparison.swap import swapping

BOX = {"name": "box", "shares": (1.0,), "lifetimes_yr": (100.0,)}
USES = {
    "bench": bench,
    "formula": predicted_prices,
    "swap": lambda cycle: swap(cycle, "oneill1996"),
    "budget": lambda cycle: budget(cycle, warming_c=2),
    "tax": lambda cycle: least_cost_tax(cycle, warming_c=2),
}


class Faulty(ExponentialCycle):
    def step(self, state, emissions_gtc, warming_c):
        return state.no_such_attribute


class Sound(ExponentialCycle):
    def step(self, state, emissions_gtc, warming_c):
        return super().step(state, emissions_gtc, warming_c)


@pytest.mark.parametrize("use", USES)
def test_a_reader_s_fault_is_a_note_with_its_cause(use):
    assert USES[use](Faulty(**BOX))["note"].str.startswith("AttributeError").all()


@pytest.mark.parametrize("kind", [ExponentialCycle, Sound])
@pytest.mark.parametrize("use", USES)
def test_a_fault_in_our_cycle_is_raised_even_through_a_reader_s(use, kind):
    cycle = kind(**BOX)
    vars(cycle)["annual_retention"] = None  # Our own step now fails.
    object.__setattr__(cycle, "name", f"box for {use}")
    with pytest.raises(TypeError):
        USES[use](cycle)


def test_a_fault_in_a_bundled_cycle_stops_the_budget_command(cli, monkeypatch):
    monkeypatch.setattr(type(get_cycle("beam")), "step", Faulty.step)
    with pytest.raises(AttributeError):
        cli("budget", "all", "--warming", 2, "--horizon", 20)


def test_only_a_warning_of_range_becomes_a_note():
    def work():
        warnings.warn("overflow", RuntimeWarning, stacklevel=1)
        warnings.warn("beyond the fit", RangeWarning, stacklevel=1)
        return 1

    with pytest.warns(RuntimeWarning, match="overflow"):
        assert attempts.attempt(work) == attempts.Attempt(1, "beyond the fit")


def test_a_cycle_that_could_not_be_tested_does_not_quietly_fail_the_tests(monkeypatch):
    monkeypatch.setattr(scoring, "outcome", lambda *_: attempts.Attempt(None, "No root."))
    with pytest.raises(SolverError, match="No root"):
        scoring.passing_cycles()


def test_a_failed_budget_is_not_counted_as_nothing_left():
    class Refusing(ExponentialCycle):
        def step(self, state, emissions_gtc, warming_c):
            raise InputError("Too much.")

    with pytest.raises(SolverError, match="Too much"):
        experiments.complete(budget(Refusing(**BOX), warming_c=2), "budget_gtc")


def test_a_caller_s_changes_reach_no_later_caller():
    pulse = attempts.outcome(trials.small_pulse, get_cycle("golosov")).value
    pulse.iloc[:] = 0
    assert predicted_prices("golosov")["price_ratio"].item() > 0.5
    swapping.economies_by_name().clear()
    assert "fund" in swapping.economies_by_name()


def test_bench_and_swap_stay_functions_whatever_is_imported_first(root):
    script = (
        "import inspect, replication.comparison.swap.spread, replication.comparison.bench.checks; "
        "import replication.comparison.exhibits, replication.comparison as c; "
        "from replication.comparison import bench, swap; "
        "assert all(map(inspect.isfunction, [bench, swap, c.bench, c.swap]))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=root).returncode == 0
