"""What a reader may vary in DICE."""

from dataclasses import dataclass, replace
from functools import lru_cache

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.economy.dice.calibration import DICE2007, DICE2010
from replication.economy.dice.calibration2023 import DICE2023
from replication.economy.dice.vintage import Vintage

VINTAGES: dict[int, Vintage] = {2007: DICE2007, 2010: DICE2010, 2023: DICE2023}


@dataclass(frozen=True, kw_only=True)
class DiceSettings(Parameters):
    """A vintage of DICE and the changes made to it. A value left at None is the vintage's own.

    Parameters
    ----------
    vintage
        2007, 2010 or 2023.
    time_preference
        The pure rate of time preference, per year: 0.015 is 1.5%.
    elasticity
        The elasticity of marginal utility.
    sensitivity_c
        Equilibrium warming for doubled CO2, in °C.
    damage_exponent
        The power of warming in the damages. Their coefficient stays as it is.
    optimal
        Choose abatement and savings to maximise welfare. Otherwise both are held: for 2007 and
        2010 at the baseline, which has no climate policy for 250 years, and for 2023 at the
        optimum under its own cycle and parameters, with no net removals below 0.5 °C of warming.
    annual
        Spin the vintage's own cycle up and step it by years, as any other cycle is.

    Raises
    ------
    InputError
        If there is no such vintage, or a value is outside its range.
    """

    vintage: int = parameter(2007, "vintage", "", "which DICE", source="a choice", whole=True)
    time_preference: float | None = parameter(
        None, "rho", "1/yr", "pure rate of time preference",
        source="each vintage's own: 0.015, 0.015 and, with its premium for risk, 0.0263",
        at_least=0, at_most=0.2,
    )  # fmt: skip
    elasticity: float | None = parameter(
        None, "eta", "", "elasticity of marginal utility",
        source="each vintage's own: 2, 1.5 and 0.95", at_least=0, at_most=5,
    )  # fmt: skip
    sensitivity_c: float | None = parameter(
        None, "beta", "°C", "equilibrium warming for doubled CO2",
        source="each vintage's own: 3.0, 3.2 and 3.0", at_least=1, at_most=12,
    )  # fmt: skip
    damage_exponent: float = parameter(
        2.0, "exponent", "", "power of warming in the damages",
        source="every vintage", at_least=1, at_most=6,
    )  # fmt: skip
    optimal: bool = False
    annual: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.vintage not in VINTAGES:
            known = ", ".join(map(str, VINTAGES))
            raise InputError(f"There is no DICE of {self.vintage}. Choose from: {known}.")


def calibrated(settings: DiceSettings) -> Vintage:
    """The vintage with these settings. Equal ones share an object, and so its cached optimum."""
    return _calibrated(replace(settings, optimal=False, annual=False))


@lru_cache(maxsize=256)
def _calibrated(settings: DiceSettings) -> Vintage:
    if settings == DiceSettings(vintage=settings.vintage):
        return VINTAGES[settings.vintage]
    return replace(VINTAGES[settings.vintage], damage_exponent=settings.damage_exponent).varied(
        time_preference=settings.time_preference,
        marginal_utility_elasticity=settings.elasticity,
        climate_sensitivity_c=settings.sensitivity_c,
    )
