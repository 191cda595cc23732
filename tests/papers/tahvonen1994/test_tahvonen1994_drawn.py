"""What the figures show: each labelled curve against another route to it, and the paper's words."""

from bisect import bisect
from itertools import accumulate

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import curve_fit
from scipy.signal import lsim

from replication import datasets
from replication.economy.tahvonen import Problem, optimal_path, optimum
from replication.exhibits import find_exhibit
from replication.exhibits.plotting import display_name
from replication.papers.tahvonen1994.exhibits import EXHIBITS
from replication.papers.tahvonen1994.experiments import observations, refit
from tests.drawn import drawn_panels, exhibit_data, shown_table

KEY = "tahvonen1994"
T = np.arange(1001) / 10
BASELINE_GTC = 6.3 * np.exp(0.017 * T)


def panels_of(exhibit_id, *y_labels):
    """The curves of each panel, whose vertical axis must say what is expected there."""
    panels = drawn_panels(KEY, exhibit_id)
    for panel, words in zip(panels, y_labels, strict=True):
        assert words in panel.y_label
    return [panel.curves for panel in panels]


def assert_drawn(curve, x, y, atol=1e-3):
    np.testing.assert_allclose(curve, np.interp(curve.index, x, y), atol=atol, rtol=0)


def climate(t, gtc, start=(65, 0.5), sigma=0.018, alpha=0.03, mu=4.5e-4, interp=True):
    """Eqs. 8 and 9 by SciPy's solver of linear systems: CO2 and warming, as two rows."""
    system = [[-sigma, 0], [mu, -alpha]], [[0.47], [0]], np.eye(2), [[0], [0]]
    return lsim(system, gtc, t, start, interp=interp)[1].T


def since_1860(annual_gtc, **constants):
    """The same from the pre-industrial state, in the middle of each year."""
    halves = np.repeat(annual_gtc.to_numpy(), 2)
    return climate(np.arange(len(halves)) / 2, halves, (0, 0), interp=False, **constants)[:, 1::2]


def priced_by_hand(percent):
    """Emissions, CO2, warming, tax, yearly cost and welfare, from eqs. 1, A21, A23, A27, A28."""
    d, k = percent / 100 * 23 / 0.03, 0.01
    per_ppm, per_c = -k * d * 4.5e-4 / ((0.03 + k) * (0.018 + k)), d * 0.03 / (0.03 + k)

    def outcome(abated):
        ppm, warming_c = climate(T, BASELINE_GTC * (1 - abated))
        cost = abated**2 + d * (4.5e-4 * ppm - 0.03 * warming_c)
        bequest = np.exp(-k * 100) * (per_ppm * ppm[-1] + per_c * warming_c[-1])
        return ppm, warming_c, cost, np.trapezoid((23 - cost) * np.exp(-k * T), T) + bequest

    abated = -0.47 * per_ppm * BASELINE_GTC / 2
    (ppm, warming_c, cost, welfare), (*_, free_cost, free_welfare) = map(outcome, (abated, 0 * T))
    return {
        "gtc": BASELINE_GTC * (1 - abated),
        "ppm": ppm,
        "warming": warming_c,
        "tax": -470 * per_ppm * np.exp(0.02 * T),
        "avoided": 100 * (1 - cost / free_cost) if percent else None,
        "gain": 100 * (welfare / free_welfare - 1),
    }


def test_the_opening_slider_starts_where_both_policies_end_equally_warm():
    data, start = exhibit_data(KEY, "idea"), find_exhibit(EXHIBITS, "idea").start
    gtc = data.pivot(index="year", columns=["gamma_percent", "policy"], values="emissions_gtc")
    free, priced, target = (gtc[start][name] for name in data["policy"].unique())
    assert_drawn(free, 1990 + T, BASELINE_GTC)
    assert_drawn(priced, 1990 + T, priced_by_hand(start)["gtc"])
    for path in (priced, target):
        assert climate(T[::10], path.to_numpy())[1, -1] == pytest.approx(3, abs=0.02)
    assert (priced < target).loc[:2040].all() and target[2090] == 0
    last = gtc.loc[2090].xs("Pricing the damage", level="policy")
    assert list(last.index[last < 1]) == [4], "the hint"


