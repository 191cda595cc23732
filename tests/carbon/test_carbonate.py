"""Eqs 8-16 of Glotter et al. (2014) against PyCO2SYS, and against each other."""

import numpy as np
import PyCO2SYS as pyco2
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from PyCO2SYS.equilibria import p1atm

from replication import InputError
from replication.carbon import carbonate
from replication.carbon.seawater import Seawater

WARMING_C = np.array([0.0, 2.0, 5.0, 10.0])
KELVIN = 283.15 + WARMING_C
ALKALINITY_UMOL_KG = 2320.0


def seawater(carbon_umol_kg, **options):
    return pyco2.sys(
        ALKALINITY_UMOL_KG, carbon_umol_kg, 1, 2, temperature=10, salinity=35, **options
    )


def revelle_factor(carbon_umol_kg):
    constants, carbon = carbonate.constants_at(0.0), carbon_umol_kg * np.array([1, 1 + 1e-6])
    hydrogen = carbonate.hydrogen_mol_kg(carbon, ALKALINITY_UMOL_KG, constants)
    return np.diff(np.log(carbon / carbonate.storage_factor(hydrogen, constants)))[0] / 1e-6


def test_solubility_is_that_of_weiss():
    k0 = carbonate.WATER_MOL_KG / carbonate.constants_at(WARMING_C).henry
    assert_allclose(k0, p1atm.kCO2_W74(KELVIN, 35.0), rtol=1e-9)


def test_the_printed_rounding_of_mehrbach_keeps_k1_and_lowers_k2_by_two_percent():
    ours, (k1, k2) = carbonate.constants_at(WARMING_C), p1atm.kH2CO3_NBS_MCHP73(KELVIN, 35.0)
    assert_allclose(ours.k1, k1, rtol=1e-3)
    assert_allclose(ours.k2 / k2, 0.98, atol=1e-3)


@pytest.mark.parametrize("carbon_umol_kg", [2000.0, 2150.0, 2320.0, 2500.0])
def test_given_the_same_constants_and_no_borate_the_species_agree(carbon_umol_kg):
    constants = carbonate.TABLE_3
    theirs = seawater(
        carbon_umol_kg,
        k_carbonic_1=constants.k1,
        k_carbonic_2=constants.k2,
        k_water=1e-30,
        total_borate=0,
        total_sulfate=0,
        total_fluoride=0,
    )
    hydrogen = carbonate.hydrogen_mol_kg(carbon_umol_kg, ALKALINITY_UMOL_KG, constants)
    co2 = carbon_umol_kg / carbonate.storage_factor(hydrogen, constants)
    ions = co2 * np.array(carbonate.species_per_co2(hydrogen, constants))
    assert -np.log10(hydrogen) == pytest.approx(theirs["pH"], abs=2e-4)
    assert_allclose([co2, *ions], [theirs[name] for name in ("CO2", "HCO3", "CO3")], rtol=5e-4)


def test_without_borate_beam_resists_uptake_more_than_seawater_at_280_ppm():
    constants = carbonate.constants_at(0.0)
    co2_umol_kg = 280 * carbonate.WATER_MOL_KG / constants.henry
    ours = revelle_factor(
        carbonate.carbon_in_equilibrium_gtc(co2_umol_kg, ALKALINITY_UMOL_KG, constants)
    )
    theirs = pyco2.sys(ALKALINITY_UMOL_KG, 280, 1, 4, temperature=10, salinity=35)
    assert 1.3 < ours / theirs["revelle_factor"] < 1.5


@given(carbon_gtc=st.floats(400, 3000), warming_c=st.floats(-5, 20))
def test_eqs_8_9_and_13_invert_each_other(carbon_gtc, warming_c):
    constants = carbonate.constants_at(warming_c)
    hydrogen = carbonate.hydrogen_mol_kg(carbon_gtc, 767.0, constants)
    co2_gtc = carbon_gtc / carbonate.storage_factor(hydrogen, constants)
    assert carbonate.alkalinity_gtc(co2_gtc, hydrogen, constants) == pytest.approx(767.0)
    returned = carbonate.carbon_in_equilibrium_gtc(co2_gtc, 767.0, constants)
    assert returned == pytest.approx(carbon_gtc)


def test_seawater_refuses_an_alkalinity_in_the_wrong_unit():
    with pytest.raises(InputError, match="alkalinity"):
        Seawater(10.0, 35.0, alkalinity_mol_kg=2317.0)
