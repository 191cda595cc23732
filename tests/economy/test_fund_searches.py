"""The searches for FUND's taxes, against plain bracketing and against what the taxes achieve."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication import InputError
from replication.carbon import get_cycle
from replication.economy.fund import (
    Ceiling,
    FundSettings,
    model,
    pigou_tax,
    policy,
    run,
    searching,
    social_cost,
    tax_for_target,
)
from replication.economy.fund.targets import highest_forcing_w_m2
from replication.economy.fund.uncoupled import run_uncoupled

IN_2100 = Ceiling(first_year=2100, last_year=2100, counts_aerosols=1)
MEMBERS = [
    FundSettings(),
    FundSettings(feedback_gtc_per_c=7.5, sensitivity_c=4.5),
    FundSettings(fossil_scale=1.3, non_co2_efficacy=0.5, tax_premium=0.01),
]


def test_the_sketch_is_the_full_model_with_its_impacts_switched_off(monkeypatch):
    taxes, cycles = np.array([0.0, 30, 400]), [get_cycle(c) for c in ("fund", "hooss", "fund")]
    extra = np.outer(np.ones(100), [0, 1, 2])
    sketch = run_uncoupled(MEMBERS, taxes, None, cycles, 2050, extra)
    monkeypatch.setattr(model.impacts, "step", lambda now, *_: setattr(now, "loss_bn", np.zeros(1)))
    full = run(
        [each for member in MEMBERS for each in policy.taxed([member] * 3, taxes)],
        cycle=[cycle for cycle in cycles for _ in taxes],
        last_year=2050,
        extra_gtc=np.repeat(extra, 3, axis=1),
    )
    assert_allclose(sketch.series["forcing_w_m2"], full.series["forcing_w_m2"], rtol=1e-10)


def test_the_quick_search_agrees_with_the_bracketing_that_backs_it_up(monkeypatch):
    quick = tax_for_target(MEMBERS, 4.6, IN_2100)
    monkeypatch.setattr(searching, "_ROUNDS", 0)
    assert_allclose(quick, tax_for_target(MEMBERS, 4.6, IN_2100), rtol=5e-3)


def test_a_target_that_is_met_anyway_needs_no_tax_and_one_below_the_floor_has_none():
    free, lowest = highest_forcing_w_m2(policy.taxed(MEMBERS[1:2] * 2, [0, 2000]), IN_2100)
    targets = [free + 0.002, lowest - 0.002, lowest + 0.002]
    none, unattainable, highest = tax_for_target(MEMBERS[1:2] * 3, targets, IN_2100)
    assert (none, unattainable) == (0, np.inf)
    assert 1000 < highest < 2000


def test_a_ceiling_sees_an_early_peak_and_leaves_out_aerosols():
    runs = run(
        FundSettings(tax_usd_per_tc=200, aerosol_forcing_w_m2=-1),
        last_year=2100,
        record=["gas_forcing_w_m2"],
    )
    total = runs.world()["forcing_w_m2"]
    assert total.idxmax() < 2090
    assert Ceiling(last_year=2100).peak_w_m2(runs) == pytest.approx([total.max() + 1])
    assert IN_2100.peak_w_m2(runs) == pytest.approx([total[2100]])


def test_a_pigou_tax_that_iteration_has_not_found_is_found_by_bracketing(monkeypatch):
    monkeypatch.setattr(searching, "_ROUNDS", 0)
    member = FundSettings(fertilisation_scale=0)
    tax = pigou_tax(member)
    assert_allclose(social_cost(policy.taxed([member], tax))["total"], tax, atol=2e-4)


@pytest.mark.parametrize("target", [np.nan, [4.6, 3.4], "low"])
def test_a_bad_target_is_named(target):
    with pytest.raises(InputError, match="one finite target"):
        tax_for_target(None, target)
