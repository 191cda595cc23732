"""Counts of verdicts: a tally by kind of claim, and a scoreboard with one bar per paper."""

from dataclasses import replace
from html import escape

import pandas as pd

from replication.ledger import AS_DOCUMENTED, tally
from replication.ledger.counting import counted
from replication.ledger.wording import listed, reading_words
from replication.papers import get_paper
from replication.presentation.output import Output
from replication.presentation.tabular import show_table


def scoreboard_output(counts: pd.DataFrame) -> Output:
    """Show ``ledger.scoreboard``'s counts, indexed by the names to print."""
    rows = []
    for name, row in counts.iterrows():
        outcomes = [(outcome, n) for outcome, n in row.drop("claims").items() if n]
        parts = "".join(
            f'<span class="{outcome}" style="flex-grow:{n}" title="{n} {outcome}">{n}</span>'
            for outcome, n in outcomes
        )
        spoken = ", ".join(f"{n} {outcome}" for outcome, n in outcomes)
        rows.append(
            f'<div>{escape(str(name))}: <span class="total">{row["claims"]} claims</span></div>'
            f'<div class="bar" role="img" aria-label="{spoken}">{parts}</div>'
        )
    key = " ".join(f'<span class="verdict {o}">{o}</span>' for o in counts.columns.drop("claims"))
    bars = f'<div class="bars" hidden>{"".join(rows)}<div></div><div>{key}</div></div>'
    # The site's styles show the bars and hide the table; Jupyter, without them, shows the table.
    table = show_table(counts)
    return replace(table, html=f'<div class="scoreboard">{bars}{table.html}</div>')


_KINDS = {
    "model": "Numbers from the model",
    "arithmetic": "Arithmetic",
    "statement": "Statements in words",
}


def tally_output(ledger: pd.DataFrame, label: str) -> Output:
    """Show the tests of a ledger by kind, and say what is left out."""
    counts = tally(ledger).groupby("kind", sort=False).sum().rename(index=_KINDS)
    counts = counts[counts["claims"] > 0]
    stand_ins = [
        f"{paper.name} is run with {paper.documented_with}"
        for paper in map(get_paper, ledger["paper"].unique())
        if paper.documented_with
    ]
    first = f"pass {reading_words(AS_DOCUMENTED)}"
    if stand_ins and ledger["paper"].nunique() == 1:
        model = get_paper(ledger["paper"].iloc[0]).documented_with
        first, stand_ins = f"pass {reading_words(AS_DOCUMENTED, model)}", []
    table = pd.DataFrame(
        {
            "tested": counts["claims"] - counts["untestable"],
            "match": counts["matches"],
            "are close": counts["close"],
            "differ": counts["differs"],
            "passes that depend on tuning": counts["selected_passes"],
            first: counts["as_documented_passes"],
        }
    ).rename_axis("kind of result")
    fitted = int(ledger["fitted"].sum())
    built_in = int((ledger["by_construction"] & ~ledger["fitted"]).sum())
    repeats = len(ledger) - len(counted(ledger)) - fitted - built_in
    left_out = {
        "that could not be tested": int(counts["untestable"].sum()),
        "used for a fit": fitted,
        "that repeat another": repeats,
        "that cannot fail in our model": built_in,
    }
    caption = "The printed results by kind, with the gaps filled. To pass is to match or be close."
    if parts := [f"{count} {words}" for words, count in left_out.items() if count]:
        caption += f" Left out: {listed(parts)}."
    if stand_ins:
        caption += f" In the last column, {listed(stand_ins)}, not with its own model."
    return show_table(table, caption, label=label)
