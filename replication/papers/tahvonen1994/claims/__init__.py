"""Every checkable result of the paper, computed. The ids are those of the published file."""

from replication.papers.tahvonen1994.claims import climate, policies, strategies
from replication.papers.tahvonen1994.claims.wording import Claims
from replication.papers.tahvonen1994.readings import HEADLINE, TahvonenChoices


def main_claims(choices: TahvonenChoices = HEADLINE) -> Claims:
    """The groups of claims that the conclusions rest on, under one reading, by id."""
    return (
        climate.temperature_constants()
        | strategies.cost_oriented(choices.problem)
        | strategies.target_oriented(choices.problem)
        | policies.delay(choices)
        | policies.freeze(choices)
    )


def compute_claims(choices: TahvonenChoices = HEADLINE) -> Claims:
    """All claims under one reading, by id."""
    others = climate.fit() | climate.scenarios() | policies.discounting(choices.problem)
    return main_claims(choices) | others
