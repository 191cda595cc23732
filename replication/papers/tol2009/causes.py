"""Why claims differ: one account for each cause, and the computation that tests it."""

import pandas as pd

from replication.base.text import ChapterText
from replication.ledger import Cause, Computed, Reach
from replication.papers.tol2009.claims import discussion
from replication.papers.tol2009.claims.forms import WITH_FEEDBACK, cells
from replication.papers.tol2009.experiments import diagnosis, prices, targets
from replication.papers.tol2009.readings import HEADLINE, WITH_OFFSET

TEXT = ChapterText(__file__)
_PULSE_YEARS = (2000, 2005, 2010)


def _reach(*trials: dict[str, float]) -> dict[str, Reach]:
    table = pd.DataFrame(trials)
    return {str(claim): Reach(values.min(), values.max()) for claim, values in table.items()}


def _with_the_fitted_offset() -> dict[str, float]:
    taxes = cells(targets.printed_taxes(WITH_OFFSET))
    del taxes["t4-tax-4.6-none"], taxes["t5-base-none"]  # The offset is fitted to this tax.
    return taxes


def _with_and_without_sulphur() -> dict[str, Reach]:
    ends = HEADLINE, diagnosis.SULPHUR_COUNTED
    return _reach(*(cells(targets.printed_taxes(choices)) for choices in ends))


def _at_the_published_taxes() -> dict[str, float]:
    losses = diagnosis.growth_at_published_taxes()["headline_pct_per_yr"]
    return {str(claim): loss for claim, loss in losses.items()}


def _social_costs_of_a_pulse_in(year: int) -> dict[str, float]:
    """The social cost is linear in fertilisation, so fitting that again needs no further run."""
    by_rate = {
        row: prices.case_costs(HEADLINE.model, rate, year)["base":"nofert"].T
        for row, rate in prices.TIME_PREFERENCES.items()
    }
    fitted = prices.social_costs(HEADLINE.model)["none"]["rho3"]
    fertilised, barren = by_rate["rho3"]["base"]["none"], by_rate["rho3"]["nofert"]["none"]
    share = (fitted - barren) / (fertilised - barren)
    rows = {row: t["nofert"] + share * (t["base"] - t["nofert"]) for row, t in by_rate.items()}
    table = pd.DataFrame(rows).T
    rises = prices.rise_pct(table).loc[["rho3"], WITH_FEEDBACK].rename({"rho3": "scc"})
    return cells(table, "t3-") | cells(rises, "s3-rise-")


def _over_the_year_of_the_pulse() -> dict[str, Reach]:
    return _reach(*map(_social_costs_of_a_pulse_in, _PULSE_YEARS))


def _by_other_measures() -> dict[str, Computed]:
    return {
        **dict.fromkeys(
            ("s5-premium-small", "s5-premium-lesser"),
            discussion.premium(HEADLINE)["s3-premium-lag"],
        ),
        "s5-like-emissions-target": discussion.mimics_only_the_low_feedback(
            targets.stand_in_taxes(HEADLINE), "fixed release"
        ),
    }


def _with_the_slips_mended() -> dict[str, Computed]:
    taxes, co2 = targets.target_taxes(HEADLINE).T, prices.concentrations_ppm(HEADLINE.model)
    added = {name: co2[name]["fund"] - co2["none"]["fund"] for name in WITH_FEEDBACK}
    return {
        "s4-labels": bool((taxes["double"] < taxes["half"]).all()),
        **{f"co2-added-{name}": float(f"{ppm:.1g}") for name, ppm in added.items()},
    }


CAUSES = (
    Cause(
        **TEXT.cause("feedback-damage"),
        trial=_over_the_year_of_the_pulse,
    ),
    Cause(
        **TEXT.cause("forcing-level"),
        trial=_with_the_fitted_offset,
    ),
    Cause(
        **TEXT.cause("near-the-floor"),
        trial=_with_and_without_sulphur,
    ),
    Cause(
        **TEXT.cause("growth"),
        trial=_at_the_published_taxes,
        decisive=False,
    ),
    Cause(
        **TEXT.cause("measures"),
        trial=_by_other_measures,
        decisive=False,
    ),
    Cause(
        **TEXT.cause("thresholds"),
    ),
    Cause(
        **TEXT.cause("own-numbers"),
        trial=_with_the_slips_mended,
        decisive=False,
    ),
)
