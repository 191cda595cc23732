"""Our choices where the paper is silent or says two things."""

from dataclasses import dataclass, field

from replication.base.text import ChapterText
from replication.economy.tahvonen import Problem
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

TEXT = ChapterText(__file__)
#: The plausible range of the starting state, which the paper does not print. CO2 runs from a
#: little under the model's own value for 1985, where Figure 1 ends, to the observed excess over
#: 280 ppm in 1990. Warming covers the range that the IPCC (1990) gave for the past century.
START_PPM, START_C = (55.0, 75.0), (0.3, 0.6)
#: The end state of the freeze on emissions, as section 5b rounds it.
PRINTED_END = (146.0, 2.0)


@dataclass(frozen=True)
class TahvonenChoices:
    """One reading of the whole paper. The defaults are the reconstructed one."""

    problem: Problem = field(default_factory=Problem)
    #: Whether the curves of Figure 6 are in dollars, as its caption says, or in percent.
    delay_in_dollars: bool = False
    #: CO2 and warming that the freeze's cheapest equivalent must reach; None for the freeze's own.
    freeze_end: tuple[float, float] | None = None


HEADLINE = TahvonenChoices()
READINGS = Readings(
    Reading(
        AS_DOCUMENTED,
        TEXT("readings", AS_DOCUMENTED),
        TahvonenChoices(delay_in_dollars=True, freeze_end=PRINTED_END),
    ),
    Reading(
        RECONSTRUCTED,
        TEXT("readings", RECONSTRUCTED),
        HEADLINE,
    ),
    Reading(
        "low start",
        TEXT("readings", "low start"),
        TahvonenChoices(Problem().where(C0=START_PPM[0], T0=START_C[0])),
    ),
    Reading(
        "high start",
        TEXT("readings", "high start"),
        TahvonenChoices(Problem().where(C0=START_PPM[1], T0=START_C[1])),
    ),
    search=TEXT("readings", "search"),
)
