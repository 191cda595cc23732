"""The two toy models of Figures 2 and 3, and the algebra of the bracket in eqs 19 and 28."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from replication.base.units import Array
from replication.carbon.network import Flux, Network
from replication.papers.oneill1996.experiments.remembering import remembered

BASE_RATE = 0.1
ONE_BOX_CROWDING, NATURAL_INPUT, ONE_BOX_INPUT = 0.0005, 1.0, 5.0
TWO_BOX_CROWDING, TWO_BOX_RESTING, TWO_BOX_INPUT = 0.0009, 50.0, 1.0
# The captions give no time span. These stop about where the models stop making sense.
ONE_BOX_STEPS, TWO_BOX_STEPS = 50, 40

#: The mass at which the single reservoir's removal flux is greatest.
_PEAK_MASS = BASE_RATE / (2 * ONE_BOX_CROWDING)
#: The smaller, stable root of k(M) M = 1.
ONE_BOX_RESTING = _PEAK_MASS - math.sqrt(_PEAK_MASS**2 - NATURAL_INPUT / ONE_BOX_CROWDING)
_SPREAD = math.sqrt((NATURAL_INPUT + ONE_BOX_INPUT) / ONE_BOX_CROWDING - _PEAK_MASS**2)
_PHASE = math.atan((ONE_BOX_RESTING - _PEAK_MASS) / _SPREAD)


def _removal(donor: int, crowding: float) -> Callable[[Array], Array]:
    return lambda masses: (BASE_RATE - crowding * masses[donor]) * masses[donor]


ONE_BOX = Network([ONE_BOX_RESTING], [Flux(0, None, _removal(0, ONE_BOX_CROWDING))])
TWO_BOXES = Network(
    [TWO_BOX_RESTING] * 2, [Flux(box, 1 - box, _removal(box, TWO_BOX_CROWDING)) for box in (0, 1)]
)


def one_box_mass(time: Array) -> Array:
    """The closed-form solution of Figure 2's Riccati equation."""
    return np.asarray(_PEAK_MASS + _SPREAD * np.tan(ONE_BOX_CROWDING * _SPREAD * time + _PHASE))


@cache
def _two_box_solution() -> Any:
    """Figure 3 by a general-purpose solver, which knows nothing of secant slopes."""
    from scipy.integrate import solve_ivp

    def rates(_: float, masses: Array) -> list[Array]:
        net = TWO_BOXES.fluxes[0].rate(masses) - TWO_BOXES.fluxes[1].rate(masses)
        return [TWO_BOX_INPUT - net, net]

    start = [TWO_BOX_RESTING] * 2
    return solve_ivp(rates, (0, 55), start, dense_output=True, rtol=1e-11, atol=1e-11).sol


def toy_table(network: Network, input_rate: float, solution: Array) -> pd.DataFrame:
    """The data of Figure 2 or 3: a network's masses, rebuilt from its cohorts in both ways.

    Parameters
    ----------
    network
        The reservoirs and their fluxes.
    input_rate
        The mass added to the first reservoir in each unit of time.
    solution
        The masses by a direct solution: a row for each reservoir, and a column for each whole time
        from 0.

    Returns
    -------
    pandas.DataFrame
        ``time_units, reservoir, solution_mass_units, convolution_mass_units,
        suppression_mass_units``.
    """
    inputs, frames = np.full(solution.shape[1] - 1, input_rate), []
    suppressed = network.suppression_sum(inputs)
    for box, resting in enumerate(network.equilibrium[:, 0]):
        responses = network.cohorts(inputs, box).follow(np.eye(len(inputs)))
        columns = {
            "time_units": np.arange(len(inputs) + 1),
            "reservoir": box + 1,
            "solution_mass_units": solution[box],
            "convolution_mass_units": resting + np.append(0, responses @ inputs),
            "suppression_mass_units": resting + np.append(0, suppressed[:, box]),
        }
        frames.append(pd.DataFrame(columns))
    return pd.concat(frames, ignore_index=True)


@remembered
def single_reservoir() -> pd.DataFrame:
    """Figure 2: the solution, and its reconstruction by each kind of response."""
    return toy_table(ONE_BOX, ONE_BOX_INPUT, one_box_mass(np.arange(ONE_BOX_STEPS + 1.0))[None])


@remembered
def two_reservoirs() -> pd.DataFrame:
    """Figure 3: likewise, for both reservoirs."""
    solution = _two_box_solution()(np.arange(TWO_BOX_STEPS + 1))
    return toy_table(TWO_BOXES, TWO_BOX_INPUT, solution)


def toy_limits() -> pd.DataFrame:
    """The times at which the toy models change character or break down."""
    from scipy.optimize import brentq

    def one_box_reaches(mass: float) -> float:
        return (math.atan((mass - _PEAK_MASS) / _SPREAD) - _PHASE) / (ONE_BOX_CROWDING * _SPREAD)

    def two_boxes_reach(weights: tuple[int, int], mass: float) -> float:
        return float(brentq(lambda time: weights @ _two_box_solution()(time) - mass, 1, 55))

    no_flow = BASE_RATE / TWO_BOX_CROWDING
    rows = [
        (2, "The removal flux peaks, below the input", one_box_reaches(_PEAK_MASS)),
        (2, "The removal rate turns negative", one_box_reaches(2 * _PEAK_MASS)),
        (2, "The mass becomes infinite", one_box_reaches(math.inf)),
        (3, "The net exchange reverses", two_boxes_reach((1, 1), no_flow)),
        (3, "Reservoir 2 is back at equilibrium: 0/0", two_boxes_reach((0, 1), TWO_BOX_RESTING)),
        (3, "The rate from reservoir 1 turns negative", two_boxes_reach((1, 0), no_flow)),
        (3, "Reservoir 2 is empty", two_boxes_reach((0, 1), 0)),
    ]
    return pd.DataFrame(rows, columns=["figure", "event", "time_units"])


def bracket_algebra() -> dict[str, Any]:
    """SymPy's view of the printed bracket: for any flux F, and for the paper's k = aM + b."""
    import sympy

    mass, resting, a, b = sympy.symbols(r"M M_\mathrm{eq} a b")
    flux = sympy.Function("F")

    def printed(rate: Callable[[Any], Any]) -> Any:
        return rate(mass) - (rate(resting) - rate(mass)) * resting / (mass - resting)

    linear = printed(lambda m: a * m + b)
    return {
        "any_flux": sympy.simplify(printed(lambda m: flux(m) / m)),
        "linear_rate": sympy.collect(sympy.cancel(linear), a),
        "at_equilibrium": sympy.limit(linear, mass, resting),
        "tangent": sympy.diff((a * mass + b) * mass, mass),
    }
