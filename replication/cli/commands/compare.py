"""``replication compare``."""

from pathlib import Path

import click

from replication.base.errors import SolverError
from replication.cli.output import emit, note, table_options


def _names(options: tuple[str, ...]) -> list[str] | None:
    return [name.strip() for option in options for name in option.split(",")] or None


@click.command("compare")
@click.option(
    "--economy",
    "economies",
    metavar="NAME",
    multiple=True,
    help="Only this economy. Repeat it, or separate names by commas.",
)
@click.option("--cycle", "cycles", metavar="NAME", multiple=True, help="Only this cycle, likewise.")
@click.option(
    "--discount-rate",
    type=float,
    help="Annual pure time preference for every economy, such as 0.03. DICE-2023 adds its premium "
    "for risk. Default: each its own.",
)
@click.option(
    "--sensitivity",
    type=float,
    help="Warming in °C for doubled CO2, for every economy. Default: each its own.",
)
@table_options()
def command(
    economies: tuple[str, ...],
    cycles: tuple[str, ...],
    discount_rate: float | None,
    sensitivity: float | None,
    table_format: str | None,
    output: Path | None,
) -> None:
    """Price carbon with every cycle in every economy.

    The economies are those of the papers, such as joos1999, fund and dice2007, and dice2023; an
    unknown name lists them all. A cell that a model refuses is empty, with its reason in the column
    "note". The like-for-like columns step DICE's own cycle by years, like every other.
    """
    from replication.comparison import swap

    table = swap(
        _names(cycles),
        _names(economies),
        discount_rate=discount_rate,
        climate_sensitivity_c=sensitivity,
    )
    failed = table["usd_per_tc"].isna()
    if failed.all():
        raise SolverError(f"No cell could be computed. {' '.join(table['note'].unique())}")
    emit(table, table_format, output)
    note("Each economy has its own dollar year and emission year: compare ratios across them.")
    if failed.any():
        note(f"{failed.sum()} of {len(table)} cells could not be computed; see their notes.")
