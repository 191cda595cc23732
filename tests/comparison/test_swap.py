"""The swap against the chapters' own numbers, and its failures."""

import math
import re
from dataclasses import replace

import pandas as pd
import pytest

from replication import InputError
from replication.carbon import ExponentialCycle, get_cycle
from replication.comparison import swap
from replication.comparison.swap import caveats, swapping
from replication.comparison.swap.factorial import STUDIED
from replication.economy import Economy, Valuation, fankhauser, fund
from replication.economy.dice.climate import spun_up
from replication.economy.dice.policy import held_controls
from replication.economy.dice.settings import VINTAGES
from replication.economy.dice.simulation import present_losses_usd, pulse_run
from replication.economy.fankhauser.valuation import impulse_usd_per_tc
from replication.economy.fund.valuation import pulse_experiment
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
    assert len(cells) == 3 * len(swapping.economies_by_name())
    assert cells["usd_per_tc"].notna().all()
    assert (cells["usd_per_tc"][list(STUDIED)] > 0).all()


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
    assert given[list(STUDIED)].to_dict() == {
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
    ("fault", "raised"), [(KeyError("box"), KeyError), (math.nan, ArithmeticError)]
)
def test_a_fault_in_an_economy_stops_the_command(toy, cli, fault, raised):
    toy["beam"] = fault
    with pytest.raises(raised):
        swap(["beam", "hilda"])


def test_a_refused_cell_gives_its_reason_and_spares_the_others(toy, cli):
    reason = "No optimum."
    toy["beam"] = InputError(reason)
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


def test_an_unknown_economy_lists_them_all(cli):
    message = cli.refusal("compare", "--economy", "?")
    assert all(name in message for name in swapping.economies_by_name())


def test_the_authors_time_preference_gives_dice2023_s_published_price(cli):
    row = cli.table(
        "compare", "--economy", "dice2023", "--cycle", "dice2023", "--discount-rate", 0.001
    ).iloc[0]
    assert row["usd_per_tc"] * 12 / 44 == pytest.approx(50.21, rel=2e-3)
    assert row["paths"] == "one path"


def test_a_row_says_whether_its_price_and_abatement_share_a_path(cells):
    paths = cells["paths"].xs("beam", level="cycle")
    assert list(paths[["tahvonen1994", "joos1999", "fund"]]) == ["one path", "one path", ""]
    assert "no-policy" in paths["dice2007"] and "authors' policy" in paths["dice2023"]


def test_a_price_that_depends_on_the_horizon_says_so():
    patient, usual = (
        swap("balanced", "oneill1996", discount_rate=r)["note"][0] for r in (0.001, 0.02)
    )
    assert "counted to 2290" in patient and usual == ""


def longer_run_over_usual(economy, rate):
    """What more years do to BEAM's price, or else what its last century does."""
    if economy == "oneill1996":
        settings = fankhauser.FankhauserSettings().with_symbols({"rho": rate})
        assert caveats.CUT_OFF[economy][0] == 1990 + settings.damage.horizon_yr
        runs = [settings.with_symbols({"horizon": 1000}), settings]
        longer, usual = (impulse_usd_per_tc(run, "beam") for run in runs)
    elif economy == "joos1999":
        paper = get_paper(economy)
        assert caveats.CUT_OFF[economy][0] == paper.defaults.final_year
        runs = [{"rho": rate, "t_end": 2300}, {"rho": rate}]
        longer, usual = (paper.solve(run, cycle="beam")["usd_per_tc"][0] for run in runs)
    elif economy == "fund":
        model, discounting = get_paper("tol2009").defaults.model, fund.Discounting(rate)
        longer, usual = (
            pulse_experiment(model, year=2005, cycle="beam", last_year=year).usd_per_tc(
                discounting
            )[0]
            for year in (2300, 2200)
        )
    else:
        premium = swapping.economies_by_name()[economy].risk_premium
        model = VINTAGES[int(economy[4:])]
        run = pulse_run(model, held_controls(model), spun_up(model, get_cycle("beam")))
        losses = present_losses_usd(model.varied(time_preference=rate + premium), run, 0.1)
        longer, usual = losses.sum(), losses[: -100 // model.period_years].sum()
    return longer / usual


@pytest.mark.parametrize("economy", [name for name in STUDIED if name != "tahvonen1994"])
def test_the_horizon_moves_no_price_that_is_silent_about_it(economy):
    lowest_silent_rate = caveats.CUT_OFF.get(economy, (None, 0.0))[1]
    assert longer_run_over_usual(economy, lowest_silent_rate) == pytest.approx(1, abs=0.02)
    if lowest_silent_rate:
        assert longer_run_over_usual(economy, 0.001) > 1.02


@pytest.mark.parametrize(
    ("economy", "option", "value", "words"),
    [
        ("tahvonen1994", "--discount-rate", 0, "tahvonen1994 needs a discount rate above 0"),
        (
            "joos1999",
            "--discount-rate",
            0.2,
            "In joos1999, the utility discount rate must be at most",
        ),
        (
            "dice2007",
            "--sensitivity",
            0.5,
            "In dice2007, the equilibrium warming for doubled CO2 must",
        ),
    ],
)
def test_a_refused_setting_is_not_blamed_on_a_paper_s_symbol(cli, economy, option, value, words):
    message = cli.refusal("compare", "--economy", economy, "--cycle", "joos2013", option, value)
    assert words in message
    assert not re.search(r"\b(delta|rho|beta)\b", message)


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
