"""The web model's recipe against a plain program of it, and what the chapter says of it."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon import get_cycle
from replication.economy.dice.calibration import DICE2007
from replication.papers.glotter2014.experiments import social_cost
from replication.papers.glotter2014.readings import WEB_MODEL
from tests.drawn import shown_table

PRINTED = np.array([60, 40, 160, 80])


def beam_decade(air, upper, lower, emitted):
    for _ in range(20):
        ratio = upper / 767
        hydrogen = np.roots([1, 8e-7 * (1 - ratio), 8e-7 * 4.53e-10 * (1 - 2 * ratio)]).max()
        ab = 142.349 / (1 + 8e-7 / hydrogen + 8e-7 * 4.53e-10 / hydrogen)
        air += (10 * emitted - 0.2 * (air - ab * upper)) / 20
        upper += (0.2 * (air - ab * upper) - 0.05 * (upper - lower / 50)) / 20
        lower += 0.05 * (upper - lower / 50) / 20
    return air, upper, lower


def dice_decade(air, upper, lower, emitted):
    uptake, sinking = 0.12 * air - 0.04704 * upper, 0.005 * upper - 0.00075 * lower
    return air + 10 * emitted - uptake, upper + uptake - sinking, lower + sinking


def consumption_per_head_2010(decade, stocks, pulse):
    people, productivity, intensity, decline = 6411, 0.030322, 0.14452, 0.158
    capital, surface, deep, burnt, path = 137, 0.83, 0.0068, 0, []
    for n in range(59):
        gross = productivity * capital**0.3 * people**0.7 if n else 55.34
        if n:
            forcing = 3.8 * math.log2(stocks[0] / 592.14) + 0.83 - 0.053 * min(n, 10)
            gap = surface - deep
            surface += 0.208 * (forcing - 3.8 / 3.2 * surface - 0.31 * gap)
            deep += 0.05 * gap
        net = gross / (1 + 0.0028388 * surface**2)
        path.append(0.78 * net / people)
        emitted = intensity * gross * (1 if n else 0.995) + 1.1 * 0.8**n + (0 if n else pulse)
        burnt += 10 * emitted
        stocks = decade(*stocks, emitted if burnt <= 6000 else 0)
        capital = 0.9**10 * capital + 2.2 * (net if n else gross)
        people *= (8700 / people) ** 0.5
        productivity /= 1 - 0.16 * math.exp(-0.09 * n * math.exp(-0.02 * n))
        intensity, decline = intensity * (1 - decline), decline * (1 - 0.00646) ** 10
    return np.array(path)


@pytest.fixture(scope="module")
def rises():
    return social_cost.web_model_rises()


def test_its_dice_2010_is_the_recipe_written_out(rises):
    costs = []
    for decade, stocks in ((dice_decade, (787, 1600, 10100)), (beam_decade, (808.9, 725, 35641))):
        base, pulsed = (consumption_per_head_2010(decade, stocks, pulse) for pulse in (0, 1))
        costs.append(
            [
                ((base - pulsed) * np.exp(-10 * rho * np.arange(59)) * pulsed**-eta).sum()
                for rho, eta in ((0.015, 1.5), (0, 1))
            ]
        )
    found = rises.query("economy == 'dice2010'")["web_model_percent"]
    assert_allclose(found, 100 * (np.divide(costs[1], costs[0]) - 1), rtol=1e-4)


def test_it_comes_nearer_to_the_worst_printed_rise_but_passes_no_more_of_them(rises):
    web, nordhaus = (abs(rises[f"{n}_percent"] / PRINTED - 1) for n in ("web_model", "nordhaus"))
    assert web.max() < 0.11 < nordhaus.max()
    assert (web <= 0.05).sum() == (nordhaus <= 0.05).sum() == 2


def test_the_slow_exchange_is_nearly_all_of_the_difference(rises):
    assert (rises["web_beam_adds_points"] > 5).all()
    rest = rises["web_model_percent"] - rises["web_slowed_beam_percent"]
    assert (rest.abs() < 0.15 * rises["web_beam_adds_points"]).all()


def test_each_heading_has_its_own_reading():
    shown = shown_table("glotter2014", "web-model").iloc[:, 2:].astype(float)
    variants = social_cost.social_cost_readings().set_index("variant").iloc[:, [0, 2, 1, 3]]
    assert shown["printed"].tolist() == PRINTED.tolist()
    assert_allclose(shown["Nordhaus's economy"], variants.loc["Headline"], atol=0.051)
    opening = variants.loc["Forcing from opening CO2 alone"]
    assert_allclose(shown["Nordhaus's, forcing not averaged"], opening, atol=0.051)
    gap = shown["web model"] - shown["web model, paper's BEAM"]
    assert_allclose(social_cost.web_model_rises()["web_beam_adds_points"], gap, atol=0.11)


def test_it_refuses_a_cycle_that_it_never_had():
    with pytest.raises(InputError, match="not joos2013"):
        social_cost.rise_percent(DICE2007, "standard", WEB_MODEL, cycle=get_cycle("joos2013"))
