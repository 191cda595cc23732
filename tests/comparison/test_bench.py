"""The bench's experiments against closed forms, and the statements of its page."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import InputError, datasets
from replication.carbon import ExponentialCycle, cycle_names, get_cycle, pulse_response
from replication.climate import simulate
from replication.comparison import bench, scorecard
from replication.comparison.bench import trials
from replication.comparison.bench.checks import CENTURY, DECADES, LARGE, MILLENNIUM
from replication.comparison.bench.scoring import FIT, fit_cycles, passing_cycles
from replication.comparison.exhibits import bench_tables

NO_SINK = ExponentialCycle(name="no sink", shares=(1.0,), lifetimes_yr=(math.inf,))
WARMING_DEPENDENT = ["beam", "dice2023", "fund-feedback"]


@pytest.fixture(scope="module")
def results():
    return bench()


@pytest.fixture(scope="module")
def reading(results):
    return results.pivot(index="cycle", columns="test", values="value")


def test_without_warming_feedback_the_small_pulse_is_that_of_the_pulse_command():
    expected = pulse_response("hilda", background_ppm=389)["airborne_fraction"]
    assert_allclose(trials.small_pulse(get_cycle("hilda"))["share_of_100_gtc"], expected, 1e-7)


def test_a_cycle_that_feels_warming_is_held_on_its_path_in_the_coupled_run():
    cycle, path_ppm = get_cycle("dice2023"), np.linspace(280, 600, 80)
    emissions_gtc = trials._emissions_following(cycle, path_ppm)
    assert_allclose(simulate(cycle, emissions_gtc).co2_ppm, path_ppm, rtol=1e-9)


def test_a_cycle_without_sinks_misses_all_the_carbon_that_left_the_air():
    co2_ppm = datasets.historical_co2_ppm()
    airborne_gtc = (co2_ppm.loc[2011:2012].mean() - co2_ppm[1750]) * NO_SINK.gtc_per_ppm
    taken_up_gtc = datasets.historical_emissions()["total_gtc"].loc[:2011].sum() - airborne_gtc
    found = trials.history(NO_SINK).loc[2011]
    assert found["missing_sink_gtc"] == pytest.approx(taken_up_gtc)
    assert found["excess_over_observed_ppm"] == pytest.approx(taken_up_gtc / NO_SINK.gtc_per_ppm)


def test_without_sinks_1000_gtc_warm_as_the_differential_equations_say():
    from scipy.integrate import solve_ivp

    final_ratio = 1 + 1000 / NO_SINK.gtc_per_ppm / 280
    stop_year = math.ceil(math.log(final_ratio, 1.01))

    def rates(year, layers):
        forcing = 3.1 * 1.131 * math.log2(min(1.01**year, final_ratio))
        exchange = 0.733 * (layers[0] - layers[1])
        return [(forcing - 1.131 * layers[0] - exchange) / 7.34, exchange / 105.5]

    years = [stop_year, stop_year + 49.5]
    at_stop, later = solve_ivp(rates, (0, years[1]), [0, 0], t_eval=years, rtol=1e-8).y[0]
    found = trials.sudden_stop(NO_SINK)
    assert found["warming_c"][0] == pytest.approx(at_stop, abs=0.003)
    assert found["further_warming_c"][50] == pytest.approx(later - at_stop, abs=0.003)


def test_scenario_gaps_compare_mid_year_with_mid_year():
    rcp45 = datasets.scenario("rcp45").loc[:2100]
    emitted_gtc = rcp45["total_gtc"].sum() - rcp45["total_gtc"][2100] / 2
    expected_ppm = 280 + emitted_gtc / NO_SINK.gtc_per_ppm - rcp45["co2_ppm"][2100]
    assert trials.scenario_gaps(NO_SINK)["rcp45"][2100] == pytest.approx(expected_ppm)


def test_every_bundled_cycle_completes_every_experiment(results):
    assert list(results["cycle"].unique()) == cycle_names()
    assert np.isfinite(results["value"]).all()


def test_the_cycles_that_pass(results):
    card = scorecard(results)
    assert passing_cycles() == fit_cycles(card, DECADES, CENTURY) == [
        "balanced", "cdice", "dice2013", "dice2023", "fund", "golosov", "hilda", "hooss",
        "joos2013", "maier-reimer",
    ]  # fmt: skip
    misses = (card.set_index("cycle") != FIT).sum(axis=1)
    assert list(misses.index[misses <= 1]) == ["balanced", "dice2023", "golosov", "hilda"]
    assert (fit_cycles(card), fit_cycles(card, LARGE)) == ([], ["balanced"])


def test_a_cycle_without_land_is_held_to_runs_without_land():
    ocean = replace(NO_SINK, name="ocean", shares=(0.6,), ocean_only=True)
    results = bench([ocean, replace(ocean, name="whole", ocean_only=False)])
    found = results.pivot(index="test", columns="cycle", values="result")
    assert list(found.loc["5000 GtC at 100 years"]) == ["low", "within"]
    assert list(found.loc["5000 GtC at 1000 years"]) == ["within", "high"]
    assert list(found.loc["bell of 1000 GtC at 1000 years"]) == ["no range", "high"]
    assert list(found.loc["1000 GtC at 1000 years"]) == ["high", "no range"]  # Two models only.
    assert "bell" not in scorecard(results)[MILLENNIUM][0]


def test_without_sinks_a_bell_stays_in_the_air():
    airborne_gtc = trials.bells(NO_SINK).loc[[100, 1000]] * NO_SINK.gtc_per_ppm
    assert_allclose(airborne_gtc, [[1000, 2000]] * 2)


def test_what_the_page_says_of_the_long_runs(results):
    found = results.set_index(["test", "cycle"])["result"]
    early, late = found["5000 GtC at 100 years"], found["5000 GtC at 1000 years"]
    assert set(early.index[early == "within"]) == {"balanced", "dice2016", "dice2023"}
    assert (early["beam"], late["beam"]) == ("high", "within")
    assert (late["dice2023"], late["hilda"]) == ("high", "low")
    assert found["bell of 1000 GtC at 1000 years"]["balanced"] == "low"


def test_the_newer_land_use_shifts_the_missing_sink_as_a_run_with_it_does(monkeypatch):
    table = bench_tables.land_use().set_index("cycle")
    changed = table[table["result"] != table["newer_result"]]
    assert set(zip(changed["result"], changed["newer_result"], strict=True)) == {("within", "high")}
    newer = datasets.historical_emissions("gcb2025")
    monkeypatch.setattr(datasets, "historical_emissions", lambda: newer)
    rerun_gtc = trials.history(get_cycle("hooss"))["missing_sink_gtc"][2011]
    assert table["newer_missing_sink_gtc"]["hooss"] == pytest.approx(rerun_gtc)


@pytest.mark.parametrize("name", ["dice2007", "dice2010"])
def test_the_older_dice_cycles_miss_one_test_narrowly(results, name):
    rows = results[(results["cycle"] == name) & results["horizon"].isin([DECADES, CENTURY])]
    (miss,) = rows[rows["result"] != "within"].itertuples()
    assert max(miss.low - miss.value, miss.value - miss.high) < 0.15 * (miss.high - miss.low)


def test_the_land_sink_explains_every_ocean_only_cycle_but_beam(results):
    history = results[results["test"] == "missing sink"].set_index("cycle")["result"]
    ocean_only = history[[get_cycle(name).ocean_only for name in history.index]]
    assert list(ocean_only.index[ocean_only != "within"]) == ["beam", "beam-no-temp"]
    assert list(history[["fund", "joos2013", "hooss"]]) == ["high", "high", "within"]


def test_what_the_page_says_of_the_pulses(reading):
    assert (reading.loc[["tahvonen", "nordhaus1991"], "pulse at 1000 years"] < 0.001).all()
    assert reading.loc["dice2007", "pulse at 1000 years"] < 0.05
    assert reading.loc["dice2016", "pulse at 100 years"] > 0.54


def test_other_gases_change_no_verdict_but_dwarf_the_gap_of_dice2023(reading):
    table = bench_tables.other_gases().set_index("cycle")
    assert list(table.index) == WARMING_DEPENDENT
    corrected_ppm = table["co2_ppm"] + table["other_gases_ppm"]
    assert corrected_ppm.between(795, 1145).equals(table["co2_ppm"].between(795, 1145))
    assert table["other_gases_ppm"]["dice2023"] > 5 * abs(reading["rcp85 gap in 2100"]["dice2023"])


def test_leaving_a_fitted_range_is_noted(results):
    warned = results[results["note"] != ""]
    assert set(warned["cycle"]) == {"dice2023", "hilda"}
    assert "RCP8.5 in 2100" not in set(warned["test"])


def test_a_failed_experiment_gives_its_reason_and_spares_the_others():
    class Fragile(ExponentialCycle):
        def step(self, state, emissions_gtc, warming_c):
            if emissions_gtc.max() > 1000:
                raise OverflowError("too much at once")
            return super().step(state, emissions_gtc, warming_c)

    results = bench(Fragile(name="fragile", shares=(1.0,), lifetimes_yr=(100.0,)))
    failed = results[results["result"] == "not computed"]
    assert list(failed["test"]) == [
        "1000 GtC at 1000 years", "5000 GtC at 100 years", "5000 GtC at 1000 years",
    ]  # fmt: skip
    assert set(failed["note"]) == {"OverflowError: too much at once"}
    assert results.drop(failed.index)["value"].notna().all()
    assert scorecard(results)[LARGE][0].startswith("5000 GtC at 100 years: not computed")


@pytest.mark.parametrize(
    ("cycles", "message"),
    [
        ("hilde", "Did you mean 'hilda'"),
        ([], "at least one"),
        (ExponentialCycle, "an instance of CarbonCycle"),
        ([NO_SINK, replace(NO_SINK, shares=(0.5,))], "Two different cycles"),
        (replace(NO_SINK, name="hilda"), "another name"),
    ],
)
def test_a_bad_choice_of_cycles_is_refused(cycles, message):
    with pytest.raises(InputError, match=message):
        bench(cycles)


def test_the_invented_cycle_of_the_last_page_is_fit_for_every_horizon(root):
    page = (root / "book" / "comparison" / "own-cycle.md").read_text("utf-8")
    defined = {}
    exec(page.partition("```{code-cell} python\n")[2].partition("```")[0], defined)
    assert (scorecard(bench(defined["FillingSinks"]())).iloc[0, 1:] == FIT).all()
