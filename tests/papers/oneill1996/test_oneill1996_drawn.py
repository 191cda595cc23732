"""What each figure and numbered table shows, against the models called directly and the paper."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from replication import datasets
from replication.carbon import ExponentialCycle, advance, get_cycle, implied_emissions
from replication.carbon.attribution import attribute_excess
from replication.economy import fankhauser
from replication.papers.oneill1996 import experiments
from replication.papers.oneill1996.readings import HEADLINE_WORLD
from tests.drawn import drawn_panels, exhibit_data, ours_and_printed, shown_table

KEY, CYCLE = "oneill1996", HEADLINE_WORLD.cycle
HIGH, LOW = "IS92a (high)", "IS92c (low)"
CONVOLUTION, SUPPRESSION = "sum of convolution responses", "sum by suppression"
IN_1990 = 1990 - 1765


@cache
def past_gtc():
    return implied_emissions(CYCLE, experiments.observed_ppm()).emissions_gtc


@cache
def direct(label):
    """The scenario that a label names, from the bundled file: its run and both responses."""
    scenario = datasets.scenario(label[:5].lower()).loc[:2489]
    gtc = np.append(past_gtc(), scenario["total_gtc"])
    pulse = np.outer(np.arange(len(gtc)) == IN_1990, [0, 0.01, -0.01])
    ppm, more, less = advance(CYCLE, gtc[:, None] + pulse).co2_ppm[IN_1990:].T
    return scenario.assign(
        ppm=ppm,
        impulse=(more - less) * CYCLE.gtc_per_ppm / 0.02,
        convolution=CYCLE.cohorts(gtc).response(IN_1990) * CYCLE.gtc_per_ppm,
    )


def test_figure_1_suppression_overshoots_the_record_that_convolution_follows():
    (panel,) = drawn_panels(KEY, "figure-1")
    observed, means = panel.curves["observed"], datasets.historical_co2_ppm()
    assert_allclose(observed, ((means + means.shift(1)) / 2)[observed.index])
    assert_allclose(panel.curves[CONVOLUTION][observed.index], observed)
    without = advance(CYCLE, past_gtc()[:, None] * (1 - np.eye(IN_1990))).co2_ppm[-1]
    summed = CYCLE.preindustrial_ppm + (observed[1990] - without).sum()
    assert panel.curves[SUPPRESSION][1990] == pytest.approx(summed)
    assert summed > observed[1990] + 5
    assert panel.axes.texts[0].get_text().startswith(f"{summed - observed[1990]:.1f} ppm")


def one_box(mass, added):
    return 1 + 5 * added - (0.1 - 0.0005 * mass) * mass


def two_boxes(mass, added):
    leaving = (0.1 - 0.0009 * mass) * mass
    return leaving[::-1] - leaving + [added, 0 * added]


@pytest.mark.parametrize(
    ("figure", "rates", "resting", "steps"),
    [("figure-2", one_box, [100 - 8000**0.5], 50), ("figure-3", two_boxes, [50, 50], 40)],
)
def test_the_toy_figures_show_the_captions_equations(figure, rates, resting, steps):
    # Column k goes without the input of step k, and the last column has it all.
    masses = [np.outer(resting, np.ones(steps + 1))]
    for added in 1 - np.eye(steps, steps + 1):
        solved = solve_ivp(
            lambda _, flat, added=added: rates(flat.reshape(len(resting), -1), added).ravel(),
            (0, 1),
            masses[-1].ravel(),
            rtol=1e-9,
        )
        masses.append(solved.y[:, -1].reshape(len(resting), -1))
    panels = drawn_panels(KEY, figure)
    for panel, rest, mass in zip(panels, resting, np.swapaxes(masses, 0, 1), strict=True):
        solution, dots = mass[:, -1], panel.curves["solution"]
        assert_allclose(dots, solution[dots.index], rtol=1e-4)
        assert_allclose(panel.curves[CONVOLUTION], solution, rtol=1e-4)
        missing = (solution[:, None] - mass).sum(axis=1)
        assert_allclose(panel.curves[SUPPRESSION], rest + missing, rtol=1e-3)
    assert panels[0].curves[SUPPRESSION][steps] > 1.2 * panels[0].curves[CONVOLUTION][steps]
    assert [panel.title for panel in panels] in ([""], ["Reservoir 1", "Reservoir 2"])


def test_figure_4_runs_from_the_resting_coefficients_to_each_scenario_s_peak():
    land, sea = drawn_panels(KEY, "figure-4")
    assert (land.title, sea.title) == ("A. Photosynthesis", "B. Mixed layer to air")
    air_gtc = CYCLE.preindustrial_ppm * CYCLE.gtc_per_ppm
    for label in (HIGH, LOW):
        colour = next(line.get_color() for line in sea.axes.lines if line.get_label() == label)
        lines = [line for line in land.axes.lines if line.get_color() == colour]
        for line, resting_gtc_yr in zip(lines, (77, 36), strict=True):
            curve = pd.Series(line.get_ydata(), line.get_xdata())
            assert curve.iloc[0] == pytest.approx(resting_gtc_yr / air_gtc, rel=1e-3)
            assert curve.index[-1] == pytest.approx(direct(label)["ppm"].max() * CYCLE.gtc_per_ppm)
            assert curve.iloc[-1] < curve.iloc[0]
        outgassing = sea.curves[label]
        gross_gtc_yr = 17 * 3.62e14 * 12.011e-15
        assert outgassing.iloc[0] * outgassing.index[0] == pytest.approx(gross_gtc_yr, rel=1e-3)
        # At the peak the sea is nearly in balance with the air.
        rise = outgassing.iloc[-1] * outgassing.index[-1] / gross_gtc_yr
        assert rise == pytest.approx(direct(label)["ppm"].max() / CYCLE.preindustrial_ppm, rel=0.02)
    heights = {text.get_text(): text.xy[1] for text in land.axes.texts}
    assert heights["to non-woody tree parts"] > heights["to ground vegetation"]
    for panel in (land, sea):
        straight = {s: abs(np.corrcoef(c.index, c)[0, 1]) for s, c in panel.curves.items()}
        assert straight[LOW] > straight[HIGH]


def test_figure_5_has_each_scenario_s_own_emissions_and_co2():
    emissions, co2 = drawn_panels(KEY, "figure-5")
    for label in (HIGH, LOW):
        for panel, column in ((emissions, "fossil_gtc"), (co2, "ppm")):
            assert list(panel.curves[label].index) == list(range(1990, 2490))
            assert_allclose(panel.curves[label], direct(label)[column], atol=1e-6)
    assert ("GtC" in emissions.y_label, "ppm" in co2.y_label) == (True, True)
    assert co2.curves[HIGH].max() > 5 * CYCLE.preindustrial_ppm
    assert co2.curves[LOW].max() < 2 * CYCLE.preindustrial_ppm


def expected_response(figure, run, method):
    if figure == "figure-6":
        return run[method]
    # The forcing of a small emission, by differencing the logarithm.
    w_m2 = 4.37 * np.log2(1 + 1e-4 * run[method] / CYCLE.gtc_per_ppm / run["ppm"]) / 1e-4
    if figure == "figure-8":
        return (w_m2.cumsum() + w_m2.cumsum().shift(fill_value=0)) / 2
    opening_gtc = experiments.observed_ppm()[-1] * CYCLE.gtc_per_ppm
    return w_m2 / (4.37 * np.log2(1 + 1e-4 / opening_gtc) / 1e-4)


@pytest.mark.parametrize(
    ("figure", "axis", "on_top"),
    [("figure-6", "Airborne", HIGH), ("figure-7", "forcing", LOW), ("figure-8", "AGWP", LOW)],
)
def test_each_response_is_that_of_its_label(figure, axis, on_top):
    (panel,) = drawn_panels(KEY, figure)
    assert axis in panel.y_label
    assert len(panel.curves) == 4
    for label in (HIGH, LOW):
        drawn = {m: panel.curves[f"{label}, {m}"] for m in ("impulse", "convolution")}
        for method, curve in drawn.items():
            assert list(curve.index) == list(range(1, 501))
            assert_allclose(curve, expected_response(figure, direct(label), method), rtol=1e-5)
        assert (drawn["impulse"] > drawn["convolution"]).all()
    assert pd.DataFrame(panel.curves).loc[500].idxmax() == f"{on_top}, impulse"


def test_figure_9_names_each_bar_and_layer_by_its_source():
    through_time, in_1990 = (panel.axes for panel in drawn_panels(KEY, "figure-9"))
    names = [label.get_text().replace("\n", " ") for label in in_1990.get_yticklabels()]
    bars = pd.Series([bar.get_width() for bar in in_1990.patches], names)
    regional = datasets.regional_fossil_emissions_gtc().reindex(range(1765, 1990), fill_value=0)
    fossil = datasets.read_table("observations/fossil_cdiac.csv", "year").loc[1765:1989]
    sources = pd.DataFrame(
        {
            "North America": regional["USA"] + regional["CAN"],
            "Western Europe": regional["WEU"],
            "Eastern Europe, former USSR": regional[["CEU", "RUS", "UKR", "STAN"]].sum(axis=1),
            "Japan, Oceania": regional["JAP"] + regional["OCE"],
            "China": regional["CHN"],
            "Fossil, no region": fossil["fossil_gtc"] - regional.sum(axis=1),
            "Land use": past_gtc() - fossil["fossil_gtc"],
        }
    ).mul(regional.index >= 1950, axis="index")
    sources["All before 1950"] = past_gtc() * (regional.index < 1950)
    ppm = attribute_excess(CYCLE, sources.assign(rest=past_gtc() - sources.sum(axis=1)))
    assert_allclose(bars[sources.columns], 100 * ppm[sources.columns] / ppm.sum())
    assert bars.sum() == pytest.approx(100)
    groups = {f"Developed\n{bars.iloc[:4].sum():.0f}%", f"Developing\n{bars.iloc[4:9].sum():.0f}%"}
    assert groups <= {text.get_text() for text in in_1990.texts}
    assert bars.iloc[:4].sum() > 3 * bars.iloc[4:9].sum()
    for layer, bar in zip(through_time.collections, in_1990.patches, strict=True):
        years, heights = layer.get_paths()[0].vertices.T
        assert np.ptp(heights[years == 1990]) == pytest.approx(bar.get_width() / 100 * ppm.sum())
        assert to_hex(layer.get_facecolor()[0]) == to_hex(bar.get_facecolor())


# Maier-Reimer and Hasselmann's response, as FUND has it.
OCEAN_ONLY = (0.13, 0.20, 0.32, 0.25, 0.10), (np.inf, 363, 74, 17, 2)


@pytest.mark.parametrize(
    ("table", "row", "symbols", "printed"),
    [
        ("table-1", "0", {"rho": 0}, {"IS92a": "43 48 39", "IS92c": "36 34 31"}),
        ("table-1", "0.5", {}, {"IS92a": "30 30 26", "IS92c": "25 23 21"}),
        ("table-1", "3", {"rho": 0.03}, {"IS92a": "10 9 9", "IS92c": "9 8 8"}),
        ("table-2", "2020", {"t0": 2020}, {"IS92a": "43 46 41", "IS92c": "27 26 24"}),
        ("table-2", "2050", {"t0": 2050}, {"IS92a": "53 62 53", "IS92c": "27 27 25"}),
    ],
)
def test_each_cell_of_the_tables_is_the_damage_that_its_headings_name(table, row, symbols, printed):
    shown = shown_table(KEY, table).set_index("scenario")
    shown = shown[shown.iloc[:, 0] == row][["ocean only", "impulse", "convolution"]]
    settings = fankhauser.FankhauserSettings().with_symbols(symbols)
    solved = fankhauser.social_cost(settings, CYCLE).set_index(["scenario", "response"])
    ocean = ExponentialCycle(name="ocean", shares=OCEAN_ONLY[0], lifetimes_yr=OCEAN_ONLY[1])
    ppm = advance(ocean, np.eye(300)[0]).co2_ppm - ocean.preindustrial_ppm
    shares = pd.DataFrame({"ocean": ppm * ocean.gtc_per_ppm})
    for scenario, cells in printed.items():
        ours, theirs = zip(*map(ours_and_printed, shown.loc[scenario]), strict=True)
        assert " ".join(theirs) == cells
        year = settings.emission_year
        expected = [*experiments.price_responses(settings.damage, scenario, year, shares)]
        expected += [solved["usd_per_tc"][scenario, m] for m in ("impulse", "convolution")]
        assert_allclose(ours, expected, atol=0.06)
        assert ours[1] > ours[2]


@cache
def to_date_gtc():
    gtc = implied_emissions("balanced", experiments.observed_ppm(2023)).emissions_gtc
    return pd.Series(gtc, range(1765, 2024))


def test_the_shares_over_time_are_solid_by_convolution_and_dashed_by_cumulative_emissions():
    (panel,) = drawn_panels(KEY, "shares-over-time")
    total, regional = to_date_gtc(), datasets.regional_fossil_emissions_gtc()
    rich = regional[["USA", "CAN", "WEU", "CEU", "RUS", "UKR", "STAN", "JAP", "OCE"]].sum(axis=1)
    groups = {
        "Developed, fossil": rich,
        "Developing, fossil": regional.sum(axis=1) - rich,
        "Land use": total - datasets.historical_emissions()["fossil_gtc"],
    }
    sources = pd.DataFrame(groups).reindex(total.index).fillna(0).loc[:2000]
    sources["rest"] = total - sources.sum(axis=1)
    owned, emitted = attribute_excess("balanced", sources), sources.sum()
    for name in groups:
        colour = next(line.get_color() for line in panel.axes.lines if line.get_label() == name)
        in_2000 = {
            line.get_linestyle(): line.get_ydata()[line.get_xdata() == 2000].item()
            for line in panel.axes.lines
            if line.get_color() == colour
        }
        expected = {"-": owned[name] / owned.sum(), "--": emitted[name] / emitted.sum()}
        assert in_2000 == pytest.approx({style: 100 * share for style, share in expected.items()})


def test_two_rules_weights_add_up_to_the_excess_and_the_third_is_a_pulse():
    (panel,) = drawn_panels(KEY, "vintages")
    cycle, total = get_cycle("balanced"), to_date_gtc()
    excess_gtc = (experiments.observed_ppm(2023)[-1] - cycle.preindustrial_ppm) * cycle.gtc_per_ppm
    for rule in ("convolution", "cumulative"):
        assert panel.curves[rule] @ total == pytest.approx(excess_gtc)
    assert panel.curves["cumulative"].nunique() == 1
    less, usual = (advance(cycle, total - gtc * (total.index == 1950)).co2_ppm for gtc in (0.01, 0))
    left_out = (usual[-1] - less[-1]) * cycle.gtc_per_ppm / 0.01
    assert panel.curves["leave one out"][1950] == pytest.approx(left_out, rel=1e-3)


def test_the_explorer_starts_at_figure_6_and_a_later_end_leaves_more_in_the_air():
    table = exhibit_data(KEY, "extension").set_index(["method", "age_yr", "zero_year"])
    for method in ("impulse", "convolution"):
        shares = table["airborne_fraction"][method].unstack()
        assert_allclose(shares[2400], direct(HIGH)[method][1989 + shares.index], rtol=1e-5)
        assert shares.loc[500].is_monotonic_increasing


@pytest.mark.parametrize("percent", [25, 100])
def test_the_opening_picture_adds_up_each_decade_s_own_marginal_effect(percent):
    table = exhibit_data(KEY, "idea").set_index(["emissions_percent", "year", "measure"])
    future = datasets.scenario("is92a")["total_gtc"].loc[:2099] * percent / 100
    gtc = np.append(past_gtc(), future)[:, None]
    # The last column nudges no decade.
    nudged = np.arange(len(gtc))[:, None] // 10 == np.arange(35)
    ppm = advance(CYCLE, gtc * (1 + 1e-4 * nudged)).co2_ppm[-1]
    really, charged = ppm[-1] - CYCLE.preindustrial_ppm, (ppm - ppm[-1]).sum() / 1e-4
    assert table["excess_ppm"].sort_index()[percent, 2100].to_dict() == pytest.approx(
        {"Really in the air": really, "Charged by the usual method": charged}, rel=1e-3
    )
    assert charged > 1.1 * really
