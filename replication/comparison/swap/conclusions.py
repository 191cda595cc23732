"""The papers' conclusions about the carbon cycle, each put as a ratio of social costs."""

from dataclasses import dataclass
from math import inf

import numpy as np
import pandas as pd

from replication.comparison.swap.factorial import FACTORS, HIGH_RATE, LOW_RATE

#: A difference in price is large if it is at least this share of the price it is compared with.
LARGE = 0.2
_BELOW, _ABOVE = 1 - LARGE, 1 + LARGE


@dataclass(frozen=True)
class RatioTest:
    """A statement, and the bounds within which its ratio must lie in each case."""

    paper: str
    statement: str
    measure: str
    #: One per economy and setting.
    ratios: "pd.Series[float]"
    low: float = 0.0
    high: float = inf

    def judged(self) -> dict[str, object]:
        """It survives if it holds in every case, and fails if it holds in fewer than half."""
        holds = self.ratios.between(self.low, self.high)
        return {
            "paper": self.paper,
            "conclusion": self.statement,
            "ratio": self.measure,
            "needs_at_least": self.low or np.nan,
            "needs_at_most": self.high if self.high < inf else np.nan,
            "lowest": self.ratios.min(),
            "highest": self.ratios.max(),
            "cases_holding": int(holds.sum()),
            "cases": len(holds),
            "verdict": "survives" if holds.all() else "in part" if holds.mean() >= 0.5 else "fails",
        }


def _low_over_high_rate(values: "pd.Series[float]") -> "pd.Series[float]":
    low, high = (values.xs(rate, level="discount_rate") for rate in (LOW_RATE, HIGH_RATE))
    return pd.Series(low / high)


def judge_conclusions(corners: pd.DataFrame, passing: list[str]) -> pd.DataFrame:
    """Test each conclusion in every economy and setting of ``corners``."""
    cases = [factor for factor in FACTORS if factor != "cycle"]
    cost = corners.pivot(index=cases, columns="cycle", values="usd_per_tc")
    typical = cost[passing].median(axis="columns")
    feedback = cost["fund-feedback"] / cost["fund"]
    feedback_rise = (feedback - 1).groupby("economy")
    beam = cost["beam-no-temp"] / cost["dice2007"]
    conclusions = [
        RatioTest(
            "Tahvonen et al. (1994)", "One box will do (their assumption, not their finding).",
            "tahvonen over the median passing cycle", cost["tahvonen"] / typical,
            _BELOW, _ABOVE,
        ),
        RatioTest(
            "O'Neill (1996)",
            "An ocean-only response is no large source of error (later withdrawn).",
            "fund over balanced", cost["fund"] / cost["balanced"], _BELOW, _ABOVE,
        ),
        RatioTest(
            "O'Neill (1996)",
            "It bounds marginal damage too (our question: his bound is on his own method).",
            "fund over balanced", cost["fund"] / cost["balanced"], low=1,
        ),
        RatioTest(
            "Joos et al. (1999)", "Nordhaus's box advises too little abatement.",
            "nordhaus1991 over the lowest passing cycle",
            cost["nordhaus1991"] / cost[passing].min(axis="columns"), high=1,
        ),
        RatioTest(
            "Joos et al. (1999)", "The error is large.",
            "nordhaus1991 over the median passing cycle", cost["nordhaus1991"] / typical,
            high=_BELOW,
        ),
        RatioTest(
            "Joos et al. (1999)", "The same, against their own model.",
            "nordhaus1991 over hilda", cost["nordhaus1991"] / cost["hilda"], high=_BELOW,
        ),
        RatioTest(
            "Tol (2009)", "The terrestrial feedback raises the social cost.",
            "fund-feedback over fund", feedback, low=1,
        ),
        RatioTest(
            "Tol (2009)", "Discounting and sensitivity have little bearing on that rise.",
            "an economy's largest percentage rise over its smallest",
            feedback_rise.max() / feedback_rise.min(), 1, 2,
        ),
        RatioTest(
            "Glotter et al. (2014)", "BEAM raises the social cost by a large amount.",
            "beam-no-temp over dice2007", beam, low=_ABOVE,
        ),
        RatioTest(
            "Glotter et al. (2014)", "It does so more at a low discount rate.",
            "the last ratio at 1% over that at 3%", _low_over_high_rate(beam), low=1,
        ),
        RatioTest(
            "Glotter et al. (2014)", "So DICE 2007's cycle understates it by a large amount.",
            "the median passing cycle over dice2007", typical / cost["dice2007"], low=_ABOVE,
        ),
        RatioTest(
            "Glotter et al. (2014)", "The same, on the most favourable reading.",
            "the highest passing cycle over dice2007",
            cost[passing].max(axis="columns") / cost["dice2007"], low=_ABOVE,
        ),
    ]  # fmt: skip
    return pd.DataFrame([conclusion.judged() for conclusion in conclusions])
