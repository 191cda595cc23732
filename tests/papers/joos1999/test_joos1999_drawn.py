"""What is drawn, against the models called directly and against what the paper says it shows."""

from functools import cache

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication.base.errors import InputError
from replication.carbon import advance, get_cycle
from replication.economy.ramsey import RamseyParameters, optimal_path
from replication.economy.ramsey.carbon import starting_state
from replication.exhibits.plotting import display_name
from replication.papers.joos1999.experiments import consumption_and_abatement
from tests.drawn import drawn_panels, exhibit_data, ours_and_printed, shown_table

KEY = "joos1999"
OCEAN, BOX = display_name("hilda"), display_name("nordhaus1991")
CYCLES = {OCEAN: "hilda", BOX: "nordhaus1991"}
RATES = {"3% discounting": 0.03, "0% discounting": 0.0}
YEARS = [1990, 2030, 2070, 2100]
# Table 1, typed again from the paper: its PR column and then its Nordhaus column.
PRINTED = {
    ("Abatement", 3): ("0.03 0.16 0.54 0.87", "0.02 0.09 0.34 0.66"),
    ("Abatement", 0): ("0.18 0.47 0.80 0.97", "0.10 0.31 0.64 0.86"),
    ("Consumption", 3): ("18.7 40.5 76.3 114.3", "18.6 40.4 77.2 126.6"),
    ("Consumption", 0): ("15.5 40.4 77.2 126.6", "15.3 41.9 82.7 133.7"),
}


@cache
def solved(cycle, rate):
    economy = RamseyParameters(discount_rate=rate, last_reported_year=2190)
    return optimal_path(economy, cycle).set_index("year")


def test_figure_1_shows_the_box_forgetting_a_doubling_and_the_ocean_keeping_a_fifth():
    pulse_gtc = np.append(280 * 2.123, np.zeros(1000))
    ocean = advance("hilda", pulse_gtc).co2_ppm / 280 - 1
    box = 0.64 * (119 / 120) ** np.arange(1001)
    whole, century = drawn_panels(KEY, "figure-1")
    for panel, years in (whole, np.arange(1001)), (century, np.arange(101)):
        assert list(panel.curves[OCEAN].index) == list(panel.curves[BOX].index) == list(years)
        assert_allclose(panel.curves[OCEAN], ocean[years])
        assert_allclose(panel.curves[BOX], box[years])
    assert (whole.title, century.title) == ("A thousand years", "The first hundred")
    assert whole.curves[BOX][500] < 0.02
    assert 0.15 < whole.curves[OCEAN][1000] < whole.curves[OCEAN][500] < 0.25


@pytest.mark.parametrize(
    ("figure", "column", "unit"),
    [("figure-2", "emissions_gtc", "GtC a year"), ("figure-3", "co2_ppm", "ppm")],
)
def test_each_curve_is_the_optimum_that_its_label_and_its_panel_name(figure, column, unit):
    panels = drawn_panels(KEY, figure)
    assert [panel.title for panel in panels] == list(RATES)
    for panel in panels:
        assert unit in panel.y_label
        assert set(panel.curves) == set(CYCLES)
        for label, curve in panel.curves.items():
            assert list(curve.index) == list(range(1990, 2101, 10))
            assert_allclose(curve, solved(CYCLES[label], RATES[panel.title])[column].loc[:2100])


def test_figure_2_has_the_box_on_top_and_the_ocean_turning_at_mid_century():
    market, patient = (panel.curves for panel in drawn_panels(KEY, "figure-2"))
    for curves in market, patient:
        assert (curves[BOX] > curves[OCEAN]).all()
        assert curves[OCEAN].idxmax() < curves[BOX].idxmax()
    assert 2040 <= market[OCEAN].idxmax() <= 2060
    assert round(market[BOX][2100] / market[BOX][1990]) == 3


