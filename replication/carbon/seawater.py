"""The carbonate system of surface seawater at fixed temperature, salinity and alkalinity."""

import math
from dataclasses import dataclass

import numpy as np

from replication.base.parameters import Parameters, parameter
from replication.base.units import Array


@dataclass(frozen=True)
class Seawater(Parameters):
    """Carbonate, borate and water equilibria. CO2 is treated as an ideal gas."""

    temperature_c: float = parameter(
        10.0, "T", "°C", "temperature", source="a choice", at_least=-2, at_most=50
    )
    salinity: float = parameter(
        35.0, "S", "g/kg", "salinity", source="a choice", at_least=0, at_most=50
    )
    alkalinity_mol_kg: float = parameter(
        2.3e-3, "Alk", "mol/kg", "total alkalinity", source="a choice", above=0, at_most=0.01
    )

    def equilibria(self, hydrogen_mol_kg: Array) -> tuple[Array, Array]:
        """Dissolved inorganic carbon (mol/kg) and CO2 pressure (ppm) at a given acidity.

        Both are explicit in the hydrogen ion, so a table of one against the other needs no
        root search.
        """
        kelvin, salinity, hydrogen = self.temperature_c + 273.15, self.salinity, hydrogen_mol_kg
        log_kelvin, root, hecto = math.log(kelvin), math.sqrt(salinity), kelvin / 100
        # Weiss (1974).
        solubility = math.exp(
            93.4517 / hecto - 60.2409 + 23.3585 * math.log(hecto)
            + salinity * (0.023517 - 0.023656 * hecto + 0.0047036 * hecto**2)
        )  # fmt: skip
        # Lueker, Dickson and Keeling (2000).
        first = 10 ** -(
            3633.86 / kelvin - 61.2172 + 9.6777 * log_kelvin
            - 0.011555 * salinity + 0.0001152 * salinity**2
        )  # fmt: skip
        second = 10 ** -(
            471.78 / kelvin + 25.929 - 3.16967 * log_kelvin
            - 0.01781 * salinity + 0.0001122 * salinity**2
        )  # fmt: skip
        # Dickson (1990).
        boric = math.exp(
            np.polyval([-0.0996, 1.728, -77.942, -2890.53, -8966.9], root) / kelvin
            + np.polyval([1.62142, 137.1942, 148.0248], root)
            - np.polyval([0.2474, 25.085, 24.4344], root) * log_kelvin
            + 0.053105 * root * kelvin
        )
        # Millero (1995), less 0.015 to move it from the seawater pH scale to the total one.
        water = math.exp(
            148.9802 - 0.015 - 13847.26 / kelvin - 23.6521 * log_kelvin - 0.01615 * salinity
            + (118.67 / kelvin - 5.977 + 1.0495 * log_kelvin) * root
        )  # fmt: skip
        boron = 0.0004157 * salinity / 35  # Uppström (1974).
        carbonate_alkalinity = (
            self.alkalinity_mol_kg
            - boron * boric / (boric + hydrogen)
            - water / hydrogen
            + hydrogen
        )
        bicarbonate = carbonate_alkalinity / (1 + 2 * second / hydrogen)
        dissolved_co2 = bicarbonate * hydrogen / first
        carbon = dissolved_co2 + bicarbonate * (1 + second / hydrogen)
        return carbon, 1e6 * dissolved_co2 / solubility
