"""What FUND must do where no published series can say: abatement, batches and other cycles."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from replication import InputError
from replication.carbon import advance, get_cycle
from replication.carbon.cycles.fund import FUND_FEEDBACK
from replication.economy.fund import (
    Discounting,
    FundSettings,
    bundled_calibration,
    pigou_tax,
    run,
    social_cost,
    tax_for_target,
)
from replication.economy.fund.valuation import pulse_experiment

TAXES = [0, 1, 5, 20, 99, 101, 500, 2000]
CUTS = ["co2_cut", "methane_cut", "nitrous_oxide_cut"]


@pytest.fixture(scope="module")
def taxed():
    record = [*CUTS, "fossil_mtc", "abatement_cost_bn", "income_bn", "population_m"]
    record += ["regional_knowledge", "global_knowledge", "lowest_mtc_per_bn"]
    return run([FundSettings(tax_usd_per_tc=tax) for tax in TAXES], last_year=2100, record=record)


def test_no_tax_gives_the_baseline_even_beside_taxed_members(taxed):
    baseline = run(last_year=2100)
    for name, path in baseline.series.items():
        assert_allclose(taxed.series[name][:, 0], path[:, 0], rtol=1e-13, err_msg=name)
    assert not taxed.series["abatement_cost_bn"][..., 0].any()


def test_reductions_rise_with_the_tax(taxed):
    for name in CUTS:
        assert (np.diff(taxed.at(name, 2005)) >= 0).all()
    assert (np.diff(taxed.series["fossil_mtc"].sum(axis=0)) < 0).all()
    for name in ("co2_ppm", "methane_ppb", "nitrous_oxide_ppb", "forcing_w_m2"):
        assert (np.diff(taxed.at(name, 2100)) <= 0).all(), name
    assert taxed.series["fossil_mtc"].min() >= 0


@settings(max_examples=4)
@given(tax=st.floats(0.5, 1000))
def test_the_marginal_cost_of_co2_equals_the_tax(tax):
    """By finite differences of what is paid and what is cut, with other gases all but idle."""
    members = [FundSettings(tax_usd_per_tc=tax * k, non_co2_efficacy=0.01) for k in (0.999, 1.001)]
    calibration = bundled_calibration()
    dear = replace(
        calibration, regional=calibration.regional.assign(nitrous_oxide_full_cut_cost=1e9)
    )
    record = ["co2_cut", "fossil_mtc", "abatement_cost_bn"]
    runs = run(members, calibration=dear, last_year=2005, record=record)
    cut, emitted_mtc, cost_bn = (runs.at(name, 2005) for name in record)
    interior = cut.max(axis=1) < 0.99
    slopes = 1000 * np.diff(cost_bn[interior]) / np.diff((cut * emitted_mtc)[interior])
    assert interior.sum() > 8
    assert_allclose(slopes, tax, rtol=1e-6)


def test_the_marginal_cost_of_methane_equals_its_tax():
    members = [
        FundSettings(tax_usd_per_tc=tax, methane_cost_share=share, methane_tax_factor=6)
        for share in (1, 0)
        for tax in (4.99, 5.01)
    ]
    runs = run(members, last_year=2006, record=["abatement_cost_bn", "methane_mt"])
    cost_bn = runs.at("abatement_cost_bn", 2005)
    baseline_mt = bundled_calibration().scenario["methane_mt"]
    to_2005 = (baseline_mt.loc[2005] / baseline_mt.loc[2006]).to_numpy()[:, None]
    abated_mt = -np.diff(runs.at("methane_mt", 2006)[:, :2]) * to_2005
    assert_allclose(1000 * np.diff(cost_bn[:, :2] - cost_bn[:, 2:]) / abated_mt, 30, rtol=1e-6)


def test_the_tax_starts_in_2005_and_rises_at_the_discount_rate(taxed):
    tax = taxed.world(TAXES.index(20))["tax_usd_per_tc"]
    per_head = taxed.regional("income_bn").sum(axis=1) / taxed.regional("population_m").sum(axis=1)
    assert (tax[2004], tax[2005]) == (0, 20)
    assert_allclose(tax.pct_change().loc[2006:], 0.03 + per_head.pct_change().loc[2006:], atol=5e-4)


def test_knowledge_spills_over_and_is_capped(taxed):
    spillover = np.sqrt(1 + 0.1 * taxed.at("co2_cut", 2005)).prod(axis=0)
    assert_allclose(taxed.at("global_knowledge", 2005), spillover)
    assert taxed.series["global_knowledge"].max() == 3.16
    assert taxed.series["regional_knowledge"].max() == pytest.approx(np.sqrt(10))


def test_no_more_co2_is_cut_above_the_backstop():
    members = [FundSettings(tax_usd_per_tc=tax, backstop_usd_per_tc=50) for tax in (50, 900)]
    cuts = run(members, last_year=2005, record=["co2_cut"]).at("co2_cut", 2005)
    assert_array_equal(cuts[:, 0], cuts[:, 1])


def test_a_member_does_not_depend_on_its_batch(taxed):
    alone = run(FundSettings(tax_usd_per_tc=101), last_year=2100).world()
    assert_allclose(taxed.world(TAXES.index(101))[alone.columns], alone, rtol=1e-10)


def test_each_member_may_have_its_own_cycle():
    cycles = ["hooss", "fund-feedback", "tahvonen", "hooss"]
    together = run([FundSettings()] * 4, cycle=cycles, last_year=2030).at("co2_ppm", 2030)
    alone = {name: run(cycle=name, last_year=2030).at("co2_ppm", 2030)[0] for name in set(cycles)}
    assert_allclose(together, [alone[name] for name in cycles], rtol=1e-12)


def test_a_region_may_cut_more_methane_than_it_emits_but_the_world_may_not():
    doubled = FundSettings(tax_usd_per_tc=2000, non_co2_efficacy=2, largest_non_co2_cut=1.98)
    runs = run(doubled, last_year=2100, record=["methane_mt"])
    assert runs.at("methane_mt", 2100).sum() < 0
    excess_ppb = (
        runs.world()["methane_ppb"] - bundled_calibration().world["preindustrial_methane_ppb"]
    )
    assert excess_ppb[2100] == pytest.approx(excess_ppb[2099] * (1 - 1 / 12))


def test_without_the_growth_effect_only_losses_as_shares_of_income_count():
    members = [FundSettings(growth_effect=0), FundSettings()]
    experiment = pulse_experiment(members, year=2005, last_year=2100)
    series = {name: path[2004 - 1951 :] for name, path in experiment.runs.series.items()}
    income = series["income_bn"]
    shares = series["loss_bn"] / income
    weights = Discounting().weights(income, series["population_m"])[..., 0]
    by_hand = (weights * ((shares[..., 2] - shares[..., 0]) * income[..., 0])[1:]).sum() / 0.01
    without, within = experiment.usd_per_tc(Discounting())
    assert without == pytest.approx(by_hand, rel=1e-6)
    assert abs(without - within) > 0.01


def test_the_bundled_calibration_comes_within_a_tenth_of_funds_published_social_cost():
    usd_per_tc = social_cost(None, Discounting(0.015, 1.45), year=2020)["total"][0]
    assert usd_per_tc * 12 / 44 == pytest.approx(2.049, rel=0.1)


def test_funds_biosphere_is_the_cycles_own():
    """With the same reference warming, the cycle alone gives the coupled run's release."""
    world = run(last_year=2100).world()
    cycle = replace(FUND_FEEDBACK, reference_warming_c=world["warming_c"][2010])
    alone = advance(cycle, np.zeros(90), warming_c=world["warming_c"].loc[2010:2099])
    assert alone.state[-1, 0] == pytest.approx(world["biosphere_gtc"].sum(), rel=1e-12)


