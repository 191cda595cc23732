"""The choices that can differ between the members of a batch. The defaults are FUND 3.9's."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from types import SimpleNamespace

import numpy as np

from replication.base.parameters import Parameters, parameter

_DOCUMENTED = "FUND 3.9 documentation"
_OFF = "not in FUND 3.9"
# Documented as 3.0. These digits are those that FUND's published temperatures imply.
_MODAL_SENSITIVITY_C = 2.99999980376285


@dataclass(frozen=True)
class FundSettings(Parameters):
    """One run's climate, impacts and policy."""

    sensitivity_c: float = parameter(
        _MODAL_SENSITIVITY_C, "CS", "°C", "equilibrium warming for doubled CO2",
        source=_DOCUMENTED, at_least=0.1, at_most=10,
    )  # fmt: skip
    response_time_yr: float | None = parameter(
        None, "phi", "years", "e-folding time of warming; unset, it rises with CS (eq. C.5)",
        source=_DOCUMENTED, at_least=1, at_most=1000,
    )  # fmt: skip
    feedback_gtc_per_c: float | None = parameter(
        None, "beta", "GtC/yr/°C", "release from the biosphere; unset, the cycle's own",
        source="Tol (2009), eq. 2", at_least=0, at_most=100,
    )  # fmt: skip
    feedback_base_year: int = parameter(
        2010, "t_base", "year", "year from whose warming the feedback is measured",
        source=_DOCUMENTED, at_least=1951, at_most=2100, whole=True,
    )  # fmt: skip
    co2_in_1950_ppm: float | None = parameter(
        None, "C1950", "ppm", "CO2 in 1950; unset, the calibration's",
        source="FUND 3.9", at_least=290, at_most=330,
    )  # fmt: skip
    fossil_scale: float = parameter(
        1.0, "k_fossil", "", "factor on fossil CO2 emissions in every year",
        source=_OFF, at_least=0.1, at_most=5,
    )  # fmt: skip
    co2_forcing_w_m2: float = parameter(
        5.35, "f_CO2", "W/m²", "forcing per e-folding of CO2",
        source=_DOCUMENTED, at_least=3, at_most=8,
    )  # fmt: skip
    methane_forcing_factor: float = parameter(
        1.4, "f_CH4", "", "factor on methane's forcing for its indirect effects",
        source=_DOCUMENTED, at_least=0, at_most=3,
    )  # fmt: skip
    aerosol_forcing_w_m2: float | None = parameter(
        None, "F_other", "W/m²", "constant forcing in place of the aerosol series",
        source=_DOCUMENTED, at_least=-2, at_most=2,
    )  # fmt: skip
    methane_lifetime_yr: float = parameter(
        12.0, "life_CH4", "years", "lifetime of methane",
        source=_DOCUMENTED, at_least=1, at_most=50,
    )  # fmt: skip
    nitrous_oxide_lifetime_yr: float = parameter(
        114.0, "life_N2O", "years", "lifetime of nitrous oxide",
        source=_DOCUMENTED, at_least=1, at_most=500,
    )  # fmt: skip
    fertilisation_scale: float = parameter(
        1.0, "k_fert", "", "factor on the CO2 fertilisation of crops; 0 removes it",
        source=_OFF, at_least=0, at_most=5,
    )  # fmt: skip
    crop_climate_scale: float = parameter(
        1.0, "k_crop", "", "factor on the effect of the level of warming on crops",
        source=_OFF, at_least=0, at_most=5,
    )  # fmt: skip
    storm_scale: float = parameter(
        1.0, "k_storm", "", "factor on storm damage and deaths; 0 removes them",
        source=_OFF, at_least=0, at_most=5,
    )  # fmt: skip
    tax_usd_per_tc: float = parameter(
        0.0, "tax", "$/tC", "carbon tax in 2005", source="no policy", at_least=0, at_most=1e5
    )
    tax_premium: float = parameter(
        0.03, "r_tax", "1/yr", "growth of the tax above that of world income per head",
        source="Tol (2009), section 3", at_least=0, at_most=0.2,
    )  # fmt: skip
    backstop_usd_per_tc: float | None = parameter(
        None, "backstop", "$/tC", "marginal cost of CO2 abatement above which no more is done",
        source=_OFF, above=0,
    )  # fmt: skip
    non_co2_efficacy: float = parameter(
        1.0, "k_other", "", "factor on the CH4 and N2O that a given tax abates",
        source=_OFF, at_least=0.01, at_most=100,
    )  # fmt: skip
    methane_tax_factor: float = parameter(
        1.0, "k_CH4", "tC/tCH4", "tax on a tonne of methane over that on a tonne of carbon",
        source="FUND 3.9", at_least=0, at_most=100,
    )  # fmt: skip
    methane_cost_share: float = parameter(
        0.0, "c_CH4", "", "share of methane's abatement cost that is taken from income",
        source="FUND 3.9", at_least=0, at_most=1,
    )  # fmt: skip
    largest_non_co2_cut: float = parameter(
        0.99, "r_other", "", "largest cut in a region's CH4 or N2O; over 1 offsets other regions",
        source="FUND 3.9", at_least=0, at_most=2,
    )  # fmt: skip
    growth_effect: int = parameter(
        1, "growth", "", "1 if the social cost counts what a pulse does through income, else 0",
        source="FUND 3.9", at_least=0, at_most=1, whole=True,
    )  # fmt: skip
    fossil_step: float = parameter(
        1.0, "k_step", "", "further factor on fossil CO2 emissions from 2001 on",
        source=_OFF, at_least=0.1, at_most=5,
    )  # fmt: skip
    fossil_ramp: float = parameter(
        1.0, "k_ramp", "", "the same, but reached at a constant rate of growth over 2001-2100",
        source=_OFF, at_least=0.1, at_most=5,
    )  # fmt: skip
    caps_temporary_cuts: int = parameter(
        1, "cap", "", "1 if the temporary cuts in CO2 may not add up to more than all emissions",
        source="assumption: FUND has no cap", at_least=0, at_most=1, whole=True,
    )  # fmt: skip


def stack(members: Sequence[FundSettings]) -> SimpleNamespace:
    """Each setting as an array over the members, with NaN where it is unset."""
    return SimpleNamespace(
        **{
            field.name: np.array([getattr(member, field.name) for member in members], dtype=float)
            for field in fields(FundSettings)
        }
    )
