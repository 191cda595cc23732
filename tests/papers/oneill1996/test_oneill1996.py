"""O'Neill's models against independent results, and what the chapter says in words."""

import numpy as np
import pandas as pd
import pytest
import sympy
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from replication import InputError, datasets
from replication.carbon import ExponentialCycle, cycle_names, get_cycle
from replication.carbon.cycles.balanced import SOIL, WOOD
from replication.economy.fankhauser import DamageModel
from replication.papers.oneill1996 import PAPER, experiments
from replication.papers.oneill1996.experiments import damages, history, regions, responses, toys
from replication.papers.oneill1996.readings import HEADLINE, HEADLINE_WORLD, World
from tests.drawn import exhibit_data

(ECONOMY,) = PAPER.economies


def test_the_printed_bracket_is_the_secant_slope():
    algebra = toys.bracket_algebra()
    mass, resting = sympy.symbols(r"M M_\mathrm{eq}")
    flux = sympy.Function("F")
    assert sympy.simplify(algebra["any_flux"] * (mass - resting)) == flux(mass) - flux(resting)
    assert algebra["at_equilibrium"] == algebra["tangent"].subs(mass, resting)


def test_the_limits_of_the_single_reservoir_agree_with_a_numerical_solution():
    events = [lambda _, mass, level=level: mass[0] - level for level in (100, 200, 1e7)]
    events[-1].terminal = True
    solved = solve_ivp(
        lambda _, mass: 6 - (0.1 - 0.0005 * mass) * mass,
        (0, 200),
        [toys.ONE_BOX_RESTING],
        events=events,
        rtol=1e-9,
    )
    assert_allclose(toys.toy_limits()["time_units"][:3], np.ravel(solved.t_events), rtol=1e-5)


def test_the_bundled_fertilisation_is_what_the_calibration_gives():
    assert history.calibrated(HEADLINE_WORLD) == HEADLINE_WORLD
    assert history.calibrated(World()).cycle == get_cycle("balanced")


def test_cdiac_and_not_the_later_inventory_gives_the_fossil_fuel_of_the_ipcc_s_budget():
    # Schimel (1995) pairs 5.5 GtC a year with the 1.6 of land use on which the paper calibrates.
    fossil = [history.inverse_run(w)["fossil_gtc"].loc[1980:] for w in (HEADLINE_WORLD, World())]
    assert [round(gtc.mean(), 1) for gtc in fossil] == [5.5, 5.7]


def test_the_untuned_checks_are_within_two_percent(reference):
    checks = responses.untuned_checks()
    assert_allclose(checks["balanced"], checks["published"], rtol=0.02)
    isam = pd.read_csv(reference("oneill/tar-isam.txt"), skiprows=2, sep=r"\s+", index_col="Year")
    assert_allclose(checks["published"][1:], isam["IS92a/SAR"][[2000, 2050, 2100]])


@pytest.mark.parametrize("name", responses.SCENARIOS)
def test_the_bundled_scenarios_are_the_extended_ones(name):
    bundled = datasets.scenario(name.lower())
    assert_allclose(responses.extended(name, 2500), bundled, atol=1e-12)
    assert_allclose(bundled["fossil_gtc"] + bundled["land_use_gtc"], bundled["total_gtc"])


def test_regrowth_equals_taking_carbon_out_of_the_wood_and_soil():
    linear, land = HEADLINE_WORLD.cycle.network.linear, slice(WOOD, SOIL + 1)
    taken = 0.6 * np.array([history.WOOD_SHARE, 0, 1 - history.WOOD_SHARE])
    years = np.arange(1, 81)
    solved = solve_ivp(
        lambda _, x: linear[land, land] @ x - taken, (0, 80), np.zeros(3), t_eval=years, rtol=1e-9
    )
    net = history.net_of_regrowth(World(regrowth=0.6), 80) @ np.ones(80)
    assert_allclose(net.cumsum(), 0.4 * years - solved.y.sum(axis=0), rtol=1e-5)


def test_every_documented_cell_is_low_and_most_at_high_time_preference():
    table = damages.damage_by_discount_rate()
    ratio = table["documented_usd_per_tc"] / table["published_usd_per_tc"]
    assert ratio.max() < 1
    later = damages.damage_by_emission_year()
    assert (later["documented_usd_per_tc"] < later["published_usd_per_tc"]).all()
    assert ratio.groupby(table["rho_percent"]).mean().is_monotonic_decreasing


def test_the_nine_regions_cover_the_data_once():
    codes = [code for group in (regions.DEVELOPED | regions.DEVELOPING).values() for code in group]
    assert sorted(codes) == sorted(datasets.regional_fossil_emissions_gtc())


def test_the_two_groups_agree_with_national_data(reference):
    national = pd.read_csv(reference("oneill/fossil_two_groups_1765_1990.csv"), index_col="year")
    ours = regions.tracked_emissions_gtc().sum()
    groups = [ours[[*group]].sum() for group in (regions.DEVELOPED, regions.DEVELOPING)]
    assert_allclose(groups, national.loc[1950:1989].sum(), rtol=0.05)


def test_figure_9_ends_at_the_shares_of_the_backward_solve():
    drawn = regions.excess_by_source().query("year == 1990")
    assert_allclose(drawn["share_percent"], regions.shares_in_1990_percent(HEADLINE_WORLD))
    observed_ppm = history.observed_ppm()[-1] - HEADLINE_WORLD.cycle.preindustrial_ppm
    assert drawn["excess_ppm"].sum() == pytest.approx(observed_ppm)


