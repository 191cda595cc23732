"""Section 6: the social cost of carbon in DICE, with its own cycle and with BEAM."""

from dataclasses import dataclass, field, replace
from functools import cache, partial

import numpy as np
import pandas as pd

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon import CarbonCycle, get_cycle
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, Beam, BeamParameters
from replication.economy.dice.calibration import (
    DICE2007,
    DICE2010,
    DOLLAR_YEAR,
    PERIOD_YEARS,
    YEARS,
    Dice,
)
from replication.economy.dice.climate import StartedCycle, spun_up
from replication.economy.dice.policy import baseline_controls, optimal_controls
from replication.economy.dice.simulation import (
    PULSE_GTC,
    DiceRun,
    present_losses_usd,
    pulse_run,
)
from replication.papers.glotter2014.experiments import web_model
from replication.papers.glotter2014.experiments.runs import present_day_state
from replication.papers.glotter2014.readings import (
    EQ_19,
    NORDHAUS,
    WEB_ECONOMY,
    WEB_MODEL,
    WEBDICE,
    DiceVariant,
    Economies,
    WebModel,
)
from replication.papers.glotter2014.remembering import remembered

MODELS = (DICE2007, DICE2010)
#: The last decades run down their capital, which is the horizon's doing and not growth.
RUN_DOWN_DECADES = 5
_NORDHAUS = "each DICE's own"


@dataclass(frozen=True)
class GlotterParameters(Parameters):
    """What may be varied in the valuation. The baseline's controls are held throughout."""

    time_preference: float = parameter(
        0.015, "rho", "1/yr", "pure rate of time preference",
        source="footnote 8", at_least=0, at_most=0.2,
    )  # fmt: skip
    elasticity: float | None = parameter(
        None, "eta", "", "elasticity of marginal utility; unset, each DICE's own",
        source=f"{_NORDHAUS}: 2 and 1.5", at_least=0, at_most=5,
    )  # fmt: skip
    sensitivity_c: float | None = parameter(
        None, "beta", "°C", "equilibrium warming for doubled CO2; unset, each DICE's own",
        source=f"{_NORDHAUS}: 3.0 and 3.2", at_least=1, at_most=12,
    )  # fmt: skip
    damage_exponent: float = parameter(
        2.0, "exponent", "", "power of warming in the damages",
        source="section 6", at_least=1, at_most=6,
    )  # fmt: skip
    pulse_gtc: float = parameter(
        PULSE_GTC, "pulse", "GtC", "extra emission in the decade from 2005",
        source="assumption", at_least=0.001, at_most=1000,
    )  # fmt: skip
    last_year: int = parameter(
        int(YEARS[-1]), "last_year", "", "last year in which a counted decade starts",
        source="section 6: 600 years", at_least=2025, at_most=int(YEARS[-1]), whole=True,
    )  # fmt: skip
    beam: BeamParameters = field(default_factory=BeamParameters)

    def applied_to(self, model: Dice) -> Dice:
        """The model with these preferences, sensitivity and damages."""
        return replace(model, damage_exponent=self.damage_exponent).varied(
            time_preference=self.time_preference,
            marginal_utility_elasticity=self.elasticity,
            climate_sensitivity_c=self.sensitivity_c,
        )


CASES = {
    "standard": GlotterParameters(),
    "Stern-like": GlotterParameters(time_preference=0.0, elasticity=1.0),
    "cubic damages": GlotterParameters(damage_exponent=3.0),
}
#: The cases for which the paper prints a rise, by their name in ids and columns.
CASE_LABELS = {"standard": "standard", "stern": "Stern-like"}


def started(model: Dice, cycle: CarbonCycle) -> StartedCycle | None:
    """The paper's BEAM starts from Table 4, and any other cycle from a spin-up."""
    if cycle in (BEAM, BEAM_NO_TEMP):
        return StartedCycle(cycle, present_day_state(cycle))
    return spun_up(model, cycle)


@cache
def _pulsed(
    model: Dice, cycle: CarbonCycle, damage_exponent: float, variant: DiceVariant
) -> DiceRun:
    varied = replace(variant.applied_to(model), damage_exponent=damage_exponent)
    return pulse_run(varied, baseline_controls(model), started(model, cycle))


def baseline_run(
    model: Dice, cycle: CarbonCycle, case: str = "standard", variant: DiceVariant = NORDHAUS
) -> DiceRun:
    """A bundled cycle's baseline without and with the pulse. Preferences do not change it."""
    return _pulsed(model, cycle, CASES[case].damage_exponent, variant)


@dataclass(frozen=True)
class ValuedBaseline:
    """An economy's path by decade, and each decade's part of the social cost in 2005."""

    warming_c: Array
    consumption_per_head: Array
    losses_usd_per_tc: Array


