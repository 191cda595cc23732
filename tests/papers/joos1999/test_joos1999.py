"""``solve joos1999``, its economy, and the results that the chapter states in words."""

import numpy as np
import pandas as pd
import pytest

from replication import datasets
from replication.carbon import advance, cycle_names, get_cycle, pulse_response
from replication.papers.joos1999 import PAPER
from replication.papers.joos1999.experiments import calibrations, contrasts, cycles, paths, table1
from replication.papers.joos1999.readings import ALIKE_PRE_RUN, CALIBRATED, HEADLINE

(ECONOMY,) = PAPER.economies


@pytest.mark.parametrize("cycle", cycle_names())
def test_solve_converges_with_every_cycle(cli, cycle):
    table = cli.table("solve", "joos1999", "--cycle", cycle)
    assert list(table)[:5] == ["year", "consumption", "abatement", "emissions_gtc", "co2_ppm"]
    assert list(table["year"]) == list(range(1990, 2101, 10))
    assert np.isfinite(table).all(axis=None)
    assert table["abatement"].between(0, 1, inclusive="right").all()


@pytest.mark.parametrize("cycle", paths.CYCLES)
def test_solve_and_the_economy_give_the_chapters_numbers(cycle):
    chapter = paths.path(cycle, 0)
    assert PAPER.solve({"rho": 0}, cycle=cycle).set_index("year").equals(chapter)
    value = ECONOMY.value(get_cycle(cycle), discount_rate=0)
    assert value.usd_per_tc == chapter["usd_per_tc"][1990]
    assert [value.abatement, value.abatement_2050] == list(chapter["abatement"][[1990, 2050]])


def test_the_economys_own_cycle_gives_the_headline_whatever_the_sensitivity():
    value = ECONOMY.value(get_cycle(ECONOMY.own_cycle), climate_sensitivity_c=4.5)
    assert value.usd_per_tc == paths.path("hilda", 3)["usd_per_tc"][1990]


def test_a_rate_given_in_percent_is_refused(cli):
    assert "at most 0.1" in cli.refusal("solve", "joos1999", "--set", "rho=3")


def test_the_printed_deltas_agree_with_the_printed_levels_the_repeated_ones_included():
    for _, row in table1.table_1().groupby(["discount_rate_pct", "year", "quantity"]):
        pulse, box, delta = row["published"].astype(float)
        rounding = 0.05 if row["quantity"].iloc[0] == "consumption" else 0.005
        ratios = (box - rounding) / (pulse + rounding), (box + rounding) / (pulse - rounding)
        assert ratios[0] <= 1 - delta / 100 <= ratios[1]


def test_the_repeated_cells_fit_the_zero_percent_column_better():
    cells = table1.repeated_cells()
    assert cells["hilda_0pct_printed_trillion_usd"].equals(
        cells["nordhaus1991_3pct_printed_trillion_usd"]
    )
    assert cells["hilda_0pct_error_pct"].abs().max() < 1
    assert cells["nordhaus1991_3pct_error_pct"].abs().min() > 1


def test_shorter_periods_move_every_1990_consumption_cell_towards_print():
    table = table1.consumption_by_period_length()
    errors = table.filter(like="period").sub(table["published"].astype(float), axis=0).abs()
    assert (errors.diff(axis=1).iloc[:, 1:] < 0).all(axis=None)


def test_one_year_periods_leave_later_consumption_short_of_print():
    cells = table1.beside_printed(table1.YEARLY)
    later = cells.query("quantity == 'consumption' and column != 'delta' and year > 1990")
    later = later[later["discount_rate_pct"] == 0]
    assert (later["computed"] < 0.97 * later["published"].astype(float)).all()


def test_the_variants_rank_as_the_chapter_says():
    scores = calibrations.reading_scores().set_index("variant")
    errors = scores.filter(like="rms_error")
    assert (errors.filter(like="from 280", axis=0) > 1.4 * errors.loc["headline"]).all(axis=None)
    ratio = scores["hilda_abatement_1990"] / scores["nordhaus1991_abatement_1990"]
    assert 1 < ratio["damage from 280 ppm"] == ratio.min()


