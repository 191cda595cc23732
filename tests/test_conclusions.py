"""Two controls test the test of every conclusion.

The paper's own printed numbers must pass it, and a model without the paper's mechanism must not.
"""

import pytest

from replication.ledger import published_claims
from replication.ledger.conclusions import control_verdicts
from replication.ledger.verdicts import PASSES
from replication.papers import get_paper, paper_keys

each_conclusion = pytest.mark.parametrize(
    ("key", "conclusion"),
    [
        pytest.param(key, conclusion, id=f"{key}-{conclusion.id}")
        for key in paper_keys(drafts=True)
        for conclusion in get_paper(key).main_conclusions
    ],
)


def verdicts_under(key, conclusion, control):
    assert control, "Give the conclusion this control, or one that says why it cannot be built."
    assert control.description
    if not control.claims:
        pytest.skip(control.description)
    verdicts = control_verdicts(conclusion, control, published_claims(key))
    assert verdicts, "The control computes none of the conclusion's claims."
    return verdicts


@each_conclusion
def test_it_has_a_claim_for_its_direction(key, conclusion):
    assert conclusion.direction, "Without one, a miss in size would read as a contradiction."


@each_conclusion
def test_the_paper_s_own_numbers_pass(key, conclusion):
    control = conclusion.printed_control
    verdicts = verdicts_under(key, conclusion, control)
    failing = [claim for claim, verdict in verdicts.items() if verdict not in PASSES]
    if control.erratum:
        assert control.erratum in [erratum.location for erratum in get_paper(key).errata]
        assert failing, "The paper does not contradict itself here."
    else:
        assert failing == []


@each_conclusion
def test_a_model_without_the_mechanism_does_not_pass(key, conclusion):
    verdicts = verdicts_under(key, conclusion, conclusion.null_control)
    passing_otherwise = dict.fromkeys(conclusion.claims, "matches") | verdicts
    assert conclusion.verdict(passing_otherwise) == "fails"
