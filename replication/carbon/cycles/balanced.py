"""A stand-in for the balanced carbon cycle of O'Neill (1996), whose parameters are not printed.

The structure is the paper's: an upwelling-diffusion ocean with carbonate chemistry, and a
biosphere whose two photosynthetic boxes are fertilised by CO2 (eq. 30). Nothing depends on warming.
"""

from dataclasses import dataclass, field
from functools import cached_property, partial

import numpy as np

from replication.base.parameters import Parameters, parameter
from replication.base.units import GTC_PER_PPM, Array
from replication.carbon.cohorts import Cohorts
from replication.carbon.extremes import highest
from replication.carbon.interface import CarbonCycle
from replication.carbon.network import Flux, Network
from replication.carbon.seawater import Seawater

__all__ = ["BalancedCycle", "BalancedParameters"]

AIR, LEAVES, GROUND, WOOD, DETRITUS, SOIL, MIXED_LAYER = range(7)
DEEP_LAYERS = 40
#: The observed level at the start of 1765.
PREINDUSTRIAL_PPM = 277.886
_AIR_GTC = PREINDUSTRIAL_PPM * GTC_PER_PPM

# The five boxes of Emanuel, Killough and Olson (1981), in GtC and GtC per year.
LAND_GTC = {LEAVES: 37.0, GROUND: 69.0, WOOD: 452.0, DETRITUS: 81.0, SOIL: 1121.0}
PHOTOSYNTHESIS_GTC_YR = {LEAVES: 77.0, GROUND: 36.0}
LAND_FLOWS_GTC_YR = {
    LEAVES: {WOOD: 31.0, DETRITUS: 21.0, AIR: 25.0},
    GROUND: {DETRITUS: 12.0, SOIL: 6.0, AIR: 18.0},
    WOOD: {DETRITUS: 15.0, SOIL: 2.0, AIR: 14.0},
    DETRITUS: {SOIL: 3.0, AIR: 45.0},
    SOIL: {AIR: 11.0},
}

_GTC_PER_MOL = 12.011e-15
_SEAWATER_KG_M3 = 1025.0
_SUBSTEPS = 4
# Photosynthesis takes its slope from the start of a substep, which is stable well past this.
_HIGHEST_PPM = 6000.0
# Eq. 31 has a pole where the air is back at equilibrium and the plants are not. It is rounded
# off over this much excess in the air.
_POLE_WIDTH_GTC = 1.0
_ASSUMED = "assumption"


@dataclass(frozen=True)
class BalancedParameters(Parameters):
    """What can be varied in the model. The land's stocks and flows are fixed above."""

    fertilisation: float = parameter(
        0.6636, "beta", "", "rise in photosynthesis per unit of ln CO2",
        source="fitted: 16 GtC of land use in the 1980s", at_least=0, at_most=1,
    )  # fmt: skip
    ocean_area_m2: float = parameter(
        3.62e14, "A", "m²", "ocean area", source=_ASSUMED, at_least=1e14, at_most=5e14
    )
    ocean_depth_m: float = parameter(
        4000.0, "H", "m", "ocean depth", source=_ASSUMED, at_least=1000, at_most=6000
    )
    mixed_depth_m: float = parameter(
        75.0, "h", "m", "depth of the mixed layer", source=_ASSUMED, at_least=25, at_most=500
    )
    diffusivity_m2_yr: float = parameter(
        4700.0, "K", "m²/yr", "vertical diffusivity", source=_ASSUMED, at_least=1000, at_most=2e4
    )
    upwelling_m_yr: float = parameter(
        3.5, "w", "m/yr", "upwelling velocity", source=_ASSUMED, at_least=0, at_most=10
    )
    polar_share: float = parameter(
        0.5, "pi", "", "excess in sinking polar water, relative to the mixed layer",
        source=_ASSUMED, at_least=0, at_most=1,
    )  # fmt: skip
    gas_exchange_mol_m2_yr: float = parameter(
        17.0,
        "g",
        "mol/m²/yr",
        "gross air-sea flux in 1765",
        source=_ASSUMED,
        at_least=1,
        at_most=50,
    )
    sea_temperature_c: float = parameter(
        18.0, "T_sea", "°C", "mixed-layer temperature", source=_ASSUMED, at_least=2, at_most=35
    )
    salinity: float = parameter(
        35.0, "S_sea", "", "salinity", source=_ASSUMED, at_least=19, at_most=43
    )
    alkalinity_umol_kg: float = parameter(
        2320.0, "Alk", "µmol/kg", "alkalinity", source=_ASSUMED, at_least=1500, at_most=3500
    )
    size_elasticity: float = parameter(
        0.0, "s", "", "elasticity of photosynthesis to the plants' own mass, in 1765",
        source="assumption, kept after others were tried", at_least=0, at_most=0.9,
    )  # fmt: skip


