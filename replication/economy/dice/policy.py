"""DICE's baseline controls, and its optimal ones under any carbon cycle."""

import math
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from replication.base.errors import SolverError
from replication.base.units import Array
from replication.economy.dice.calibration import Dice
from replication.economy.dice.climate import Climate, StartedCycle
from replication.economy.dice.planner import LocalDamages, Plan, all_emissions, solve_plan
from replication.economy.dice.simulation import Controls, simulate
from replication.economy.dice.vintage import Vintage

#: Nordhaus's baselines have no climate policy for 250 years, and then abate in full.
DECADES_WITHOUT_POLICY = 25
#: The last periods abate in full. Otherwise they would emit freely, as their damages fall outside.
CLOSING_PERIODS = 10
#: The search ends when a new linearisation of the climate moves no control by more than this.
#: A move is typically a tenth of the last, so the error left is nearer 1e-4.
CONTROL_TOLERANCE = 1e-3
_LOWEST_WARMING_2023_C = 0.5
_PROBE_PER_YR = 1e-3
_MAX_LINEARISATIONS = 30
_BOLD_LINEARISATIONS = 5
_PATIENT_BELOW, _PATIENCE_STEP = 0.015, 0.0025
_ROUGH_SAVINGS, _ROUGH_RAMP_PERIODS = 0.22, 25


