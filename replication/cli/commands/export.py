"""``replication export``."""

from pathlib import Path

import click

from replication.base.errors import InputError
from replication.cli.output import note


@click.command("export")
@click.argument("keys", metavar="[PAPER]...", nargs=-1)
@click.argument("folder", metavar="DIR")
def command(keys: tuple[str, ...], folder: str) -> None:
    """Write every figure and table to a folder.

    Figures come as PDF, PNG and CSV and tables as CSV, under the paper's numbering, with a
    manifest of versions, commit and checksums. PAPER may also be `comparison`.
    """
    from replication.export import export_results
    from replication.export.catalogue import chapter_keys

    if folder in chapter_keys(drafts=True):
        raise InputError(f"Give a folder after {folder}, or write ./{folder} to export there.")
    note(f"Wrote {len(export_results(Path(folder), keys))} files to {folder}.")
