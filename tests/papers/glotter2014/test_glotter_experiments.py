"""The functions that the chapter's visible cells use."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP
from replication.economy.dice.calibration import DICE2010
from replication.economy.dice.policy import baseline_controls
from replication.papers.glotter2014.experiments import (
    ocean_by_year,
    present_day,
    run_from_equilibrium,
    runs,
)
from replication.papers.glotter2014.experiments.social_cost import baseline_run
from replication.papers.glotter2014.readings import FULL_HISTORY

STEADY = pd.Series(10.0, range(1900, 1950))


def test_dice_takes_the_papers_decadal_step():
    run = run_from_equilibrium("dice2007", STEADY)
    assert run.index.tolist() == list(range(1900, 1951, 10))
    assert_allclose(2.13 * run["anomaly_ppm"][:3], [0, 100, 200 - 18.9288], atol=1e-9)


def test_the_ocean_holds_what_the_air_does_not():
    ocean = ocean_by_year(BEAM, STEADY)
    total_gtc = ocean[["air_gtc", "upper_gtc", "lower_gtc"]].sum(axis=1)
    assert_allclose(np.diff(total_gtc), 10, rtol=1e-9)
    assert_allclose(ocean["air_gtc"], 2.13 * run_from_equilibrium(BEAM, STEADY)["co2_ppm"])


def test_the_present_day_is_the_first_time_that_co2_passes_380_ppm():
    overshoot = pd.Series([100.0] * 3 + [-100.0] * 3, range(2000, 2006))
    present = present_day(ocean_by_year(BEAM, overshoot))
    assert present["air_gtc"] == pytest.approx(380 * 2.13)
    assert 2002 < present["year"] < 2003


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: run_from_equilibrium("beam", [1.0, 2.0]), "a row for each year"),
        (lambda: run_from_equilibrium("beam", STEADY[::5]), "a row for each year"),
        (lambda: run_from_equilibrium("dice2007", STEADY * np.nan), "finite"),
        (lambda: run_from_equilibrium("dice2007", STEADY.iloc[:15]), "whole decades"),
        (lambda: run_from_equilibrium("dice2007", -10 * STEADY), "empty the atmosphere"),
        (lambda: ocean_by_year("dice2007", STEADY), "Only a Beam"),
        (lambda: present_day(ocean_by_year(BEAM, STEADY / 10)), "380 ppm"),
    ],
)
def test_bad_input_is_refused_by_name(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_changing_a_result_changes_no_later_one():
    first = runs.a2plus("dice2007", FULL_HISTORY)
    before = first.copy()
    first.iloc[:] = 0.0
    pd.testing.assert_frame_equal(runs.a2plus("dice2007", FULL_HISTORY), before)
    shared = baseline_controls(DICE2010).savings, baseline_run(DICE2010, DICE2010.cycle).warming_c
    for path in shared:
        with pytest.raises(ValueError, match="read-only"):
            path[0] = 0.0


def test_the_linearised_beam_follows_beam_after_a_tiny_release():
    emitted = pd.Series([0.01] + [0.0] * 99)
    upper_gtc = runs.equilibrium_ocean(BEAM_NO_TEMP)["upper_gtc"]
    fixed, beam = (
        runs.run_from_equilibrium(cycle, emitted)["anomaly_ppm"][[20, 100]].to_numpy()
        for cycle in (runs.linearised_beam(upper_gtc), BEAM_NO_TEMP)
    )
    assert fixed == pytest.approx(beam, rel=1e-3)


def test_rising_acidity_adds_a_growing_share_of_the_gap_up_to_about_half():
    shares = runs.against_fixed_rates()
    early, late = shares["since_preindustrial_percent"], shares["since_present_day_percent"]
    assert early.is_monotonic_increasing
    assert 45 < early.max() < 55
    assert ((late > 0) & (late < early)).all()
