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
@click.option(
    "--horizon", type=int, default=300, show_default=True, metavar="YEARS",
    help="How long the ceiling must hold.",
)  # fmt: skip
@table_options()
def command(
    cycle: str,
    warming: float | None,
    ppm: float | None,
    sensitivity: float | None,
    horizon: int,
    table_format: str | None,
    output: Path | None,
) -> None:
    """Find the carbon left under a ceiling.

    CYCLE is a cycle's name, or that of a fit to a complex model, such as TOTEM2; or all, for every
    bundled cycle; or fits, for all sixteen fits. It follows observed CO2 to the present. Emissions
    then fall in a straight line, and the budget is the largest total that keeps to the ceiling.
    """
    if (warming is None) == (ppm is None):
        raise InputError("Give one ceiling: either --warming or --ppm.")
    from replication.comparison import budget, complex_models
    from replication.comparison.ceilings import present
    from replication.comparison.ceilings.budgets import why_empty

    table = budget(
        None if cycle == "all" else complex_models() if cycle == "fits" else cycle,
        warming_c=warming, co2_ppm=ppm, climate_sensitivity_c=sensitivity, horizon_yr=horizon,
    )  # fmt: skip
    if table["budget_gtc"].isna().all():
        raise InputError(table["note"].item() if len(table) == 1 else " ".join(why_empty(table)))
    emit(table, table_format, output)
    note(f"The runs start at {present(sensitivity)}.")
    note(f"Emissions change in a straight line, and the ceiling holds for {horizon} years.")
    note("Other gases and aerosols are left out, so this is not an assessed carbon budget.")
    for reason in why_empty(table):
        note(reason)
