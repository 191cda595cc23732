"""Why claims differ: one account for each cause, and the computation that tests it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from replication.economy.fankhauser.scenarios import SCENARIOS
from replication.ledger import Cause, Computed, Reach
from replication.ledger.claims import plain_value
from replication.papers.oneill1996.claims import attribution_claims, future_claims
from replication.papers.oneill1996.experiments.remembering import remembered
from replication.papers.oneill1996.experiments.responses import paths_gtc
from replication.papers.oneill1996.experiments.variants import LAND_SINK_CELL
from replication.papers.oneill1996.readings import (
    FULL_POLAR_SINK,
    HEADLINE_WORLD,
    LAND_SINK,
    SMOOTHED,
    TEXT,
    OneillChoices,
    World,
    of_his_day,
)

#: The land sink's shape and the polar share over their ranges, each with its calibrated beta.
CARBON_MODELS = (
    of_his_day(s=0, pi=0, beta=0.6637),
    HEADLINE_WORLD,
    FULL_POLAR_SINK,
    of_his_day(s=0.9, pi=0, beta=0.0654),
    of_his_day(s=0.9, pi=0.5, beta=0.0558),
    of_his_day(s=0.9, pi=1, beta=0.0466),
)
_ZERO_YEARS = (2300, 2400, 2500, 2600)


def meeting_figure_5b(world: World) -> World | None:
    """The world whose emissions end in the first century that meets both bounds on peak CO2."""
    ends = [replace(world, zero_year=year) for year in _ZERO_YEARS]
    network = world.cycle.network
    air_gtc = network.run(paths_gtc([(s, end) for end in ends for s in SCENARIOS]))[:, 0]
    peaks = 1 + air_gtc.max(axis=0).reshape(len(ends), -1) / network.equilibrium[0, 0]
    return next((end for end, (a, c) in zip(ends, peaks, strict=True) if a > 5 and c < 2), None)


def _over(runs: Iterable[Mapping[str, Computed]]) -> dict[str, Computed | Reach]:
    """Each number's range over the runs. A statement is reached if it holds in any of them."""
    found: dict[str, list[float]] = {}
    for run in runs:
        for claim, computed in run.items():
            if (value := plain_value(computed)) is not None:
                found.setdefault(claim, []).append(value)
    return {
        claim: any(values) if isinstance(values[0], bool) else Reach(min(values), max(values))
        for claim, values in found.items()
    }


def _with_growing_plants() -> dict[str, Computed]:
    claims = future_claims(OneillChoices(LAND_SINK))
    return {claim: value for claim, value in claims.items() if claim != LAND_SINK_CELL}


@remembered
def _over_carbon_models() -> dict[str, Computed | Reach]:
    worlds = filter(None, map(meeting_figure_5b, CARBON_MODELS))
    return _over(future_claims(OneillChoices(world)) for world in worlds)


def _over_smoothings() -> dict[str, Computed | Reach]:
    return _over(map(attribution_claims, (HEADLINE_WORLD, *SMOOTHED.values())))


CAUSES = (
    # Not decisive: the refitted sink contradicts two results of the abstract.
    Cause(**TEXT.cause("land-sink"), trial=_with_growing_plants, decisive=False),
    Cause(**TEXT.cause("carbon-model"), trial=_over_carbon_models, decisive=False),
    Cause(**TEXT.cause("co2-record"), trial=_over_smoothings, decisive=False),
    Cause(
        **TEXT.cause("own-tables"),
    ),
)
