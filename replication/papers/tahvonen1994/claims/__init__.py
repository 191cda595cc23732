"""Every checkable result of the paper, computed. The ids are those of the published file."""

from replication.papers.tahvonen1994.claims import climate, policies, strategies
from replication.papers.tahvonen1994.claims.wording import Claims
from replication.papers.tahvonen1994.readings import HEADLINE, TahvonenChoices


def compute_claims(choices: TahvonenChoices = HEADLINE) -> Claims:
    """All claims under one reading, by id."""
    return (
        climate.fit()
        | climate.scenarios()
        | strategies.cost_oriented(choices.problem)
        | strategies.target_oriented(choices.problem)
        | policies.delay(choices)
        | policies.discounting(choices.problem)
        | policies.freeze(choices)
    )
