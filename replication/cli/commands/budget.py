"""``replication budget``."""

from pathlib import Path

import click

from replication.base.errors import InputError
from replication.cli.output import emit, note, table_options


@click.command("budget")
@click.argument("cycle")
@click.option(
    "--warming", type=float, metavar="C", help="A ceiling in °C since 1750, from CO2 alone."
)
@click.option("--ppm", type=float, metavar="PPM", help="A ceiling on the concentration of CO2.")
@click.option(
    "--sensitivity", type=float, help="Warming in °C for doubled CO2. Default: the bench's."
)
@table_options()
def command(
    cycle: str,
    warming: float | None,
    ppm: float | None,
    sensitivity: float | None,
    table_format: str | None,
    output: Path | None,
) -> None:
    """Find the carbon left under a ceiling.

    CYCLE is a cycle's name, or all. It follows observed CO2 to the present. Emissions then fall in
    a straight line, and the budget is the largest total that keeps to the ceiling for 300 years.
    """
    if (warming is None) == (ppm is None):
        raise InputError("Give one ceiling: either --warming or --ppm.")
    from replication.comparison import budget
    from replication.comparison.ceilings.approach import HORIZON_YR, present

    cycles = None if cycle == "all" else cycle
    table = budget(cycles, warming_c=warming, co2_ppm=ppm, climate_sensitivity_c=sensitivity)
    failed = table["budget_gtc"].isna()
    if failed.all():
        raise InputError(f"There is no budget. {table['note'].iloc[0]}")
    emit(table, table_format, output)
    note(f"The runs start at {present(sensitivity)}.")
    note(f"Emissions change in a straight line, and the ceiling holds for {HORIZON_YR} years.")
    note("Other gases and aerosols are left out, so this is not an assessed carbon budget.")
    if failed.any():
        note(f"{failed.sum()} of {len(table)} cycles have no budget; see their notes.")
