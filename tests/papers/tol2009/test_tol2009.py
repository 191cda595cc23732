"""Tol (2009): the fits, ``solve``, unattainable targets, and what the chapter says in words."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon import get_cycle
from replication.economy.fund import policy, run, social_cost
from replication.economy.fund.targets import highest_forcing_w_m2
from replication.ledger import published_claims
from replication.ledger.claims import build_ledger
from replication.papers.tol2009 import PAPER, controls, experiments
from replication.papers.tol2009.claims import discussion
from replication.papers.tol2009.experiments import additions, diagnosis, fitting, prices, targets
from replication.papers.tol2009.readings import (
    EMISSIONS_FITTED,
    FITTED_OFFSET_W_M2,
    HEADLINE,
    MET_IN_2100,
    SELECTED,
    with_each_feedback,
)

MODEL = HEADLINE.model
MID = with_each_feedback(MODEL)[2]


def test_the_stored_factors_are_the_fitted_ones():
    fitted = fitting.fit_headline()
    for name in ("fossil_scale", "fertilisation_scale"):
        assert getattr(MODEL, name) == pytest.approx(getattr(fitted, name), abs=1e-4)
    alone = fitting.fit_emissions(SELECTED).fossil_scale
    assert EMISSIONS_FITTED.fossil_scale == pytest.approx(alone, abs=1e-4)
    assert fitting.fit_offset_w_m2() == pytest.approx(FITTED_OFFSET_W_M2, abs=1e-4)


@pytest.fixture(scope="module")
def solved(cli):
    return cli.table("solve", "tol2009", "--set", "target=4.6").set_index("quantity")["usd_per_tc"]


def test_solve_and_the_economy_give_the_central_social_cost(solved):
    economy = PAPER.economies[0]
    in_the_chapter = prices.social_costs(MODEL)
    assert solved.index[0] == "social cost"
    assert solved.iloc[0] == pytest.approx(in_the_chapter.loc["rho3", "mid"], rel=1e-7)
    assert economy.value(get_cycle(economy.own_cycle)).usd_per_tc == pytest.approx(solved.iloc[0])
    patient = economy.value(get_cycle("fund"), discount_rate=0.01, climate_sensitivity_c=2.5)
    assert patient.usd_per_tc == pytest.approx(in_the_chapter.loc["rho1", "none"])


def test_the_pigou_tax_is_a_fixed_point(solved):
    along_its_path = social_cost(replace(MID, tax_usd_per_tc=solved["Pigou tax"]))
    assert along_its_path["total"][0] == pytest.approx(solved["Pigou tax"], abs=2e-4)


def test_the_target_tax_meets_the_target_and_less_does_not(solved):
    tax = solved["initial tax for 4.6 W/m²"]
    runs = run(policy.taxed([MID] * 2, [tax, 0.99 * tax]))
    peaks = runs.series["forcing_w_m2"].max(axis=0) - MID.aerosol_forcing_w_m2
    assert peaks[0] == pytest.approx(4.6, abs=2e-3)
    assert peaks[1] > 4.6


def test_every_tax_on_the_map_meets_its_target_to_within_a_hundredth_of_itself():
    taxes = targets.mapped_taxes(HEADLINE).ravel()
    members = targets.map_members(MODEL, targets.MAP_FEEDBACKS_GTC_PER_C)
    tried = np.minimum(np.append(0.99 * taxes, 1.01 * taxes), 2000)
    peaks = highest_forcing_w_m2(policy.taxed(members * 2, tried), HEADLINE.ceiling)
    less, more = peaks.reshape(2, -1)
    assert (less > 4.6).all()
    assert list(more < 4.6) == list(np.isfinite(taxes))


def test_an_unattainable_target_is_refused_with_the_floor(cli):
    assert "unattainable: even an initial tax of 2000" in cli.refusal(
        "solve", "tol2009", "--set", "target=2"
    )


def test_a_negative_social_cost_is_reported_without_a_pigou_tax(cli):
    table = cli.table("solve", "tol2009", "--set", "CS=1.5")
    assert list(table["quantity"]) == ["social cost"]
    assert table["usd_per_tc"][0] < 0
    assert "The Pigou tax is undefined" in table["note"][0]


@pytest.mark.parametrize("attainable_below", [0, 0.5, 2])
def test_unattainable_targets_pass_through_every_claim(attainable_below, monkeypatch):
    def taxes(members, *_, **__):
        feedbacks = np.array([member.feedback_gtc_per_c for member in members])
        return np.where(feedbacks < attainable_below, 20 + feedbacks, np.inf)

    monkeypatch.setattr(targets, "tax_for_target", taxes)
    # No real reading has this offset, so the invented taxes stay out of their cached results.
    computed = PAPER.claims(replace(HEADLINE, offset_w_m2=100 + attainable_below))
    accounts = {cause.id: cause.title for cause in PAPER.causes}
    ledger = build_ledger("tol2009", published_claims("tol2009"), computed, accounts=accounts)
    verdicts = ledger.set_index("id")["verdict"]
    need_a_finite_tax = ["t4-growth-4.6-high", "s4-two-orders", "s4-wipes-out-growth"]
    assert set(verdicts[[*need_a_finite_tax, "s5-bifurcation"]]) == {"differs"}
    assert verdicts["t4-tax-3.4-high"] == "matches"
    assert not ledger["evidence"].str.contains(r"\b(?:nan|inf)\b").any()


def test_no_impact_parameter_is_fitted_to_the_social_cost_without_fertilisation():
    unfitted = with_each_feedback(EMISSIONS_FITTED, fertilisation_scale=0)
    assert_allclose(social_cost(unfitted)["total"], [9.02, 9.19, 9.67, 10.61], rtol=0.025)


def test_cooling_and_fertilisation_are_the_largest_sectors_and_fertilisation_carries_the_fit():
    table = diagnosis.social_cost_by_sector().query("time_preference == 0.03")
    sectors = table.pivot(index="sector", columns="reading", values="usd_per_tc").drop("total")
    assert sectors["headline"].idxmax() == "cooling"
    assert sectors["headline"].idxmin() == "crops: fertilisation"
    others = sectors.drop("crops: fertilisation")
    assert_allclose(others["headline"], others["emissions fitted"], atol=0.05)


def test_no_way_of_charging_for_methane_gives_both_the_small_and_the_large_growth_losses():
    table = diagnosis.growth_at_published_taxes()
    ratios = table.filter(regex="headline|methane").div(
        table["published_pct_per_yr"].astype(float), axis="index"
    )
    small, large = ratios[table["tax_usd_per_tc"] < 50], ratios[table["tax_usd_per_tc"] > 50]
    assert (large[["headline_pct_per_yr", "methane_charged_pct_per_yr"]] < 1 / 3).all(axis=None)
    assert (small["methane_priced_as_carbon_pct_per_yr"] > 2.5).all()


def test_the_premium_is_most_of_the_rise_and_the_stand_ins_enclose_the_target_tax():
    table = additions.stand_ins().query("feedback != 'none'").set_index(["source", "feedback"])
    live, fixed, fossil = (table.loc[source] for source in prices.SOURCES[:3])
    pigou, tax = "pigou_tax_usd_per_tc", "target_tax_usd_per_tc"
    without = additions.stand_ins()[pigou][0]
    assert (live[pigou] - fixed[pigou] > (live[pigou] - without) / 2).all()
    assert ((fossil[tax] < live[tax]) & (live[tax] < fixed[tax])).all()


def test_each_stand_in_gives_the_feedbacks_co2_in_2100_and_leaves_the_past_alone():
    members, extra_gtc = prices.stand_in_members(MODEL)
    runs = run(members, last_year=2100, extra_gtc=extra_gtc[:150])
    co2_ppm = runs.at("co2_ppm", 2100)
    assert_allclose(co2_ppm, np.tile(co2_ppm[:4], 4), atol=0.01)
    assert_allclose(runs.at("co2_ppm", 2000), runs.at("co2_ppm", 2000)[0], rtol=1e-12)


def test_within_the_papers_ranges_only_a_target_that_goes_on_holding_is_ever_unattainable():
    assert np.isinf(targets.mapped_taxes(HEADLINE)).any()
    assert np.isfinite(targets.mapped_taxes(MET_IN_2100)).all()


def test_two_passes_rest_on_the_date_of_the_target():
    taxes = targets.target_taxes(MET_IN_2100)
    assert np.isfinite(taxes.loc["co2-only"]).all()
    assert 1.5 < taxes["mid"]["5.8"] / taxes["none"]["5.8"] < 2


def test_the_extreme_share_is_an_area_however_uneven_the_steps():
    """Extreme from half way between 6 and 8, of 0 to 10: three tenths, though 4 rows in 6."""
    taxes = pd.DataFrame({1.5: [1, 9, 11, 11, 11, np.inf]}, index=[0, 6, 8, 9, 9.5, 10])
    taxes[4.5] = taxes[1.5]
    assert targets.extreme_share(taxes) == pytest.approx(0.3)


def test_the_papers_own_numbers_fail_the_two_thresholds_on_which_no_conclusion_rests():
    region = controls.printed()["s5-small-region"]
    assert not region.value
    assert region.evidence.startswith("27.")
    taxes = np.log(controls.printed_table("t4-tax", targets.TARGET_ROWS))
    target_for = np.polynomial.Polynomial.fit(taxes["none"], [5.8, 4.6, 3.4], 2)
    tightening = pd.Series(target_for(taxes["none"]) - target_for(taxes["low"]))
    assert tightening.is_monotonic_decreasing
    assert not discussion.of_the_tightening(tightening)["s5-like-stricter-target"].value


def test_a_premium_that_is_small_passes_every_test_of_it():
    cost = pd.Series({"none": 2.0, "low": 2.2, "mid": 2.4, "high": 3.0})
    pigou = prices.by_feedback(prices.SOURCES[:2], [[1, 1.1, 1.2, 1.5], [1, 1.09, 1.18, 1.45]])
    assert all(found.value for found in discussion.of_the_premium(cost, pigou).values())
    assert set(discussion.of_the_premium(-cost, 0 * pigou).values()) == {None}


def test_a_saved_table_says_what_its_target_limits(cli, tmp_path):
    file = tmp_path / "tax.csv"
    cli("solve", "tol2009", "--set", "CS=1.5", "target=4.6", "--output", str(file))
    saved = pd.read_csv(file)
    assert list(saved.columns[-2:]) == ["note", "target_definition"]
    assert saved.iloc[-1, -1] == "greenhouse gas forcing in every year from 2005 to 2300"
    older = PAPER.solve({"CS": 1.5, "target": 4.6, "t_from": 2100, "t_hold": 2100, "aerosols": 1})
    assert older.iloc[-1, -1] == "total forcing in 2100"


def test_editing_a_result_does_not_change_the_next():
    costs = prices.social_costs(MODEL)
    costs.iloc[0, 0] = 99
    prices.baseline(MODEL).series["co2_ppm"][:] = 0
    assert prices.social_costs(MODEL).iloc[0, 0] == pytest.approx(1.93, abs=0.01)
    assert prices.concentrations_ppm(MODEL).iloc[0, 0] == pytest.approx(817, abs=0.1)


@pytest.mark.parametrize("change", [{"tax_usd_per_tc": -1}, {"tax_premium": np.nan}])
def test_the_settings_without_a_symbol_have_limits_too(change):
    with pytest.raises(InputError, match=next(iter(change))):
        replace(MODEL, **change)


def test_a_readers_own_row_gets_no_printed_value():
    table = experiments.feedback_table(3, {"No fertilisation": [1] * 4, "My case": [2] * 4})
    assert list(table["published"]) == ["9.02", "9.19", "9.67", "10.61", "", "", "", ""]


@pytest.mark.parametrize(
    ("assemble", "arguments", "words"),
    [
        (experiments.feedback_table, (6, {}), "2 to 5"),
        (experiments.feedback_table, (2, {"Pigou tax": [1, 2]}), "four feedbacks"),
        (experiments.target_cost_table, ([MODEL] * 4, [4.6], [1, 2]), "one tax for each"),
        (experiments.box_table, ({"fund": [1]}, {"fund": [0.5, 0.5]}), "a lifetime and"),
    ],
)
def test_a_table_of_the_wrong_shape_is_refused(assemble, arguments, words):
    with pytest.raises(InputError, match=words):
        assemble(*arguments)
