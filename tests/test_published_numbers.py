"""One test for every result that the papers printed. To see one table's:

    pytest -v -k "tol2009 and table3"

A result passes by the archive's one rule: the printed digits, or within 5%. A known miss is an
expected failure that gives its cause, and fails if it ever passes. A result that cannot be tested
is skipped with its reason. The ids say which results were fitted or depend on tuning.
"""

import re

import pytest

from replication.ledger import published_claims
from replication.ledger.verdicts import PASSES
from replication.papers import get_paper, paper_keys
from tests.ledgers import ledger_of


def case(key, claim, causes):
    place = re.sub(r"[^a-z0-9.]+", "", claim["location"].lower().replace("§", "section"))
    printed = claim["published"].replace(" ", "_")
    cautions = [mark for mark in ("fitted", "selected", "by_construction") if claim[mark] == "yes"]
    marks = []
    if claim["pinned"] == "differs":
        state = "cause shown" if claim["cause"] == "shown" else "cause open"
        reason = f"{causes.get(claim['account'], claim['note'])} ({state})"
        marks.append(pytest.mark.xfail(reason=reason, strict=True, raises=AssertionError))
    if claim["pinned"] == "untestable":
        marks.append(pytest.mark.skip(reason=claim["note"]))
    name = "-".join([key, place, claim["id"], f"printed={printed}", *cautions[:1]])
    return pytest.param(key, claim["id"], id=name, marks=marks)


def cases():
    for key in paper_keys(drafts=True):
        causes = {cause.id: cause.title for cause in get_paper(key).causes}
        yield from (case(key, claim, causes) for claim in published_claims(key).to_dict("records"))


@pytest.mark.parametrize(("key", "claim_id"), list(cases()))
def test_we_get_what_the_paper_printed(key, claim_id):
    claim = ledger_of(key).loc[claim_id]
    assert claim["verdict"] in PASSES, (
        f"{claim['description']}: printed {claim['published']}, computed {claim['computed']}"
    )