@np.errstate(all="ignore")  # Damages that are not finite make the planner fail, by name.
def _linearised(model: Vintage, climate: Climate, emissions: Array) -> LocalDamages:
    """One batched run of the climate: the path, and a probe for each gas in each period."""
    paths = emissions + _PROBE_PER_YR * np.eye(len(emissions), len(emissions) + 1, 1)
    rows = [
        (climate.damages(gases[0], 0.0, *gases[1:]), climate.warming_c)
        for gases in paths.reshape(-1, model.periods, paths.shape[1]).swapaxes(0, 1)
    ]
    damages, warming_c = results = np.array(rows).swapaxes(0, 1)
    slopes, warming_slopes = (results[..., 1:] - results[..., :1]) / _PROBE_PER_YR
    # Rounding error before an emission would be magnified by discounting.
    follows = np.tile(np.tri(model.periods), len(emissions) // model.periods)
    curvature = _curvature(model, warming_c[:, :1])
    return LocalDamages(
        emissions, damages[:, :1], follows * slopes, follows * warming_slopes, curvature
    )


def _curvature(model: Vintage, warming_c: Array) -> Array:
    """How damages curve upwards with warming, less how warming flattens with the log of CO2."""
    power, size_c = model.damage_exponent, np.maximum(np.abs(warming_c), 0.1)
    net_power = power - 1 - warming_c * math.log(2) / model.temperature.sensitivity_c
    return np.asarray(model.warming_damages[1] * power * size_c ** (power - 2) * net_power.clip(0))


def _rough_plan(model: Vintage, fixed_abatement: Array) -> Plan:
    rising = np.minimum(np.arange(model.periods) / _ROUGH_RAMP_PERIODS, 1)
    abatement = np.where(np.isnan(fixed_abatement), rising, fixed_abatement)
    controls = Controls(abatement, np.full(model.periods, _ROUGH_SAVINGS))
    capital = simulate(model, controls).capital_trillion
    emissions = all_emissions(model, model.gross_output(capital), abatement[:, None])
    return Plan(controls, emissions, np.concatenate([np.log(capital[1:, 0]), abatement]))


def _stacked(controls: Controls) -> Array:
    return np.array([controls.abatement, controls.savings])


def _optimise(
    model: Vintage, carbon: StartedCycle | None, fixed_abatement: Array, plan: Plan
) -> Plan:
    """Linearise the climate, solve the planner's problem, and repeat until the plan stays put."""
    melting: list[bool] = []
    emissions, controls = plan.emissions, _stacked(plan.controls)
    for count in range(1, _MAX_LINEARISATIONS + 1):
        climate = Climate(model, carbon, len(emissions) + 1, melting)
        local = _linearised(model, climate, emissions)
        plan = solve_plan(model, local, fixed_abatement, plan.unknowns)
        moves = _stacked(plan.controls) - controls
        if np.abs(moves).max() < CONTROL_TOLERANCE:
            return plan
        # A search that is slow is swinging: go half way, and hold the decades in which Antarctica
        # melts, since DICE 2010's damages jump there and a plan can flip for ever around a jump.
        share = 1.0 if count < _BOLD_LINEARISATIONS else 0.5
        melting = climate.melting if share < 1 else []
        emissions = emissions + share * (plan.emissions - emissions)
        controls = controls + share * moves
    raise SolverError(f"The optimal controls of {model.name} did not settle.")


def _free_abatement(model: Vintage) -> Array:
    fixed = np.full(model.periods, np.nan)
    fixed[0], fixed[-CLOSING_PERIODS:] = model.initial_abatement, 1.0
    return fixed


def _optimum(model: Vintage, carbon: StartedCycle | None) -> Plan:
    fixed = _free_abatement(model)
    if carbon is None:
        start = _rough_plan(model, fixed)
    else:
        # The model's own cycle is cheap, and its optimum is a good start for any other, but for
        # its removals, which could empty the atmosphere of a faster cycle.
        own = _own_optimum(model)
        capped = replace(own.controls, abatement=np.minimum(own.controls.abatement, 1))
        start = Plan(capped, np.maximum(own.emissions, 0), own.unknowns)
    try:
        return _optimise(model, carbon, fixed, start)
    except SolverError:
        if model.time_preference >= _PATIENT_BELOW:
            raise
    # A very patient planner swings between all abatement and none, unless it starts close by.
    easier = _less_patient(model)
    start = _own_optimum(easier) if carbon is None else _optimum(easier, carbon)
    return _optimise(model, carbon, fixed, start)


@lru_cache(maxsize=256)
def _less_patient(model: Vintage) -> Vintage:
    """Always the same object, so that its optimum is remembered too."""
    return model.varied(time_preference=model.time_preference + _PATIENCE_STEP)


@lru_cache(maxsize=256)
def _own_optimum(model: Vintage) -> Plan:
    return _optimum(model, None)


def optimal_controls(model: Vintage, carbon: StartedCycle | None = None) -> Controls:
    """The abatement and savings that maximise welfare, within any fossil limit."""
    plan = _own_optimum(model) if carbon is None else _optimum(model, carbon)
    if plan.controls.savings[:-CLOSING_PERIODS].min() < 0:
        raise SolverError(f"The optimum of {model.name} would need negative savings.")
    return Controls(*_stacked(plan.controls))


@cache
def baseline_controls(model: Dice) -> Controls:
    """No climate policy for 250 years and full abatement afterwards, with optimal savings."""
    abatement = np.full(model.periods, model.initial_abatement)
    if model.baseline_prices_scarcity:
        harmless = replace(model, warming_damages=(0.0, 0.0), sea_level_damages=None)
        abatement = optimal_controls(harmless).abatement.copy()
    abatement[DECADES_WITHOUT_POLICY:] = 1.0
    return _optimise(model, None, abatement, _rough_plan(model, abatement)).controls


@cache
def held_controls(model: Vintage) -> Controls:
    """The controls on whose path a vintage's social cost is quoted, held for every cycle.

    For DICE 2007 and 2010 they are the baseline's. For DICE-2023 they are its own optimum's. That
    removes CO2 for 180 years, which would empty the atmosphere of a faster cycle, so removals
    stop at the lowest warming that the authors allow. Their own path stays just above it.
    """
    if isinstance(model, Dice):
        return baseline_controls(model)
    return replace(optimal_controls(model), removals_stop_at_c=_LOWEST_WARMING_2023_C)
