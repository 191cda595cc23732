"""The headlines' tables and figures, on an invented grid whose answers are known.

The true grid is too slow for the suite, so the build holds the headlines against it.
"""

from itertools import product

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication.carbon import cycle_names
from replication.comparison import budget, complex_models, headlines, predicted_prices
from replication.comparison.answer import conventions, sentences, statements
from replication.comparison.ceilings import experiments
from replication.comparison.ceilings.approach import PASSED_ANYWAY
from replication.comparison.ensemble import decadal_forms
from replication.comparison.names import BUNDLED, COMPLEX, DECADAL
from replication.comparison.swap import accuracy, factorial
from replication.comparison.swap.conclusions import judge_conclusions
from replication.exhibits import Table
from replication.presentation import results
from tests.drawn import drawn_panels, exhibit_data, shown_table

#: Each cycle's price over the reference's; 1 for any other. The first three pass the tests.
LEVELS = {"hilda": 1.2, "fund": 0.9, "golosov": 0.8, "golosov, end of decade": 0.6, "beam": 3.2,
          "dice2007": 1.4, "MPI-ESM": 0.5, "TOTEM2": 1.1}  # fmt: skip


@pytest.fixture
def invented(monkeypatch):
    """Prices go as the level, squared in Joos's economy, and as sensitivity over the rate."""
    kinds = dict.fromkeys(cycle_names(), BUNDLED) | {fit.name: COMPLEX for fit in complex_models()}
    kinds |= {form.name: DECADAL for form in decadal_forms().values()}
    rates = (*factorial.RATES, 0.015, 0.025)
    runs = pd.DataFrame(
        product(factorial.STUDIED, kinds, rates, (2, 3, 4.5)), columns=factorial.FACTORS
    )
    level = runs["cycle"].map(LEVELS).fillna(1) ** np.where(runs["economy"] == "joos1999", 2, 1)
    price = level * runs["climate_sensitivity_c"] / runs["discount_rate"]
    runs = runs.assign(usd_per_tc=price, kind=runs["cycle"].map(kinds))
    monkeypatch.setattr(factorial, "grid", runs.copy)
    monkeypatch.setattr(accuracy, "_tested_cells", accuracy._tested_cells.__wrapped__)
    monkeypatch.setattr(
        conventions, "_reoptimised_prices", lambda _: pd.DataFrame(1.0, [0], list(kinds))
    )
    later = pd.DataFrame({name: [LEVELS.get(name, 1.0) ** 0.5] for name in kinds})
    monkeypatch.setattr(conventions, "_later_prices", lambda _: later)
    return runs


def test_each_convention_of_the_price_changes_what_it_names(invented):
    table = shown_table("comparison", "price-conventions")
    assert list(table.columns) == ["Pass our tests", "Sixteen fits", "Passing and failing"]
    assert list(table.iloc[0]) == ["1.5 to 2.2", "2.2 to 4.8", "(4.0 to 16.0)"]
    assert list(table.loc["Decadal models made annual the other way"]) == [
        "2.0 to 4.0",
        "",
        "(5.3 to 28.4)",
    ]
    assert table["Sixteen fits"]["Only fits with a plausible tail"] == "1.1 to 1.2"
    assert table["Pass our tests"]["Both groups pooled"] == "2.4 to 5.8"
    assert table["Pass our tests"]["Three near misses counted as passing"] == "1.7 to 3.1"
    assert table["Pass our tests"]["FUND at 2% and 3 °C"] == "(1.5)"
    assert table["Pass our tests"].filter(like="2050 or 2100").item() == "(1.2)"


def test_the_lead_figure_draws_each_choice_on_its_own_row(invented):
    (panel,) = drawn_panels("comparison", "what-matters")
    labels = [tick.get_text().replace("\n", ": ") for tick in panel.axes.get_yticklabels()]
    dots = {labels[line.get_ydata()[0]]: line.get_xdata() for line in panel.axes.get_lines()}
    expected = {
        "Carbon model: sound simple ones": [1.5] * 6 + [1.5**2],
        "Carbon model: fits to 16 complex ones": [2.2] * 6 + [2.2**2],
        "Carbon model: poor ones included": [4] * 6 + [4**2],
        "Discounting: time preference 1.5 to 2.5%": [2.5 / 1.5] * 7,
        "Discounting: time preference 1 to 3%": [3] * 7,
        "Warming from doubled CO₂: 2 to 4.5 °C": [2.25] * 6,
        "Speed of warming: 2 economists' shortcuts": [0.0291 / 0.0091],
    }
    for label, values in expected.items():
        assert_allclose(dots[label], values, err_msg=label)
    assert max(dots["Speed of warming: 16 climate models"]) < 1.5


