"""Record a paper's verdicts and values in its published file: ``python -m scripts.pin KEY``.

It fills blank pins, prints what changes for review, and refreshes the file's checksum.
``--causes`` also runs each cause's trial, and records for every claim that differs whether its
cause is shown.
"""

import argparse

from replication.base.errors import ReplicationError
from replication.base.files import replacing
from replication.datasets import DATA_FOLDER
from replication.ledger import published_claims
from replication.ledger.causes import trial_table
from replication.ledger.pins import PINS, pin_text
from replication.papers import get_paper, paper_keys
from scripts.describe_data import write_description


def pin(key: str, *, causes: bool) -> None:
    """Rewrite the pinned columns of one paper's file."""
    paper, before = get_paper(key), published_claims(key)
    ledger = paper.ledger()
    after = before.assign(pinned=ledger["verdict"], cause=ledger["cause"])
    for column, pins in PINS.items():
        after[pins] = [pin_text(value) for value in ledger[column]]
    if causes:
        tables = [trial_table(cause, ledger) for cause in paper.causes]
        shown = [claim for table in tables for claim in table.query("cause == 'shown'")["id"]]
        after.loc[after["cause"] != "", "cause"] = "open"
        after.loc[after["id"].isin(shown), "cause"] = "shown"
    for column in before.columns:
        for row in after.index[before[column] != after[column]]:
            print(f"{after['id'][row]}: {column} {before[column][row]} -> {after[column][row]}")
    with replacing(DATA_FOLDER / "published" / f"{key}.csv") as draft:
        after.to_csv(draft, index=False, lineterminator="\n")
    write_description()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("key", choices=paper_keys(drafts=True))
    parser.add_argument("--causes", action="store_true")
    arguments = parser.parse_args()
    try:
        pin(arguments.key, causes=arguments.causes)
    except ReplicationError as error:
        parser.exit(2, f"Error: {error}\n")
