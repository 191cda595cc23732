"""Two readings, counts, causes, conclusions and pins, on a small invented paper."""

import math

import pandas as pd
import pytest

from replication import InputError
from replication.ledger import (
    AS_DOCUMENTED,
    RECONSTRUCTED,
    Cause,
    Conclusion,
    Reach,
    Reading,
    Readings,
    median_errors,
    tally,
)
from replication.ledger.causes import reaches, trial_outcome
from replication.ledger.claims import build_ledger
from replication.ledger.conclusions import judge_conclusions
from replication.ledger.pins import moved_values
from replication.ledger.verdicts import miss
from replication.ledger.wording import outcome_summary, outcome_words, size_words

PLAIN = {
    "location": "1", "description": "d", "unit": "", "reading": RECONSTRUCTED, "note": "",
    "fitted": "no", "pinned": "matches", "kind": "model", "selected": "no",
    "by_construction": "no", "same_as": "", "published": "100",
}  # fmt: skip
CLAIMS = pd.DataFrame(
    [
        PLAIN | {"id": "tax", "selected": "yes"},
        PLAIN | {"id": "tax-again", "same_as": "tax"},
        PLAIN | {"id": "stock"},
        PLAIN | {"id": "tuned", "fitted": "yes"},
        PLAIN | {"id": "sum", "kind": "arithmetic"},
        PLAIN | {"id": "rises", "kind": "statement", "published": "holds"},
        PLAIN
        | {"id": "equal", "kind": "statement", "published": "holds", "by_construction": "yes"},
    ]
)
OURS = {"tax": 102, "tax-again": 102, "stock": 90, "tuned": 100, "sum": 100} | dict.fromkeys(
    ["rises", "equal"], True
)
PAPER_ALONE = OURS | {"tax": 150, "tax-again": 150, "tuned": 10}
LEDGER = build_ledger("x", CLAIMS, OURS, PAPER_ALONE)


def conclusion(direction=(), size=()):
    return Conclusion(
        id="c", text="t", location="1", section="s", direction=direction, size=size,
        finding=lambda value: f"{value['tax']:.0f}",
    )  # fmt: skip


def test_each_reading_gets_its_own_verdict():
    tax, stock = (LEDGER.set_index("id").loc[name] for name in ("tax", "stock"))
    assert (tax["verdict"], tax["as_documented_verdict"], tax["cause"]) == ("close", "differs", "")
    assert (stock["relative_error"], stock["cause"]) == (pytest.approx(-0.1), "open")


def test_the_tally_leaves_out_repeats_fits_and_what_cannot_fail():
    counts = tally(LEDGER).loc["x"]
    assert counts["claims"].to_dict() == {"model": 2, "arithmetic": 1, "statement": 1}
    assert counts.loc["model", ["close", "differs"]].tolist() == [1, 1]
    assert counts.loc["model", ["selected_passes", "as_documented_passes"]].tolist() == [1, 0]


def test_median_errors_are_over_model_numbers_and_count_the_unattainable():
    assert median_errors(LEDGER).loc["x"].tolist() == pytest.approx([0.3, 0.06])
    unattainable = build_ledger("x", CLAIMS, OURS | {"tax": math.inf})
    assert median_errors(unattainable).loc["x", RECONSTRUCTED] == math.inf


@pytest.mark.parametrize(
    ("sign", "size", "expected"),
    [
        ("matches", "close", "holds"),
        ("matches", "differs", "direction only"),
        ("matches", "untestable", "direction only"),
        ("differs", "matches", "fails"),
        ("untestable", "differs", "fails"),
        ("untestable", "matches", "untestable"),
    ],
)
def test_one_rule_judges_a_conclusion(sign, size, expected):
    assert conclusion(("a",), ("b",)).verdict({"a": sign, "b": size}) == expected


