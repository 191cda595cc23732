"""DICE as a reader and the comparison call it."""

import doctest

import numpy as np
import pytest

from replication import InputError, RangeWarning, SolverError
from replication.carbon import CarbonCycle, get_cycle, historical_state
from replication.economy import dice
from replication.economy.dice import economies

JOOS = get_cycle("joos2013")


def test_the_example_in_the_docstring_runs():
    results = doctest.testmod(dice)
    assert results.attempted > 0
    assert results.failed == 0


def test_the_table_gives_the_2015_social_cost_of_mimidice2010():
    costs = dice.social_cost(dice.DiceSettings(vintage=2010))
    assert costs.loc[2015, "usd_per_tco2"] == pytest.approx(16.4088, rel=1e-3)


@pytest.mark.parametrize("annual", [False, True])
@pytest.mark.parametrize("cycle", ["dice2007", "joos2013"])
def test_the_table_the_price_and_the_valuation_agree(cycle, annual):
    economy = economies.DICE2007.like_for_like if annual else economies.DICE2007
    varied = {"discount_rate": 0.02, "climate_sensitivity_c": 4.0}
    settings = dice.DiceSettings(time_preference=0.02, sensitivity_c=4.0, annual=annual)
    price = economy.price(get_cycle(cycle), **varied)
    assert economy.value(get_cycle(cycle), **varied).usd_per_tc == price
    assert dice.social_cost(settings, cycle).loc[2005, "usd_per_tc"] == pytest.approx(price)


def test_like_for_like_changes_the_own_cycle_alone():
    native, annual = economies.DICE2007, economies.DICE2007.like_for_like
    own = get_cycle("dice2007")
    # An emission that starts to leave the air at once does less harm than one that waits.
    assert 0.9 < annual.price(own) / native.price(own) < 0.95
    assert annual.price(JOOS) == native.price(JOOS)


def test_a_failed_optimum_keeps_the_price_and_says_why(monkeypatch):
    def fail(*_):
        raise SolverError("It did not settle.")

    monkeypatch.setattr(economies, "optimal_controls", fail)
    valuation = economies.DICE2010.value(JOOS)
    assert valuation.usd_per_tc == economies.DICE2010.price(JOOS)
    assert (valuation.abatement, valuation.abatement_2050) == (None, None)
    assert valuation.note == "No optimal abatement: It did not settle."


def test_a_remembered_run_still_warns():
    for rate in (0.01, 0.02):
        with pytest.warns(RangeWarning, match="saturated"):
            economies.DICE2007.price(
                get_cycle("dice2023"), discount_rate=rate, climate_sensitivity_c=9.0
            )


def test_a_reader_s_cycle_is_not_remembered():
    class OneBox(CarbonCycle):
        kept = 0.99

        def preindustrial_state(self):
            return np.zeros((1, 1))

        def step(self, state, emissions_gtc, warming_c):
            return self.kept * state + emissions_gtc / self.gtc_per_ppm

        def co2_ppm(self, state):
            return self.preindustrial_ppm + state[0]

    cycle = OneBox()
    slow = economies.DICE2007.price(cycle)
    cycle.kept = 0.9
    assert economies.DICE2007.price(cycle) < slow / 2


def test_a_run_starts_from_the_state_given():
    state = historical_state(JOOS, 2004, co2_ppm=400.0)
    assert dice.run(None, JOOS, state=state).loc[2005, "co2_ppm"] == pytest.approx(400)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: dice.DiceSettings(vintage=1999), "no DICE of 1999"),
        (lambda: dice.DiceSettings(time_preference=1.5), "at most 0.2"),
        (lambda: dice.run(None, "bean"), "Did you mean 'beam'"),
        (lambda: dice.run(None, JOOS, state=np.zeros((3, 1))), r"shape \(4, members\)"),
        (lambda: dice.run(None, JOOS, state=np.zeros((4, 2))), "one member"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(InputError, match=words):
        call()
