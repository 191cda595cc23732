"""What Tol's figures and tables show, against FUND called directly for each label."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication.economy import fund
from replication.papers import get_paper
from tests.drawn import drawn_panels, exhibit_data, ours_and_printed, shown_table

KEY = "tol2009"
MODEL = get_paper(KEY).defaults.model
BETAS = {"none": 0, "low": 0.6, "central": 2.6, "high": 7.5}


def members(**changes):
    return [replace(MODEL, feedback_gtc_per_c=beta, **changes) for beta in BETAS.values()]


def read(exhibit_id):
    """Our numbers, and the printed ones as text, by the label of their row."""
    table = shown_table(KEY, exhibit_id)
    assert list(table.columns) == list(BETAS)
    cells = {label: [ours_and_printed(c) for c in row if c] for label, row in table.iterrows()}
    ours = {label: np.array([value for value, _ in row]) for label, row in cells.items()}
    return ours, {label: [text for _, text in row] for label, row in cells.items()}


def assert_just_enough(batch, shown_taxes, target_w_m2, cycle="fund", last_year_only=False):
    """A little less than each tax misses the target, and a little more meets it if any can."""
    taxes = np.asarray(shown_taxes, dtype=float)
    tried = np.minimum(np.append(0.99 * taxes - 0.5, 1.01 * taxes + 0.5), 2000)
    taxed = [replace(m, tax_usd_per_tc=tax) for m, tax in zip(batch * 2, tried, strict=True)]
    runs = fund.run(taxed, cycle=cycle, last_year=2100 if last_year_only else 2300)
    gases = runs.series["forcing_w_m2"] - MODEL.aerosol_forcing_w_m2
    less, more = (gases[-1] if last_year_only else gases.max(axis=0)).reshape(2, -1)
    assert (less > target_w_m2).all()
    assert list(more < target_w_m2) == list(np.isfinite(taxes))


def test_figure_1_draws_each_feedback_under_its_label_and_the_strongest_highest():
    (panel,) = drawn_panels(KEY, "figure-1")
    assert (panel.x_label, panel.y_label) == ("Year", "CO₂ (ppm)")
    curves = [panel.curves[f"{name} (β = {beta:g})"] for name, beta in BETAS.items()]
    runs = fund.run(members(), last_year=2100)
    for member, curve in enumerate(curves):
        assert list(curve.index) == list(runs.years)
        assert_allclose(curve, runs.series["co2_ppm"][:, member], rtol=1e-10)
    assert_allclose([curve[2100] for curve in curves], [817, 838, 903, 1040], atol=2)
    assert len({round(curve[2000], 9) for curve in curves}) == 1


def test_table_1_is_the_papers():
    table = shown_table(KEY, "table-1")
    assert [name[:4].lower() for name in table["carbon model"][::2]] == ["fund", "hoos", "maie"]
    assert list(table[""]) == ["lifetime (years)", "fraction"] * 3
    assert [" ".join(row) for row in table.filter(like="box").to_numpy()] == [
        "∞ 363 74 17 2", "0.13 0.2 0.32 0.25 0.1",
        "∞ 236.5 59.52 12.17 1.271", "0.132 0.311 0.253 0.209 0.095",
        "∞ 313.8 79.8 18.8 1.7", "0.142 0.241 0.323 0.206 0.088",
    ]  # fmt: skip


def test_table_2_shows_the_social_cost_above_a_tax_that_equals_its_own_social_cost():
    ours, printed = read("table-2")
    cost, tax = ours["Social cost"], ours["Pigou tax"]
    taxed = [replace(m, tax_usd_per_tc=t) for m, t in zip(members(), tax, strict=True)]
    assert_allclose([*cost, *tax], fund.social_cost(members() + taxed)["total"], atol=0.007)
    assert_allclose(ours["Pigou tax over social cost"], 100 * tax / cost, atol=0.5)
    assert printed["Pigou tax"] == ["1.70", "1.77", "2.01", "2.48"]
    assert (tax < cost).all()
    assert (np.diff([cost, tax]) > 0).all()


@pytest.mark.parametrize(
    ("label", "rate", "changes", "printed_high"),
    [
        ("Time preference of 3%", 0.03, {}, "2.87"),
        ("Time preference of 1%", 0.01, {}, "22.52"),
        ("Time preference of 0%", 0, {}, "74.55"),
        ("Sensitivity of 1.5 °C", 0.03, {"sensitivity_c": 1.5}, "-4.02"),
        ("Sensitivity of 4.5 °C", 0.03, {"sensitivity_c": 4.5}, "25.47"),
        ("No fertilisation", 0.03, {"fertilisation_scale": 0}, "10.61"),
    ],
)
def test_each_row_of_table_3_is_its_case(label, rate, changes, printed_high):
    ours, printed = read("table-3")
    direct = fund.social_cost(members(**changes), fund.Discounting(rate))["total"]
    assert_allclose(ours[label], direct, atol=0.0051)
    assert printed[label][-1] == printed_high
    assert (ours[label] < 0).all() if "1.5 °C" in label else (np.diff(ours[label]) > 0).all()


def test_table_4_shows_the_tax_for_each_target_and_the_growth_that_it_costs():
    ours, printed = read("table-4")
    goals = 5.8, 4.6, 3.4
    taxes = np.array([ours[f"Tax, {goal} W/m²"] for goal in goals])
    assert_just_enough(members() * 3, taxes.ravel(), np.repeat(goals, 4))
    assert (np.diff(taxes, axis=0) > 0).all()
    assert (np.diff(taxes, axis=1) > 0).all()
    assert printed["Tax, 4.6 W/m²"] == ["19", "23", "56", "1461"]
    assert printed["Growth lost, 4.6 W/m²"] == ["0.022", "0.027", "0.206", "1.880"]

    every = [0] * 4 + list(taxes.ravel()[:-1])
    batch = [replace(m, tax_usd_per_tc=t) for m, t in zip(members() * 4, every, strict=False)]
    income = fund.run(batch, last_year=2100).series["world_income_bn"][-101:]
    growth = 100 * np.expm1(np.diff(np.log(income), axis=0).mean(axis=0))
    lost = np.concatenate([row for label, row in ours.items() if label.startswith("Growth lost")])
    assert_allclose(lost[:-1], growth[0] - growth[1:], atol=0.0011)
    assert_allclose(ours["Growth rate, no target"], growth[:1], atol=0.0011)


@pytest.mark.parametrize(
    ("label", "cycle", "changes", "printed_central"),
    [
        ("Base case", "fund", {}, "56"),
        ("Sensitivity of 1.5 °C", "fund", {"sensitivity_c": 1.5}, "34"),
        ("Sensitivity of 4.5 °C", "fund", {"sensitivity_c": 4.5}, "82"),
        ("Double non-CO₂ efficacy", "fund", {"non_co2_efficacy": 2}, "34"),
        ("Half non-CO₂ efficacy", "fund", {"non_co2_efficacy": 0.5}, "1205"),
        ("Hooss carbon model", "hooss", {}, "59"),
        ("Maier-Reimer carbon model", "maier-reimer", {}, "71"),
    ],
)
def test_each_row_of_table_5_is_its_case(label, cycle, changes, printed_central):
    ours, printed = read("table-5")
    assert_just_enough(members(**changes), ours[label], 4.6, cycle)
    assert printed[label][2] == printed_central
    assert (np.diff(ours[label]) > 0).all()


def test_each_panel_of_the_map_has_its_own_targets_taxes_at_their_ticks():
    panels = {panel.title: panel for panel in drawn_panels(KEY, "tax-map")}
    assert list(panels) == ["Target held until 2300", "Target met in 2100"]
    for title, panel in panels.items():
        assert "sensitivity" in panel.x_label
        assert "Feedback" in panel.y_label
        axes = panel.axes
        across, up = (
            [float(tick.get_text()) for tick in ticks]
            for ticks in (axes.get_xticklabels(), axes.get_yticklabels())
        )
        cells = [text for text in axes.texts if text.get_text()[-1].isdigit()][::5]
        batch = [
            replace(MODEL, sensitivity_c=across[x], feedback_gtc_per_c=up[y])
            for x, y in (cell.get_position() for cell in cells)
        ]
        taxes = [cell.get_text().replace(">2000", "inf") for cell in cells]
        assert_just_enough(batch, taxes, 4.6, last_year_only="2100" in title)
        assert [up[int(y)] for y in axes.get_lines()[0].get_ydata()] == [7.5, 7.5]


def test_each_line_of_the_forcing_floor_is_what_its_name_says():
    data = exhibit_data(KEY, "forcing-floor")
    lines = data.query("feedback_gtc_per_yr_c == 7.5 and tax_usd_per_tc == 100")
    world = fund.run(replace(MODEL, feedback_gtc_per_c=7.5, tax_usd_per_tc=100)).world()
    gases = world["forcing_w_m2"] - MODEL.aerosol_forcing_w_m2
    assert lines.set_index("line")["forcing_w_m2"].to_dict() == pytest.approx(
        {"highest to 2300": gases.max(), "in 2100": gases[2100], "the middle target": 4.6}
    )


def test_the_premiums_columns_follow_from_the_prices_shown_for_the_stand_ins():
    prices = shown_table(KEY, "stand-ins").set_index(["strength", "extra carbon from"])
    cost, tax = (prices[name].astype(float) for name in ("social cost", "Pigou tax"))
    none, live, fixed = ("none", "nothing"), ("high", "feedback"), ("high", "fixed release")
    shown = shown_table(KEY, "premium").set_index("feedback").loc["high"]
    shares = {name.partition(":")[0]: float(cell.strip("%")) / 100 for name, cell in shown.items()}
    premium = tax[live] - tax[fixed]
    assert shares["abstract"] == pytest.approx(premium / tax[fixed], abs=0.01)
    assert shares["section 5"] == pytest.approx(premium / (tax[fixed] - tax[none]), rel=0.05)
    in_step = (tax[live] / tax[none] - 1) / (cost[live] / cost[none] - 1)
    assert shares["section 3"] == pytest.approx(1 - in_step, abs=0.02)


def test_the_cap_decides_which_points_of_the_map_are_attainable():
    table = shown_table(KEY, "cap").set_index(["temporary cuts", "target"]).iloc[:, 0]
    taxes = exhibit_data(KEY, "tax-map").query("in_published_range").groupby("target")
    for target, searched in taxes["tax_usd_per_tc"]:
        assert table["capped (ours)", target] == f"{np.isinf(searched).sum()} of 63"
    assert table["not capped (FUND 3.9)", "held until 2300"] == "63 of 63"
    assert 0 < int(table["not capped (FUND 3.9)", "met in 2100"].split()[0]) < 63 / 4


@pytest.mark.parametrize(
    ("target_w_m2", "years", "sulphur", "attainable"),
    [
        (4.6, (2005, 2150), 0, False),
        (4.6, (2100, 2100), 0, True),
        (4.6, (2100, 2100), 1, False),
        (3.4, (2100, 2100), 0, False),
    ],
)
def test_a_target_can_go_out_of_reach_long_before_2300(target_w_m2, years, sulphur, attainable):
    high = replace(MODEL, feedback_gtc_per_c=7.5, tax_usd_per_tc=2000)
    cases = [high, replace(high, sensitivity_c=4.5), replace(high, non_co2_efficacy=0.01)]
    ceiling = fund.Ceiling(first_year=years[0], last_year=years[1], counts_aerosols=sulphur)
    peaks = ceiling.peak_w_m2(fund.run(cases, record=["gas_forcing_w_m2"]))
    assert list(peaks < target_w_m2) == [True, attainable, attainable]


def test_the_first_reading_is_labelled_as_a_later_version():
    assert "FUND 3.9" in shown_table(KEY, "steps").columns[2]
    assert "FUND 3.9, with" in shown_table(KEY, "target-errors")["interpretation"].iloc[-1]
    assert get_paper(KEY).documented_with == "FUND 3.9"


def test_the_last_step_and_the_fitted_sectors_are_our_model():
    steps = shown_table(KEY, "steps").set_index("result")
    co2_ppm = fund.run(members(), last_year=2100).at("co2_ppm", 2100)
    costs = fund.social_cost(members())
    direct = {
        "CO₂ in 2100 (ppm)": co2_ppm[0],
        "CO₂ in 2100, high feedback (ppm)": co2_ppm[-1],
        "Social cost, 3% ($/tC)": costs["total"][0],
        "Social cost, 3%, high feedback ($/tC)": costs["total"][3],
    }
    assert_allclose(
        steps["our substitute"][list(direct)].astype(float), [*direct.values()], atol=0.01
    )
    assert_allclose(
        steps["our substitute"].astype(float), steps["published"].astype(float), rtol=0.05
    )
    sectors = shown_table(KEY, "sectors").astype(float)
    assert_allclose(sectors["at 3%"], costs.loc[0, sectors.index], atol=0.0051)
    after = sectors.loc["total", ["at 1%", "at 0%"]]
    assert_allclose(after, [16.44, 56.86], rtol=0.05)
    assert sectors["at 3%, before the fit"]["total"] < 1


def test_the_calibration_gap_is_that_of_the_rates_beside_it():
    row = shown_table(KEY, "calibration-gap").iloc[0]
    assert list(row[:3]) == ["1.5%", "1.45", "2.05"]
    cost = fund.social_cost(discounting=fund.Discounting(0.015, 1.45), year=2020)["total"][0]
    assert float(row["our calibration"]) == pytest.approx(cost * 12 / 44, abs=0.01)
    assert float(row["gap"]) == pytest.approx(cost * 12 / 44 - 2.049, abs=0.01)


def test_growth_at_the_papers_highest_tax_is_on_the_right_lines():
    (panel,) = drawn_panels(KEY, "growth-readings")
    assert panel.curves["The paper"][1461] == 1.880
    taxed = replace(MODEL, feedback_gtc_per_c=7.5, tax_usd_per_tc=1461)
    charged = replace(taxed, methane_cost_share=1)
    batch = [members()[0], taxed, charged, replace(charged, methane_tax_factor=23 * 12 / 44)]
    income = fund.run(batch, last_year=2100).series["world_income_bn"]
    growth = 100 * (income[-1] / income[-101]) ** 0.01
    lines = "Our substitute", "Methane cuts charged to income", "Methane charged, and taxed more"
    assert_allclose([panel.curves[n][1461] for n in lines], growth[0] - growth[1:], atol=0.002)


def test_the_taxes_under_other_interpretations_meet_the_target_as_each_reads_it():
    data = exhibit_data(KEY, "target-readings").query("case == '4.6' and feedback == 'mid'")
    row = data.set_index("reading")["tax_usd_per_tc"]
    central = members()[2]
    batch = [central, central, replace(central, methane_tax_factor=1)]
    taxes = row[["reconstructed", "sulphur counted", "CH4 as in 3.9"]]
    assert_just_enough(batch, taxes, np.array([4.6, 4.6 - 0.65, 4.6]))
    assert_just_enough([central], row[["met in 2100"]], 4.6, last_year_only=True)

    (panel,) = drawn_panels(KEY, "target-readings")
    drawn = [panel.curves[name][56] for name in ("Our substitute", "With the fitted offset")]
    assert_allclose(drawn, 100 * row[["reconstructed", "fitted offset"]] / 56)


def test_the_idea_is_one_tax_with_and_without_the_release():
    data = exhibit_data(KEY, "idea").query("feedback_gtc_per_yr_c == 2.6")
    lines = data.pivot(index="year", columns="line", values="co2_ppm")
    runs = fund.run(members(tax_usd_per_tc=19), last_year=2200)
    for name, member in (("Land ignores warming", 0), ("Land releases carbon", 2)):
        assert_allclose(lines[name], runs.world(member)["co2_ppm"][lines.index])
    assert lines["Land ignores warming"].idxmax() < 2100
    assert lines["Land releases carbon"].is_monotonic_increasing


def test_the_picture_of_the_taxes_has_those_of_the_tables_and_no_line_to_the_unattainable():
    efficient, for_targets = drawn_panels(KEY, "taxes")
    pigou = efficient.curves["Pigou tax"]
    assert list(pigou.index) == list(BETAS.values())
    assert_allclose(pigou, read("table-2")[0]["Pigou tax"], atol=0.0051)
    for goal, attainable in ((5.8, 4), (4.6, 4), (3.4, 3)):
        shown = read("table-4")[0][f"Tax, {goal} W/m²"][:attainable]
        assert_allclose(for_targets.curves[f"Target of {goal} W/m²"], shown, atol=0.51)
    rings = [list(each.get_offsets()[:, 1]) for each in for_targets.axes.collections]
    assert [19, 23, 56, 1461] in rings