def test_a_conclusion_is_judged_in_every_reading():
    computed = {RECONSTRUCTED: OURS, AS_DOCUMENTED: PAPER_ALONE, "rival": OURS | {"tax": 99}}
    (row,) = judge_conclusions("x", [conclusion(("rises",), ("tax",))], CLAIMS, computed).iloc
    assert (row["verdict"], row["as_documented_verdict"]) == ("holds", "direction only")
    assert (row["readings_holding"], row["readings_tried"], row["selected"]) == (2, 3, True)
    assert (row["claims"], row["finding"]) == ("rises tax", "102")


@pytest.mark.parametrize("claim", ["tuned", "equal"])
def test_a_conclusion_cannot_rest_on_what_could_not_fail(claim):
    with pytest.raises(InputError, match="could fail"):
        judge_conclusions("x", [conclusion(size=(claim,))], CLAIMS, {RECONSTRUCTED: OURS})


def test_readings_that_coincide_are_one():
    names = AS_DOCUMENTED, RECONSTRUCTED, "rival"
    readings = Readings(*map(Reading, names, "abc", [1, 1, 2]), search="")
    assert list(map(readings.first_name, names)) == [RECONSTRUCTED, RECONSTRUCTED, "rival"]


@pytest.mark.parametrize(
    ("published", "tried", "expected"),
    [
        ("100", Reach(50, 200), True),
        ("100", Reach(50, 96), True),
        ("100", Reach(50, 94), False),
        ("-3.0", Reach(1, 4), False),
        (">2000", Reach(10, 1999), False),
        ("3 to 4", Reach(1, 9), True),
        ("100", 104.0, True),
        ("holds", False, False),
        ("100", None, False),
    ],
)
def test_a_trial_must_reach_the_printed_value(published, tried, expected):
    assert reaches(published, tried) == expected


def test_a_value_that_moves_is_seen_though_its_verdict_stays():
    pinned = CLAIMS.assign(pinned_value=["102", "102", "90", "100", "100", "holds", "holds"])
    assert moved_values(LEDGER, pinned) == []
    (line,) = moved_values(build_ledger("x", CLAIMS, OURS | {"stock": 45}), pinned)
    assert "stock" in line


@pytest.mark.parametrize(
    ("tried", "decisive", "expected"),
    [
        (104.0, True, "shown"),
        (104.0, False, "not excluded"),
        (Reach(50, 200), True, "not excluded"),
        (110.0, True, "not reached"),
    ],
)
def test_only_a_test_that_could_have_failed_shows_a_cause(tried, decisive, expected):
    cause = Cause(id="c", title="t", account="a", decisive=decisive)
    assert trial_outcome(cause, "100", tried) == expected


def test_a_conclusion_s_size_error_is_its_worst_with_its_sign():
    both = conclusion(("rises",), ("tax", "stock"))
    found = judge_conclusions(
        "x", [both, conclusion(("rises",))], CLAIMS, {RECONSTRUCTED: OURS}, RECONSTRUCTED
    )
    assert list(found["size_error"]) == pytest.approx([-0.1, math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("published", "ours", "words"),
    [
        ("18", 16.02, "ours is 11% lower"),
        ("77", 13, "ours is about a sixth of theirs"),
        ("10 to 15", 18, "ours is 20% higher"),
        ("10 to 15", 12, ""),
        (">2000", 1000, "ours is 50% lower"),
        ("2", 7, "ours is 3.5 times theirs"),
        ("2", -1, "ours has the other sign"),
        ("2", math.inf, "ours has no finite value"),
        ("holds", True, ""),
    ],
)
def test_a_reader_is_told_how_far_off_a_size_is(published, ours, words):
    assert size_words(miss(published, ours)) == words


def test_a_substitute_s_failure_is_never_called_a_contradiction():
    assert outcome_words("fails", "own") == "Contradicted"
    assert outcome_words("fails", "substitute") == "Not reproduced with our substitute"
    table = pd.DataFrame(
        {"verdict": ["holds", "holds", "fails", "fails"], "basis": ["own", "substitute"] * 2}
    )
    assert outcome_summary(table) == (
        "2 reproduced (1 with a substitute), 1 contradicted and "
        "1 not reproduced with our substitute"
    )