def test_figure_3_depends_more_on_the_discount_rate_than_on_the_cycle():
    market, patient = (panel.curves for panel in drawn_panels(KEY, "figure-3"))
    by_cycle = max((curves[OCEAN] - curves[BOX]).abs().max() for curves in (market, patient))
    assert min(market[label][2100] - patient[label][2100] for label in CYCLES) > 2 * by_cycle


@pytest.mark.parametrize(("quantity", "rate_pct"), PRINTED)
def test_table_1_has_each_cycle_and_its_printed_column_under_its_heading(quantity, rate_pct):
    rows = shown_table(KEY, "table-1").loc[[f"{quantity}\nat {rate_pct}%, {y}" for y in YEARS]]
    ocean, box = (solved(c, rate_pct / 100)[quantity.lower()][YEARS] for c in CYCLES.values())
    rounding = 0.0005 if quantity == "Abatement" else 0.05
    columns = zip(("ocean", "box"), (ocean, box), PRINTED[quantity, rate_pct], strict=True)
    for heading, expected, typed in columns:
        ours, printed = zip(*map(ours_and_printed, rows[heading]), strict=True)
        assert_allclose(ours, expected, atol=rounding)
        assert list(printed) == typed.split()
    gaps = [ours_and_printed(cell)[0] for cell in rows["gap (%)"]]
    assert_allclose(gaps, 100 * (1 - box / ocean), atol=0.05)
    assert (gaps[-1] > 0) == (quantity == "Abatement")


def test_table_1_marks_a_match_a_near_miss_and_a_miss():
    table = shown_table(KEY, "table-1")
    assert table.map(lambda cell: any(sign in cell for sign in "✓≈✗")).all(axis=None)
    signs = [table["ocean"][f"Abatement\nat 3%, {year}"].split()[1] for year in YEARS]
    assert signs == ["✓", "✗", "✗", "≈"]


def test_the_marginal_tonne_is_followed_along_the_path_that_its_label_names():
    (panel,) = drawn_panels(KEY, "marginal-response")
    assert_allclose(panel.curves[BOX], 0.64 * (119 / 120) ** np.arange(210), rtol=1e-8)
    start = starting_state(get_cycle("hilda"))
    for rate_pct in 3, 0:
        emitted = np.repeat(solved("hilda", rate_pct / 100)["emissions_gtc"].to_numpy(), 10)
        runs = emitted, emitted + (np.arange(210) == 0)
        without, with_it = (advance("hilda", gtc, state=start).co2_ppm for gtc in runs)
        assert_allclose(panel.curves[f"{OCEAN}, {rate_pct}%"], (with_it - without) * 2.123)


def test_the_slider_has_the_optimum_of_the_rate_that_it_shows():
    data = exhibit_data(KEY, "discount-rate").query("discount_rate_pct == 1.5")
    for cycle in CYCLES.values():
        expected = solved(cycle, 0.015)["emissions_gtc"].loc[:2100]
        assert_allclose(data[data["cycle"] == cycle]["emissions_gtc"], expected)


def test_the_box_stays_on_top_at_every_discount_rate():
    data = exhibit_data(KEY, "discount-rate")
    emitted = data.pivot(index=["discount_rate_pct", "year"], columns="cycle")["emissions_gtc"]
    # Where both planners abate everything, the two curves meet at zero.
    assert (emitted["nordhaus1991"] > emitted["hilda"])[emitted["nordhaus1991"] > 1e-9].all()


def test_the_opening_starts_at_the_papers_box_which_nears_the_ocean_as_it_loses_less():
    data = exhibit_data(KEY, "vanishing-share")
    emitted = data.pivot(index=["vanishing_share_pct", "year"], columns="cycle")["emissions_gtc"]
    for cycle in CYCLES.values():
        assert_allclose(emitted[cycle][36], solved(cycle, 0.03)["emissions_gtc"].loc[:2100])
    gap = (emitted["nordhaus1991"] - emitted["hilda"]).abs().groupby("vanishing_share_pct").max()
    assert gap.is_monotonic_increasing
    assert gap[0] < gap[36] / 5