@remembered
def baseline(model: Dice, cycle: CarbonCycle, case: str, variant: Economies) -> ValuedBaseline:
    """One case of section 6, in Nordhaus's economy or in the web model's of the same vintage."""
    if isinstance(variant, WebModel):
        beam = cycle if isinstance(cycle, Beam) else None
        if beam is None and cycle != model.cycle:
            raise InputError(f"The web model runs its own cycle or BEAM, not {cycle.name}.")
        if variant.its_own_beam and beam == BEAM_NO_TEMP:
            beam = web_model.WEB_BEAM
        economy = CASES[case].applied_to(web_model.ECONOMIES[model.name])
        run = web_model.web_pulse_run(economy, beam)
        losses = web_model.web_losses_usd(economy, run)
    else:
        economy, run = CASES[case].applied_to(model), baseline_run(model, cycle, case, variant)
        losses = present_losses_usd(economy, run, PULSE_GTC)[:, 0]
    per_head = run.consumption_trillion / economy.population_millions
    return ValuedBaseline(run.warming_c[:, 0], per_head[:, 0], losses)


def case_cost_usd(
    model: Dice, cycle: CarbonCycle, case: str, variant: Economies = NORDHAUS
) -> float:
    """The social cost in 2005 on that baseline, per tonne of carbon."""
    return float(baseline(model, cycle, case, variant).losses_usd_per_tc.sum())


def rise_percent(
    model: Dice,
    case: str,
    variant: Economies = NORDHAUS,
    *,
    cycle: CarbonCycle = BEAM_NO_TEMP,
    decades: int | None = None,
) -> float:
    """How much BEAM, or another cycle, raises the cost of the first ``decades`` or of all."""
    own, other = (
        baseline(model, used, case, variant).losses_usd_per_tc[:decades].sum()
        for used in (model.cycle, cycle)
    )
    return float(100 * (other / own - 1))


def extra_warming_c(model: Dice, variant: Economies) -> float:
    """How much warmer BEAM makes the baseline in 2300."""
    own, beam = (baseline(model, c, "standard", variant) for c in (model.cycle, BEAM_NO_TEMP))
    return float(np.interp(2300, YEARS, beam.warming_c - own.warming_c))


def _cost_usd(model: Dice, cycle: CarbonCycle, settings: GlotterParameters) -> float:
    varied, pulse_gtc = settings.applied_to(model), settings.pulse_gtc
    run = pulse_run(varied, baseline_controls(model), started(model, cycle), pulse_gtc=pulse_gtc)
    return float(present_losses_usd(varied, run, pulse_gtc)[settings.last_year >= YEARS].sum())


def solve(settings: GlotterParameters, cycle: CarbonCycle | None) -> pd.DataFrame:
    """One row per economy: the social cost with the cycle, with DICE's own, and the rise."""
    cycle = cycle or BEAM_NO_TEMP
    if settings.beam != BeamParameters():
        if not isinstance(cycle, Beam):
            raise InputError(f"k_a, k_d, delta and Alk belong to BEAM, not to {cycle.name}.")
        cycle = replace(cycle, parameters=settings.beam)
    rows = []
    for model in MODELS:
        cost, own = (_cost_usd(model, used, settings) for used in (cycle, model.cycle))
        rows.append((model.name, cycle.name, cost, DOLLAR_YEAR, own, 100 * (cost / own - 1)))
    columns = ["economy", "cycle", "usd_per_tc", "dollar_year", "own_cycle_usd_per_tc"]
    return pd.DataFrame(rows, columns=[*columns, "rise_percent"])


def mean_discount_percent(model: Dice, case: str, consumption: Array) -> float:
    """Footnote 8's r = eta g + rho, averaged over a path of consumption by decade."""
    varied = CASES[case].applied_to(model)
    growth = ((consumption[1:] / consumption[:-1]) ** (1 / PERIOD_YEARS) - 1).mean()
    return float(100 * (varied.marginal_utility_elasticity * growth + varied.time_preference))


def social_costs(variant: Economies = NORDHAUS) -> pd.DataFrame:
    """The three cases of section 6 in both economies."""
    rows = []
    for case in CASES:
        for model in MODELS:
            per_head = baseline(model, model.cycle, case, variant).consumption_per_head
            rate = mean_discount_percent(model, case, per_head[:-RUN_DOWN_DECADES])
            costs = [case_cost_usd(model, c, case, variant) for c in (model.cycle, BEAM_NO_TEMP)]
            rows.append((case, model.name, rate, *costs, rise_percent(model, case, variant)))
    results = ["own_cycle_usd_per_tc", "beam_usd_per_tc", "rise_percent"]
    return pd.DataFrame(rows, columns=["case", "economy", "mean_discount_percent", *results])


