"""An error raised while stepping knows its year."""

import pickle

import numpy as np
import pytest

from replication import InputError, SolverError
from replication.carbon import ExponentialCycle, advance, get_cycle, implied_emissions
from replication.carbon.stepping import StepError, Stepper

DEAF = ExponentialCycle(name="deaf", shares=(0.0,), lifetimes_yr=(10.0,))


@pytest.mark.parametrize(
    ("run", "kind", "words"),
    [
        (lambda: advance("dice2007", [1, 1, -1e5]), InputError, "CO2 in year {} of the dice2007"),
        (lambda: advance("dice2007", [1, 1, np.nan]), InputError, "and year {} of the run is not"),
        (lambda: implied_emissions(DEAF, [280, 280, 300]), SolverError, "ppm in year {} of the"),
    ],
)
def test_a_failed_step_can_be_told_in_calendar_years(run, kind, words):
    with pytest.raises(StepError, match=words.format(3)) as caught:
        run()
    dated = pickle.loads(pickle.dumps(caught.value.in_calendar(2020)))
    assert isinstance(dated, kind)
    assert words.format(2022) in str(dated)
    assert dated.step == caught.value.step == 3


def test_several_years_held_are_the_same_years_stepped():
    cycle, emitted, warming = get_cycle("dice2023"), np.array([9.0]), np.array([1.0])
    stepper = Stepper(cycle, cycle.preindustrial_state())
    assert stepper.hold(emitted, warming, 7) == advance(cycle, [9] * 7, warming_c=1).co2_ppm[-1]
    assert stepper.years_run == 7


def test_a_failure_within_held_years_names_its_own_year():
    cycle = ExponentialCycle(name="no sink", shares=(1.0,), lifetimes_yr=(np.inf,), gtc_per_ppm=1)
    with pytest.raises(InputError, match="in year 3 of"):
        Stepper(cycle, cycle.preindustrial_state()).hold(np.array([-100.0]), np.zeros(1), 10)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"shares": (0.2, 0.3, 0.5)}, "3 shares and 1 lifetimes"),
        ({"shares": (64,)}, "at most 1"),
        ({"shares": (0.8, 0.8), "lifetimes_yr": (1, 2)}, "their sum"),
        ({"shares": 0.5}, "one number for each box"),
        ({"lifetimes_yr": (0,)}, "above 0"),
        ({"lifetimes_yr": (np.nan,)}, "finite"),
        ({"gtc_per_ppm": -2}, "above 0"),
    ],
)
def test_a_sum_of_exponentials_refuses_nonsense(change, cause):
    with pytest.raises(InputError, match=cause):
        ExponentialCycle(**{"name": "mine", "shares": (0.5,), "lifetimes_yr": (10,)} | change)
