"""Every choice that we made where the paper is silent or wrong."""

from dataclasses import dataclass

from replication.base.parameters import Parameters, parameter
from replication.base.text import ChapterText
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

TEXT = ChapterText(__file__)


@dataclass(frozen=True)
class Example0000Parameters(Parameters):
    """Each has the paper's symbol, a unit and limits. ``solve --set`` takes the symbols."""

    emissions_gtc: float = parameter(10.0, "E", "GtC/yr", "constant emissions", at_least=0)
    airborne_share: float = parameter(0.5, "phi", "", "share that enters", at_least=0, at_most=1)
    lifetime_yr: float = parameter(100.0, "tau", "years", "e-folding time of CO2", above=0)


HEADLINE = Example0000Parameters()
READINGS = Readings(
    Reading(AS_DOCUMENTED, TEXT("readings", AS_DOCUMENTED), HEADLINE),
    Reading(RECONSTRUCTED, TEXT("readings", RECONSTRUCTED), HEADLINE),
    search=TEXT("readings", "search"),
)