def test_both_at_once_runs_from_the_target_s_line_to_that_of_priced_damage():
    data = exhibit_data(KEY, "strategies")
    gtc = data.pivot(index="t", columns=["gamma_percent", "policy"], values="emissions_gtc")
    for percent, alone in {0: "Meeting a target", 4: "Pricing the damage"}.items():
        np.testing.assert_allclose(gtc[percent]["Both at once"], gtc[percent][alone], atol=1e-6)


def test_one_emission_decays_while_its_warming_rises_and_fades():
    years = np.arange(251.0)
    ppm, warming_c = climate(years, 0 * years, (0.47, 0))
    expected = ppm / 0.47, 1000 * warming_c
    for panel, values in zip(drawn_panels(KEY, "one-emission"), expected, strict=True):
        (line,) = panel.axes.get_lines()
        np.testing.assert_allclose(line.get_xydata().T, [years, values], atol=1e-9)


def test_figure_1_sets_each_set_of_constants_against_the_record():
    gtc, ppm, warming, with_land = panels_of("figure-1", "Emissions", "CO₂", "Warming", "CO₂")
    emitted, co2 = datasets.historical_emissions().loc[1860:1987], datasets.historical_co2_ppm()
    years, ours = emitted.index, refit()
    assert list(gtc["Observed"].index) == list(range(1860, 1988))
    assert_drawn(gtc["Observed"], years, emitted["fossil_gtc"])
    for panel in (ppm, with_land):
        assert_drawn(panel["Observed"], co2.index, co2 - co2[1860])
    refitted = ours.carbon_decay, ours.heat_decay, ours.heating_c_per_ppm_yr
    for label, constants in {
        "Paper's fit to observations": {},
        "Paper's fit to a climate model": {"alpha": 0.026, "mu": 3.9e-4},
        "Our fit": dict(zip(("sigma", "alpha", "mu"), refitted, strict=True)),
    }.items():
        expected = since_1860(emitted["fossil_gtc"], **constants)
        for panel, stock in zip((ppm, warming), expected, strict=True):
            assert_drawn(panel[label], years, stock, 1e-6)
    faster = refit(emissions="total_gtc").carbon_decay
    expected = since_1860(emitted["total_gtc"], sigma=faster)[0]
    assert_drawn(with_land["Our fit, with land clearing"], years, expected)
    assert (np.diff(warming["Paper's fit to observations"], 2) > -1e-4).all(), (
        "the warming accelerates"
    )


def test_figure_1_measures_temperature_from_its_mean_around_1860():
    bars = drawn_panels(KEY, "figure-1")[2].axes.patches
    drawn = pd.Series({bar.get_center()[0]: bar.get_height() for bar in bars})
    record = datasets.observed_temperature_c("hadcrut4")
    assert len(drawn) == 128
    assert_drawn(drawn, record.index, record - record.loc[1855:1865].mean(), 1e-9)


def test_figure_2_gives_each_scenario_its_own_response():
    gtc, ppm, warming, rate = panels_of("figure-2", "Emissions", "CO₂", "Warming", "decade")
    past = datasets.historical_emissions()["fossil_gtc"].loc[1860:1984]
    for letter in "ABCD":
        path = pd.concat([past, datasets.scenario(f"ipcc1990-{letter.lower()}")["total_gtc"]])
        co2, warming_c = since_1860(path)
        expected = path, co2, warming_c, 10 * np.diff(warming_c, prepend=0)
        for panel, values in zip((gtc, ppm, warming, rate), expected, strict=True):
            assert_drawn(panel[letter], path.index, values, 1e-6)
    assert warming["A"][2100] > warming["B"][2100] > warming["C"][2100] > warming["D"][2100]


