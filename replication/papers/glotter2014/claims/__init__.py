"""Each published result, computed."""

from replication.papers.glotter2014.claims import chemistry, economics, scenario, time_steps
from replication.papers.glotter2014.claims.chemistry import Claims
from replication.papers.glotter2014.readings import HEADLINE, GlotterChoices


def main_claims(choices: GlotterChoices = HEADLINE) -> Claims:
    """The claims about the paper's two experiments, on which its conclusions rest."""
    return scenario.claims(choices) | economics.claims(choices.dice)


def compute_claims(choices: GlotterChoices = HEADLINE) -> Claims:
    """Every claim, by id."""
    return main_claims(choices) | chemistry.claims(choices.history) | time_steps.claims()
