"""Every choice that we made where the paper is silent or wrong, and what was fitted or selected."""

from replication.base.text import ChapterText
from replication.economy.ramsey import RamseyParameters
from replication.economy.ramsey.carbon import OBSERVED_EXCESS_PPM
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Reading, Readings

TEXT = ChapterText(__file__)

HEADLINE = RamseyParameters()
EQUATION_3_1 = HEADLINE.with_symbols({"Q_base": 0})
BOTH_BASELINES = EQUATION_3_1.with_symbols(
    {"Omega": HEADLINE.critical_rise_ppm + OBSERVED_EXCESS_PPM}
)
COMMON_BASELINE = HEADLINE.with_symbols({"Q_base": OBSERVED_EXCESS_PPM})
#: Both cycles open 1990 at the observed 353 ppm, or at the 343 ppm where HILDA's pre-run ends.
ALIKE_OBSERVED = HEADLINE.with_symbols({"Q0": OBSERVED_EXCESS_PPM})
ALIKE_PRE_RUN = HEADLINE.with_symbols({"Q0": 63})
#: Fitted, each to one cell of Table 1, by ``experiments.calibrations``. A test refits them.
CALIBRATED = HEADLINE.with_symbols({"Omega": 876, "K0": 56.7})

READINGS = Readings(
    Reading(AS_DOCUMENTED, TEXT("readings", AS_DOCUMENTED), EQUATION_3_1),
    Reading(RECONSTRUCTED, TEXT("readings", RECONSTRUCTED), HEADLINE),
    Reading("both baselines", TEXT("readings", "both baselines"), BOTH_BASELINES),
    Reading("common baseline", TEXT("readings", "common baseline"), COMMON_BASELINE),
    Reading("started alike", TEXT("readings", "started alike"), ALIKE_OBSERVED),
    Reading("started alike, lower", TEXT("readings", "started alike, lower"), ALIKE_PRE_RUN),
    Reading("calibrated", TEXT("readings", "calibrated"), CALIBRATED),
    search=TEXT("readings", "search"),
)