def test_table_1_names_the_run_that_it_lacks():
    with pytest.raises(InputError, match="nordhaus1991 at 3%"):
        consumption_and_abatement({("hilda", 3): solved("hilda", 0.03).reset_index()})


def test_the_residuals_are_our_abatement_over_the_printed_one():
    for panel in drawn_panels(KEY, "residuals"):
        rate = RATES[panel.title]
        drawn = {display_name(bars.get_label()): bars[0] for bars in panel.axes.containers}
        for label, typed in zip(CYCLES, PRINTED["Abatement", round(100 * rate)], strict=True):
            ours = solved(CYCLES[label], rate)["abatement"][YEARS]
            assert_allclose(
                np.array(drawn[label].get_ydata(), float), ours / np.array(typed.split(), float)
            )


@pytest.mark.parametrize("label", RATES)
def test_the_cost_of_the_wrong_cycle_follows_from_the_printed_equations(label):
    plan, best = (solved(cycle, RATES[label]) for cycle in ("nordhaus1991", "hilda"))
    state, capital, consumption = starting_state(get_cycle("hilda")), 63.0, []
    in_1990 = state[0, 0]
    for year, row in plan.iterrows():
        output = 22.9 * 1.02 ** (0.725 * (year - 1990)) * (capital / 63) ** 0.275
        net = (1 - ((state[0, 0] - in_1990) / 801) ** 2) * output * (1 - 0.2 * row.abatement**2)
        consumption.append(net * row.consumption / (row.consumption + row.investment))
        capital = 0.95**10 * capital + 10 * (net - consumption[-1])
        emitted = np.full(10, (1 - row.abatement) * 0.26 * output)
        state = advance("hilda", emitted, state=state).state
    (panel,) = drawn_panels(KEY, "wrong-cycle")
    assert_allclose(panel.curves[label], 100 * (consumption / best["consumption"] - 1), atol=1e-8)


def test_the_repeated_cells_are_set_against_the_run_that_each_heading_names():
    table = shown_table(KEY, "repeated-cells")
    cases = {"our ocean at 0%": ("hilda", 0.0), "our box at 3%": ("nordhaus1991", 0.03)}
    for heading, case in cases.items():
        expected = solved(*case)["consumption"][YEARS[1:]]
        assert_allclose(table[heading].str.split().str[0].astype(float), expected, atol=0.05)


def test_the_fitted_table_keeps_the_fit_apart_from_the_headline():
    table = shown_table(KEY, "fitted-reading").set_index("case")
    cells = table.loc[[f"ocean at 3%, {year}" for year in YEARS], "abatement"]
    ours, fitted, printed = cells.str.extract(r"(.+) → (.+) \[(.+)\]").to_numpy().T
    assert list(printed) == PRINTED["Abatement", 3][0].split()
    expected = solved("hilda", 0.03)["abatement"][YEARS]
    assert_allclose(ours.astype(float), expected, atol=0.005)
    assert (fitted.astype(float) < expected).all()


def test_the_variants_give_each_cycle_s_advice_under_its_heading():
    row = shown_table(KEY, "variants").iloc[0]
    assert row["variant"].startswith("with the gaps filled")
    for heading, cycle in {"ocean": "hilda", "box": "nordhaus1991"}.items():
        assert row[f"abated in 1990, {heading}"] == f"{solved(cycle, 0.03)['abatement'][1990]:.3f}"


def test_the_starting_levels_give_each_rate_s_gap_under_its_heading():
    row = shown_table(KEY, "starting-levels").iloc[0]
    for label, rate in RATES.items():
        ocean, box = (solved(cycle, rate)["co2_ppm"].loc[:2100] for cycle in CYCLES.values())
        assert row[f"gap at {label} (%)"] == f"{100 * (1 - box / ocean).abs().max():.1f}"