def test_the_formula_s_figure_has_the_prediction_across_and_the_price_up(invented):
    (panel,) = drawn_panels("comparison", "formula")
    assert panel.x_label.startswith("Predicted") and panel.y_label.startswith("Computed")
    # DICE-2023 discounts the pulse at time preference plus its premium.
    usual, risky = (predicted_prices("beam", rate)["price_ratio"].item() for rate in (0.02, 0.045))
    joos, others = panel.curves["Joos's economic model"], panel.curves["Other economic models"]
    assert (joos.idxmax(), joos.max()) == pytest.approx((usual, 3.2**2))
    assert_allclose(others.index[np.isclose(others, 3.2)], [usual] * 5 + [risky])
    assert_allclose(
        panel.curves["A perfect prediction"], panel.curves["A perfect prediction"].index
    )


def test_an_error_is_a_share_of_the_computed_price():
    cells = pd.DataFrame(
        {
            "cycle": ["joos2013", "low", "near"],
            "price_ratio": [1, 0.5, 1.1],
            "predicted_ratio": [1, 0.6, 1.1],
            "century_ratio": [1, 0.35, 0.88],
        }
    )
    found = accuracy.with_errors(cells)
    assert_allclose(
        found[["formula_error", "century_error", "none_error"]], [[0.2, 0.3, 1], [0, 0.2, 1 / 11]]
    )
    assert list(found["matters"]) == [True, False]


def test_each_predictor_s_error_stands_under_its_own_heading(invented, monkeypatch):
    cells = accuracy.cell_errors().assign(formula_error=0.01, century_error=0.02, none_error=0.3)
    cells.loc[cells["economy"] == "joos1999", "formula_error"] = 0.5
    monkeypatch.setattr(accuracy, "cell_errors", cells.copy)
    table = shown_table("comparison", "formula-conventions")
    assert table.iloc[0].to_dict() == {
        "Discounted time": "1%",
        "Time in the first century": "(2%)",
        "Ignoring the carbon model": "(30%)",
    }
    assert table["Discounted time"]["Joos's economic model, passing and failing models"] == "(50%)"
    row = shown_table("comparison", "formula-errors").iloc[0]
    assert list(row.iloc[1:4]) == ["1.0%", "2.0%", "30%"]


def test_the_budget_s_figure_has_each_model_under_its_horizon_and_group(monkeypatch):
    monkeypatch.setattr(experiments, "horizons_yr", lambda: [76, 100])
    (panel,) = drawn_panels("comparison", "budget-horizons")
    assert [tick.get_text() for tick in panel.axes.get_xticklabels()] == ["to 2100", "100"]
    for place, horizon_yr in enumerate([76, 100]):
        for label, cycle in {
            "Pass our tests": "hilda",
            "Sixteen fits": "GENIE",
            "Fail our tests": "beam",
        }.items():
            drawn = panel.curves[label][np.round(panel.curves[label].index) == place]
            left_gtc = budget(cycle, warming_c=2, horizon_yr=horizon_yr)["budget_gtc"].item()
            assert np.isclose(drawn, left_gtc).sum() == 1


def test_each_convention_of_the_budget_changes_what_it_names(monkeypatch):
    """A budget is the cycle's level, to a power that grows with horizon and sensitivity."""

    def invented_budgets(warming_c=2.0, sensitivity_c=None, horizon_yr=300, names=None):
        names = pd.Series(names or [*cycle_names(), *(fit.name for fit in complex_models())])
        power = 3 if sensitivity_c == 4.5 else 2 if horizon_yr == 1000 else 1
        left_gtc = (500 * names.map(LEVELS).fillna(1) ** power).mask(
            (names == "beam") & (warming_c == 1.5)
        )
        table = pd.DataFrame({"cycle": names, "budget_gtc": left_gtc, "horizon_yr": horizon_yr})
        return table.assign(note=PASSED_ANYWAY)

    monkeypatch.setattr(experiments, "warming_budgets", invented_budgets)
    monkeypatch.setattr(
        conventions,
        "budget",
        lambda cycles, **given: invented_budgets(names=[c.name for c in cycles], **given),
    )
    table = shown_table("comparison", "budget-conventions")
    assert list(table.loc["Ceiling held for 500 years"]) == ["1.5", "2.2", "(4.0)"]
    assert list(table.loc["Ceiling held for 1000 years"].iloc[1:]) == ["4.8", "(16.0)"]
    assert table["Pass our tests"]["Decadal models made annual the other way"] == "2.0 to 4.0"
    assert table["Passing and failing"]["Sensitivity 4.5 °C"] == "(64.0)"
    assert list(table.loc["A ceiling of 1.5 °C"]) == ["(1.5)", "(2.2)", "(no limit)"]


