"""Networks of well-mixed reservoirs with nonlinear fluxes: O'Neill (1996), eqs 19 and 28."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from replication.base.errors import InputError, SolverError
from replication.base.units import Array
from replication.carbon.cohorts import Cohorts
from replication.carbon.stepping import as_path

__all__ = ["Flux", "Network"]

# As a share of a reservoir's size: below this a secant is mostly rounding, so the tangent serves.
_SMALL_EXCESS = 1e-6
_TOLERANCE = 1e-12
_MAX_ITERATIONS = 200


@dataclass(frozen=True)
class Flux:
    """A flow from one reservoir to another, or out of the network if ``receiver`` is None."""

    donor: int
    receiver: int | None
    #: The flow per unit of time, from all the masses, of shape ``(reservoirs, members)``.
    rate: Callable[[Array], Array]


class Network:
    """Reservoirs that rest at ``equilibrium`` until an input enters the first of them.

    Each flux is written as its secant slope times its donor's excess, which is the bracket of
    eq. 28. A substep holds the slopes fixed and is then linear, so the same arithmetic moves the
    whole excess and any cohort. Exchanges that are linear anyway can be given as the matrix
    ``linear``, which acts on the excess and is integrated exactly. Time is counted in steps.

    Parameters
    ----------
    equilibrium
        Each reservoir's resting mass, in any one unit.
    fluxes
        The flows that may be nonlinear, in that unit per step.
    linear
        A square matrix of rates per step, from the excess to its rate of change.
    substeps
        The number of substeps in a step.

    Raises
    ------
    InputError
        If a flux names no reservoir, or a mass, the matrix or the count of substeps is
        unusable.
    """

    def __init__(
        self,
        equilibrium: ArrayLike,
        fluxes: Sequence[Flux],
        *,
        linear: Array | None = None,
        substeps: int = 16,
    ) -> None:
        self.equilibrium = as_path(equilibrium, "Equilibrium masses").reshape(-1, 1).copy()
        self.size, self.fluxes, self.substeps = len(self.equilibrium), tuple(fluxes), substeps
        self.linear = np.zeros((self.size, self.size)) if linear is None else np.array(linear)
        # The maps below are computed once from these, and a bundled cycle shares its network.
        self.equilibrium.flags.writeable = self.linear.flags.writeable = False
        ends = {end for flux in fluxes for end in (flux.donor, flux.receiver) if end is not None}
        if not ends <= set(range(self.size)):
            raise InputError(f"Fluxes must join reservoirs numbered 0 to {self.size - 1}.")
        if self.linear.shape != (self.size, self.size) or not np.isfinite(self.linear).all():
            raise InputError("A network needs a square linear matrix of finite rates.")
        if not isinstance(substeps, int | np.integer) or substeps < 1:
            raise InputError(f"A network needs at least one substep, a whole number: {substeps}.")
        self._donors = [flux.donor for flux in fluxes]
        self._identity = np.eye(len(fluxes))

    @cached_property
    def _maps(self) -> tuple[Array, Array]:
        """From (excess, input, excess flows) to the excess after a substep and its mean over it."""
        from scipy.linalg import expm

        width = self.size + 1 + len(self.fluxes)
        rates = np.zeros((2 * width, 2 * width))
        rates[: self.size, : self.size] = self.linear
        rates[0, self.size] = 1
        for column, flux in enumerate(self.fluxes, start=self.size + 1):
            rates[flux.donor, column] -= 1
            if flux.receiver is not None:
                rates[flux.receiver, column] += 1
        rates[:width, width:] = np.eye(width) * self.substeps
        exact = expm(rates / self.substeps)[: self.size]
        return exact[:, :width].copy(), exact[:, width:].copy()

    @cached_property
    def donor_means(self) -> tuple[Array, Array]:
        """The donors' mean excess over a substep: from (excess, input), and from the flows."""
        rows = self._maps[1][self._donors]
        from_start, from_flows = rows[:, : self.size + 1].copy(), rows[:, self.size + 1 :].copy()
        from_start.flags.writeable = from_flows.flags.writeable = False
        return from_start, from_flows

    @cached_property
    def _resting_flows(self) -> Array:
        return np.reshape([flux.rate(self.equilibrium) for flux in self.fluxes], (-1, 1))

    def excess_flows(self, excess: Array) -> Array:
        """Each flux less its value at equilibrium.

        Parameters
        ----------
        excess
            Each reservoir's mass above equilibrium, of shape ``(reservoirs, members)``.

        Returns
        -------
        numpy.ndarray
            Mass per step, of shape ``(fluxes, members)``.
        """
        masses = self.equilibrium + excess
        flows = np.array([flux.rate(masses) for flux in self.fluxes])
        return np.asarray(flows.reshape(len(flows), excess.shape[1]) - self._resting_flows)

    def secant_slopes(self, excess: Array) -> Array:
        """The bracket of eq. 28 for each flux; its limit, the tangent, where it would be 0/0.

        Parameters
        ----------
        excess
            Each reservoir's mass above equilibrium, of shape ``(reservoirs, members)``.

        Returns
        -------
        numpy.ndarray
            Rates per step, of shape ``(fluxes, members)``.
        """
        flows = self.excess_flows(excess)
        slopes = np.empty(flows.shape)
        for row, donor in enumerate(self._donors):
            nudge = np.zeros((self.size, 1))
            nudge[donor] = _SMALL_EXCESS * max(abs(self.equilibrium[donor, 0]), 1)
            masses, rate = self.equilibrium + excess, self.fluxes[row].rate
            slopes[row] = (rate(masses + nudge) - rate(masses - nudge)) / (2 * nudge[donor])
            is_clear = np.abs(excess[donor]) > nudge[donor]
            np.divide(flows[row], excess[donor], out=slopes[row], where=is_clear)
        return slopes

    def _watched(self) -> Array:
        """The matrix that takes (excess, input) to what ``substep_slopes`` is given."""
        return np.eye(self.size + 1)

    def substep_slopes(self, start: Array) -> Array:
        """The secant slopes at the mean excess of a substep.

        Parameters
        ----------
        start
            The excess as the substep begins, with the input per step as one more row.

        Returns
        -------
        numpy.ndarray
            Rates per step, of shape ``(fluxes, members)``.

        Raises
        ------
        SolverError
            If the network has no bounded solution, or needs more substeps.
        """
        flows = self.excess_flows(start[:-1])
        for _ in range(_MAX_ITERATIONS):
            mean = self._maps[1] @ np.concatenate([start, flows])
            previous, flows = flows, self.excess_flows(mean)
            if not np.isfinite(flows).all():
                break
            if (np.abs(flows - previous) <= _TOLERANCE * (1 + np.abs(flows))).all():
                return self.secant_slopes(mean)
        raise SolverError("The network has no bounded solution here, or it needs more substeps.")

    def _mean_excess(self, slopes: Array, start: Array) -> Array:
        """Each donor's mean excess over a substep, which its flow, slope x mean, itself changes."""
        from_start, from_flows = self.donor_means
        coupling = self._identity - from_flows * slopes.T[:, None, :]
        means = np.linalg.solve(coupling, (from_start @ start).T[:, :, None])
        return np.asarray(means[:, :, 0].T)

    @cached_property
    def _chained_maps(self) -> tuple[Array, list[Array], Array]:
        """What the substeps watch, from (excess, input) and from earlier flows; then the end.

        Only the watched rows are then needed within a step, and the reservoirs move just once.
        """
        given = self.size + 1
        to_start, to_watched = np.eye(given), []
        linear, from_flows = np.hsplit(self._maps[0], [given])
        for _ in range(self.substeps):
            to_watched.append(self._watched() @ to_start)
            to_excess = np.hstack([linear @ to_start, from_flows])
            to_start = np.vstack([to_excess, np.eye(1, to_excess.shape[1], self.size)])
        from_given = np.vstack([matrix[:, :given] for matrix in to_watched])
        return from_given, [matrix[:, given:].copy() for matrix in to_watched], to_excess

    def _move(self, excess: Array, inputs: Array, slopes_at: Callable[[Array], Array]) -> Array:
        """One step, asking ``slopes_at`` for the slopes of each substep in turn."""
        from_given, from_flows, to_excess = self._chained_maps
        known = np.empty((to_excess.shape[1], len(inputs)))
        known[: self.size], known[self.size] = excess, inputs
        given, flows = known[: self.size + 1], known[self.size + 1 :]
        starts = (from_given @ given).reshape(self.substeps, -1, len(inputs))
        for substep, matrix in enumerate(from_flows):
            start = starts[substep]
            if filled := matrix.shape[1]:
                start += matrix.dot(flows[:filled])
            slopes, new = slopes_at(start), flows[filled : filled + len(self.fluxes)]
            np.multiply(slopes, self._mean_excess(slopes, start), out=new)
        return np.asarray(to_excess @ known)

    def step(self, excess: Array, inputs: Array, slopes_used: list[Array] | None = None) -> Array:
        """The excess a step later.

        Parameters
        ----------
        excess
            Each reservoir's mass above equilibrium, of shape ``(reservoirs, members)``.
        inputs
            The mass that enters the first reservoir, one value for each member.
        slopes_used
            A list that, if given, collects each substep's slopes.

        Returns
        -------
        numpy.ndarray
            The new excess, of the same shape.

        Raises
        ------
        SolverError
            If the network has no bounded solution, or needs more substeps.
        """
        collected = [] if slopes_used is None else slopes_used

        def slopes_at(start: Array) -> Array:
            collected.append(self.substep_slopes(start))
            return collected[-1]

        return self._move(excess, inputs, slopes_at)

    def run(self, inputs: ArrayLike, slopes_used: list[Array] | None = None) -> Array:
        """The excess at the end of each step, starting from equilibrium.

        Parameters
        ----------
        inputs
            The mass that enters the first reservoir in each step, of shape ``(steps,)`` or
            ``(steps, members)``.
        slopes_used
            A list that, if given, collects each substep's slopes.

        Returns
        -------
        numpy.ndarray
            Masses above equilibrium, of shape ``(steps, reservoirs, members)``.

        Raises
        ------
        SolverError
            If the network has no bounded solution, or needs more substeps.
        """
        path = as_path(inputs, "Inputs")
        path = path.reshape(len(path), -1)
        excess = np.zeros((len(path) + 1, self.size, path.shape[1]))
        with np.errstate(all="ignore"):  # A run that overflows is reported by name.
            for step, entering in enumerate(path):
                excess[step + 1] = self.step(excess[step], entering, slopes_used)
        if not np.isfinite(excess).all():
            raise SolverError("The network has no finite solution for these inputs.")
        return excess[1:]

    def cohorts(self, inputs: Array, reservoir: int = 0, *, per_unit: float = 1.0) -> Cohorts:
        """The convolution responses (eq. 28) of one reservoir along a run.

        Parameters
        ----------
        inputs
            The mass that enters the first reservoir in each step.
        reservoir
            The number of the reservoir whose excess is divided.
        per_unit
            The mass in one unit of the result, such as GtC per ppm.

        Returns
        -------
        Cohorts
            Its ``follow`` gives each source's part at every step, and its ``final_weights`` what
            a unit of each step's input owns at the end.

        Raises
        ------
        InputError
            If there is no such reservoir.
        """
        if reservoir not in range(self.size):
            raise InputError(f"The reservoir must be 0 to {self.size - 1}, not {reservoir}.")
        slopes_used: list[Array] = []
        self.run(np.ravel(inputs), slopes_used)
        basis = np.eye(self.size + 1)

        def step_matrix(step: int) -> Array:
            slopes = iter(slopes_used[step * self.substeps : (step + 1) * self.substeps])
            return self._move(basis[:-1], basis[-1], lambda _: next(slopes))

        readout = basis[reservoir, :-1] / per_unit
        return Cohorts(len(inputs), self.size, step_matrix, lambda _: readout)

    def impulse_response(self, inputs: Array, step: int, pulse: float = 1e-3) -> Array:
        """Eq. 7: the effect of a little more input during one step.

        Parameters
        ----------
        inputs
            The mass that enters the first reservoir in each step.
        step
            The step of the extra input, counted from 0.
        pulse
            The size of the trial pulse, in units of mass.

        Returns
        -------
        numpy.ndarray
            The share of it in each reservoir, from that step on: ``(steps, reservoirs)``.
        """
        varied = np.column_stack([inputs, inputs]).astype(float)
        varied[step] += pulse / 2, -pulse / 2
        excess = self.run(varied)[step:]
        return (excess[:, :, 0] - excess[:, :, 1]) / pulse

    def responses(
        self, inputs: Array, steps: ArrayLike, pulse: float = 1e-3
    ) -> tuple[Array, Array, Array]:
        """The first reservoir's excess, impulse response and convolution response, for a batch.

        Parameters
        ----------
        inputs
            The mass that enters the first reservoir in each step, of shape ``(steps, members)``.
        steps
            When the extra unit enters: one step, or one for each member.
        pulse
            The size of the trial pulse, in units of mass.

        Returns
        -------
        tuple
            Three arrays of the shape of ``inputs``: a mass and two shares. The responses are zero
            until the extra unit enters.

        Raises
        ------
        InputError
            If a step lies outside the run.
        """
        inputs = as_path(inputs, "Inputs")
        inputs = inputs.reshape(len(inputs), -1)
        members, entry = inputs.shape[1], np.ravel(steps)
        if len(entry) not in (1, members) or not np.isin(entry, range(len(inputs))).all():
            raise InputError(f"Give one step, or one for each member, from 0 to {len(inputs) - 1}.")
        unit = np.zeros(inputs.shape) + (np.arange(len(inputs))[:, None] == entry)
        slopes_used: list[Array] = []
        varied = np.hstack([inputs, inputs + pulse / 2 * unit, inputs - pulse / 2 * unit])
        excess, more, less = np.hsplit(self.run(varied, slopes_used)[:, 0], 3)
        first, owned, convolution = int(entry.min()), np.zeros((self.size, members)), 0 * unit
        slopes = iter(slopes_used[first * self.substeps :])
        for step in range(first, len(inputs)):
            owned = self._move(owned, unit[step], lambda _: next(slopes)[:, :members])
            convolution[step] = owned[0]
        return excess, (more - less) / pulse, convolution

    def suppression_sum(self, inputs: Array) -> Array:
        """Eqs 8 and 9: leave out each step's input in turn, and add up what goes missing.

        Parameters
        ----------
        inputs
            The mass that enters the first reservoir in each step.

        Returns
        -------
        numpy.ndarray
            The summed masses, of shape ``(steps, reservoirs)``.
        """
        left_out = inputs[:, None] * (1 - np.eye(len(inputs), len(inputs) + 1))
        excess = self.run(left_out)
        return np.asarray((excess[:, :, -1:] - excess[:, :, :-1]).sum(axis=2))
