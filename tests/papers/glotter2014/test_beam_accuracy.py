"""The implicit step against tight solves of the printed equations, and the A2+ inputs."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from replication import datasets
from replication.carbon import advance
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP
from replication.papers.glotter2014.experiments import runs, stiffness
from scripts.build_a2plus import a2plus

TARGET_PERCENT = 0.1


def largest_error_percent(problem):
    return np.abs(stiffness.errors_percent(problem)[stiffness.SETTLING_YEARS :]).max()


def test_a2plus_is_within_the_target_for_2000_years():
    assert largest_error_percent(stiffness.a2plus_problem(2000)) < TARGET_PERCENT


@pytest.mark.parametrize("gtc", [1, 10, 100, 1000, 5000])
def test_pulses_are_within_the_target_whether_abrupt_or_spread_over_a_year(gtc):
    spread = stiffness.BeamProblem(BEAM.preindustrial_state(), gtc * np.eye(60)[0], np.zeros(60))
    assert largest_error_percent(spread) < TARGET_PERCENT
    assert largest_error_percent(stiffness.pulse_problem(gtc, 300)) < TARGET_PERCENT


def test_beam_no_temp_solves_eq_10_written_out_with_table_3():
    def per_year(_, stocks):
        k1, k2, ratio = 8e-7, 4.53e-10, stocks[1] / 767
        hydrogen = np.roots([1, k1 * (1 - ratio), k1 * k2 * (1 - 2 * ratio)]).max()
        ab = 1.23e3 * 1.77e20 * 51 / 7.8e22 / (1 + k1 / hydrogen + k1 * k2 / hydrogen**2)
        matrix = [[-0.2, 0.2 * ab, 0], [0.2, -0.2 * ab - 0.05, 0.001], [0, 0.05, -0.001]]
        return matrix @ stocks + [20, 0, 0]

    start = runs.present_day_state(BEAM_NO_TEMP)
    exact = solve_ivp(per_year, (0, 200), start[:3, 0], "Radau", rtol=1e-9, atol=1e-9).y[:, -1]
    assert_allclose(advance(BEAM_NO_TEMP, [20.0] * 200, state=start).state[:3, 0], exact, rtol=1e-6)


def test_the_bundled_scenario_is_what_its_script_builds():
    assert_allclose(datasets.scenario("a2plus"), a2plus(), atol=1e-9)


def test_a2plus_is_near_the_authors_series(reference):
    theirs = pd.read_csv(reference("glotter/a2.csv"))["emissions"][:300]
    ours = datasets.scenario("a2plus")["total_gtc"].loc[:2299]
    assert_allclose(ours, theirs, atol=0.08)
    assert ours.sum() == pytest.approx(theirs.sum(), rel=2e-4)


def test_the_fossil_history_is_that_of_the_source_the_paper_cites(reference):
    cdiac = pd.read_csv(reference("glotter/cdiac_global_1751_2010.csv"), index_col="Year")
    ours = runs.a2plus_emissions_gtc(land_use=False).loc[:1999]
    assert ours.sum() == pytest.approx(cdiac["Total"].loc[:1999].sum() / 1000, rel=1e-3)
