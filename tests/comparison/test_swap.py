"""The swap against the chapters' own numbers, and its failures."""

import math
from dataclasses import replace

import pandas as pd
import pytest

from replication import InputError
from replication.carbon import ExponentialCycle, get_cycle
from replication.comparison import swap
from replication.comparison.swap import swapping
from replication.economy import Economy, Valuation
from replication.papers import get_paper


@pytest.fixture(scope="module")
def cells():
    class Local(ExponentialCycle):
        """No other process could import this class."""

    original = get_cycle("joos2013")
    twin = Local(
        name="twin",
        shares=original.shares,
        lifetimes_yr=original.lifetimes_yr,
        preindustrial_ppm=original.preindustrial_ppm,
    )
    return swap(["joos2013", "beam", twin]).set_index(["economy", "cycle"])


def test_a_cycle_has_a_price_in_every_economy(cells):
    assert len(cells) == 3 * 7
    assert (cells["usd_per_tc"] > 0).all()


@pytest.mark.parametrize(
    ("economy", "key", "row", "column"),
    [
        ("tahvonen1994", "tahvonen1994", 0, "tax_usd_per_tc"),
        ("oneill1996", "oneill1996", 0, "usd_per_tc"),
        ("joos1999", "joos1999", 0, "usd_per_tc"),
        ("fund", "tol2009", 0, "usd_per_tc"),
        ("dice2007", "glotter2014", 0, "own_cycle_usd_per_tc"),
        ("dice2010", "glotter2014", 1, "own_cycle_usd_per_tc"),
    ],
)
def test_with_its_own_cycle_an_economy_gives_its_chapter_s_number(economy, key, row, column):
    own = swap(swapping.economies_by_name()[economy].own_cycle, economy).iloc[0]
    # Tahvonen's chapter uses the closed form, and the swap a numerical optimum.
    assert own["usd_per_tc"] == pytest.approx(get_paper(key).solve()[column][row], rel=1e-4)
    assert (own["ratio_to_own_cycle"], own["difference_usd_per_tc"]) == (1, 0)


def test_a_reader_s_copy_of_a_cycle_is_treated_like_the_original(cells):
    twin, original = (cells.xs(name, level="cycle") for name in ("twin", "joos2013"))
    pd.testing.assert_frame_equal(twin, original, rtol=1e-9)


def test_only_the_optimising_economies_give_abatement(cells):
    given = cells[["abatement", "abatement_2050"]].notna().all(axis=1).groupby("economy").mean()
    assert given.to_dict() == {
        "tahvonen1994": 1, "joos1999": 1, "dice2007": 1, "dice2010": 1, "dice2023": 1,
        "oneill1996": 0, "fund": 0,
    }  # fmt: skip


def test_like_for_like_treats_dice_s_own_cycle_as_it_does_a_copy():
    renamed = replace(get_cycle("dice2007"), name="copy")
    own, copy = swap(["dice2007", renamed], "dice2007").itertuples()
    assert (own.ratio_to_own_cycle, own.like_for_like_ratio) == (1, 1)
    assert copy.like_for_like_ratio == pytest.approx(1)
    assert own.like_for_like_usd_per_tc == pytest.approx(copy.usd_per_tc)
    assert 0.9 < copy.ratio_to_own_cycle < 0.95


def test_elsewhere_like_for_like_changes_nothing(cells):
    rows = cells.loc[["tahvonen1994", "oneill1996", "joos1999"]]
    assert list(rows["like_for_like_ratio"]) == list(rows["ratio_to_own_cycle"])


def test_abatement_follows_the_price_except_in_dice(cells):
    relative = cells.xs("beam", level="cycle")[["usd_per_tc", "abatement"]].div(
        cells.xs("joos2013", level="cycle")[["usd_per_tc", "abatement"]]
    )
    response = relative["abatement"] / relative["usd_per_tc"]
    assert (response[["dice2007", "dice2010"]] < 0.85).all()
    assert response[["tahvonen1994", "joos1999"]].between(0.95, 1.05).all()


