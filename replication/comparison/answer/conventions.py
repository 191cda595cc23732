"""Each headline's number under every convention that we tried, within its scope and beyond it."""

from collections.abc import Iterable, Iterator

import pandas as pd

from replication.carbon import CarbonCycle, cycle_names, get_cycle
from replication.comparison.bench.scoring import passing_cycles
from replication.comparison.ceilings import experiments
from replication.comparison.ceilings.budgets import budget
from replication.comparison.ensemble import complex_models, decadal_forms, fits_with_sound_tails
from replication.comparison.formula import CENTRAL_RATE
from replication.comparison.names import COMPLEX, EVERY, FITS, PASSING
from replication.comparison.swap import accuracy, factorial
from replication.comparison.swap.factorial import CENTRE, CORNERS, PATIENT, at
from replication.comparison.swap.spread import NEAR_MISSES
from replication.economy import dice
from replication.papers import get_paper

PRICE, BUDGET, FORMULA = "price", "budget", "formula"
PREDICTORS = {
    "formula_error": "Discounted time",
    "century_error": "Time in the first century",
    "none_error": "Ignoring the carbon model",
}
#: The price's headline leaves out the first, and the formula's the second.
NEAR_ZERO_ECONOMY, QUADRATIC_ECONOMY = "fund", "joos1999"
_CLAIMED_VARIANTS = (PASSING, FITS, PREDICTORS["formula_error"])
CycleSets = dict[str, list[str]]
#: A convention, whether the headline covers it, and the values found for each variant.
Tried = tuple[str, bool, dict[str, "pd.Series[float]"]]


def _table(headline: str, tried: Iterable[Tried]) -> pd.DataFrame:
    rows = [
        (headline, convention, variant, values.min(skipna=False), values.max(skipna=False),
         covered and variant in _CLAIMED_VARIANTS)
        for convention, covered, found in tried
        for variant, values in found.items()
    ]  # fmt: skip
    columns = ["headline", "convention", "variant", "lowest", "highest", "claimed"]
    return pd.DataFrame(rows, columns=columns)


def _usual_sets() -> CycleSets:
    fits = [fit.name for fit in complex_models()]
    return {PASSING: passing_cycles(), FITS: fits, EVERY: cycle_names()}


def _other_sets(usual: CycleSets) -> dict[str, CycleSets]:
    forms = {name: form.name for name, form in decadal_forms().items()}
    return {
        "Decadal models made annual the other way": {
            group: [forms.get(name, name) for name in usual[group]] for group in (PASSING, EVERY)
        },
        "Only fits with a plausible tail": {FITS: fits_with_sound_tails()},
        "Both groups pooled": {PASSING: usual[PASSING] + usual[FITS]},
        "Three near misses counted as passing": {PASSING: usual[PASSING] + NEAR_MISSES},
    }


def _spans(cases: pd.DataFrame, sets: CycleSets) -> dict[str, "pd.Series[float]"]:
    """For each set, each row's highest over its lowest. ``cases`` has a column for each cycle."""
    return {
        group: cases[names].max(axis=1, skipna=False) / cases[names].min(axis=1, skipna=False)
        for group, names in sets.items()
    }


def _reoptimised_prices(cycles: Iterable[str | CarbonCycle]) -> pd.DataFrame:
    settings = dice.DiceSettings(time_preference=CENTRAL_RATE, optimal=True, annual=True)
    return pd.DataFrame(
        {get_cycle(c).name: dice.social_cost(settings, c)["usd_per_tc"] for c in cycles}
    )


def _later_prices(cycles: Iterable[str | CarbonCycle]) -> pd.DataFrame:
    solve, prices = get_paper(QUADRATIC_ECONOMY).solve, {}
    for cycle in map(get_cycle, cycles):
        path = solve({"rho": CENTRAL_RATE}, cycle=cycle).set_index("year")
        prices[cycle.name] = path.loc[[2050, 2100], "usd_per_tc"]
    return pd.DataFrame(prices)


