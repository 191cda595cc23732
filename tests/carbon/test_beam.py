"""BEAM's state and limits. Its accuracy is tested in ``papers/glotter2014``."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from replication import InputError, RangeWarning
from replication.carbon import advance
from replication.carbon.cycles.beam import BEAM, BEAM_NO_TEMP, BeamParameters


@pytest.mark.parametrize("beam", [BEAM, BEAM_NO_TEMP])
def test_it_starts_from_596_gtc(beam):
    assert beam.preindustrial_state()[0, 0] == pytest.approx(596)


def test_a_large_batch_equals_its_members_run_alone():
    emissions = np.outer(np.ones(30), np.linspace(-2, 40, 9))
    warming = np.outer(np.linspace(0, 1, 30), np.arange(9))
    together = advance(BEAM, emissions, warming_c=warming).state
    for member in (0, 4, 8):
        alone = advance(BEAM, emissions[:, member], warming_c=warming[:, member]).state
        assert_allclose(together[:, [member]], alone, rtol=1e-12)


def test_only_beam_releases_carbon_when_it_warms():
    assert advance(BEAM, np.zeros(50), warming_c=3).co2_ppm[-1] > BEAM.preindustrial_ppm + 1
    warmed, unwarmed = (advance(BEAM_NO_TEMP, [5.0] * 9, warming_c=c).state for c in (3, 0))
    assert_array_equal(warmed, unwarmed)


def test_other_parameters_have_their_own_equilibrium():
    beam = replace(BEAM, parameters=BeamParameters(1.0, 0.2, 20, 1900))
    assert_allclose(advance(beam, np.zeros(200)).co2_ppm, beam.preindustrial_ppm, rtol=1e-10)


@pytest.mark.parametrize("warming_c", [-9, 26])
def test_an_ocean_outside_the_fitted_temperatures_is_a_warning(warming_c):
    with pytest.warns(RangeWarning, match="2 to 35 °C"):
        advance(BEAM, [0.0], warming_c=warming_c)


def test_an_ocean_below_absolute_zero_is_an_error():
    with pytest.raises(InputError, match="without a finite solution"):
        advance(BEAM, [1.0], warming_c=-300)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"preindustrial_ppm": -280}, "at least 100"),
        ({"gtc_per_ppm": np.nan}, "finite"),
        ({"parameters": {"k_a": 0.2}}, "BeamParameters"),
        ({"fixed_constants": BEAM_NO_TEMP.fixed_constants._replace(k1=0)}, "above 0"),
    ],
)
def test_nonsense_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        replace(BEAM, **change)