def test_the_calibrated_reading_holds_what_one_cell_each_implies():
    assert round(calibrations.calibrate("Omega")) == CALIBRATED.critical_rise_ppm
    assert round(calibrations.calibrate("K0"), 1) == CALIBRATED.starting_capital


def test_each_calibration_mends_its_own_quantity_in_the_held_out_cells():
    errors = calibrations.held_out_errors().set_index("calibrated")
    assert list(errors.loc["none", ["abatement_cells", "consumption_cells"]]) == [15, 12]
    shares = errors.filter(like="rms_error") / errors.filter(like="rms_error").loc["none"]
    assert shares.loc["Omega", "abatement_rms_error_points"] < 0.6
    assert shares.loc["K0", "consumption_rms_error_pct"] < 0.6


def test_the_fit_with_fixed_slopes_ends_at_a_minimum():
    def squares(reading):
        return (table1.level_errors(reading)["error"] ** 2).sum()

    fit = calibrations.fitted_reading()
    for symbol, value in {"Omega": fit.critical_rise_ppm, "K0": fit.starting_capital}.items():
        assert all(
            squares(fit.with_symbols({symbol: value * f})) > squares(fit) for f in (0.99, 1.01)
        )


def test_the_two_cycles_miss_the_printed_abatement_alike():
    residuals = table1.abatement_residuals().query("year > 1990")
    ocean, box = (residuals[residuals["cycle"] == c].reset_index() for c in paths.CYCLES)
    ratio = ocean["printed_over_computed"] / box["printed_over_computed"]
    rounding = sum(c["rounding"] / c["printed_over_computed"] for c in (ocean, box))
    assert ((ratio / ocean["ocean_over_box"] - 1).abs() <= rounding).all()
    assert ((ocean["ocean_over_box"] - 1).abs() < 0.03).all()
    assert (residuals["printed_over_computed"] + residuals["rounding"] < 0.98).all()


def test_hilda_advises_lower_emissions_at_every_explored_rate():
    emitted = paths.emissions_by_discount_rate().pivot(
        index=["discount_rate_pct", "year"], columns="cycle", values="emissions_gtc"
    )
    assert (emitted["hilda"] < emitted["nordhaus1991"]).all()


def test_a_doubling_stays_above_the_one_box_response_and_tends_to_the_lasting_share():
    assert (cycles.doubling("hilda") > cycles.doubling("nordhaus1991")).all()
    far_off = pulse_response("hilda", 280 * 2.123, years=4000)["airborne_fraction"].iloc[-1]
    assert cycles.lasting_share() == pytest.approx(far_off, abs=1e-4)


def test_higher_emissions_leave_more_of_a_marginal_tonne_in_the_air():
    airborne = cycles.marginal_responses().pivot(
        index="year", columns="case", values="airborne_fraction"
    )
    assert (airborne["hilda, 3%"] > airborne["hilda, 0%"]).loc[2000:].all()


def test_the_lower_common_start_is_where_the_pre_run_ends():
    assert round(paths.path("hilda", 3)["co2_ppm"][1990]) == 280 + ALIKE_PRE_RUN.starting_excess_ppm


def test_the_start_decides_whether_the_stocks_are_almost_identical():
    gaps = contrasts.gaps_by_start().set_index("start")
    patient, market = gaps["widest_gap_0pct_pct"], gaps["widest_gap_3pct_pct"]
    assert patient["both from 353 ppm"] < 5 < patient["both from 343 ppm"]
    assert (patient < market).filter(like="both").all()
    assert patient["each from its own level"] > market["each from its own level"]


@pytest.mark.parametrize("reading", [HEADLINE, ALIKE_PRE_RUN], ids=["headline", "alike"])
def test_a_cycle_given_its_own_emissions_retraces_its_optimum(reading):
    runs = contrasts.with_the_boxs_emissions(reading)
    for rate_pct in paths.RATES_PCT:
        optimal = paths.path("nordhaus1991", rate_pct, reading)["co2_ppm"]
        assert np.allclose(runs["nordhaus1991", rate_pct]["co2_ppm"], optimal, rtol=1e-12)
        assert runs["hilda", rate_pct]["co2_ppm"][2100] > optimal[2100]


