"""BEAM, the Bolin and Eriksson Adjusted Model of Glotter et al. (2014), Appendix A."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.carbon import carbonate
from replication.carbon.beam_integrator import ImplicitYear
from replication.carbon.carbonate import Constants, Value
from replication.carbon.extremes import highest, lowest
from replication.carbon.interface import CarbonCycle
from replication.carbon.three_box import GTC_PER_PPM

__all__ = ["BEAM", "BEAM_NO_TEMP", "Beam", "BeamParameters"]

PREINDUSTRIAL_GTC = 596.0  # Table 4
ATMOSPHERE_MOL, OCEAN_MOL = 1.77e20, 7.8e22  # AM and OM, Table 3
# Up to this many members, plain numbers are quicker than arrays.
_SMALL_BATCH = 2


@dataclass(frozen=True)
class BeamParameters(Parameters):
    """The values of Table 3 that the paper calls poorly constrained, and the alkalinity.

    Parameters
    ----------
    air_sea_per_yr
        The rate of exchange between the air and the upper ocean, per year.
    mixing_per_yr
        The rate of exchange between the upper and the lower ocean, per year.
    volume_ratio
        The volume of the lower ocean over that of the upper.
    alkalinity_gtc
        The alkalinity of the upper ocean, in GtC.

    Raises
    ------
    InputError
        If a value is outside its range.
    """

    air_sea_per_yr: float = parameter(
        0.2, "k_a", "1/yr", "rate of exchange between air and upper ocean",
        source="Table 3", at_least=0.001, at_most=10,
    )  # fmt: skip
    mixing_per_yr: float = parameter(
        0.05, "k_d", "1/yr", "rate of exchange between upper and lower ocean",
        source="Table 3", at_least=0, at_most=2,
    )  # fmt: skip
    volume_ratio: float = parameter(
        50.0, "delta", "", "volume of the lower ocean over that of the upper",
        source="Table 3", at_least=1, at_most=500,
    )  # fmt: skip
    alkalinity_gtc: float = parameter(
        767.0, "Alk", "GtC", "alkalinity of the upper ocean",
        source="Table 3", at_least=50, at_most=20_000,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Beam(Parameters, CarbonCycle):
    """Atmosphere, upper and lower ocean, with uptake that falls as the ocean acidifies.

    The state is the three stocks in GtC, then the warming that the chemistry last saw. With E for
    emissions, the stocks follow eqs 4-6::

        uptake  = k_a * (air - A * B * upper)
        sinking = k_d * (upper - lower / delta)
        d(air)/dt = E - uptake,  d(upper)/dt = uptake - sinking,  d(lower)/dt = sinking

    Henry's law gives A (eq. 11). B is the share of the upper ocean's carbon that is dissolved CO2,
    and the acidity H keeps the alkalinity constant (eqs 9 and 12)::

        1 / B = 1 + k1 / H + k1 * k2 / H**2
        Alk   = (k1 / H + 2 * k1 * k2 / H**2) * B * upper

    These equations are stiff, so a year is two steps of an implicit method.

    Parameters
    ----------
    name
        The name used in tables.
    description
        One line on the model's structure.
    source
        The publication that it comes from.
    parameters
        A ``BeamParameters``: the rates of exchange, the ocean's size and its alkalinity.
    fixed_constants
        Henry's constant, k1 and k2 (mol/kg), to be used at any warming. Without them they follow
        the warming, by eqs 14-16.
    preindustrial_ppm
        CO2 in the equilibrium from which a run starts.
    gtc_per_ppm
        GtC in one ppm of CO2.
    ocean_only
        Tells the comparison that the model has no land sink by design.

    Raises
    ------
    InputError
        If a value is outside its range, or a fixed constant is not a positive number.
    """

    name: str
    description: str = ""
    source: str = "Glotter et al. (2014), Appendix A"
    parameters: BeamParameters = field(default_factory=BeamParameters)
    fixed_constants: Constants | None = None
    preindustrial_ppm: float = parameter(
        PREINDUSTRIAL_GTC / GTC_PER_PPM, "C0", "ppm", "pre-industrial CO2",
        source="Table 4", at_least=100, at_most=1000,
    )  # fmt: skip
    gtc_per_ppm: float = parameter(
        GTC_PER_PPM, "gtc_per_ppm", "GtC/ppm", "carbon in a ppm of CO2",
        source="DICE", at_least=1, at_most=10,
    )  # fmt: skip
    ocean_only: bool = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.parameters, BeamParameters):
            raise InputError(f"The parameters of {self.name} must be a BeamParameters.")
        if not all(0 < constant < np.inf for constant in self.fixed_constants or ()):
            raise InputError(f"The fixed constants of {self.name} must be above 0 and finite.")

    def constants(self, warming_c: Value) -> Constants:
        """The chemical constants (eqs 14-16), unless they are fixed.

        Parameters
        ----------
        warming_c
            Surface warming in °C, as a number or a one-dimensional array.

        Returns
        -------
        tuple
            ``henry`` (dimensionless), and the dissociation constants ``k1`` and ``k2`` (mol/kg).
        """
        return self.fixed_constants or carbonate.constants_at(warming_c)

    def partition(self, constants: Constants) -> Value:
        """A, the atmosphere's carbon per unit of dissolved CO2 at equilibrium (eq. 11).

        Parameters
        ----------
        constants
            The chemical constants, as the method ``constants`` returns them.

        Returns
        -------
        float or array
            A, which is dimensionless.
        """
        return constants.henry * (ATMOSPHERE_MOL * (self.parameters.volume_ratio + 1) / OCEAN_MOL)

    def hydrogen_mol_kg(self, upper_gtc: Value, warming_c: Value) -> Value:
        """The upper ocean's acidity (eq. 13).

        Parameters
        ----------
        upper_gtc
            The upper ocean's carbon in GtC, which must exceed half its alkalinity.
        warming_c
            Surface warming in °C.

        Returns
        -------
        float or array
            The concentration of hydrogen ions, in mol/kg.
        """
        alkalinity = self.parameters.alkalinity_gtc
        return carbonate.hydrogen_mol_kg(upper_gtc, alkalinity, self.constants(warming_c))

    def state_of(self, air_gtc: float, upper_gtc: float, lower_gtc: float) -> Array:
        """The state with these stocks, and no warming.

        Parameters
        ----------
        air_gtc
            The atmosphere's carbon, in GtC.
        upper_gtc
            The upper ocean's carbon, in GtC.
        lower_gtc
            The lower ocean's carbon, in GtC.

        Returns
        -------
        array
            A state of one member, from which a run can start.
        """
        return np.array([[air_gtc], [upper_gtc], [lower_gtc], [0.0]])

    def preindustrial_state(self) -> Array:
        air_gtc, constants = self.preindustrial_ppm * self.gtc_per_ppm, self.constants(0.0)
        upper_gtc = carbonate.carbon_in_equilibrium_gtc(
            air_gtc / self.partition(constants), self.parameters.alkalinity_gtc, constants
        )
        return self.state_of(air_gtc, upper_gtc, self.parameters.volume_ratio * upper_gtc)

    def step(self, state: Array, emissions_gtc: Array, warming_c: Array) -> Array:
        stepped, count = np.empty(state.shape), state.shape[1]
        for members in range(count) if count <= _SMALL_BATCH else [slice(None)]:
            constants = self.constants(warming_c[members])
            stepped[:3, members] = self._year.after(
                state[:3, members],
                emissions_gtc[members],
                self.partition(constants),
                constants.k1 / constants.k2,
            )
        stepped[3] = state[3] if self.fixed_constants else warming_c
        return stepped

    @cached_property
    def _year(self) -> ImplicitYear:
        given = self.parameters
        return ImplicitYear(
            given.air_sea_per_yr, given.mixing_per_yr, given.volume_ratio, given.alkalinity_gtc
        )

    def co2_ppm(self, state: Array) -> Array:
        return np.asarray(state[0] / self.gtc_per_ppm)

    def total_carbon_gtc(self, state: Array) -> Array:
        return np.asarray(state[:3].sum(axis=0))

    def outside_range(self, state: Array) -> str | None:
        coldest_c, warmest_c = carbonate.FITTED_RANGE_C
        base_c = carbonate.BASE_TEMPERATURE_K - 273.15
        if self.fixed_constants or (
            coldest_c <= base_c + lowest(state[3]) and base_c + highest(state[3]) <= warmest_c
        ):
            return None
        return (
            f"the ocean has left the {coldest_c:g} to {warmest_c:g} °C "
            "on which its dissociation constants were fitted."
        )


BEAM = Beam(
    name="beam",
    description="Three boxes with carbonate chemistry that responds to warming; ocean only",
)
BEAM_NO_TEMP = Beam(
    name="beam-no-temp",
    description="Three boxes with carbonate chemistry at a fixed 10 °C; ocean only",
    source="Glotter et al. (2014), Appendix A and Table 3",
    fixed_constants=carbonate.TABLE_3,
)
CYCLES = (BEAM, BEAM_NO_TEMP)
