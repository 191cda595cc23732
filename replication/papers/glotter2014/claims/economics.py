"""Claims about the social cost of carbon: section 6."""

from functools import partial

import numpy as np

from replication.carbon import CarbonCycle
from replication.carbon.cycles.beam import BEAM_NO_TEMP
from replication.economy.dice.calibration import DICE2007
from replication.ledger import Finding
from replication.papers.glotter2014.claims import criteria
from replication.papers.glotter2014.claims.chemistry import VINTAGES, Claims
from replication.papers.glotter2014.experiments import social_cost
from replication.papers.glotter2014.readings import EQ_19, NORDHAUS, Economies
from replication.papers.glotter2014.remembering import remembered

_SIMILAR_SHARE = 0.2
_SHORT_HORIZON_DECADES = 10


def similar(cubic_percent: float, stern_percent: float) -> Finding:
    """Whether the rise with cubic damages is similar to the rise with low discounting."""
    alike = abs(cubic_percent / stern_percent - 1) <= _SIMILAR_SHARE
    return Finding(alike, f"{cubic_percent:.0f}%, against {stern_percent:.0f}%")


def _forcing_timing() -> Finding:
    averaged, opening = (
        social_cost.baseline_run(DICE2007, DICE2007.cycle, variant=variant).warming_c[:, 0]
        for variant in (NORDHAUS, EQ_19)
    )
    gap_c = np.abs(averaged - opening).max()
    share = gap_c / averaged.max()
    return Finding(share < 0.05, f"the widest gap is {gap_c:.2f} °C, {share:.1%} of the peak")


def directions(variant: Economies, cycle: CarbonCycle = BEAM_NO_TEMP) -> Claims:
    """The claims on the sign and order of the rises, with BEAM or with a control in its place."""
    standard, stronger, patient = [], [], []
    for model in VINTAGES.values():
        rise = partial(social_cost.rise_percent, model, variant=variant, cycle=cycle)
        usual, stern = rise("standard"), rise("Stern-like")
        standard.append(usual)
        stronger += [(usual, stern), (usual, rise("cubic damages"))]
        patient += [(usual, stern), (rise("Stern-like", decades=_SHORT_HORIZON_DECADES), stern)]
    return {
        "s6-raises": criteria.raises(standard),
        "s6-stronger": criteria.enlarged(stronger),
        "s7-standard": criteria.matters(standard),
        "s7-patient": criteria.enlarged(patient),
    }


@remembered
def claims(variant: Economies) -> Claims:
    """Every claim of this module, by id."""
    table = social_cost.social_costs(variant).set_index(["case", "economy"])
    rise, found = table["rise_percent"], Claims()
    for vintage, model in VINTAGES.items():
        found[f"s6-warmer-{vintage}"] = social_cost.extra_warming_c(model, variant)
        for label, case in social_cost.CASE_LABELS.items():
            row = table.loc[[(case, model.name)]].iloc[0]
            costs = f"{row['own_cycle_usd_per_tc']:.1f} to {row['beam_usd_per_tc']:.1f} $/tC"
            found[f"s6-rise-{label}-{vintage}"] = Finding(row["rise_percent"], f"from {costs}")
            found[f"s6-rate-{label}-{vintage}"] = row["mean_discount_percent"]
        found[f"s6-cubic-{vintage}"] = similar(
            rise["cubic damages", model.name], rise["Stern-like", model.name]
        )
    return found | {
        **directions(variant),
        "s1-factor-two": Finding(
            rise.max() >= 100, f"up to a factor of {1 + rise.max() / 100:.1f}"
        ),
        "b-forcing-timing": _forcing_timing(),
        "s6-growth-damages": None,
    }