def test_the_rules_part_by_the_age_of_emissions_and_by_double_counting():
    table = regions.shares_to_date().set_index("source")
    relative = table["convolution_percent"] / table["cumulative_percent"]
    assert (relative.idxmin(), relative.idxmax()) == (regions.LAND_USE, "China")
    assert relative.corr(table["mean_emission_year"], method="spearman") > 0.9
    assert list(table["cumulative_percent"].nlargest(4).index[2:]) == ["Western Europe", "China"]
    assert list(table["convolution_percent"].nlargest(4).index[2:]) == ["China", "Western Europe"]
    assert (table["leave_one_out_percent"] > table["convolution_percent"]).all()
    rescaled = 100 * table["leave_one_out_percent"] / table["leave_one_out_percent"].sum()
    assert_allclose(rescaled, table["convolution_percent"], atol=0.5)


def test_solve_the_economy_and_table_1_agree(cli):
    beta = HEADLINE_WORLD.cycle.parameters.fertilisation
    assert f"--set beta={beta} " in PAPER.solve_note
    solved = cli.table("solve", "oneill1996", "--set", f"beta={beta}")
    tabled = [
        damages.damages(HEADLINE, r.scenario, 0.5, 1990)[r.response] for r in solved.itertuples()
    ]
    assert_allclose(solved["usd_per_tc"], tabled, rtol=1e-4)
    assert ECONOMY.value(HEADLINE_WORLD.cycle).usd_per_tc == pytest.approx(solved["usd_per_tc"][0])


def test_solve_gives_table_2_for_a_later_year():
    solved = PAPER.solve({"t0": 2050}, cycle=HEADLINE_WORLD.cycle)
    tabled = damages.damages(HEADLINE, "IS92a", 0.5, 2050)
    assert_allclose(solved["usd_per_tc"][:2], tabled[["impulse", "convolution"]], rtol=1e-4)


def test_a_year_outside_the_tables_is_priced_as_solve_prices_it():
    shares = experiments.airborne("IS92c", 2005, World())
    priced = experiments.price_responses(DamageModel(), "IS92c", 2005, shares, World())
    assert_allclose(priced, PAPER.solve({"t0": 2005})["usd_per_tc"][2:], rtol=1e-4)


SHARES = pd.DataFrame({"half": np.full(300, 0.5)})


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: World(zero_year=2100), "above 2100"),
        (lambda: World(regrowth=1.5), "at most 1"),
        (lambda: World(inventory="edgar"), "edgar"),
        (lambda: World(cycle="hilda"), "BalancedCycle"),
        (lambda: experiments.observed_ppm(smoothing_yr=0), "odd"),
        (lambda: experiments.calibrated(World(), 1000), "beta"),
        (lambda: get_cycle("balanced").network.cohorts(np.ones(3), -1), "reservoir must be"),
        (lambda: World(smoothing_yr=10), "odd"),
        (lambda: experiments.observed_ppm(2100), "last year must be"),
        (lambda: experiments.emissions_gtc("IS92b"), "IS92b"),
        (lambda: experiments.airborne("IS92a", 2600), "1765 to 2489"),
        (lambda: experiments.price_responses(DamageModel(), "IS92a", 2191, SHARES), "to 2190"),
        (lambda: experiments.price_responses(DamageModel(), "IS92a", 1990, SHARES[1:]), "300"),
    ],
)
def test_the_notebooks_functions_refuse_what_they_cannot_compute(call, reason):
    with pytest.raises(InputError, match=reason):
        call()


def test_under_a_readers_linear_cycle_the_two_responses_agree():
    cycle = ExponentialCycle(name="balanced", shares=(0.2, 0.8), lifetimes_yr=(np.inf, 30))
    usd_per_tc = PAPER.solve(cycle=cycle)["usd_per_tc"].to_numpy()
    assert_allclose(usd_per_tc[::2], usd_per_tc[1::2], rtol=1e-6)


# At a sensitivity of 4.5 °C, IS92a warms the world enough to saturate the sinks of dice2023.
@pytest.mark.filterwarnings("ignore:dice2023. the sinks are saturated")
@pytest.mark.parametrize("name", cycle_names())
def test_every_cycle_prices_carbon_higher_when_patient_and_sensitive(name):
    low = ECONOMY.value(get_cycle(name), discount_rate=0.03, climate_sensitivity_c=2.0)
    high = ECONOMY.value(get_cycle(name), discount_rate=0.01, climate_sensitivity_c=4.5)
    assert 1 < low.usd_per_tc < high.usd_per_tc < 100


def test_the_own_cycles_symbols_cannot_be_set_for_another(cli):
    assert "own carbon cycle" in cli.refusal(
        "solve", "oneill1996", "--cycle", "fund", "--set", "K=3000"
    )


@pytest.mark.parametrize("name", ["figure-1", "figure-2", "figure-3", "shares-to-date"])
def test_changing_an_exhibit_s_data_does_not_change_the_next_copy(name):
    mine = exhibit_data("oneill1996", name)
    before = mine.copy()
    mine.iloc[:, -1] *= 2
    pd.testing.assert_frame_equal(exhibit_data("oneill1996", name), before)


def test_the_bundled_cycle_s_network_cannot_be_changed():
    network = get_cycle("balanced").network
    for shared in (network.equilibrium, network.linear, *network.donor_means):
        with pytest.raises(ValueError, match="read-only"):
            shared *= 2