def test_the_right_policy_costs_nothing_and_the_wrong_one_little_once_discounted():
    for rate_pct in paths.RATES_PCT:
        right = contrasts.misled_consumption_pct(rate_pct, pair=("hilda", "hilda"))
        assert right.abs().max() < 1e-9
        wrong = contrasts.misled_consumption_pct(rate_pct)
        assert -5 < contrasts.lasting_equivalent_pct(wrong, rate_pct) < 0


def test_a_lasting_equivalent_weighs_logarithms_by_the_discount_factor():
    halved_later = pd.Series([0.0, -50.0], [1990, 1991])
    expected_pct = 100 * (0.5 ** (1 / 3) - 1)
    assert contrasts.lasting_equivalent_pct(halved_later, 100) == pytest.approx(expected_pct)


@pytest.mark.parametrize(
    "result",
    [
        lambda: cycles.doubling("hilda"),
        lambda: paths.path("hilda", 3),
        lambda: paths.whole_path("hilda", 3, HEADLINE),
    ],
    ids=["doubling", "path", "whole_path"],
)
def test_changing_a_result_does_not_change_the_next(result):
    first = result()
    kept = first.copy()
    first.iloc[:] = 0
    assert result().equals(kept)


def test_uptake_in_the_1980s_is_what_the_ocean_gains_in_them():
    emitted = np.linspace(1, 6, 90)
    # Row 3 of HILDA's state is all the carbon that the ocean has taken up.
    before, after = (advance("hilda", emitted[:years]).state[3, 0] for years in (80, 90))
    assert cycles.uptake_in_the_1980s_gtc(emitted) == pytest.approx((after - before) * 2.123 / 10)


@pytest.mark.parametrize("intercept", [False, True])
def test_the_regression_recovers_the_share_of_a_record_made_by_the_box(intercept, monkeypatch):
    emitted = datasets.historical_emissions()["fossil_gtc"].loc[1849:1985]
    record = pd.Series(advance("nordhaus1991", emitted).co2_ppm, emitted.index + 1)
    monkeypatch.setattr(datasets, "historical_co2_ppm", lambda: record)
    assert cycles.estimated_airborne_share("fossil_gtc", intercept=intercept) == pytest.approx(0.64)


def test_land_narrows_the_boxs_excess_and_no_other_model_reverses_it():
    extra = {c: contrasts.extra_emissions_pct(c) for c in ("joos2013", "dice2023", "hilda", "beam")}
    assert 0 < extra["joos2013"] < extra["dice2023"] < extra["hilda"] < extra["beam"]


def test_a_box_that_advises_as_the_ocean_does_overshoots_the_past():
    box = type(get_cycle("nordhaus1991"))
    emitted_gtc = datasets.historical_emissions().loc[1900:1989, "total_gtc"]
    assert advance(box(), emitted_gtc).co2_ppm[-1] == pytest.approx(353, abs=3)
    for changed in box(airborne_share=1), box(decay_per_yr=1 / 2000):
        assert advance(changed, emitted_gtc).co2_ppm[-1] > 365


def test_by_2100_the_loss_is_high_only_in_the_last_decade_and_only_with_discounting():
    market, patient = (contrasts.misled_consumption_pct(rate).loc[:2100] for rate in (3, 0))
    assert list(market.index[market < -5]) == [2100]
    assert patient.min() > -5


@pytest.mark.parametrize("reading", list(PAPER.readings))
def test_the_box_emits_more_and_abates_less_under_every_interpretation(reading):
    runs = paths.four_runs(PAPER.readings.choices(reading))
    for rate_pct in paths.RATES_PCT:
        ocean, box = (runs[cycle, rate_pct] for cycle in paths.CYCLES)
        assert (box["emissions_gtc"] > ocean["emissions_gtc"]).all()
        assert (box["abatement"] < ocean["abatement"]).all()
