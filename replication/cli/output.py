"""Tables go to standard output or a file, and notes to standard error."""

import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO, TypeVar

import click

from replication.base.errors import InputError
from replication.base.files import replacing

if TYPE_CHECKING:
    import pandas as pd

Command = TypeVar("Command", bound=Callable[..., Any])
_FORMAT_OF_SUFFIX = {
    ".csv": "csv",
    ".json": "json",
    ".tsv": "tsv",
    ".html": "html",
    ".xlsx": "xlsx",
}
# Names that promise a format which a table of text would betray.
_UNWRITTEN_SUFFIXES = (
    ".xls", ".xlsm", ".xlsb", ".ods", ".parquet", ".feather", ".nc", ".h5", ".hdf5", ".dta", ".rds",
    ".mat", ".pkl", ".npy", ".zip", ".gz", ".bz2", ".xz", ".pdf", ".png", ".svg", ".jpg", ".xml",
    ".docx",
)  # fmt: skip


def note(message: str) -> None:
    """Tell the user something that is not part of the result."""
    click.echo(message, err=True)


def note_first_readings(paper_keys: Iterable[str]) -> None:
    """Say where the columns *as documented* do not come from the paper's own model."""
    from replication.papers import get_paper

    for key in paper_keys:
        if model := get_paper(key).documented_with:
            note(
                f"For {key}, as documented means with {model}: a substitute for the paper's model."
            )


def table_options(*extra_formats: str) -> Callable[[Command], Command]:
    """Add ``--format`` and ``--output``, passed on as ``table_format`` and ``output``."""
    table_format = click.option(
        "--format",
        "table_format",
        type=click.Choice(["text", "csv", "json", *extra_formats]),
        help="Default: text, or what the output file's name says: .csv, .tsv, .json, .html, .xlsx.",
    )
    output = click.option(
        "--output",
        type=click.Path(path_type=Path),
        metavar="FILE",
        help="Write the table here, whole or not at all.",
    )
    return lambda command: table_format(output(command))


def chosen_format(table_format: str | None, output: Path | None) -> str:
    """The format asked for, or else the one that the output file's name implies."""
    suffix = output.suffix.lower() if output else ""
    # An .xml file holds text, so with --format the name is the user's own choice.
    if suffix in _UNWRITTEN_SUFFIXES and not (table_format and suffix == ".xml"):
        raise InputError(f"Cannot write {output}: this command writes no {suffix} files. Use .csv.")
    if suffix == ".xlsx" and table_format:
        raise InputError(f"--format {table_format} cannot be written to an .xlsx file.")
    return table_format or _FORMAT_OF_SUFFIX.get(suffix, "text")


def aligned_text(table: "pd.DataFrame", stream: TextIO, margin: int = 0) -> str:
    """Aligned columns, which fit the width if the stream is a terminal."""
    from replication.base.tables import to_text

    if not stream.isatty():
        return to_text(table)
    from rich.console import Console

    from replication.cli.terminal import fitted_text

    console = Console(file=stream)
    console.width -= margin
    return fitted_text(table, console)


def note_table(table: "pd.DataFrame") -> None:
    """Show a table that is not part of the result."""
    note(aligned_text(table, sys.stderr).rstrip())


def emit(
    table: "pd.DataFrame",
    table_format: str | None,
    output: Path | None,
    *,
    brief: "Callable[[pd.DataFrame], pd.DataFrame] | None" = None,
) -> None:
    """Print the table, or write it to ``output``. ``brief`` picks what a terminal shows."""
    from replication.base import tables

    writers: dict[str, Callable[[pd.DataFrame], str | bytes]] = {
        "text": tables.to_text, "csv": tables.to_csv, "json": tables.to_json,
        "tsv": tables.to_tsv, "html": tables.to_html, "xlsx": tables.to_workbook,
    }  # fmt: skip
    table_format = chosen_format(table_format, output)
    if output is not None:
        content = writers[table_format](table)
        with replacing(output) as draft:
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
    elif table_format == "text" and sys.stdout.isatty():
        click.echo(aligned_text(brief(table) if brief else table, sys.stdout), nl=False)
    else:
        click.echo(writers[table_format](table), nl=False)
