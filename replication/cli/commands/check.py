"""``replication check``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from replication.cli.output import emit, note, note_first_readings, note_table, table_options

if TYPE_CHECKING:
    import pandas as pd

_UNPINNED = "{verdict}, and not pinned yet. Run python -m scripts.pin {paper}."


def _brief(ledger: "pd.DataFrame") -> "pd.DataFrame":
    from replication.ledger.wording import claim_text, marks, value_text

    claims = ledger.to_dict("records")
    return ledger[["id", "published", "verdict"]].assign(
        claim=[f"{claim_text(c)} ({', '.join(marks(c))})".removesuffix(" ()") for c in claims],
        computed=[value_text(claim["computed"], claim["published"]) for claim in claims],
    )[["id", "claim", "published", "computed", "verdict"]]


@click.command("check")
@click.argument("keys", metavar="[PAPER]...", nargs=-1)
@table_options()
def command(keys: tuple[str, ...], table_format: str | None, output: Path | None) -> None:
    """Recompute the ledger of published claims.

    A terminal shows the reconstructed reading in brief. A pipe, a file, CSV and JSON get every
    column. Exits 1 if a verdict departs from the pinned one, for better or for worse.
    """
    from replication.ledger import published_claims, scoreboard, tally
    from replication.ledger.pins import moved_values
    from replication.papers import check

    ledger = check(keys)
    emit(ledger, table_format, output, brief=_brief)
    note_table(scoreboard(ledger).reset_index())
    tests = tally(ledger).query("claims > 0")
    note("\nWithout fitted claims, repeats and what holds by construction:")
    summary = {
        "tests": tests["claims"] - tests["untestable"],
        "passes": tests["matches"] + tests["close"],
        "of which selected": tests["selected_passes"],
        "passes as documented": tests["as_documented_passes"],
    }
    note_table(tests[[]].assign(**summary).reset_index())
    note_first_readings(ledger["paper"].unique())
    for key, claims in ledger.groupby("paper", sort=False):
        for line in moved_values(claims, published_claims(str(key))):
            note(line)
    departed = ledger[ledger["verdict"] != ledger["pinned"]]
    for claim in departed.to_dict("records"):
        moved = "pinned as {pinned}, now {verdict}." if claim["pinned"] else _UNPINNED
        note(f"{{paper}} {{id}}: {moved}".format_map(claim))
    if len(departed):
        raise SystemExit(1)
