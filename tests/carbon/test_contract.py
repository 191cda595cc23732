"""What every bundled carbon cycle must do."""

import dataclasses
from functools import cached_property

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose, assert_array_equal

from replication import InputError
from replication.carbon import (
    advance,
    cycle_names,
    get_cycle,
    historical_state,
    implied_emissions,
    pulse_response,
)
from replication.climate import simulate

YEARS = 24
CONSERVING = [
    name
    for name in cycle_names()
    if get_cycle(name).total_carbon_gtc(get_cycle(name).preindustrial_state()) is not None
]


def paths(low, high, *members):
    return arrays(float, (YEARS, *members), elements=st.floats(low, high, allow_subnormal=False))


@pytest.fixture(scope="module", params=cycle_names())
def cycle(request):
    return get_cycle(request.param)


def test_it_names_its_structure_and_source(cycle):
    assert cycle.description
    assert cycle.source


def test_equilibrium_stays_flat_for_1000_years(cycle):
    assert_allclose(advance(cycle, np.zeros(1000)).co2_ppm, cycle.preindustrial_ppm, rtol=1e-9)


@pytest.mark.parametrize("name", CONSERVING)
@given(emissions=paths(-5, 30), warming=paths(0, 4))
def test_carbon_is_conserved_where_the_model_conserves_it(name, emissions, warming):
    cycle = get_cycle(name)
    end = advance(cycle, emissions, warming_c=warming).state
    gained = cycle.total_carbon_gtc(end) - cycle.total_carbon_gtc(cycle.preindustrial_state())
    assert_allclose(gained, emissions.sum(), atol=1e-7)


def test_negative_emissions_are_not_clipped(cycle):
    removed = advance(cycle, [10, 5, 0, -5]).co2_ppm[-1]
    stopped = advance(cycle, [10, 5, 0, 0]).co2_ppm[-1]
    assert 0.5 < (stopped - removed) * cycle.gtc_per_ppm / 5 < 1 + 1e-9
    assert advance(cycle, [-5] * 5).co2_ppm[-1] < cycle.preindustrial_ppm - 3


@given(emissions=paths(-5, 30), warming=paths(0, 4), split=st.integers(1, YEARS - 1))
def test_a_run_split_in_two_equals_the_whole(cycle, emissions, warming, split):
    whole = advance(cycle, emissions, warming_c=warming)
    first = advance(cycle, emissions[:split], warming_c=warming[:split])
    second = advance(cycle, emissions[split:], warming_c=warming[split:], state=first.state)
    assert_array_equal(np.concatenate([first.co2_ppm, second.co2_ppm]), whole.co2_ppm)
    assert_array_equal(second.state, whole.state)


@given(emissions=paths(-5, 30, 3), warming=paths(0, 4, 3))
def test_a_batch_equals_its_members_run_alone(cycle, emissions, warming):
    together = advance(cycle, emissions, warming_c=warming).co2_ppm
    for member in range(3):
        alone = advance(cycle, emissions[:, member], warming_c=warming[:, member]).co2_ppm
        assert_allclose(together[:, member], alone, rtol=1e-10)


@given(rises=paths(-1, 5), warming=paths(0, 4))
def test_implied_emissions_run_forward_return_the_path(cycle, rises, warming):
    path = cycle.preindustrial_ppm + rises.cumsum()
    emissions = implied_emissions(cycle, path, warming_c=warming).emissions_gtc
    assert_allclose(advance(cycle, emissions, warming_c=warming).co2_ppm, path, rtol=1e-9)


def test_a_step_leaves_its_arguments_alone(cycle):
    state = advance(cycle, [10.0] * 5).state
    arguments = state, np.array([8.0]), np.array([1.0])
    copies = [argument.copy() for argument in arguments]
    assert cycle.step(*arguments).shape == state.shape
    for argument, copy in zip(arguments, copies, strict=True):
        assert_array_equal(argument, copy)


@pytest.mark.filterwarnings("ignore::replication.RangeWarning")
@pytest.mark.parametrize("gtc", [1, 100, 5000])
def test_a_pulse_decays_without_oscillating(cycle, gtc):
    airborne = pulse_response(cycle, gtc, years=200)["airborne_fraction"].to_numpy()
    assert 0.5 < airborne[0] < 1 + 1e-9
    assert airborne[-1] > 0
    assert (np.diff(airborne) < 1e-9).all()


def test_the_spin_up_ends_at_the_level_asked_for(cycle):
    assert_allclose(cycle.co2_ppm(historical_state(cycle, 1989, co2_ppm=353.0)), 353.0, rtol=1e-9)


@pytest.mark.filterwarnings("ignore::replication.RangeWarning")
@pytest.mark.parametrize("run", [advance, simulate])
@pytest.mark.parametrize("emissions", [[1, -1e5], [-1e3] * 60])
def test_an_emptied_atmosphere_is_an_error(cycle, run, emissions):
    with pytest.raises(InputError, match="empty the atmosphere"):
        run(cycle, emissions)


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
def test_a_non_finite_input_is_an_error_naming_its_year(cycle, bad):
    with pytest.raises(InputError, match="Emissions must be finite, and year 2"):
        advance(cycle, [1, bad, 1])
    with pytest.raises(InputError, match="Warming must be finite"):
        advance(cycle, [1, 1], warming_c=bad)
    with pytest.raises(InputError, match="Concentrations must be finite"):
        implied_emissions(cycle, [300, bad])


def test_a_caller_cannot_change_a_bundled_cycle(cycle):
    with pytest.raises(dataclasses.FrozenInstanceError):
        cycle.name = "changed"
    cached = [
        name
        for name in dir(type(cycle))
        if isinstance(getattr(type(cycle), name, None), cached_property) and name[0] != "_"
    ]
    getters = [cycle.preindustrial_state, lambda: historical_state(cycle, 1989)]
    for get in (*getters, *(lambda name=name: getattr(cycle, name) for name in cached)):
        if isinstance(first := get(), np.ndarray) and first.flags.writeable:
            assert not np.shares_memory(first, get())
