"""Why claims differ: one account for each cause, and the computation that tests it."""

from collections.abc import Callable, Iterable
from itertools import product

import numpy as np

from replication.base.text import ChapterText
from replication.economy.tahvonen import Problem
from replication.ledger import Cause, Computed, Reach
from replication.ledger.claims import plain_value
from replication.papers.tahvonen1994.claims import climate, policies, strategies
from replication.papers.tahvonen1994.claims.wording import STEADY_C_PER_YR
from replication.papers.tahvonen1994.experiments import calibration, programmes, tables
from replication.papers.tahvonen1994.experiments.programmes import STANDARD, proposal, solved
from replication.papers.tahvonen1994.readings import START_C, START_PPM

TEXT = ChapterText(__file__)
#: What the paper omits: its starting state, and the third digits of its fitted constants.
UNPRINTED = {
    "C0": START_PPM,
    "T0": START_C,
    "sigma": (0.0175, 0.0185),
    "alpha": (0.0295, 0.0305),
    "mu": (4.45e-4, 4.55e-4),
}
#: The numbers that we miss, each as a function of the parameters.
MISSED: dict[str, Callable[[Problem], float]] = {
    "f6-60": lambda p: programmes.delay_cost("target-oriented", 60, p)[0],
    "f3-cost-cut": lambda p: tables.cost_reduction_percent(solved(p, gamma=0.04)).iloc[-1],
    "proposal-break-even": lambda p: programmes.break_even_percent(proposal(p)),
    "proposal-saving-4": lambda p: programmes.saving_percent(proposal(p.where(delta=0.04))),
    "f7-potential": lambda p: solved(p, gamma=0.02).potential_warming_c,
}
Tried = dict[str, Computed | Reach]


def corners() -> list[Problem]:
    """The ends of the unprinted ranges, in every combination. A test looks between them."""
    ends = product(*UNPRINTED.values())
    return [STANDARD.with_symbols(dict(zip(UNPRINTED, end, strict=True))) for end in ends]


def _reach(values: Iterable[float]) -> Reach:
    found = list(values)
    return Reach(min(found), max(found))


def _over_unprinted(*claims: str) -> Callable[[], Tried]:
    return lambda: {claim: _reach(map(MISSED[claim], corners())) for claim in claims}


def _other_records() -> Tried:
    pairs = [fit.constants for fit in calibration.temperature_fits().values()]
    pairs += calibration.estimators()[["alpha_per_yr", "mu_c_per_ppm_yr"]].itertuples(index=False)
    alphas, mus = zip(*pairs, strict=True)
    same = any(climate.near_climate_model(pair).value for pair in pairs)
    return {"fit-alpha": _reach(alphas), "fit-mu": _reach(mus), "fit-gcm-same": same}


def _other_decay_rates() -> Tried:
    fits = (calibration.PRINTED.where(sigma=x) for x in np.linspace(*UNPRINTED["sigma"], 5))
    return {"f1-concentration": any(climate.tracks_co2(fit).value for fit in fits)}


def _tight_targets_only() -> Tried:
    tight = strategies.climate_under_targets(STANDARD, strategies.TIGHT_TARGETS_C)
    return {"f4-steady": tight["f4-steady"]}


def _no_overshoot_anywhere() -> Tried:
    found = [strategies.climate_under_targets(corner) for corner in corners()]
    claims = ("f4-co2-below", "f4-no-cooling")
    return {claim: any(plain_value(run[claim]) for run in found) for claim in claims}


def _last_years_as_a_whole() -> Tried:
    held = proposal()
    cheapest, frozen = (
        np.ptp(run.path["warming_c"].loc[policies.LAST_YEARS].to_numpy())
        for run in (programmes.cheapest_equivalent(held), held)
    )
    years = policies.LAST_YEARS.stop - policies.LAST_YEARS.start
    return {
        "proposal-stable": bool(cheapest / years < STEADY_C_PER_YR),
        "proposal-superior": bool(cheapest < frozen),
    }


CAUSES = (
    Cause(**TEXT.cause("unprinted-inputs"), trial=_over_unprinted("f6-60", "f3-cost-cut")),
    Cause(**TEXT.cause("break-even"), trial=_over_unprinted("proposal-break-even")),
    Cause(**TEXT.cause("second-saving"), trial=_over_unprinted("proposal-saving-4")),
    Cause(**TEXT.cause("potential-warming"), trial=_over_unprinted("f7-potential")),
    # These three search for a pass.
    Cause(**TEXT.cause("temperature-record"), trial=_other_records, decisive=False),
    Cause(**TEXT.cause("fossil-only"), trial=_other_decay_rates, decisive=False),
    Cause(**TEXT.cause("overshoot"), trial=_no_overshoot_anywhere, decisive=False),
    # One drops the cases that fail, and the other loosens the test.
    Cause(**TEXT.cause("loose-targets"), trial=_tight_targets_only, decisive=False),
    Cause(**TEXT.cause("last-years"), trial=_last_years_as_a_whole, decisive=False),
)