def test_a_foreign_cycle_starts_at_funds_co2_and_follows_its_own_dynamics():
    own, foreign = (run(cycle=name, last_year=2100).world() for name in ("fund", "tahvonen"))
    assert foreign["co2_ppm"][1951] == pytest.approx(own["co2_ppm"][1951], abs=0.5)
    cycle = get_cycle("tahvonen")
    start = np.array([[310.8 - cycle.preindustrial_ppm]])
    alone = advance(cycle, foreign["world_emissions_gtc"], state=start)
    assert_allclose(foreign["co2_ppm"], alone.co2_ppm, rtol=1e-9)


def test_sectors_add_up_and_only_health_depends_on_the_size_of_the_pulse():
    """The tight cap makes cold deaths switch almost at once, so their derivative has spikes."""
    members = [
        FundSettings(sensitivity_c=c, response_time_yr=50) for c in np.linspace(1.4, 1.6, 12)
    ]
    small, large = (social_cost(members, pulse_gtc=size) for size in (0.01, 1))
    assert_allclose(small.drop(columns="total").sum(axis=1), small["total"], atol=1e-7)
    gaps = (small - large).abs().max()
    assert gaps.drop(["total", "health"]).max() < 0.01
    assert 0.1 < gaps["health"] < 0.2


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: run([]), "at least one member"),
        (lambda: run(last_year=3000), "1951 to 2300, not in 3000"),
        (lambda: run(record=["incme_bn"]), "Did you mean 'income_bn'"),
        (lambda: run(last_year=1960).at("co2_ppm", 2000), "covers 1951-1960"),
        (lambda: run(last_year=1960).regional("co2_ppm"), "global series"),
        (lambda: run(extra_gtc=np.zeros(3)), r"shape \(350, 1\)"),
        (lambda: run(cycle=["fund", "hooss"]), "one for each of 1 members, not 2"),
        (lambda: social_cost(year=2295), "1952 to 2290"),
        (lambda: social_cost(pulse_gtc=0), "at least 0.0001 GtC"),
        (lambda: Discounting(equity_reference="USSA"), "Did you mean"),
        (
            lambda: pigou_tax(FundSettings(fertilisation_scale=5)),
            "Pigou tax is undefined",
        ),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_parameters_that_break_a_formula_are_reported_with_region_and_year():
    calibration = bundled_calibration()
    regional = calibration.regional.copy()
    regional.loc["SEA", "wetland_1990_km2"] = 1.0
    with pytest.raises(InputError, match="impacts on SEA are not finite in 19"):
        run(calibration=replace(calibration, regional=regional))


