"""What a tax abates and what that costs, with learning and its spillovers (eqs CO2.4-10)."""

import math

import numpy as np

from replication.base.units import Array
from replication.economy.fund.state import FIRST_YEAR, Inputs, Year

FIRST_TAX_YEAR = 2005
LARGEST_CUT = 0.99
#: Tax per tonne of nitrogen over that per tonne of carbon.
NITROUS_OXIDE_TAX_FACTOR = 0.361667
#: At this tax half of a cut is permanent, and the carbon terms turn from quadratic to linear.
PIVOT_USD_PER_TC = 100.0
_TEMPORARY_CUT_KEPT = 0.9
_REGIONAL_LEARNING, _GLOBAL_LEARNING = 0.9, 0.1
_MOST_REGIONAL_KNOWLEDGE, _MOST_GLOBAL_KNOWLEDGE = math.sqrt(10), 3.16


def tax_paths(initial_usd_per_tc: Array, premium: Array, world_growth: Array) -> Array:
    """A tax that starts in 2005 and rises at the rate of discount, by year and member.

    ``world_growth`` is that of the scenario's income per head, from each year to the next. The
    path therefore does not react to the run, and a pulse leaves it unchanged.
    """
    start = FIRST_TAX_YEAR - FIRST_YEAR
    factors = np.ones((len(world_growth), len(premium)))
    factors[start + 1 :] = 1 + premium + world_growth[start:-1, None]
    paths = initial_usd_per_tc * factors.cumprod(axis=0)
    paths[:start] = 0
    return np.asarray(paths)


def step(now: Year, last: Year, inputs: Inputs) -> None:
    """Cut each gas until its marginal cost equals its tax. The cuts take effect next year."""
    mtc_per_bn = now.fossil_mtc / now.income_bn
    now.lowest_mtc_per_bn = mtc_per_bn.min(axis=0)
    now.tax_usd_per_tc = inputs.tax_usd_per_tc[now.index]
    if now.tax_usd_per_tc.any():  # Until a tax starts, everything keeps its value of 1950.
        cost_share = _cut_co2(now, last, inputs, mtc_per_bn) + _cut_other_gases(now, inputs)
        now.abatement_cost_bn = cost_share * now.income_bn


def _cheapest_cut(tax_usd_per_t: Array, mt_per_bn: Array, cost_of_full_cut: Array) -> Array:
    """The cut r at which a cost of ``cost_of_full_cut`` r² of income has the tax as its slope."""
    return np.asarray(np.minimum(tax_usd_per_t * mt_per_bn / 2000 / cost_of_full_cut, LARGEST_CUT))


def _cut_co2(now: Year, last: Year, inputs: Inputs, mtc_per_bn: Array) -> Array:
    tax = np.fmin(now.tax_usd_per_tc, inputs.settings.backstop_usd_per_tc)
    steepness = 0.784 - 0.084 * np.sqrt(np.maximum(mtc_per_bn - last.lowest_mtc_per_bn, 0))
    cost_of_full_cut = steepness / (last.regional_knowledge * last.global_knowledge)
    cut = now.co2_cut = _cheapest_cut(tax, mtc_per_bn, cost_of_full_cut)
    squared = cut * cut

    # The documentation gives the split by `permanent`, but not the weights or the two regimes.
    permanent, below_pivot = 1 / (1 + tax / PIVOT_USD_PER_TC), tax < PIVOT_USD_PER_TC
    now.permanent_energy_cut = permanent / 2 * cut
    now.permanent_carbon_cut = permanent / 2 * np.where(below_pivot, squared, cut)
    now.temporary_energy_cut = (
        _TEMPORARY_CUT_KEPT * last.temporary_energy_cut + 0.85 * (1 - permanent) * cut
    )
    now.temporary_carbon_cut = _TEMPORARY_CUT_KEPT * last.temporary_carbon_cut + (
        1 - permanent
    ) * np.where(below_pivot, 0.5 * squared, 0.85 * cut)
    # Two years of deep cuts sum to more than all emissions. In FUND, which has no cap, the two
    # negative remainders then multiply, and a high tax raises emissions.
    cap = np.where(inputs.settings.caps_temporary_cuts, 1, np.inf)
    now.temporary_energy_cut = np.minimum(now.temporary_energy_cut, cap)
    now.temporary_carbon_cut = np.minimum(now.temporary_carbon_cut, cap)

    now.regional_knowledge = np.minimum(
        last.regional_knowledge * np.sqrt(1 + _REGIONAL_LEARNING * cut), _MOST_REGIONAL_KNOWLEDGE
    )
    spillover = np.sqrt((1 + _GLOBAL_LEARNING * cut).prod(axis=0))
    now.global_knowledge = np.minimum(last.global_knowledge * spillover, _MOST_GLOBAL_KNOWLEDGE)
    return np.asarray(inputs.regional.abatement_cost_factor * cost_of_full_cut * squared)


def _cut_other_gases(now: Year, inputs: Inputs) -> Array:
    regional, scenario, settings = inputs.regional, inputs.scenario, inputs.settings

    def cut_and_cost(tax_factor: float | Array, mt: Array, full_cost: Array) -> tuple[Array, Array]:
        effort = _cheapest_cut(tax_factor * now.tax_usd_per_tc, mt / now.income_bn, full_cost)
        # Efficacy multiplies the cut at every tax, so half of it also halves the largest cut.
        cut = np.minimum(settings.non_co2_efficacy * effort, settings.largest_non_co2_cut)
        return cut, full_cost / settings.non_co2_efficacy * cut**2

    now.methane_cut, methane_cost = cut_and_cost(
        settings.methane_tax_factor, scenario.methane_mt[now.index], regional.methane_full_cut_cost
    )
    now.nitrous_oxide_cut, nitrous_oxide_cost = cut_and_cost(
        NITROUS_OXIDE_TAX_FACTOR,
        scenario.nitrous_oxide_mtn[now.index],
        regional.nitrous_oxide_full_cut_cost,
    )
    return np.asarray(settings.methane_cost_share * methane_cost + nitrous_oxide_cost)
