"""The parameters of the Ramsey economy: Joos et al. (1999), Appendix I."""

from dataclasses import dataclass

import numpy as np

from replication.base.errors import InputError
from replication.base.parameters import Parameters, parameter
from replication.base.units import Array
from replication.climate import TwoLayerModel

FIRST_YEAR = 1990
_APPENDIX = "Appendix I"
_MAX_PERIODS = 220


@dataclass(frozen=True)
class RamseyParameters(Parameters):
    """The economy of eqs. 3.1 to 3.7. Money is in trillions of 1990 dollars, and flows are annual.

    ``describe()`` gives each value's symbol, which ``with_symbols`` and ``--set`` take.

    Parameters
    ----------
    discount_rate
        The utility discount rate, as a fraction a year.
    output_1990, capital_1990
        Benchmark output and capital, in trillions. Together they fix the beta of eq. 3.2.
    labour_share
        Labour's share of output, as a fraction.
    growth_rate, depreciation_rate
        Growth of effective labour and depreciation of capital, as fractions a year.
    full_abatement_cost
        The fraction of output that it costs to abate all emissions (eq. 3.4).
    carbon_intensity
        Emissions before abatement, in GtC per trillion dollars of output (eq. 3.3).
    critical_rise_ppm
        The rise in CO2 that destroys all output, in ppm (eq. 3.1).
    harmless_excess_ppm
        The CO2 from which that rise is measured, in ppm above pre-industrial. None takes the
        cycle's own level in 1990, as Appendix I does; 0 is eq. 3.1 as printed.
    starting_excess_ppm
        CO2 as 1990 opens, in ppm *above 280*, so 73 for 353 ppm. With None, an ocean-only cycle
        is run on fossil emissions from 1900, and any other starts at 73.
    starting_capital
        Capital in 1990, in trillions, with beta unchanged. None takes ``capital_1990``.
    period_yr
        The length of a period, in years.
    final_year, last_reported_year
        The first year of the last period that is solved, and of the last that is returned.
    sensitivity_c
        Warming for doubled CO2, in °C. It acts only on a cycle that feels warming.

    Raises
    ------
    InputError
        If a value is outside its range, or the horizon is not a whole number of periods, or is
        more than 220 of them.
    """

    discount_rate: float = parameter(
        0.03, "rho", "per year", "utility discount rate",
        source="Section 4.1", at_least=-0.02, at_most=0.1,
    )  # fmt: skip
    output_1990: float = parameter(
        22.9, "y", "trillion $/yr", "output in 1990, in trillions",
        source=_APPENDIX, above=0, at_most=1000,
    )  # fmt: skip
    capital_1990: float = parameter(
        63.0, "K", "trillion $", "capital in 1990, in trillions",
        source=_APPENDIX, above=0, at_most=5000,
    )  # fmt: skip
    labour_share: float = parameter(
        0.725, "alpha", "fraction", "labour's share of output",
        source=_APPENDIX, at_least=0.1, at_most=0.95,
    )  # fmt: skip
    growth_rate: float = parameter(
        0.02, "g", "per year", "growth of effective labour",
        source=_APPENDIX, at_least=-0.05, at_most=0.1,
    )  # fmt: skip
    depreciation_rate: float = parameter(
        0.05, "nu", "per year", "depreciation of capital", source=_APPENDIX, at_least=0, below=1
    )
    full_abatement_cost: float = parameter(
        0.2, "tau", "fraction", "output lost to full abatement", source=_APPENDIX, above=0, below=1
    )
    carbon_intensity: float = parameter(
        0.26, "sigma", "GtC/trillion $", "emissions per unit of output, in GtC per trillion",
        source=_APPENDIX, at_least=0, at_most=10,
    )  # fmt: skip
    critical_rise_ppm: float = parameter(
        801.0, "Omega", "ppm", "rise in CO₂ that destroys all output", source=_APPENDIX, above=0
    )
    harmless_excess_ppm: float | None = parameter(
        None, "Q_base", "ppm",
        "CO2 above pre-industrial from which damage is measured; unset, that of 1990",
        source=_APPENDIX, at_least=0, at_most=250,
    )  # fmt: skip
    starting_excess_ppm: float | None = parameter(
        None, "Q0", "ppm",
        "CO2 in 1990 above the pre-industrial 280 ppm; unset, an ocean's pre-run or else 73",
        source="footnote 2; assumption", at_least=0, at_most=250,
    )  # fmt: skip
    starting_capital: float | None = parameter(
        None, "K0", "trillion $", "capital in 1990, in trillions, with beta unchanged; unset, K",
        source=_APPENDIX, above=0, at_most=5000,
    )  # fmt: skip
    period_yr: int = parameter(
        10, "dt", "years", "length of a period",
        source="Section 3", at_least=1, at_most=30, whole=True,
    )  # fmt: skip
    final_year: int = parameter(
        2200, "t_end", "year", "start of the last period",
        source="Section 4", above=FIRST_YEAR, at_most=2500, whole=True,
    )  # fmt: skip
    last_reported_year: int = parameter(
        2100, "t_report", "year", "last year reported, if before t_end",
        source="Section 4", at_least=FIRST_YEAR, whole=True,
    )  # fmt: skip
    sensitivity_c: float = parameter(
        TwoLayerModel.sensitivity_c, "S", "°C", "climate sensitivity, for cycles that feel warming",
        source="assumption", at_least=0.1, at_most=10,
    )  # fmt: skip

    def __post_init__(self) -> None:
        super().__post_init__()
        span_yr = self.final_year - FIRST_YEAR
        if span_yr % self.period_yr:
            raise InputError(
                f"The {span_yr} years from {FIRST_YEAR} to t_end must be a whole number of "
                f"periods of dt = {self.period_yr} years."
            )
        if len(self.elapsed_yr) > _MAX_PERIODS:
            raise InputError(f"t_end and dt give more than {_MAX_PERIODS} periods.")

    @property
    def elapsed_yr(self) -> Array:
        """Years from 1990 to the start of each period."""
        return np.arange(0.0, self.final_year - FIRST_YEAR + 1, self.period_yr)

    @property
    def utility_weights(self) -> Array:
        """The discount factors of eq. 3.7."""
        return (1 + self.discount_rate) ** -self.elapsed_yr

    @property
    def productivity(self) -> float:
        """The beta with which eq. 3.2 gives benchmark output from benchmark capital."""
        return float(self.output_1990 / self.capital_1990 ** (1 - self.labour_share))

    @property
    def capital_survival(self) -> float:
        """The share of capital that outlasts a period, which is the nu of eq. 3.6."""
        return (1 - self.depreciation_rate) ** self.period_yr
