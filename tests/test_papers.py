"""What every paper's chapter must do. Tests of a paper's own model are in ``papers/``."""

import re

import pytest

from replication.exhibits import Explorer, Table
from replication.exhibits.layouts import SIGNS
from replication.export.catalogue import chapter_keys, exhibits_of
from replication.ledger import published_claims
from replication.ledger.causes import trial_table
from replication.ledger.cells import with_verdicts
from replication.ledger.conclusions import OUTCOMES
from replication.ledger.pins import PINS, moved_values
from replication.papers import get_paper, paper_keys
from tests.drawn import shown_table
from tests.ledgers import ledger_of

each_paper = pytest.mark.parametrize("key", paper_keys(drafts=True))
each_chapter = pytest.mark.parametrize("key", chapter_keys(drafts=True))


@each_paper
def test_every_verdict_is_the_pinned_one(key):
    ledger = ledger_of(key)
    assert ledger["verdict"].to_dict() == ledger["pinned"].to_dict(), "See scripts/pin.py."


@each_paper
def test_every_value_is_the_pinned_one_in_both_readings(key):
    claims = published_claims(key)
    assert set(PINS.values()) <= set(claims.columns)
    assert moved_values(ledger_of(key).reset_index(), claims) == []


@each_paper
def test_a_value_that_depends_on_the_reading_is_marked(key):
    unmarked = published_claims(key).query("fitted == 'no' and selected == 'no'")
    assert list(unmarked.query("pinned_value != pinned_as_documented")["id"]) == []


@each_paper
def test_a_repeat_points_to_a_claim_that_is_not_one(key):
    ledger = ledger_of(key)
    originals = set(ledger.query("same_as == ''").index)
    assert set(ledger["same_as"]) - {""} <= originals


@each_paper
def test_each_miss_points_to_an_account_and_no_note_is_shared(key):
    claims = published_claims(key)
    assert list(claims.query("pinned == 'differs' and account == ''")["id"]) == []
    assert set(claims["account"]) - {""} == {cause.id for cause in get_paper(key).causes}
    notes = claims.query("note != ''")["note"]
    assert list(notes[notes.duplicated()]) == []


@each_paper
def test_a_cause_is_shown_exactly_where_its_trial_reaches_the_printed_value(key):
    ledger = ledger_of(key)
    tables = [trial_table(cause, ledger.reset_index()) for cause in get_paper(key).causes]
    tried = {row.id: row.cause for table in tables for row in table.itertuples()}
    assert tried == ledger.query("verdict == 'differs'")["cause"].to_dict()


@each_paper
def test_the_conclusions_follow_from_the_ledger_in_both_readings(key, cli):
    ledger, table = ledger_of(key), cli.table("conclusions", key).set_index("id")
    assert table["main"].any(), "Give the paper at least one main conclusion."
    assert table.index.is_unique
    assert set(table["verdict"]) <= set(OUTCOMES)
    for conclusion in get_paper(key).main_conclusions:
        row = table.loc[conclusion.id]
        for column in ("verdict", "as_documented_verdict"):
            assert row[column] == conclusion.verdict(ledger[column].to_dict())
        assert (row["verdict"] == "holds") <= row["readings_holding"] <= row["readings_tried"]


@each_paper
def test_the_paper_has_the_files_that_all_have(key, root):
    parts = {path.stem for path in (root / "replication" / "papers" / key).iterdir()}
    wanted = {"readings", "experiments", "claims", "conclusions", "causes", "exhibits", "text"}
    assert wanted - parts == set()


@each_paper
def test_every_printed_cell_of_a_redrawn_table_shows_its_verdict_in_the_ledger(key):
    ledger = ledger_of(key)
    for table in (exhibit for exhibit in exhibits_of(key) if isinstance(exhibit, Table)):
        data = table.data() if table.claims else None
        cells = {c: list(ids) for c, ids in table.claims(data).items()} if table.claims else {}
        for column, ids in cells.items():
            judged = with_verdicts(key, data, {column: ids}, ledger.reset_index())
            for row in judged[judged["claim"] != ""].to_dict("records"):
                claim = ledger.loc[row["claim"]]
                assert row["verdict"] == claim["verdict"], row["claim"]
                if claim["verdict"] != "untestable":
                    assert row[column] == pytest.approx(claim["computed"]), row["claim"]
                    assert row["as_documented"] == claim["as_documented"]
        marked = [claim for ids in cells.values() for claim in ids if claim]
        if cells:
            signs = re.findall(
                rf"[{''.join(SIGNS.values())}]\n\[", shown_table(key, table.id).to_csv()
            )
            assert len(signs) == len(marked), table.id
        if table.label:
            in_table = (ledger["location"] == table.label) & (ledger["kind"] != "statement")
            printed = {c for c in ledger.index[in_table] if not c.endswith("-change")}
            assert printed - set(marked) == set(), table.id


@each_paper
def test_mismatched_untestable_and_fitted_claims_are_explained(key):
    ledger = ledger_of(key)
    needs_note = ledger["verdict"].isin(["differs", "untestable"]) | ledger["fitted"]
    assert list(ledger.index[needs_note & (ledger["note"] == "")]) == []


@each_paper
def test_claims_made_in_words_show_their_evidence(key):
    tested = ledger_of(key).query("published == 'holds' and verdict != 'untestable'")
    assert list(tested.index[tested["evidence"] == ""]) == []


@each_paper
def test_claims_are_located_described_and_use_a_named_reading(key):
    ledger = ledger_of(key)
    assert (ledger[["location", "description"]] != "").all(axis=None)
    assert set(ledger["reading"]) <= set(get_paper(key).readings)


@each_paper
def test_symbols_are_unique_and_listed_by_help(key, cli):
    symbols = get_paper(key).defaults.describe()["symbol"]
    assert symbols.is_unique
    listed = {line.split()[0] for line in cli("solve", key, "--help").stdout.splitlines() if line}
    assert set(symbols) <= listed


@each_paper
def test_solve_refuses_nan_and_suggests_the_nearest_symbol(key, cli):
    symbol = max(get_paper(key).defaults.describe()["symbol"], key=len)
    assert "finite" in cli.refusal("solve", key, "--set", f"{symbol}=nan")
    assert f"Did you mean '{symbol}'" in cli.refusal("solve", key, "--set", f"{symbol}x=1")


@each_chapter
def test_the_chapter_has_an_interactive_figure(key):
    assert any(isinstance(e, Explorer) for e in exhibits_of(key)), "Declare an Explorer."
