"""Each published result, computed. The printed values are in data/published/example0000.csv."""

from collections.abc import Mapping

from replication.papers.example0000.experiments import TABLE_YEARS, excess_ppm
from replication.papers.example0000.readings import HEADLINE, Example0000Parameters

from replication.ledger import Computed, Finding


def slows(ppm: Mapping[int, float]) -> Finding:
    """A claim in words is a function of numbers, so that the controls can feed it others."""
    first, second = ppm[50], ppm[100] - ppm[50]
    return Finding(second < 0.9 * first, f"It rises {first:.0f} ppm, and then {second:.0f}.")


def compute_claims(choices: Example0000Parameters = HEADLINE) -> dict[str, Computed]:
    """Every claim by id. None marks one that cannot be tested."""
    path = excess_ppm(choices)
    ppm = {year: float(path[year]) for year in TABLE_YEARS}
    return {f"t1-{year}": value for year, value in ppm.items()} | {"s2-slows": slows(ppm)}
