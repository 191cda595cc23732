"""What each figure and table shows, against the model called directly and the paper's words."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication.carbon import advance, get_cycle, pulse_response
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP
from replication.climate import TwoLayerModel, simulate
from replication.economy import dice
from replication.economy.dice.calibration import DICE2007
from replication.economy.dice.climate import StartedCycle
from replication.economy.dice.policy import baseline_controls
from replication.economy.dice.simulation import present_losses_usd, pulse_run
from replication.economy.dice.simulation import simulate as run_dice
from replication.economy.dice.temperature import ANNUAL_2007
from replication.exhibits import find_exhibit
from replication.ledger import published_claims
from replication.papers.glotter2014 import PAPER
from replication.papers.glotter2014.experiments import a2plus_emissions_gtc
from tests.drawn import drawn_panels, exhibit_data, shown_table

KEY = "glotter2014"
EMISSIONS = a2plus_emissions_gtc()
TABLE_4_START = BEAM_NO_TEMP.state_of(809, 725, 35641)
# Nordhaus's shares by decade, as eqs 1-3 lay them out.
SHARES = {
    "DICE 2007": [[0.810712, 0.097213, 0], [0.189288, 0.852787, 0.003119], [0, 0.05, 0.996881]],
    "DICE 2010": [[0.88, 0.04704, 0], [0.12, 0.94796, 0.00075], [0, 0.005, 0.99925]],
}


def dice_anomaly_ppm(label):
    excess_gtc, path = np.zeros(3), [0.0]
    for decade_gtc in EMISSIONS.to_numpy().reshape(-1, 10).sum(axis=1):
        excess_gtc = SHARES[label] @ excess_gtc + [decade_gtc, 0, 0]
        path.append(excess_gtc[0] / 2.13)
    return pd.Series(path, range(1760, 4001, 10))


def warming_c(co2_ppm, mu_at=0.22, mu_lo=1 / 6, gamma=0.3):
    """Eqs 17-19."""
    air, deep, path = 0.0, 0.0, [0.0]
    for forcing in 3.8 * np.log2(co2_ppm.iloc[1:] / co2_ppm.iloc[0]):
        to_deep = gamma * (air - deep)
        air, deep = air + mu_at * (forcing - 3.8 / 3 * air - to_deep), deep + mu_lo * to_deep
        path.append(air)
    return pd.Series(path, co2_ppm.index)


def by_year(values, first=0.0):
    return pd.Series([first, *values], range(1760, 4001))


def same(curve, expected):
    assert_allclose(curve, expected[curve.index], rtol=1e-6, atol=1e-9)


def cells(exhibit_id, rows):
    table = shown_table(KEY, exhibit_id)
    return table.set_index(list(table.columns[:rows]))


def ours(cell):
    return float(cell.split()[0].replace(",", ""))


@pytest.fixture(scope="module")
def beam():
    return simulate(BEAM, EMISSIONS, temperature=ANNUAL_2007)


def test_figure_1_has_beam_keeping_half_and_dice_2007_nearly_nothing(beam):
    co2, heat = drawn_panels(KEY, "figure-1")
    assert (co2.y_label, heat.y_label) == ("Rise in CO₂ (ppm)", "Warming (°C)")
    same(co2.curves["BEAM"], by_year(beam.co2_ppm - BEAM.preindustrial_ppm))
    same(heat.curves["BEAM"], by_year(beam.warming_c))
    same(co2.curves["if no CO₂ left the air"], by_year(EMISSIONS.cumsum() / 2.13))
    for label in SHARES:
        same(co2.curves[label], dice_anomaly_ppm(label))
        same(heat.curves[label], warming_c(280 + dice_anomaly_ppm(label)))
    left = pd.DataFrame(co2.curves).loc[4000] / co2.curves["if no CO₂ left the air"][4000]
    assert left["DICE 2007"] < 0.05 < left["DICE 2010"] < 0.45 < left["BEAM"] < 0.55


def test_figure_2_has_each_species_where_its_constants_put_it():
    species, storage = drawn_panels(KEY, "figure-2")
    ocean = species.curves.pop("the ocean today")
    assert set(ocean.index) == {8.1}
    drawn = pd.DataFrame(species.curves)
    hydrogen = 10.0**-drawn.index
    # Table 2's constants, and the definitions of the two equilibria.
    assert_allclose(drawn["bicarbonate"] * hydrogen / drawn["dissolved CO₂"], 8.00e-7, rtol=3e-3)
    assert_allclose(drawn["carbonate"] * hydrogen / drawn["bicarbonate"], 4.63e-10, rtol=3e-3)
    assert_allclose(drawn.sum(axis=1), 2100)
    assert drawn.idxmax(axis=1)[[5.0, 8.1]].tolist() == ["dissolved CO₂", "bicarbonate"]
    assert_allclose(storage.axes.get_lines()[0].get_ydata(), 2100 / drawn["dissolved CO₂"])


def test_figure_3_has_the_two_beams_together_above_the_linear_models(beam):
    (panel,) = drawn_panels(KEY, "figure-3")
    same(panel.curves["BEAM"], by_year(beam.co2_ppm - BEAM.preindustrial_ppm))
    for label, name in {
        "BEAM, acidity only": "beam-no-temp",
        "Bolin-Eriksson": "bolin-eriksson",
    }.items():
        same(panel.curves[label], by_year(advance(name, EMISSIONS).co2_ppm - 596 / 2.13))
    for label in SHARES:
        same(panel.curves[label], dice_anomaly_ppm(label))
    last = pd.DataFrame(panel.curves).loc[4000].sort_values()
    assert last.index[[0, -2, -1]].tolist() == ["DICE 2007", "BEAM, acidity only", "BEAM"]
    assert last["BEAM, acidity only"] > 0.85 * last["BEAM"]


def test_figure_4_has_each_temperature_model_under_its_own_name(beam):
    (panel,) = drawn_panels(KEY, "figure-4")
    co2_ppm = by_year(beam.co2_ppm, BEAM.preindustrial_ppm)
    same(panel.curves["DICE 2007, by decades"], warming_c(co2_ppm.iloc[::10]))
    same(panel.curves["DICE 2007, annual"], warming_c(co2_ppm, 0.0586, 0.018336, 0.5072))
    # Two thousand years bring a model near its own equilibrium.
    settled_c = TwoLayerModel().sensitivity_c * np.log2(co2_ppm[4000] / co2_ppm[1760])
    assert panel.curves["Fitted to complex climate models"][4000] == pytest.approx(
        settled_c, rel=0.015
    )


def test_table_1_has_each_timescale_under_its_model_and_over_its_printed_value():
    table = cells("table-1", 1)
    for label, shares in SHARES.items():
        by_flow = [shares[1][0], shares[0][1], shares[2][1], shares[1][2]]
        assert_allclose(table[label].iloc[:4].map(ours), 10 / np.array(by_flow), atol=0.5)
    assert table.loc["lower to upper (years)", "DICE 2010"] == "13,333 ✓\n[13,000]"
    storage = table.loc["1/B", ["BEAM, 1800", "BEAM, present day", "BEAM, 2200"]]
    assert [cell.split("\n")[1] for cell in storage] == ["[220]", "[130]", "[31]"]
    assert storage.map(ours).is_monotonic_decreasing
    beam = table.filter(like="BEAM").map(ours)
    assert_allclose(beam.loc["A"] / beam.loc["1/B"], beam.loc["A·B"], rtol=0.01)
    assert_allclose(5 / beam.loc["A·B"], beam.loc["upper to air (years)"], rtol=0.01)


def test_table_2_has_solubility_falling_and_dissociation_rising_with_warmth():
    table = cells("table-2", 1)
    printed = [[7.02, 6.58, 6.00], [8.00, 8.30, 8.75], [4.63, 4.94, 5.47]]
    assert table.index.tolist() == ["1/A", "k1 (mol/kg)", "k2 (mol/kg)"]
    assert_allclose(table[["10 °C", "12 °C", "15 °C"]].map(ours), printed, atol=0.021)
    assert table["change (%)"].map(ours).tolist() == [-15, 9, 18]
    assert table.loc["k2 (mol/kg)", "10 °C"].endswith("[4.63 \N{MULTIPLICATION SIGN} 10⁻¹⁰]")


def test_table_3_has_each_derived_value_over_the_printed_one():
    values = cells("table-3", 1)["value"]
    expected = {"Henry's constant": 1230, "k1 (mol/kg)": 8.00, "k2 (mol/kg)": 4.63,
                "Water in the ocean (mol)": 7.8,
                "Alkalinity (GtC)": 767, "Alkalinity (µmol/kg)": 2317}  # fmt: skip
    assert values.map(ours).to_dict() == pytest.approx(expected, rel=4e-3)
    assert "[4.53" in values["k2 (mol/kg)"]


def test_table_4_has_the_printed_stocks_under_their_headings():
    table = cells("table-4", 1)[["CO₂ (ppm)", "air (GtC)", "upper (GtC)", "lower (GtC)"]].map(ours)
    printed = {
        "BEAM, pre-industrial": [280, 596, 713, 35625],
        "BEAM, present-day": [380, 809, 725, 35641],
        "DICE 2007, present-day": [380, 809, 1255, 18365],
        "DICE 2010, present-day": [370, 787, 1600, 10010],
    }
    assert_allclose(table.loc[list(printed)], list(printed.values()), rtol=3e-3)
    change = table.loc["BEAM, present-day"] - table.loc["BEAM, pre-industrial"]
    assert_allclose(table.loc["BEAM, change"], change, atol=1)


@pytest.mark.parametrize("exhibit_id", ["table-1", "table-2", "table-3", "table-4", "social-costs"])
def test_a_marked_cell_holds_its_claim_s_value(exhibit_id):
    exhibit = find_exhibit(PAPER.exhibits, exhibit_id)
    data, pinned = exhibit.data(), published_claims(KEY).set_index("id")["pinned_value"]
    for column, claims in exhibit.claims(data).items():
        for value, claim in zip(data[column], claims, strict=True):
            assert not claim or value == pytest.approx(float(pinned[claim]), rel=1e-5), claim


def test_the_social_costs_are_those_of_the_economy_called_directly():
    table = cells("social-costs", 2)
    cases = {
        "standard": {},
        "low discounting": {"time_preference": 0, "elasticity": 1},
        "cubic damages": {"damage_exponent": 3},
    }
    for (case, economy), row in table.iterrows():
        settings = dice.DiceSettings(vintage=int(economy[-4:]), **cases[case])
        own = dice.social_cost(settings).usd_per_tc[2005]
        beam = dice.social_cost(settings, BEAM_NO_TEMP, state=TABLE_4_START).usd_per_tc[2005]
        shown = row[["DICE's own ($/tC)", "BEAM ($/tC)", "rise (%)"]].map(ours)
        assert_allclose(shown, [own, beam, 100 * (beam / own - 1)], atol=0.051)


def test_the_baselines_have_beam_above_each_economy_s_own_cycle():
    columns = {"CO₂ (ppm)": "co2_ppm", "Warming (°C)": "warming_c"}
    for panel in drawn_panels(KEY, "baselines"):
        own, column = panel.title.removesuffix(" economy"), columns[panel.y_label]
        settings = dice.DiceSettings(vintage=int(own[-4:]))
        with_beam = dice.run(settings, BEAM_NO_TEMP, state=TABLE_4_START)
        same(panel.curves[own], dice.run(settings)[column])
        same(panel.curves["BEAM, acidity only"], with_beam[column])
        assert (panel.curves["BEAM, acidity only"] > panel.curves[own]).loc[2035:].all()


def test_the_small_pulse_has_each_cycle_under_its_own_name():
    (panel,) = drawn_panels(KEY, "pulse")
    for label, name in {"BEAM, acidity only": "beam-no-temp", "DICE 2007": "dice2007"}.items():
        direct = pulse_response(get_cycle(name), 100, background_ppm=389)["airborne_fraction"]
        same(panel.curves[label], direct)


def test_the_large_pulses_leave_a_larger_share_of_the_larger_only_in_beam():
    small, large = drawn_panels(KEY, "ltmip")
    assert (small.title, large.title) == ("A pulse of 1000 GtC", "A pulse of 5000 GtC")
    assert large.curves["BEAM"][2000] > 1.5 * small.curves["BEAM"][2000]
    for label, shares in SHARES.items():
        left = np.linalg.matrix_power(shares, 200)[0, 0]
        assert_allclose([small.curves[label][2000], large.curves[label][2000]], left)


def test_only_the_coarse_euler_steps_zigzag():
    acidity, error = drawn_panels(KEY, "oscillation")
    turns = {
        label: (np.diff(np.sign(np.diff(ph))) != 0).sum() for label, ph in acidity.curves.items()
    }
    assert turns["Euler, steps of 0.1 year"] > 20 > 5 > turns["accurate solution"]
    assert (
        error.curves["our implicit method"].abs().max()
        < 0.5
        < error.curves["Euler, steps of 0.1 year"].abs().max()
    )


def test_the_variants_headline_has_each_rise_under_its_economy_and_case():
    rises = cells("social-costs", 2)["rise (%)"].map(ours)
    for heading, cell in cells("social-cost-readings", 1).loc["None: our main results"].items():
        economy, _, case = heading.partition(", ")
        assert ours(cell) == rises[case or "standard", economy]


@pytest.mark.parametrize(
    ("exhibit_id", "headings"),
    [
        (
            "rise-split",
            {
                "first century": "first_century_points",
                "later centuries": "later_points",
                "background": "background_points",
            },
        ),
        (
            "rise-against-yardsticks",
            {
                "BEAM": "beam_percent",
                "DICE 2023": "dice2023_percent",
                "HILDA ocean": "hilda_percent",
                "DICE's own, run by years": "own_by_years_percent",
            },
        ),
        ("ltmip-range", {"low": "low", "BEAM": "beam", "DICE 2007": "dice2007"}),
        ("ltmip-warming", {"lowest (°C)": "low_c"}),
        ("fixed-rates", {"share due to acidifying from today on (%)": "since_present_day_percent"}),
        ("pulse-range", {"low": "low", "HILDA ocean": "hilda", "DICE 2007": "dice2007"}),
        (
            "solver-errors",
            {
                "Euler, 0.1 year (%)": "euler_0.1_percent",
                "our implicit method (%)": "implicit_percent",
            },
        ),
        ("a2plus-readings", {"with land use": "full-history", "from Table 4": "table-4-start"}),
    ],
)
def test_an_added_table_has_each_column_under_its_own_heading(exhibit_id, headings):
    shown, data = shown_table(KEY, exhibit_id), exhibit_data(KEY, exhibit_id)
    for heading, column in headings.items():
        for cell, value in zip(shown[heading].map(str), data[column], strict=True):
            assert cell == f"{value:.{len(cell.partition('.')[2])}f}"


def test_the_first_century_is_the_cost_of_the_extra_co2_up_to_2105():
    controls, starts = (
        baseline_controls(DICE2007),
        (None, StartedCycle(BEAM_NO_TEMP, TABLE_4_START)),
    )
    own, beam = (pulse_run(DICE2007, controls, start, pulse_gtc=0.1) for start in starts)
    extra_ppm = np.diff(beam.co2_ppm - own.co2_ppm)[:, 0] * (DICE2007.years <= 2105)
    # A run reports CO2 as a decade opens, and takes added CO2 as one closes.
    added_ppm = np.outer(np.roll(extra_ppm, -1), [0, 1])
    probed = (run_dice(DICE2007, controls, start, added_ppm=added_ppm) for start in starts)
    cost = np.mean([present_losses_usd(DICE2007, run, 0.1).sum() for run in probed])
    points = 100 * cost / present_losses_usd(DICE2007, own, 0.1).sum()
    shown = cells("rise-split", 2).loc[("standard", "DICE 2007"), "first century"]
    assert ours(shown) == pytest.approx(points, rel=0.01)


def test_the_opening_s_slider_moves_beam_and_leaves_dice_at_its_matrix_power():
    last = exhibit_data(KEY, "release-size").query("year == 2000")
    left = last.pivot(index="pulse_gtc", columns="series", values="share")
    for label, shares in SHARES.items():
        expected = np.linalg.matrix_power(shares, 200)[0, 0]
        assert_allclose(left[f"dice{label[-4:]}, no ocean chemistry"], expected)
    beam = left["beam, with ocean chemistry"]
    assert (beam.diff().dropna() > 0).all()
    assert beam[5000] == pytest.approx(0.5, abs=0.02)


def test_the_pages_are_right_about_where_the_rise_comes_from_and_what_survives():
    split = exhibit_data(KEY, "rise-split").set_index("case")
    standard, low = split.loc["standard"], split.loc["Stern-like"]
    assert (standard["first_century_points"] > standard["rise_percent"] / 2).all()
    assert (low["later_points"] > low["rise_percent"]).all()
    rises = exhibit_data(KEY, "rise-against-yardsticks").set_index("case").drop(columns="economy")
    kept = rises.div(rises["beam_percent"].to_numpy(), axis=0)
    assert (kept.loc["standard"].drop(columns=["beam_percent", "hilda_percent"]) < 0.05).all(
        axis=None
    )
    assert (kept.loc["standard", "hilda_percent"] < 1 / 3).all()
    assert (kept.loc["Stern-like", "joos2013_percent"] < 0.5).all()
    assert (kept.loc["Stern-like", ["dice2023_percent", "hilda_percent"]] > 0.5).all(axis=None)


def test_on_one_footing_no_check_keeps_half_of_the_standard_rise():
    rises = exhibit_data(KEY, "rise-against-yardsticks").query("case == 'standard'")
    costs = 100 + rises.filter(like="_percent")
    alike = costs.div(costs["own_by_years_percent"], axis=0) - 1
    assert (alike.drop(columns="beam_percent").max(axis=1) < alike["beam_percent"] / 2).all()
    by_years = exhibit_data(KEY, "social-cost-readings").iloc[-1].filter(like="standard")
    assert_allclose(rises["own_by_years_percent"], by_years.astype(float))