class BalancedNetwork(Network):
    """The model's reservoirs, in GtC. Three fluxes are nonlinear: two to plants, one from sea."""

    def __init__(self, parameters: BalancedParameters) -> None:
        self.parameters = p = parameters
        water = Seawater(p.sea_temperature_c, p.salinity, 1e-6 * p.alkalinity_umol_kg)
        carbon_mol_kg, pressure_ppm = water.equilibria(np.logspace(-9.8, -5.5, 40_000))
        gtc_per_m = carbon_mol_kg * _SEAWATER_KG_M3 * p.ocean_area_m2 * _GTC_PER_MOL
        resting_gtc_per_m = float(np.interp(PREINDUSTRIAL_PPM, pressure_ppm, gtc_per_m))
        self._gross_gtc_yr = p.gas_exchange_mol_m2_yr * p.ocean_area_m2 * _GTC_PER_MOL
        #: The carbonate system as a table: the mixed layer's carbon, and its flux to the air.
        self._mixed_gtc = gtc_per_m * p.mixed_depth_m
        self._outgassing_gtc_yr = self._gross_gtc_yr * pressure_ppm / PREINDUSTRIAL_PPM
        self._layer_m = (p.ocean_depth_m - p.mixed_depth_m) / DEEP_LAYERS
        sea_gtc = resting_gtc_per_m * np.array([p.mixed_depth_m, *[self._layer_m] * DEEP_LAYERS])
        fluxes = [Flux(AIR, box, partial(self._photosynthesis, box)) for box in (LEAVES, GROUND)]
        super().__init__(
            [_AIR_GTC, *LAND_GTC.values(), *sea_gtc],
            [*fluxes, Flux(MIXED_LAYER, AIR, self._outgassing)],
            linear=self._linear_rates(),
            substeps=_SUBSTEPS,
        )
        # From each plant box's crowding, the boost of CO2 and the sea's slope to the three slopes.
        leaves, ground = (gtc_yr / _AIR_GTC for gtc_yr in PHOTOSYNTHESIS_GTC_YR.values())
        bend = p.size_elasticity - 1
        self._to_slopes = np.array(
            [[bend * leaves, 0, leaves, 0], [0, bend * ground, ground, 0], [0, 0, 0, 1]]
        )
        # From the slopes to the 2 x 2 matrix, row by row, by which the two donors' means move
        # each other. The first two fluxes leave the air, and the third leaves the sea.
        is_donor = np.array([[1, 1, 0], [0, 0, 1]])
        self._coupling = (self.donor_means[1][1:, None] * is_donor).reshape(4, 3)

    def _photosynthesis(self, box: int, masses: Array) -> Array:
        """Eq. 30. With s = 0 its parabola peaks at the box's pre-industrial size."""
        size, s = masses[box] / LAND_GTC[box], self.parameters.size_elasticity
        boost = 1 + self.parameters.fertilisation * np.log(masses[AIR] / _AIR_GTC)
        return np.asarray(PHOTOSYNTHESIS_GTC_YR[box] * boost * size * (2 - s - (1 - s) * size))

    def _outgassing(self, masses: Array) -> Array:
        return np.asarray(np.interp(masses[MIXED_LAYER], self._mixed_gtc, self._outgassing_gtc_yr))

    def _linear_rates(self) -> Array:
        p, bottom = self.parameters, MIXED_LAYER + DEEP_LAYERS
        rates = np.zeros((bottom + 1, bottom + 1))

        def transfer(donor: int, receiver: int, per_yr: float) -> None:
            rates[donor, donor] -= per_yr
            rates[receiver, donor] += per_yr

        for donor, flows in LAND_FLOWS_GTC_YR.items():
            for receiver, flow_gtc_yr in flows.items():
                transfer(donor, receiver, flow_gtc_yr / LAND_GTC[donor])
        transfer(AIR, MIXED_LAYER, self._gross_gtc_yr / _AIR_GTC)
        transfer(MIXED_LAYER, bottom, p.polar_share * p.upwelling_m_yr / p.mixed_depth_m)
        # The top of the deep ocean, half a layer from its centre, has the mixed layer's value.
        mixing_m_yr, rising_m_yr = p.diffusivity_m2_yr / self._layer_m, p.upwelling_m_yr
        transfer(MIXED_LAYER, MIXED_LAYER + 1, (2 * mixing_m_yr - rising_m_yr) / p.mixed_depth_m)
        transfer(MIXED_LAYER + 1, MIXED_LAYER, 2 * mixing_m_yr / self._layer_m)
        for upper in range(MIXED_LAYER + 1, bottom):
            transfer(upper, upper + 1, (mixing_m_yr - rising_m_yr / 2) / self._layer_m)
            transfer(upper + 1, upper, (mixing_m_yr + rising_m_yr / 2) / self._layer_m)
        return rates

    @cached_property
    def _sea_slopes(self) -> tuple[Array, Array]:
        """The stiff flux's implicit equation, solved once for all substeps.

        The table gives its secant slope against the mean excess that the mixed layer would have
        over a substep if that flux stayed at rest.
        """
        excess_gtc = self._mixed_gtc - self.equilibrium[MIXED_LAYER]
        flow_gtc_yr = self._outgassing_gtc_yr - self._gross_gtc_yr
        return excess_gtc - self.donor_means[1][-1, -1] * flow_gtc_yr, flow_gtc_yr / excess_gtc

    def _watched(self) -> Array:
        """The relative excess of the air and both plant boxes, then the two donors' means."""
        relative = np.eye(WOOD, self.size + 1) / self.equilibrium[:WOOD]
        return np.vstack([relative, self.donor_means[0][1:]])

    def substep_slopes(self, start: Array) -> Array:
        """The same slopes without iteration, since economies step the cycle very often."""
        p, rise = self.parameters, start[AIR] + 1e-300  # The offset turns 0/0 into its limit.
        boost = np.log1p(rise) / rise * p.fertilisation
        per_crowding = boost + rise / (rise * rise + (_POLE_WIDTH_GTC / _AIR_GTC) ** 2)
        # Besides zero, this is the growth at which eq. 30's parabola has its pre-industrial value.
        level = p.size_elasticity / (1 - p.size_elasticity)
        crowding = [(start[box] - level) * start[box] * per_crowding for box in (LEAVES, GROUND)]
        sea = np.interp(start[-1], *self._sea_slopes)
        slopes: Array = self._to_slopes.dot(np.array([*crowding, boost, sea]))
        return slopes

    def _mean_excess(self, slopes: Array, start: Array) -> Array:
        """The same solution by elimination, since the three fluxes have only two donors."""
        coupling, air, sea = self._coupling.dot(slopes), start[-2], start[-1]
        a, b, c, d = 1.0 - coupling[0], coupling[1], coupling[2], 1.0 - coupling[3]
        passed_on = b / d
        air = (air + passed_on * sea) / (a - passed_on * c)
        return np.array([air, air, (sea + c * air) / d])


