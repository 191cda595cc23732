"""What the figures of the tests and the ceiling draw, against the models called directly."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import datasets
from replication.carbon import cycle_names, pulse_response
from replication.comparison import budget, complex_models, least_cost_tax, swap
from replication.comparison.ceilings import experiments
from replication.comparison.exhibits import swap as swap_exhibits
from tests.drawn import drawn_panels, exhibit_data, shown_table


def marks_by_row(panel, label, names_from=None):
    """The values that one group's marks have, by the name on their row."""
    names = [tick.get_text() for tick in (names_from or panel).axes.get_yticklabels()]
    return {names[int(row)]: value for value, row in panel.curves[label].items()}


def test_each_pulse_is_on_its_own_panel():
    small, large = drawn_panels("comparison", "pulses")
    assert small.title.startswith("100 GtC") and large.title.startswith("5000 GtC")
    expected = pulse_response("dice2007")["airborne_fraction"]
    assert_allclose(small.curves["DICE 2007"], expected[small.curves["DICE 2007"].index], 1e-6)
    assert large.curves["BEAM"][1000] > 1.5 * small.curves["BEAM"][1000]
    assert len(small.curves) <= 6 and len(small.axes.get_lines()) >= len(cycle_names())


def test_the_opening_slider_discounts_the_pulse():
    lines = exhibit_data("comparison", "idea")
    shares = lines.set_index(["cycle", "year", "time_preference_percent"])["share"]
    # Joos et al. (2013) give 0.41 after a century.
    assert shares["joos2013", 100, 0] == pytest.approx(0.41, abs=0.005)
    assert shares["joos2013", 100, 2] == pytest.approx(0.41 / np.e**2, rel=0.02)
    assert shares["nordhaus1991", 300, 0] < 0.1 < 0.4 < shares["beam", 300, 0]


def test_only_the_second_panel_of_the_fits_is_discounted():
    plain, discounted = drawn_panels("comparison", "complex-models")
    assert (plain.title, discounted.title) == ("Still airborne", "Discounted at 2%")
    # Joos et al. (2013) give 0.41 after a century.
    assert plain.curves["Joos 2013 model mean"][100] == pytest.approx(0.41, abs=0.005)
    assert discounted.curves["Joos 2013 model mean"][100] == pytest.approx(0.41 / np.e**2, rel=0.02)


def test_after_the_stop_one_box_cools_and_beam_warms():
    level, change = drawn_panels("comparison", "sudden-stop")
    assert 1 < level.curves["Joos 2013 model mean"][0] < 2.3
    assert change.curves["Nordhaus's one box"][100] < -0.3 and change.curves["BEAM"][100] > 0.2
    assert abs(change.curves["Joos 2013 model mean"][100]) < 0.15


def test_each_scenario_s_gap_is_under_its_title():
    panels = {panel.title: panel for panel in drawn_panels("comparison", "scenarios")}
    response = pulse_response("joos2013", 1.0)["excess_ppm"].to_numpy()
    for title, panel in panels.items():
        path = datasets.scenario(title.lower().replace("-", "").replace(".", "")).loc[:2200]
        ends_ppm = 278 + np.convolve(path["total_gtc"], response)[: len(path)]
        expected = ends_ppm[-2:].mean() - path["co2_ppm"][2200]
        assert panel.curves["Joos 2013 model mean"][2200] == pytest.approx(expected, abs=0.01)


def test_a_missing_sink_outside_its_band_is_ringed():
    _, sinks = drawn_panels("comparison", "history")
    names_from, _ = drawn_panels("comparison", "history")
    ringed = marks_by_row(sinks, "outside its band", names_from)
    assert {"BEAM", "FUND"} <= set(ringed) and not {"HILDA ocean", "Hooss et al."} & set(ringed)
    assert 70 < marks_by_row(sinks, "ocean only", names_from)["HILDA ocean"] < 250


def test_the_budget_and_the_tax_are_drawn_by_name_and_by_group(monkeypatch):
    monkeypatch.setattr(experiments, "_cycles", lambda: ["hilda", "beam", *complex_models()[:2]])
    monkeypatch.setattr(experiments, "_budgets", experiments._budgets.__wrapped__)
    left, tax = drawn_panels("comparison", "two-degrees")
    assert (left.title, tax.title) == ("Carbon left", "Least-cost tax")
    for label, name, cycle in [
        ("Pass our tests", "HILDA ocean", "hilda"),
        ("Fail our tests", "BEAM", "beam"),
    ]:
        assert marks_by_row(left, label) == {name: budget(cycle, warming_c=2)["budget_gtc"][0]}
        expected = least_cost_tax(cycle, warming_c=2)["tax_usd_per_tco2"][0]
        assert marks_by_row(tax, label, left) == {name: expected}
    assert (
        shown_table("comparison", "budgets")["550 ppm"]["BEAM"]
        == f"{budget('beam', co2_ppm=550)['budget_gtc'][0]:.0f}"
    )


def test_the_swap_is_drawn_against_the_average_model(monkeypatch):
    few = swap(["joos2013", "beam", "hilda"], "oneill1996")
    monkeypatch.setattr(swap_exhibits, "_whole_swap", few.copy)
    mean, beam, hilda = few["usd_per_tc"]
    (panel,) = drawn_panels("comparison", "against-reference")
    assert marks_by_row(panel, "Fail our tests") == {"BEAM": beam / mean}
    assert marks_by_row(panel, "Pass our tests") == {
        "Joos 2013 model mean": 1,
        "HILDA ocean": hilda / mean,
    }
    assert shown_table("comparison", "social-costs")["O'Neill"].iloc[-1] == f"{beam:.1f}"