def test_figure_3_gives_each_damage_its_own_programme():
    gtc, ppm, warming, tax, _, avoided = panels_of(
        "figure-3", "Emissions", "CO₂", "Warming", "Tax", "Gain", "no-policy damage"
    )
    drawn = {"gtc": gtc, "ppm": ppm, "warming": warming, "tax": tax, "avoided": avoided}
    for percent in range(5):
        expected = priced_by_hand(percent)
        for name, panel in drawn.items():
            if expected[name] is not None:
                assert_drawn(panel[f"{percent}%"], T, expected[name])
    # Section 4b.
    assert [round(gtc["4%"][0]), round(gtc["4%"][70]), round(tax["4%"][0], -1)] == [5, 8, 60]
    assert [round(warming["0%"][100], 1), round(warming["4%"][100])] == [4.3, 2]
    assert avoided["4%"][5] < 0 < avoided["4%"][6]


def test_figure_3e_shows_the_gain_in_welfare_against_the_damage():
    panel = drawn_panels(KEY, "figure-3")[4]
    (line,) = panel.axes.get_lines()
    gain = dict(line.get_xydata())
    assert "Damage" in panel.x_label and round(gain[4], 1) == 1
    for percent in (0, 1.5, 4):
        assert gain[percent] == pytest.approx(priced_by_hand(percent)["gain"], abs=1e-4)


def test_figure_4_gives_each_target_its_own_programme():
    gtc, ppm, warming, tax = panels_of("figure-4", "Emissions", "CO₂", "Warming", "Tax")
    for target_c in (6.8, 4, 3.5, 3, 2.5, 2):
        label, path = f"{target_c} °C", optimum(Problem(target_c=target_c)).path
        assert_drawn(gtc[label], path["t"], path["emissions_gtc"])
        co2, warming_c = climate(path["t"], path["emissions_gtc"])
        assert_drawn(ppm[label], path["t"], co2, 0.01)
        assert_drawn(warming[label], path["t"], warming_c)
        t, free = T[::10], BASELINE_GTC[::10]
        assert_drawn(tax[label], t, 2000 * (1 - gtc[label] / free) / free * np.exp(0.02 * t))
        # Section 4c.
        assert ppm[label][100] == pytest.approx(target_c / 0.015)
        assert (gtc[label].min() == 0) == (target_c in (3.5, 3))


def test_figure_5_parts_the_ceiling_from_the_outcome_at_200_ppm():
    (panel,) = drawn_panels(KEY, "figure-5")
    ceiling, reached = panel.curves["Ceiling on warming"], panel.curves["Reached in 2090"]
    np.testing.assert_allclose(ceiling, 0.015 * ceiling.index)
    for ppm in (150, 300, 450):
        assert reached[ppm] == pytest.approx(optimum(Problem(target_c=0.015 * ppm)).end[1])
    gap = ceiling - reached
    assert gap.loc[:190].abs().max() < 1e-6 and (np.diff(gap.loc[200:]) > 0).all()
    notes = {note.get_text(): note for note in panel.axes.texts}
    assert [notes[name].get_ha() for name in ("At rest", "Still warming")] == ["right", "left"]
    assert 190 <= notes["At rest"].xy[0] <= 200


def test_figure_6_shows_a_short_delay_as_cheaper_under_the_target():
    percent, trillion = panels_of("figure-6", "%", "trillion")
    problems = {"Meeting a target": {"target_c": 2.5}, "Pricing the damage": {"damage_share": 0.03}}
    for label, values in problems.items():
        prompt, late = (optimum(Problem(**values, delay_yr=d)).cost for d in (0, 50))
        assert trillion[label][50] == pytest.approx(late - prompt)
        assert percent[label][50] == pytest.approx(100 * (late - prompt) / prompt)
    # With a price that does not depend on the stocks, a delay forgoes a R² in each of its years.
    abated = 1 - priced_by_hand(3)["gtc"] / BASELINE_GTC
    forgone = cumulative_trapezoid(abated**2 * np.exp(-0.01 * T), T, initial=0)
    assert_drawn(trillion["Pricing the damage"], T, forgone)
    dearer = percent["Meeting a target"] - percent["Pricing the damage"]
    assert (dearer.loc[2:40] < 0).all() and (dearer.loc[42:] > 0).all()  # section 5a