@pytest.fixture
def toy(monkeypatch):
    """Replace the economies by one that looks its prices up, and raises what it finds there."""
    prices = {"tahvonen": 10.0, "hilda": 25.0}

    def value(cycle, *, discount_rate=None, climate_sensitivity_c=None):
        if isinstance(price := prices[cycle.name], Exception):
            raise price
        if isinstance(price, Valuation):
            return price
        return Valuation(price * (discount_rate or 1) * (climate_sensitivity_c or 1))

    economy = Economy("toy", "", "tahvonen", 2000, 1990, 0.03, 3.0, "", value)
    monkeypatch.setattr(swapping, "economies_by_name", lambda: {"toy": economy})
    return prices


def test_the_own_cycle_is_the_base_even_if_it_is_not_asked_for(toy):
    (row,) = swap("hilda", discount_rate=0.1, climate_sensitivity_c=4).itertuples()
    assert (row.usd_per_tc, row.ratio_to_own_cycle, row.difference_usd_per_tc) == (10, 2.5, 6)


@pytest.mark.parametrize(("own", "other"), [(-2.0, -1.0), (0.2, 5.0), (5.0, -1.0), (0.0, 3.0)])
def test_a_cost_near_zero_gives_a_difference_and_no_ratio(toy, own, other):
    toy.update(tahvonen=own, hilda=other)
    (row,) = swap("hilda").itertuples()
    assert math.isnan(row.ratio_to_own_cycle)
    assert row.difference_usd_per_tc == pytest.approx(other - own)
    assert "read the difference" in row.note


@pytest.mark.parametrize(
    ("failure", "reason"),
    [
        (InputError("No optimum."), "No optimum."),
        (KeyError("box"), "KeyError: 'box'"),
        (math.inf, "toy gave a social cost of inf."),
    ],
)
def test_a_failed_cell_gives_its_reason_and_spares_the_others(toy, cli, failure, reason):
    toy["beam"] = failure
    table = cli.table("compare", "--cycle", "beam,hilda")
    assert math.isnan(table["usd_per_tc"][0])
    assert (table["note"][0], table["ratio_to_own_cycle"][1]) == (reason, 2.5)
    assert "1 of 2 cells" in cli("compare", "--cycle", "beam,hilda").stderr
    assert reason in cli.refusal("compare", "--cycle", "beam")


def test_a_failed_optimum_keeps_its_price(toy):
    toy["hilda"] = Valuation(25.0, note="No optimal abatement.")
    (row,) = swap("hilda").itertuples()
    assert (row.ratio_to_own_cycle, row.note) == (2.5, "No optimal abatement.")
    assert math.isnan(row.abatement)


def test_if_the_own_cycle_fails_the_others_keep_their_price(toy):
    toy["tahvonen"] = InputError("No optimum.")
    (row,) = swap("hilda").itertuples()
    assert row.usd_per_tc == 25
    assert "since tahvonen failed: No optimum." in row.note


def test_a_cycle_may_not_pass_itself_off_as_the_economy_s_own():
    with pytest.raises(InputError, match="another name"):
        swap(replace(get_cycle("tahvonen"), shares=(0.5,)))


def test_the_command_picks_economies_and_cycles(cli, cells):
    table = cli.table(
        "compare", "--economy", "tahvonen1994", "--cycle", "beam, joos2013", "--cycle", "beam"
    )
    assert list(table.columns[:4]) == ["economy", "cycle", "usd_per_tc", "ratio_to_own_cycle"]
    expected = cells["usd_per_tc"]["tahvonen1994"][["beam", "joos2013"]]
    assert list(table["usd_per_tc"]) == pytest.approx(list(expected))


def test_the_command_s_help_names_every_economy(cli):
    assert all(name in cli("compare", "--help").stdout for name in swapping.economies_by_name())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--economy", "dice207"], "Did you mean 'dice2007'"),
        (["--cycle", ""], "Unknown carbon cycle"),
        (["--discount-rate", "3"], "such as 0.03"),
        (["--discount-rate", "nan"], "such as 0.03"),
        (["--sensitivity", "0"], "above 0"),
    ],
)
def test_the_command_refuses_bad_input(cli, arguments, message):
    assert message in cli.refusal("compare", *arguments)
