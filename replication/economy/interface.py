"""What the comparison asks of every economy: a price of carbon under any carbon cycle."""

from dataclasses import dataclass
from typing import Protocol

from replication.carbon import CarbonCycle


@dataclass(frozen=True)
class Valuation:
    """One economy's advice under one carbon cycle."""

    #: The social cost of carbon, in the economy's own emission year and dollar year.
    usd_per_tc: float
    #: The optimal share of baseline emissions abated in that year; None if nothing is optimised.
    abatement: float | None = None
    #: The same share in 2050, or in the period that contains it.
    abatement_2050: float | None = None
    #: What the reader should know of this result, such as why its abatement is missing.
    note: str = ""
    #: The two paths in words, if the price is not taken on the path whose abatement is given.
    separate_paths: str = ""


class Valuer(Protocol):
    """Price carbon. An argument left at None keeps the chapter's headline value."""

    def __call__(
        self,
        cycle: CarbonCycle,
        *,
        discount_rate: float | None = None,
        climate_sensitivity_c: float | None = None,
    ) -> Valuation: ...


class Pricer(Protocol):
    """The social cost alone, in dollars per tonne of carbon, for the arguments of a ``Valuer``."""

    def __call__(
        self,
        cycle: CarbonCycle,
        *,
        discount_rate: float | None = None,
        climate_sensitivity_c: float | None = None,
    ) -> float: ...


@dataclass(frozen=True)
class Economy:
    """An economy as the comparison sees it. With its own cycle it gives its chapter's number."""

    name: str
    #: What is valued, in one line.
    description: str
    own_cycle: str
    #: The year of the emission that is priced.
    emission_year: int
    dollar_year: int
    #: The headline annual rate of pure time preference, or its nearest counterpart.
    discount_rate: float
    #: Headline equilibrium warming for doubled CO2; None if the economy has no temperature.
    climate_sensitivity_c: float | None
    #: How a cycle other than its own is started, in one sentence.
    foreign_start: str
    value: Valuer
    #: ``value(...).usd_per_tc`` without the search for an optimum, where that saves work.
    price: Pricer | None = None
    #: Where the own cycle takes longer steps than any other: the same economy with that cycle
    #: spun up and stepped by years like the rest, so that a ratio holds no bias from stepping.
    like_for_like: "Economy | None" = None
    #: What the economy adds to any ``discount_rate`` for risk, per year.
    risk_premium: float = 0.0
