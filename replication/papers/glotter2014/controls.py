"""What the tests of the conclusions make of the paper's own numbers, and of no chemistry."""

from replication.carbon.three_box import GTC_PER_PPM
from replication.ledger import published_claims
from replication.papers.glotter2014.claims import criteria, economics, scenario
from replication.papers.glotter2014.claims.chemistry import VINTAGES, Claims
from replication.papers.glotter2014.experiments import runs
from replication.papers.glotter2014.readings import HEADLINE


def _printed(claim: str) -> float:
    return float(published_claims("glotter2014").set_index("id")["published"][claim])


def printed_scenario() -> Claims:
    """From the abstract, Figure 1 and Table 1, and section 5's ratios of ocean to air."""
    # A linear cycle ends with one part in the air for so many in the ocean.
    old, new, frozen = (
        1 / (1 + _printed(f"s5-ratio-{n}")) for n in ("dice2007", "dice2010", "beam")
    )
    beam, ppm = _printed("f1-half-persists"), _printed("s5-total") / GTC_PER_PPM
    errors_c = {year: _printed(f"s1-error-{year}") for year in (2300, 3500)}
    a_factor = _printed("t1-a-2200") / _printed("t1-a-1994")
    b_factor = _printed("t1-storage-1994") / _printed("t1-storage-2200")
    return {
        "s7-worsens": criteria.dice_worsens(errors_c),
        "f1-dice-removes": criteria.nearly_all_removed(old),
        "s5-dice2010-moderate": criteria.dice2010_between(ppm * old, ppm * new, ppm * beam),
        "f3-acidity": criteria.acidity_explains(ppm * (beam - frozen), ppm * (beam - old)),
        "s3-b-dominates": criteria.b_dominates(a_factor, b_factor),
    }


def printed_rises() -> Claims:
    """From the four rises of section 6."""
    standard, stern = (
        [_printed(f"s6-rise-{case}-{vintage}") for vintage in VINTAGES]
        for case in ("standard", "stern")
    )
    enlarged = criteria.enlarged(list(zip(standard, stern, strict=True)))
    return {
        "s6-raises": criteria.raises(standard),
        "s7-standard": criteria.matters(standard),
        "s6-stronger": enlarged,
        "s7-patient": enlarged,
    }


def scenario_without_chemistry() -> Claims:
    """A2+ with BEAM's A B held at its pre-industrial value, so that acidity adds nothing."""
    history = HEADLINE.history
    frozen = runs.run_from_equilibrium(runs.frozen_beam(), runs.emissions_gtc(history))
    gap_ppm = (frozen - runs.a2plus("dice2007", history))["anomaly_ppm"][runs.LAST_YEAR]
    return scenario.against_dice(frozen, history) | {
        "f3-acidity": criteria.acidity_explains(0.0, gap_ppm)
    }


def rises_without_chemistry() -> Claims:
    """Section 6 with that cycle in BEAM's place."""
    return economics.directions(HEADLINE.dice, runs.frozen_beam())