def test_figure_7_keeps_warming_under_its_equilibrium_until_4_percent():
    (curves,) = panels_of("figure-7", "Warming")
    settled, reached = curves["Where warming would settle"], curves["Reached in 2090"]
    for percent in (0, 2, 3.5):
        expected = priced_by_hand(percent)
        assert reached[percent] == pytest.approx(expected["warming"][-1], abs=1e-4)
        assert settled[percent] == pytest.approx(0.015 * expected["ppm"][-1], abs=1e-4)
    gap = settled - reached
    assert (gap.loc[:3] > 0.5).all() and abs(gap[4]) < 0.1  # section 6b


def test_only_priced_damage_makes_emissions_u_shaped_in_the_discount_rate():
    (curves,) = panels_of("discounting", "Emissions")
    assert curves["Meeting a target"].is_monotonic_increasing
    assert curves["Pricing the damage"].idxmin() == pytest.approx(2 + (3 * 1.8) ** 0.5, abs=0.07)
    assert curves["Pricing the damage"][3] == pytest.approx(priced_by_hand(3)["gtc"][0])


def test_the_freeze_is_level_and_its_equivalent_ends_as_warm():
    gtc, warming = panels_of("constant-emissions", "Emissions", "Warming")
    frozen_c = climate(T, np.full_like(T, 6.3))[1]
    np.testing.assert_allclose(gtc["The freeze"], 6.3)
    assert_drawn(warming["The freeze"], T, frozen_c)
    assert warming["Its cheapest equivalent"][100] == pytest.approx(frozen_c[-1])
    assert gtc["Its cheapest equivalent"][100] > 2 * 6.3


def test_the_modern_cycle_is_drawn_under_the_paper_s_in_each_strategy_s_own_panel():
    problems = {"Pricing the damage": Problem(), "Meeting a target": Problem(target_c=2.5)}
    for panel in drawn_panels(KEY, "other-cycle"):
        own, modern = (panel.curves[display_name(key)] for key in ("tahvonen", "joos2013"))
        path = optimal_path(problems[panel.title])
        assert_drawn(own, path["t"], path["emissions_gtc"], 0.05)
        assert (modern < own).loc[:80].all()


def test_the_table_of_sampling_errors_puts_each_number_under_its_heading():
    row, ours = shown_table(KEY, "sampling-error").iloc[1], refit()
    assert [row["record"], float(row["shift (°C)"])] == ["HadCRUT4", 0]
    assert float(row["α (1/yr)"]) == round(ours.heat_decay, 3)
    assert float(row["μ (°C/ppm/yr)"]) == round(ours.heating_c_per_ppm_yr, 5)
    # Our estimate is below both printed pairs, and the climate model's is the lower of those.
    assert float(row["Wald, climate model's pair"]) < float(row["Wald, observed pair"])


def assert_row(exhibit_id, position, expected):
    """Each cell under these headings is the expected number, to the digits shown."""
    row = shown_table(KEY, exhibit_id).iloc[position]
    for heading, value in expected.items():
        decimals = len(row[heading].partition(".")[2])
        assert float(row[heading]) == pytest.approx(value, abs=0.6 * 10**-decimals), heading


@pytest.mark.parametrize("position", [1, 2])
def test_the_table_of_estimators_fits_the_whole_path_to_each_row_s_co2(position):
    seen = observations().loc[1860:1987]
    ppm = seen["concentration_ppm"] if position == 1 else since_1860(seen["fossil_gtc"])[0]

    def run_c(ppm, alpha, mu):
        return list(accumulate(ppm[:-1], lambda c, co2: c + mu * co2 - alpha * c, initial=0))

    (alpha, mu), _ = curve_fit(run_c, ppm, seen["filtered_c"], (0.03, 4.5e-4))
    expected = {
        "α (1/yr)": alpha,
        "μ (°C/ppm/yr)": mu,
        "gap in α (%)": 100 * (alpha / 0.026 - 1),
        "gap in μ (%)": 100 * (mu / 3.9e-4 - 1),
    }
    assert_row("estimators", position, expected)


