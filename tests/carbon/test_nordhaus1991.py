"""The one-box cycle against the closed forms of eq. 2.1."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from replication.base.errors import InputError
from replication.carbon import advance, pulse_response
from replication.carbon.cycles.nordhaus1991 import OneBoxCycle


def test_a_pulse_loses_36_percent_at_once_and_then_decays_geometrically():
    airborne = pulse_response("nordhaus1991", years=300)["airborne_fraction"]
    assert_allclose(airborne, 0.64 * (119 / 120) ** np.arange(301), rtol=1e-10)


def test_constant_emissions_level_off():
    co2_ppm = advance("nordhaus1991", np.full(3000, 2.123)).co2_ppm
    assert_allclose(co2_ppm[-1], 280 + 0.64 * 120, rtol=1e-9)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"airborne_share": 64}, "phi .* at most 1"),
        ({"airborne_share": 0}, "phi .* above 0"),
        ({"decay_per_yr": 120}, "lambda .* below 1"),
        ({"decay_per_yr": -0.01}, "lambda .* at least 0"),
        ({"decay_per_yr": np.nan}, "finite"),
    ],
)
def test_a_percentage_a_lifetime_or_nonsense_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        OneBoxCycle(**values)