def test_each_paper_s_conclusion_is_the_ratio_that_it_names(invented):
    runs = factorial.at_corners(invented.query("economy == 'dice2007'"))
    levels = {"tahvonen": 0.7, "nordhaus1991": 0.6, "balanced": 1.0, "fund": 0.9, "hilda": 1.2,
              "fund-feedback": 1.35, "dice2007": 0.8, "beam-no-temp": 2.0}  # fmt: skip
    patient_beam = (runs["cycle"] == "beam-no-temp") & (runs["discount_rate"] == 0.01)
    runs = runs.assign(usd_per_tc=runs["cycle"].map(levels) * np.where(patient_beam, 1.1, 1))
    found = judge_conclusions(runs, ["balanced", "fund", "hilda"])
    expected = [0.7, 0.9, 0.9, 0.6 / 0.9, 0.6, 0.5, 1.5, 1, 2.5, 1.1, 1.25, 1.5]
    assert_allclose(found["lowest"], expected)
    assert list(found.index[found["verdict"] != "survives"]) == [0, 2]


def test_each_factor_s_effect_and_share_are_drawn_on_its_row(invented):
    effects, shares = drawn_panels("comparison", "answer")
    rows = [tick.get_text().replace("\n", " ") for tick in effects.axes.get_yticklabels()]
    ends = {rows[round(line.get_ydata()[0])]: line.get_xdata() for line in effects.axes.get_lines()}
    assert_allclose(ends["Time preference"], [3**-0.5, 3**0.5])
    assert_allclose(ends["Climate sensitivity"], [1 / 1.5, 1.5])
    percent = dict(zip(rows, shares.axes.containers[0].datavalues, strict=True))
    ratio = percent["Time preference"] / percent["Climate sensitivity"]
    assert ratio == pytest.approx((np.log(3) / np.log(2.25)) ** 2)


def test_the_slider_s_lines_are_relative_to_the_average_model_at_3_degrees(invented):
    lines = exhibit_data("comparison", "explorer").query("time_preference_percent == 1")
    beam = lines[lines["cycle"] == "beam"].set_index("climate_sensitivity_c")[
        "relative_social_cost"
    ]
    assert_allclose(beam, 3.2 * beam.index / 3)


def rows_that_bear_the_headlines_out():
    return (
        headlines()
        .rename(columns={"low": "lowest", "high": "highest"})
        .assign(convention="usual", variant="some", claimed=True)
    )


@pytest.mark.parametrize(
    ("place", "column", "value", "words"),
    [
        (0, "highest", 2.06, "price headline fails under 'usual'"),
        (1, "lowest", 1.24, "budget headline fails"),
        (1, "highest", np.inf, "budget headline fails"),
        (2, "highest", np.nan, "formula headline fails"),
        (1, "highest", 2.0, "budget headline is looser"),
    ],
)
def test_a_row_that_does_not_bear_a_headline_out_is_named(place, column, value, words):
    tried = rows_that_bear_the_headlines_out()
    beyond = tried.assign(highest=99.0, claimed=False)
    assert sentences.contradictions(pd.concat([tried, beyond])) == []
    tried.loc[place, column] = value
    assert words in sentences.contradictions(tried)[0]


def test_the_build_stops_at_a_contradiction_or_an_untrue_statement(monkeypatch):
    tried = rows_that_bear_the_headlines_out().assign(highest=[2.5, 3.3, 0.11])
    for name in ("_of_the_opening", "_of_the_swap", "_of_the_ceilings"):
        monkeypatch.setattr(statements, name, lambda _: [("So", True), ("Not so", False)])
    tables = [
        Table(id=f"{name}-conventions", caption="Invented.", data=rows.copy)
        for name, rows in tried.groupby("headline")
    ]
    monkeypatch.setattr(results, "exhibits_of", lambda _: tables)
    with pytest.raises(AssertionError, match=r"price headline fails.*\nUntrue: Not so"):
        results.compute_chapter("comparison")


def test_each_sentence_states_the_range_that_is_checked():
    price, left, formula = headlines().itertuples()
    assert all(f"{row.low} to {row.high} times" in row.sentence for row in (price, left))
    assert f"at most {100 * formula.high:.0f}%" in formula.sentence
