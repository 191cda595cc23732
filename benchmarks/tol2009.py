"""FUND: one run, a batch of a thousand, a search for taxes, and the ledger of Tol (2009)."""

from collections.abc import Iterator

import numpy as np

from benchmarks._measure import Measurement, best_seconds, command_seconds, peak_megabytes
from replication.economy.fund import FundSettings, run, tax_for_target

MEMBERS = 1000


def run_batch() -> None:
    """A thousand taxed runs to 2300, each with its own climate sensitivity."""
    sensitivities = np.linspace(2, 4.5, MEMBERS)
    run([FundSettings(sensitivity_c=value, tax_usd_per_tc=20) for value in sensitivities])


def measurements() -> Iterator[Measurement]:
    one_run = best_seconds(lambda: run(FundSettings(tax_usd_per_tc=20)))
    yield Measurement("FUND: one taxed run to 2300", one_run, "s", at_most=0.5)
    batch = f"FUND: {MEMBERS} taxed runs to 2300"
    yield Measurement(batch, best_seconds(run_batch, repeats=1), "s", at_most=10)
    memory = peak_megabytes("from benchmarks.tol2009 import run_batch; run_batch()")
    yield Measurement(f"{batch}, peak memory", memory, "MB", at_most=2000)
    members = [FundSettings(feedback_gtc_per_c=beta) for beta in np.linspace(0, 7.5, 40)]
    search = best_seconds(lambda: tax_for_target(members, 4.6), repeats=1)
    yield Measurement("FUND: the taxes for 40 targets held to 2300", search, "s", at_most=5)
    yield Measurement(
        "tol2009: the whole ledger", command_seconds("check", "tol2009"), "s", at_most=45
    )
