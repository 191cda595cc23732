"""The controls of the conclusions: the paper's own numbers, and models without its mechanisms.

Each feeds the same function that gives the ledger its claim.
"""

import numpy as np
import pandas as pd

from replication.papers.tahvonen1994.claims import policies, strategies
from replication.papers.tahvonen1994.claims.wording import Claims
from replication.papers.tahvonen1994.experiments import programmes
from replication.papers.tahvonen1994.experiments.programmes import STANDARD, solved

#: Section 6b gives three reasons to cut late: discounting, growing emissions, and decay.
_NO_REASON_TO_WAIT = STANDARD.where(gamma=0, delta=STANDARD.output_growth, q=0, sigma=0)
#: Without those reasons, the loosest of the six targets needs no cut at all.
_BINDING_TARGETS_C = programmes.TARGETS_C[1:]
_HARMLESS_CO2 = STANDARD.where(mu=1e-8)
_UNREACHED_PPM, _UNREACHED_C = 5000, 12


def early_cuts_without_reason_to_wait() -> Claims:
    # Damage has a finite sum only if delta is above r, however slightly.
    return strategies.early_cuts(_NO_REASON_TO_WAIT.where(delta=STANDARD.output_growth + 1e-9))


def timing_without_reason_to_wait() -> Claims:
    return strategies.timing(_NO_REASON_TO_WAIT, _BINDING_TARGETS_C)


def printed_potentials() -> Claims:
    # Sections 4b and 4c give the uncontrolled 4.3 and 6.8 °C, and section 6b the 1.1 °C.
    return strategies.below_equilibrium({0: 6.8 - 4.3, 2: 1.1})


def potentials_without_lag() -> Claims:
    return strategies.warming_to_come(STANDARD.where(alpha=0.6, mu=0.009))


def printed_rest() -> Claims:
    return strategies.at_rest(STANDARD, {3: np.array([200, 3])})  # Figure 5, caption


def rest_without_co2_ceiling() -> Claims:
    targets_c = strategies.TIGHT_TARGETS_C
    return strategies.at_rest(
        STANDARD, {t: solved(T_hat=t, C_hat=_UNREACHED_PPM).end for t in targets_c}
    )


def _regimes(ends: dict[int, float]) -> Claims:
    """Judge final warming by ceiling on CO2, with each regime as section 4a defines it."""
    table = pd.DataFrame(ends.items(), columns=["ceiling_ppm", "warming_c"])
    table["ceiling_c"] = table["ceiling_ppm"] * STANDARD.equilibrium_c_per_ppm
    table["regime"] = np.where(np.isclose(table["warming_c"], table["ceiling_c"]), "I", "II")
    return strategies.regimes(table, boundary_c=3.0)


def printed_regimes() -> Claims:
    return _regimes({200: 3.0, 450: 4.3})  # Figure 5, caption; sections 4b and 4c


def regimes_without_temperature_ceiling() -> Claims:
    return _regimes({ppm: solved(C_hat=ppm, T_hat=_UNREACHED_C).end[1] for ppm in (150, 250)})


def printed_taxes() -> Claims:
    return strategies.tax_rises({0: 0, 4: 60})  # section 4b


def taxes_of_harmless_co2() -> Claims:
    return strategies.first_taxes(_HARMLESS_CO2)


def printed_delays() -> Claims:
    return policies.cheap_at_first(5, 25)  # section 5a


def delays_without_reason_to_wait() -> Claims:
    # Here 2.5 °C cannot be met after either delay, so the target is 4 °C.
    prompt, *late = (solved(_NO_REASON_TO_WAIT, T_hat=4, delay=d).cost for d in (0, 40, 60))
    return policies.cheap_at_first(*(100 * (cost / prompt - 1) for cost in late))


def printed_break_even() -> Claims:
    return policies.has_threshold(3.2)  # eq. 16


def break_even_of_harmless_co2() -> Claims:
    return policies.has_threshold(programmes.break_even_percent(programmes.proposal(_HARMLESS_CO2)))