def test_the_hindcast_table_keeps_model_and_record_apart():
    ppm, warming_c = since_1860(datasets.historical_emissions()["fossil_gtc"].loc[1860:2000])[:, -1]
    co2, record = datasets.historical_co2_ppm(), datasets.observed_temperature_c("hadcrut4")
    expected = {
        "CO₂, model (ppm)": ppm,
        "CO₂, record (ppm)": co2[2000] - co2[1860],
        "warming, model (°C)": warming_c,
        "warming, record (°C)": record[2000] - record.loc[1855:1865].mean(),
    }
    assert_row("hindcast", 1, expected)


def test_the_table_of_fits_gives_the_printed_constants_their_own_errors():
    ppm, warming_c = since_1860(datasets.historical_emissions()["fossil_gtc"].loc[1860:1987])
    co2 = datasets.historical_co2_ppm().loc[1860:1987]
    smooth = np.convolve(
        datasets.observed_temperature_c("hadcrut4").loc[1855:1992], np.ones(11) / 11, "valid"
    )
    expected = {
        "σ (1/yr)": 0.018,
        "α (1/yr)": 0.03,
        "μ (°C/ppm/yr)": 4.5e-4,
        "error (ppm)": np.mean((ppm - co2 + co2[1860]) ** 2) ** 0.5,
        "error (°C)": np.mean((warming_c - smooth + smooth[0]) ** 2) ** 0.5,
    }
    assert_row("fits", 0, expected)


def test_every_column_of_the_table_of_starting_values_follows_its_row():
    start = Problem(initial_ppm=53)
    free_ppm, free_c = climate(T, BASELINE_GTC, (53, 0.5))[:, -1]
    prompt, late = (optimum(start.where(T_hat=2.5, delay=d)).cost for d in (0, 60))
    targets_c = np.arange(2.85, 3.05, 0.004)
    first_slack = bisect(targets_c, "I", key=lambda t: optimum(start.where(T_hat=t)).regime)
    expected = {
        "2090 CO₂, no policy (ppm)": free_ppm,
        "2090 warming, no policy (°C)": free_c,
        "2090 CO₂, freeze (ppm)": climate(T, np.full_like(T, 6.3), (53, 0.5))[0, -1],
        "loosest target that ends at rest (°C)": targets_c[first_slack] - 0.002,
        "cost of 60-year delay (%)": 100 * (late / prompt - 1),
    }
    assert_row("starting-values", 1, expected)


def test_every_column_of_the_table_of_other_parameters_follows_its_row():
    problem = Problem(discount_rate=0.025, damage_share=0.02)
    frozen = 1 - 6.3 / BASELINE_GTC
    end_ppm, end_c = climate(T, np.full_like(T, 6.3))[:, -1]

    def saving_percent(delta):
        cheapest = optimum(Problem().where(delta=delta, C_hat=end_ppm, T_hat=end_c, equality=1))
        return 100 * (1 - cheapest.cost / np.trapezoid(frozen**2 * np.exp((0.02 - delta) * T), T))

    weight, best = np.exp(-0.005 * T), optimum(problem)
    worth = best.path["tax_usd_per_tc"][0.0] / 1000 * np.trapezoid((BASELINE_GTC - 6.3) * weight, T)
    expected = {
        "break-even (paper: 3.2%)": 2 * np.trapezoid(frozen**2 * weight, T) / worth,
        "first saving (6%)": saving_percent(0.025),
        "second saving (10%)": saving_percent(0.035),
        "warming to come (1.1 °C)": 0.015 * best.end[0] - best.end[1],
        "emissions in 2060 (8 GtC)": optimal_path(problem.where(gamma=0.04))["emissions_gtc"][70],
    }
    assert_row("other-parameters", 6, expected)


def test_the_table_of_strategies_shows_priced_damage_under_its_headings():
    best = priced_by_hand(2)
    abated = 1 - best["gtc"] / BASELINE_GTC
    expected = {
        "first tax ($/tC)": best["tax"][0],
        "CO₂ in 2090 (ppm)": best["ppm"][-1],
        "warming in 2090 (°C)": best["warming"][-1],
        "abatement cost": np.trapezoid(abated**2 * np.exp(-0.01 * T), T),
        "total cost": optimum(Problem(damage_share=0.02)).cost,
    }
    assert_row("combined", 1, expected)
