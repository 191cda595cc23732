"""``replication conclusions``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from replication.cli.output import emit, note, note_first_readings, table_options

if TYPE_CHECKING:
    import pandas as pd


def _brief(table: "pd.DataFrame") -> "pd.DataFrame":
    from replication.ledger.wording import size_words

    cautions = [
        [
            size_words(row["size_error"]) * (row["verdict"] == "direction only"),
            "with a substitute" * (row["basis"] == "substitute"),
            "tuned" * row["selected"],
            "not a main conclusion" * (not row["main"]),
        ]
        for row in table.to_dict("records")
    ]
    remarks = ["; ".join(filter(None, words)) for words in cautions]
    return table[["paper", "conclusion", "verdict"]].assign(remarks=remarks)


@click.command("conclusions")
@click.argument("keys", metavar="[PAPER]...", nargs=-1)
@table_options()
def command(keys: tuple[str, ...], table_format: str | None, output: Path | None) -> None:
    """Recompute the papers' conclusions.

    Each gets a verdict, with how far off its size is and whether it rests on a substitute or on
    tuning. A pipe, a file, CSV and JSON also get its id, its claims and the verdict as documented.
    """
    from replication.ledger.wording import outcome_summary
    from replication.papers import conclusions, get_paper

    table = conclusions(keys)
    emit(table, table_format, output, brief=_brief)
    main, other = table[table["main"]], table[~table["main"]]
    stand_in = main["paper"].map(lambda key: bool(get_paper(key).documented_with))
    documented = main.assign(
        verdict=main["as_documented_verdict"],
        basis=main["basis"].mask(stand_in, "substitute"),
    )
    for name, rows in (
        ("Main conclusions, reconstructed", main),
        ("Main conclusions, as documented", documented),
        ("Other findings, reconstructed", other),
    ):
        if len(rows):
            note(f"{name}: {outcome_summary(rows)}.")
    note_first_readings(table["paper"].unique())