def test_editing_the_bundled_calibration_does_not_move_later_runs():
    before = run(last_year=2020).at("co2_ppm", 2020)
    mine = bundled_calibration()
    mine.scenario["land_use_mtc"].iloc[:] *= 2
    mine.regional["mtc_per_bn_1950"] *= 2
    assert run(calibration=mine, last_year=2020).at("co2_ppm", 2020) > before + 10
    assert run(last_year=2020).at("co2_ppm", 2020) == before


def test_a_step_and_a_ramp_raise_fossil_emissions_from_2001():
    members = [FundSettings(), FundSettings(fossil_step=1.5), FundSettings(fossil_ramp=1.5)]
    runs = run(members, last_year=2110, record=["fossil_mtc", "income_bn"])
    for year, ramp in {2000: 0, 2001: 0.01, 2050: 0.5, 2100: 1, 2110: 1}.items():
        intensity = (runs.at("fossil_mtc", year) / runs.at("income_bn", year))[0]
        assert_allclose(intensity / intensity[0], [1, 1.5 ** (year > 2000), 1.5**ramp])


def test_without_the_cap_a_high_tax_raises_emissions_and_no_target_is_searched_for():
    members = [FundSettings(tax_usd_per_tc=1500, caps_temporary_cuts=cap) for cap in (1, 0)]
    capped, uncapped = run(members, last_year=2100).at("world_emissions_gtc", 2100)
    assert capped < 1 < 10 < uncapped
    with pytest.raises(InputError, match="needs cap=1"):
        tax_for_target(members, 4.6)


def test_a_member_outside_the_batch_and_emissions_that_are_no_number_are_refused(taxed):
    with pytest.raises(InputError, match="members 0 to 7"):
        taxed.world(8)
    with pytest.raises(InputError, match="finite"):
        run(last_year=1951, extra_gtc=np.full((1, 1), np.nan))
