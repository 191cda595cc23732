"""Appendix A.3's warning about time steps: Euler's method, our implicit step and a tight solve."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from replication.base.errors import SolverError
from replication.base.units import Array
from replication.carbon import advance, carbonate
from replication.carbon.cycles.beam import BEAM, PREINDUSTRIAL_GTC
from replication.papers.glotter2014.experiments import runs
from replication.papers.glotter2014.readings import PRESENT_DAY
from replication.papers.glotter2014.remembering import remembered

COARSE, FINE = 10, 100  # The paper's Euler steps per year.
COARSE_LABEL, TIGHT_LABEL, IMPLICIT_LABEL = "Euler, 0.1 year", "tight solve", "implicit step"
PULSES_GTC = (1, 100, 1000, 5000)
SETTLING_YEARS = 4
_A2PLUS_YEARS, _PULSE_YEARS = 1000, 100


@dataclass(frozen=True, eq=False)
class BeamProblem:
    """A start, and each year's emissions and warming. Every method is given the same."""

    state: Array
    emissions_gtc: Array
    warming_c: Array

    def __post_init__(self) -> None:
        # Solutions are remembered by their problem, so it must not change.
        for path in (self.state, self.emissions_gtc, self.warming_c):
            path.flags.writeable = False


@cache
def a2plus_problem(years: int = _A2PLUS_YEARS) -> BeamProblem:
    """A2+ from Table 4's present day."""
    warming_c = runs.a2plus("beam", PRESENT_DAY)["warming_c"].to_numpy()
    emissions_gtc = np.asarray(runs.emissions_gtc(PRESENT_DAY), float)
    return BeamProblem(runs.present_day_state(BEAM), emissions_gtc[:years], warming_c[:years])


@cache
def pulse_problem(gtc: float, years: int = _PULSE_YEARS) -> BeamProblem:
    """Carbon added to the pre-industrial atmosphere in an instant."""
    state = BEAM.preindustrial_state()
    state[0] += gtc
    return BeamProblem(state, np.zeros(years), np.zeros(years))


def _tendencies(emitted_gtc: float, warming_c: float) -> Callable[[Sequence[float]], list[float]]:
    """Eqs 4-6 with eqs 12 and 13, as printed. Plain numbers are far quicker here than arrays."""
    constants = carbonate.Constants(*map(float, BEAM.constants(warming_c)))
    partition, given, emitted_gtc = BEAM.partition(constants), BEAM.parameters, float(emitted_gtc)

    def per_year(stocks_gtc: Sequence[float]) -> list[float]:
        air, upper, lower = stocks_gtc
        hydrogen = carbonate.hydrogen_mol_kg(upper, given.alkalinity_gtc, constants)
        balance_gtc = partition * upper / carbonate.storage_factor(hydrogen, constants)
        uptake = given.air_sea_per_yr * (air - balance_gtc)
        sinking = given.mixing_per_yr * (upper - lower / given.volume_ratio)
        return [emitted_gtc - uptake, uptake - sinking, sinking]

    return per_year


@remembered
def euler_gtc(problem: BeamProblem, steps_per_year: int) -> Array:
    """The stocks after every step, of shape ``(years, steps, 3)``."""
    air, upper, lower = problem.state[:3, 0].tolist()
    path: list[float] = []
    for forcing in zip(problem.emissions_gtc, problem.warming_c, strict=True):
        per_year = _tendencies(*forcing)
        for _ in range(steps_per_year):
            to_air, to_upper, to_lower = per_year((air, upper, lower))
            air += to_air / steps_per_year
            upper += to_upper / steps_per_year
            lower += to_lower / steps_per_year
            path += air, upper, lower
    return np.array(path).reshape(-1, steps_per_year, 3)


