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
#: Fitted, each to one cell of Table 1, by ``experiments.calibrations``. A test refits them.
CALIBRATED = HEADLINE.with_symbols({"Omega": 876, "K0": 56.7})

READINGS = Readings(
    Reading(AS_DOCUMENTED, TEXT("readings", AS_DOCUMENTED), EQUATION_3_1),
    Reading(RECONSTRUCTED, TEXT("readings", RECONSTRUCTED), HEADLINE),
    Reading("both baselines", TEXT("readings", "both baselines"), BOTH_BASELINES),
    Reading("common baseline", TEXT("readings", "common baseline"), COMMON_BASELINE),
    Reading("calibrated", TEXT("readings", "calibrated"), CALIBRATED),
    search=TEXT("readings", "search"),
)
