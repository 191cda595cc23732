"""Run any carbon cycle forward, with the checks that every cycle inherits."""

import warnings
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError, RangeWarning, ReplicationError, SolverError
from replication.base.units import Array
from replication.carbon.extremes import highest, lowest
from replication.carbon.interface import CarbonCycle
from replication.carbon.registry import get_cycle


class StepError(ReplicationError):
    """A run failed in one of its years. The message is ``before``, the year, then ``after``."""

    def __init__(self, before: str, step: int, after: str, first_year: int = 1) -> None:
        # Passing all four on lets the error be pickled, and so come back from a worker.
        super().__init__(before, step, after, first_year)
        #: The year of the run that failed, counting from 1.
        self.step = step

    def __str__(self) -> str:
        before, step, after, first_year = self.args
        return f"{before} year {first_year + step - 1} {after}"

    def in_calendar(self, first_year: int) -> Self:
        """The same error in calendar years, for a run whose first step is ``first_year``."""
        before, step, after, _ = self.args
        return type(self)(before, step, after, first_year)


class StepInputError(StepError, InputError):
    """A year's input is more than the cycle can take."""


class StepSolverError(StepError, SolverError):
    """A year's equations could not be solved."""


@dataclass(frozen=True)
class Trajectory:
    """A run. Paths have shape ``(years,)``, or ``(years, members)`` if any input was a batch."""

    #: Each year's total emissions.
    emissions_gtc: Array
    #: CO2 at the end of each year.
    co2_ppm: Array
    #: The cycle's state after the last year, from which another run can continue.
    state: Array


def as_path(values: ArrayLike, what: str) -> Array:
    """Return finite numbers as a float array with years first, or say what is wrong."""
    try:
        path = np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be numbers: {error}.") from error
    if path.ndim not in (1, 2) or path.size == 0:
        raise InputError(f"{what} must have shape (years,) or (years, members), not {path.shape}.")
    if not np.isfinite(path).all():
        year = int(np.argwhere(~np.isfinite(path))[0][0]) + 1
        raise StepInputError(f"{what} must be finite, and", year, "of the run is not.")
    return path


@dataclass(frozen=True)
class Batch:
    """A driving path, warming and starting state, checked and given one number of members."""

    path: Array
    warming_c: Array
    state: Array
    is_single: bool

    @classmethod
    def align(
        cls, cycle: CarbonCycle, path: Array, warming_c: ArrayLike, state: Array | None
    ) -> "Batch":
        """Broadcast the inputs of a run against each other."""
        years = len(path)
        constant = np.ndim(warming_c) == 0
        warming = as_path(np.full(years, warming_c) if constant else warming_c, "Warming")
        if len(warming) != years:
            raise InputError(f"Warming covers {len(warming)} years, but the run has {years}.")
        start = starting_state(cycle, state)
        columns = [path.reshape(years, -1), warming.reshape(years, -1), start]
        members = max(column.shape[1] for column in columns)
        if any(column.shape[1] not in (1, members) for column in columns):
            counts = ", ".join(str(column.shape[1]) for column in columns)
            raise InputError(f"The path, warming and state differ in their members: {counts}.")
        wide = [np.broadcast_to(column, (len(column), members)) for column in columns]
        return cls(wide[0], wide[1], wide[2].copy(), path.ndim == warming.ndim == members == 1)

    def shaped(self, values: Array) -> Array:
        """Drop the members axis again if no input had one."""
        return values[:, 0] if self.is_single else values


def starting_state(cycle: CarbonCycle, state: Array | None) -> Array:
    """That state, checked against the cycle; by default the pre-industrial one."""
    equilibrium = np.asarray(cycle.preindustrial_state(), dtype=float)
    if equilibrium.ndim != 2 or equilibrium.shape[1] != 1:
        raise InputError(
            f"The pre-industrial state of {cycle.name} must have shape (variables, 1), "
            f"not {equilibrium.shape}."
        )
    start = equilibrium if state is None else np.asarray(state, dtype=float)
    if start.ndim != 2 or len(start) != len(equilibrium):
        raise InputError(
            f"A state of {cycle.name} has shape ({len(equilibrium)}, members), not {start.shape}."
        )
    if not np.isfinite(start).all():
        raise InputError(f"The starting state of {cycle.name} must be finite.")
    return start