@remembered
def tight_gtc(problem: BeamProblem) -> Array:
    """The same at each tenth of a year, from LSODA at a relative tolerance of 1e-10."""
    from scipy.integrate import odeint

    stocks_gtc, path, tenths = problem.state[:3, 0], [], np.arange(COARSE + 1) / COARSE
    # Restarting each year keeps the solver from stepping over a jump in emissions.
    for forcing in zip(problem.emissions_gtc, problem.warming_c, strict=True):
        year, report = odeint(
            lambda stocks, _, per_year: per_year(stocks.tolist()),
            stocks_gtc,
            tenths,
            args=(_tendencies(*forcing),),
            rtol=1e-10,
            atol=1e-10,
            full_output=True,
        )
        if report["tcur"][-1] < 1:
            raise SolverError(f"The reference solve of BEAM failed: {report['message']}")
        stocks_gtc = year[-1]
        path.append(year[1:])
    return np.array(path)


def _error_percent(air_gtc: Array, exact_gtc: Array) -> Array:
    return np.asarray(100 * (air_gtc - exact_gtc) / (exact_gtc - PREINDUSTRIAL_GTC))


def errors_percent(problem: BeamProblem, euler_steps: int | None = None) -> Array:
    """The error in the CO2 anomaly at each year's end, for Euler or else for the ``beam`` cycle."""
    if euler_steps:
        air_gtc = euler_gtc(problem, euler_steps)[:, -1, 0]
    else:
        run = advance(BEAM, problem.emissions_gtc, warming_c=problem.warming_c, state=problem.state)
        air_gtc = run.co2_ppm * BEAM.gtc_per_ppm
    return _error_percent(air_gtc, tight_gtc(problem)[:, -1, 0])


def ph_of(problem: BeamProblem, stocks_gtc: Array) -> Array:
    """The pH at every step of a solution, of shape ``(years, steps)``."""
    return np.asarray(-np.log10(BEAM.hydrogen_mol_kg(stocks_gtc[..., 1].T, problem.warming_c))).T


def oscillating_years(threshold_ph: float = 0.01) -> Array:
    """The years of A2+ in which, at 0.1-year steps, pH turns round by more than the threshold."""
    changes = np.diff(ph_of(a2plus_problem(), euler_gtc(a2plus_problem(), COARSE)))
    large = np.abs(changes) > threshold_ph
    turning = (changes[:, 1:] * changes[:, :-1] < 0) & large[:, 1:] & large[:, :-1]
    return np.asarray(runs.SCENARIO_YEAR + np.flatnonzero(turning.any(axis=1)))


@remembered
def solver_errors() -> pd.DataFrame:
    """Each method's largest error in the CO2 anomaly from the fifth year on."""
    problems = {"A2+": a2plus_problem()} | {
        f"{g} GtC at once": pulse_problem(g) for g in PULSES_GTC
    }
    methods = {"euler_0.1_percent": COARSE, "euler_0.01_percent": FINE, "implicit_percent": None}
    rows = [
        {"experiment": name}
        | {
            column: np.abs(errors_percent(problem, steps)[SETTLING_YEARS:]).max()
            for column, steps in methods.items()
        }
        for name, problem in problems.items()
    ]
    return pd.DataFrame(rows)


def oscillation() -> pd.DataFrame:
    """The pH over three years of A2+ at each tenth of a year, and the CO2 error by year."""
    problem, shown = a2plus_problem(), slice(250, 253)
    tenths = runs.SCENARIO_YEAR + shown.start + np.arange(1, 3 * COARSE + 1) / COARSE
    years = runs.SCENARIO_YEAR + 1 + np.arange(len(problem.emissions_gtc))
    solutions = {COARSE_LABEL: euler_gtc(problem, COARSE), TIGHT_LABEL: tight_gtc(problem)}
    parts = [
        pd.DataFrame({"series": name, "year": tenths, "ph": ph_of(problem, stocks)[shown].ravel()})
        for name, stocks in solutions.items()
    ] + [
        pd.DataFrame(
            {"series": name, "year": years, "error_percent": errors_percent(problem, steps)}
        )
        for name, steps in {COARSE_LABEL: COARSE, IMPLICIT_LABEL: None}.items()
    ]
    return pd.concat(parts, ignore_index=True)