@dataclass(frozen=True, kw_only=True)
class BalancedCycle(CarbonCycle):
    """An upwelling-diffusion ocean and a fertilised biosphere, after O'Neill (1996).

    The state is each reservoir's excess in GtC: the air, five land boxes, the mixed layer, then
    40 deep layers. With C as CO2, and 0 marking a pre-industrial value:

    - Photosynthesis into a plant box at x times its resting size (eq. 30) is
      F0 (1 + beta ln(C/C0)) x (2 - s - (1 - s) x). Every other land flow is linear in its donor.
    - The net flux into the sea is g A (C - p) / C0, where p is the CO2 pressure that the carbonate
      equilibria give for the mixed layer's carbon.
    - Below, the excess concentration c obeys dc/dt = K d²c/dz² + w dc/dz at depth z. Polar water
      sinks to the bottom with a share pi of the mixed layer's excess.

    Parameters
    ----------
    parameters
        The values that can be varied.
    name, description, source
        How the cycle is listed.
    """

    parameters: BalancedParameters = field(default_factory=BalancedParameters)
    name: str = "balanced"
    description: str = "Upwelling-diffusion ocean with carbonate chemistry; fertilised biosphere"
    source: str = "Stand-in for the model of O'Neill (1996); land from Emanuel et al. (1981)"
    preindustrial_ppm: float = field(default=PREINDUSTRIAL_PPM, init=False)

    @cached_property
    def network(self) -> BalancedNetwork:
        """The reservoirs and their fluxes."""
        return BalancedNetwork(self.parameters)

    def preindustrial_state(self) -> Array:
        return np.zeros((MIXED_LAYER + DEEP_LAYERS + 1, 1))

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        return self.network.step(state, emissions_gtc)

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(self.preindustrial_ppm + state[AIR] / self.gtc_per_ppm)

    def total_carbon_gtc(self, state: Array) -> Array:
        return np.asarray(state.sum(axis=0))

    def outside_range(self, state: Array) -> str | None:
        if self.preindustrial_ppm + highest(state[AIR]) / self.gtc_per_ppm > _HIGHEST_PPM:
            return f"CO2 is above {_HIGHEST_PPM:g} ppm, the most for which its step is checked."
        return None

    def cohorts(self, emissions_gtc: Array) -> Cohorts:
        """Eq. 28, in ppm per GtC, with photosynthesis charged to the air alone as in eq. 31.

        Parameters
        ----------
        emissions_gtc
            GtC in each year, from pre-industrial equilibrium.

        Returns
        -------
        Cohorts
            As from ``Network.cohorts``, for the air.
        """
        return self.network.cohorts(emissions_gtc, AIR, per_unit=self.gtc_per_ppm)


CYCLES = (BalancedCycle(),)