class Stepper:
    """Step a cycle inside a coupled model, checking its results and warning once per run."""

    def __init__(self, cycle: CarbonCycle, state: Array) -> None:
        self.cycle = cycle
        self.state = state
        self.years_run = 0
        self._warned = False

    def step(self, emissions_gtc: Array, warming_c: Array) -> Array:
        """Advance a year and return CO2 at its end. Inputs have shape ``(members,)``."""
        return self.hold(emissions_gtc, warming_c, 1)

    @np.errstate(all="ignore")  # Whatever goes wrong is reported by name.
    def hold(self, emissions_gtc: Array, warming_c: Array, years: int) -> Array:
        """Advance several years on the same inputs, and check only where they end."""
        state = self.state
        for _ in range(years):
            state = self.cycle.step(state, emissions_gtc, warming_c)
        co2_ppm = self.cycle.co2_ppm(state)
        if not (lowest(co2_ppm) > 0 and highest(co2_ppm) < np.inf):
            for _ in range(years - 1):  # Step by step, so that the error names the right year.
                self.step(emissions_gtc, warming_c)
            raise self._failure(emissions_gtc, warming_c, co2_ppm)
        self.accept(state, years)
        return co2_ppm

    def accept(self, state: Array, years: int = 1) -> None:
        """Move on to a sound state that lies so many years ahead."""
        self.state, self.years_run = state, self.years_run + years
        if not self._warned and (reason := self.cycle.outside_range(state)):
            self._warned = True
            warnings.warn(f"{self.cycle.name}: {reason}", RangeWarning, stacklevel=2)

    def _failure(self, emissions_gtc: Array, warming_c: Array, co2_ppm: Array) -> StepError:
        failed = int(np.argmax(~(np.isfinite(co2_ppm) & (co2_ppm > 0))))
        if not (np.isfinite(emissions_gtc).all() and np.isfinite(warming_c).all()):
            cause = "Emissions or warming are not finite"
        elif co2_ppm[failed] <= 0 or emissions_gtc[failed] < 0:
            cause = f"Emissions of {emissions_gtc[failed]:g} GtC empty the atmosphere of CO2"
        else:
            cause = (
                f"Emissions of {emissions_gtc[failed]:g} GtC leave the model "
                "without a finite solution"
            )
        return StepInputError(f"{cause} in", self.years_run + 1, f"of the {self.cycle.name} run.")


def advance(
    cycle: str | CarbonCycle,
    emissions_gtc: ArrayLike,
    *,
    warming_c: ArrayLike = 0.0,
    state: Array | None = None,
) -> Trajectory:
    """Run a cycle on annual emissions.

    Parameters
    ----------
    cycle
        A carbon cycle, or the name of a bundled one.
    emissions_gtc
        Each year's total in GtC, of shape ``(years,)`` or ``(years, members)``.
    warming_c
        Warming above pre-industrial at the start of each year, in °C: a constant or a path.
        ``replication.climate.simulate`` computes it instead.
    state
        Where to start, such as the ``state`` of an earlier run. By default, the pre-industrial
        equilibrium.

    Returns
    -------
    Trajectory
        Each year's ``emissions_gtc``, ``co2_ppm`` at its end, and the last ``state``.

    Raises
    ------
    InputError
        If an input is not finite, the shapes disagree, or removals empty the atmosphere.
    """
    cycle = get_cycle(cycle)
    batch = Batch.align(cycle, as_path(emissions_gtc, "Emissions"), warming_c, state)
    stepper = Stepper(cycle, batch.state)
    co2_ppm = np.empty(batch.path.shape)
    for year, emitted_gtc in enumerate(batch.path):
        co2_ppm[year] = stepper.step(emitted_gtc, batch.warming_c[year])
    return Trajectory(batch.shaped(batch.path), batch.shaped(co2_ppm), stepper.state)
