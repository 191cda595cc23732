"""The ways to read Tol (2009), whose version 2.9 of FUND is not to be had."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from replication.base.parameters import Parameters, check_value, parameter
from replication.base.text import ChapterText
from replication.economy.fund import Ceiling, Discounting, FundSettings
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

TEXT = ChapterText(__file__)

#: Beta of eq. 2, in GtC a year per °C.
FEEDBACKS = {"none": 0.0, "low": 0.6, "mid": 2.6, "high": 7.5}
TARGETS_W_M2 = (5.8, 4.6, 3.4)
MIDDLE_TARGET_W_M2 = 4.6
DOLLAR_YEAR = 1995
#: What the first reading runs, since the paper's version 2.9 is not to be had.
LATER_VERSION = "FUND 3.9"

# experiments/fitting.py finds these again, and a test compares.
FOSSIL_SCALE, FERTILISATION_SCALE = 1.1622, 0.7791
FOSSIL_SCALE_ALONE = 1.1568
FITTED_OFFSET_W_M2 = 0.1032

#: FUND 3.7.2's sulphur term warms, by nearly this much in every year.
SULPHUR_W_M2 = 0.65
_MONTE_CARLO = "selected: Table MC of FUND's documentation"
_OLDER_VERSION = "selected: FUND 3.7.2"


def _reset(name: str, default: float, source: str) -> Any:
    """A setting of FUND with another default."""
    symbol = next(each for each in fields(FundSettings) if each.name == name).metadata["symbol"]
    return field(default=default, metadata={"symbol": replace(symbol, source=source)})


@dataclass(frozen=True)
class PaperSettings(FundSettings):
    """The model of the reconstructed reading."""

    sensitivity_c: float = _reset("sensitivity_c", 2.5, "section 2")
    response_time_yr: float | None = _reset("response_time_yr", 50, _MONTE_CARLO)
    feedback_base_year: int = _reset("feedback_base_year", 2000, "eq. 2a")
    storm_scale: float = _reset("storm_scale", 0, "section 2 lists no storms")
    methane_lifetime_yr: float = _reset("methane_lifetime_yr", 8.6, _MONTE_CARLO)
    nitrous_oxide_lifetime_yr: float = _reset("nitrous_oxide_lifetime_yr", 120, _MONTE_CARLO)
    co2_in_1950_ppm: float | None = _reset("co2_in_1950_ppm", 297.8, _OLDER_VERSION)
    methane_forcing_factor: float = _reset("methane_forcing_factor", 1, _OLDER_VERSION)
    aerosol_forcing_w_m2: float | None = _reset(
        "aerosol_forcing_w_m2", SULPHUR_W_M2, _OLDER_VERSION
    )
    growth_effect: int = _reset("growth_effect", 0, _OLDER_VERSION)
    # A warming potential of 21, converted as FUND converts that of N2O: 21 x 44/12 / 1000.
    methane_tax_factor: float = _reset(
        "methane_tax_factor", 0.077, "selected: inferred from FUND 3.7.2"
    )
    largest_non_co2_cut: float = _reset(
        "largest_non_co2_cut", 1.98, "selected: twice the cut at every tax, section 4"
    )
    fossil_scale: float = _reset("fossil_scale", FOSSIL_SCALE, "fitted to 817 ppm")
    fertilisation_scale: float = _reset(
        "fertilisation_scale", FERTILISATION_SCALE, "fitted to 1.93 $/tC"
    )
    # The searches set these two, so they have no symbol.
    tax_usd_per_tc: float = 0.0
    tax_premium: float = 0.03

    def __post_init__(self) -> None:
        super().__post_init__()
        check_value("tax_usd_per_tc", "tax in 2005", self.tax_usd_per_tc, at_least=0, at_most=1e5)
        check_value("tax_premium", "growth of the tax", self.tax_premium, at_least=0, at_most=0.2)


@dataclass(frozen=True)
class TolParameters(Parameters):
    """All that ``solve`` accepts."""

    discounting: Discounting = field(default_factory=Discounting)
    model: PaperSettings = field(default_factory=PaperSettings)
    target_w_m2: float | None = parameter(
        None, "target", "W/m²",
        "ceiling on forcing above pre-industrial, in W/m² and not ppm; adds a row for its tax",
        source="section 4", above=0, at_most=20,
    )  # fmt: skip
    ceiling: Ceiling = field(default_factory=Ceiling)


@dataclass(frozen=True)
class TolChoices:
    """One reading of the whole paper. The defaults are the reconstructed one."""

    model: FundSettings = field(default_factory=PaperSettings)
    ceiling: Ceiling = field(default_factory=Ceiling)
    #: Counts towards every target, on top of the forcing that the ceiling tests.
    offset_w_m2: float = 0.0
    #: Whether Table 5's row of "low" non-CO2 abatement is the one with double efficacy.
    labels_exchanged: bool = True

    def __post_init__(self) -> None:
        check_value("offset_w_m2", "forcing added to what a target counts", self.offset_w_m2)


HEADLINE = TolChoices()
DOCUMENTED = TolChoices(
    # A half-life of 50 years is an e-folding time of 72.1; Shine et al. (1990) have 6.3 W/m².
    model=FundSettings(
        sensitivity_c=2.5,
        response_time_yr=72.1,
        co2_forcing_w_m2=6.3,
        feedback_base_year=2000,
        storm_scale=0,
    ),
    ceiling=Ceiling(first_year=2100, last_year=2100, counts_aerosols=1),
    labels_exchanged=False,
)
MET_IN_2100 = TolChoices(ceiling=Ceiling(first_year=2100, last_year=2100))
WITH_OFFSET = TolChoices(offset_w_m2=FITTED_OFFSET_W_M2)

SELECTED = PaperSettings(fossil_scale=1, fertilisation_scale=1)
EMISSIONS_FITTED = replace(SELECTED, fossil_scale=FOSSIL_SCALE_ALONE)
#: The models on the way from the one reading to the other.
STEPS = {
    "literal": DOCUMENTED.model,
    "selected": SELECTED,
    "emissions fitted": EMISSIONS_FITTED,
    "headline": HEADLINE.model,
}

READINGS = Readings(
    Reading(AS_DOCUMENTED, TEXT("readings", AS_DOCUMENTED), DOCUMENTED),
    Reading(RECONSTRUCTED, TEXT("readings", RECONSTRUCTED), HEADLINE),
    Reading("fitted offset", TEXT("readings", "fitted offset"), WITH_OFFSET),
    Reading("met in 2100", TEXT("readings", "met in 2100"), MET_IN_2100),
    search=TEXT("readings", "search"),
    documented_with=LATER_VERSION,
)


def with_each_feedback(settings: FundSettings, **changes: Any) -> list[FundSettings]:
    """One member for each of the paper's four strengths."""
    return [replace(settings, feedback_gtc_per_c=beta, **changes) for beta in FEEDBACKS.values()]