def social_cost_readings() -> pd.DataFrame:
    """The rise in the social cost when a choice that the paper leaves open is made otherwise."""
    rows: dict[str, dict[str, float]] = {}
    for model in MODELS:
        controls = baseline_controls(model)
        annual = spun_up(model, model.cycle, annual=True)
        own, beam = (partial(baseline_run, model, c) for c in (model.cycle, BEAM_NO_TEMP))
        opening, dry = EQ_19, DiceVariant(sea_level=False)
        pairs = {
            "Headline": (own(), beam()),
            "BEAM spun up on observed CO2": (
                own(),
                pulse_run(model, controls, spun_up(model, BEAM_NO_TEMP)),
            ),
            "BEAM with temperature dependence": (own(), baseline_run(model, BEAM)),
            "Forcing from opening CO2 alone": (own(variant=opening), beam(variant=opening)),
            "No sea-level damages": (own(variant=dry), beam(variant=dry)),
            "The three simplifications of webDICE": (own(variant=WEBDICE), beam(variant=WEBDICE)),
            "DICE's own cycle, annual and spun up, in place of BEAM": (
                own(),
                pulse_run(model, controls, annual),
            ),
        }
        for label, case in CASE_LABELS.items():
            judge = CASES[case].applied_to(model)
            for name, pair in pairs.items():
                before, after = (present_losses_usd(judge, run, 1).sum() for run in pair)
                column = f"{model.name}_{label}_percent"
                rows.setdefault(name, {})[column] = 100 * (after / before - 1)
    return pd.DataFrame(rows).T.rename_axis("variant").reset_index()


def web_model_rises() -> pd.DataFrame:
    """The rises in Nordhaus's economies and in the web model's, under each form of BEAM."""
    slowed = BeamParameters(
        air_sea_per_yr=BEAM.parameters.air_sea_per_yr / PERIOD_YEARS,
        mixing_per_yr=BEAM.parameters.mixing_per_yr / PERIOD_YEARS,
    )
    rows = []
    for case in CASE_LABELS.values():
        for model in MODELS:
            rise = partial(rise_percent, model, case)
            web, paper = rise(WEB_MODEL), rise(WEB_ECONOMY)
            slow = rise(WEB_ECONOMY, cycle=replace(BEAM_NO_TEMP, parameters=slowed))
            rises = rise(NORDHAUS), rise(EQ_19), web, paper, slow, web - paper
            rows.append((case, model.name, *rises))
    percents = ("nordhaus", "nordhaus_eq19", "web_model", "web_paper_beam", "web_slowed_beam")
    columns = ["case", "economy", *(f"{name}_percent" for name in percents), "web_beam_adds_points"]
    return pd.DataFrame(rows, columns=columns)


def baseline_climates() -> pd.DataFrame:
    """CO2 and warming on each economy's baseline, with its own cycle and with BEAM."""
    parts = []
    for model in MODELS:
        for cycle in (model.cycle, BEAM_NO_TEMP):
            run = baseline_run(model, cycle)
            paths = {"co2_ppm": run.co2_ppm[:, 0], "warming_c": run.warming_c[:, 0]}
            labels = {"economy": model.name, "cycle": cycle.name, "year": YEARS}
            parts.append(pd.DataFrame(labels | paths))
    return pd.concat(parts, ignore_index=True)


def optimal_abatement() -> pd.DataFrame:
    """Each economy's optimal control rate up to 2255, under three cycles."""
    parts = []
    for model in MODELS:
        for cycle in (model.cycle, BEAM_NO_TEMP, get_cycle("joos2013")):
            percent = 100 * optimal_controls(model, started(model, cycle)).abatement
            labels = {"economy": model.name, "cycle": cycle.name, "year": YEARS}
            parts.append(pd.DataFrame(labels | {"abatement_percent": percent}))
    return pd.concat(parts, ignore_index=True).query("year <= 2255")


def cost_by_horizon() -> pd.DataFrame:
    """DICE 2007's social cost, summed up to each year, over a grid of time preference."""
    lines = {"beam-no-temp": "beam, acidity only"}
    parts = []
    for percent in np.linspace(0, 3, 13):
        judge = DICE2007.varied(time_preference=percent / 100)
        for cycle in (BEAM_NO_TEMP, get_cycle("joos2013"), DICE2007.cycle):
            losses = present_losses_usd(judge, baseline_run(DICE2007, cycle), PULSE_GTC)
            labels = {"rho_percent": percent, "cycle": cycle.name, "year": YEARS}
            costs = {
                "usd_per_tc": losses.cumsum(),
                "carbon_model": lines.get(cycle.name, cycle.name),
            }
            parts.append(pd.DataFrame(labels | costs))
    return pd.concat(parts, ignore_index=True)