def _prices_tried() -> Iterator[Tried]:
    runs, sets = factorial.grid(), _usual_sets()
    is_apart = runs["economy"] == NEAR_ZERO_ECONOMY

    def prices(*settings: factorial.Setting, rows: pd.DataFrame = runs[~is_apart]) -> pd.DataFrame:
        cases = [factor for factor in factorial.FACTORS if factor != "cycle"]
        return at(rows, *settings).pivot(index=cases, columns="cycle", values="usd_per_tc")

    yield "Time preference 2%, sensitivity 3 °C", True, _spans(prices(CENTRE), sets)
    for rate, warming_c in CORNERS:
        name = f"Time preference {rate:.0%}, sensitivity {warming_c:g} °C"
        yield name, True, _spans(prices((rate, warming_c)), sets)
    for name, other in _other_sets(sets).items():
        yield name, True, _spans(prices(CENTRE, *CORNERS), other)
    reoptimised = _reoptimised_prices([*sets[PASSING], *complex_models()])
    sound = {group: sets[group] for group in (PASSING, FITS)}
    yield "DICE 2007 under optimal policy, any year to 2105", True, _spans(reoptimised, sound)
    later = _later_prices([*sets[PASSING], *complex_models()])
    yield "Joos's economy at 2%, a tonne of 2050 or 2100", False, _spans(later, sound)
    yield "FUND at 2% and 3 °C", False, _spans(prices(CENTRE, rows=runs[is_apart]), sets)
    yield "Time preference 0.1%", False, _spans(prices(PATIENT), sets)
    tails = {FITS: fits_with_sound_tails()}
    yield "The same, only fits with a plausible tail", False, _spans(prices(PATIENT), tails)


def price_conventions() -> pd.DataFrame:
    """The highest social cost over the lowest: its least and greatest value over the economies."""
    return _table(PRICE, _prices_tried())


def _left_gtc(table: pd.DataFrame) -> pd.DataFrame:
    """A row for each horizon. A cycle that passes the ceiling anyway leaves nothing."""
    table = experiments.complete(table, "budget_gtc")
    return table.pivot(index="horizon_yr", columns="cycle", values="budget_gtc").fillna(0)


def _budgets_tried() -> Iterator[Tried]:
    sets, horizons = _usual_sets(), experiments.horizons_yr()
    forms = [
        budget(decadal_forms().values(), warming_c=experiments.MAIN_C, horizon_yr=horizon_yr)
        for horizon_yr in horizons
    ]
    left_gtc = _left_gtc(pd.concat([experiments.budget_by_horizon(), *forms]))
    for horizon_yr in horizons:
        name = "to 2100" if horizon_yr == horizons[0] else f"for {horizon_yr} years"
        yield f"Ceiling held {name}", True, _spans(left_gtc.loc[[horizon_yr]], sets)
    for name, other in _other_sets(sets).items():
        yield name, True, _spans(left_gtc, other)
    for name, table in {
        "Sensitivity 3.5 °C, for 1000 years": experiments.warming_budgets(
            sensitivity_c=3.5, horizon_yr=horizons[-1]
        ),
        "Sensitivity 2 °C": experiments.warming_budgets(sensitivity_c=2.0),
        "Sensitivity 4.5 °C": experiments.warming_budgets(sensitivity_c=4.5),
        "A ceiling of 1.5 °C": experiments.warming_budgets(1.5),
    }.items():
        yield name, False, _spans(_left_gtc(table), sets)


def budget_conventions() -> pd.DataFrame:
    """The largest budget over the smallest. It is infinite if a cycle leaves nothing."""
    return _table(BUDGET, _budgets_tried())


def _formula_tried() -> Iterator[Tried]:
    cells = accuracy.cell_errors()
    is_apart = cells["economy"] == QUADRATIC_ECONOMY
    usual, apart = (at(rows, CENTRE, *CORNERS) for rows in (cells[~is_apart], cells[is_apart]))
    large = usual[usual["matters"]]
    bundled = usual[usual["kind"] != COMPLEX]

    def medians(rows: pd.DataFrame, *also_by: str) -> dict[str, "pd.Series[float]"]:
        by_case = rows.groupby(["economy", *also_by])
        return {label: by_case[column].median() for column, label in PREDICTORS.items()}

    yield "Passing and failing models", True, medians(bundled)
    yield "The same, each setting on its own", True, medians(bundled, *factorial.FACTORS[2:])
    yield "Only those that pass", True, medians(usual[usual["cycle"].isin(passing_cycles())])
    yield "The sixteen fits", True, medians(usual[usual["kind"] == COMPLEX])
    yield "Models that move the cost by 20% or more", True, medians(large)
    yield "The same, each rate on its own", True, medians(large, "discount_rate")
    yield (
        "Joos's economy, passing and failing models",
        False,
        medians(apart[apart["kind"] != COMPLEX]),
    )
    yield "Joos's economy, moves of 20% or more", False, medians(apart[apart["matters"]])
    yield "Time preference 0.1%", False, medians(at(cells, PATIENT))


def formula_conventions() -> pd.DataFrame:
    """The median error of each prediction: its least and greatest value over the economies."""
    return _table(FORMULA, _formula_tried())
