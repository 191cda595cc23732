"""``replication run``."""

from pathlib import Path
from typing import Any

import click

from replication.cli.output import table_options
from replication.cli.scenario_files import Destination, scenario_options


@click.command("run")
@scenario_options(region_help="A region or country. To add several, repeat it or give `all`.")
@table_options("iamc")
def command(
    cycle: str,
    file: str,
    table_format: str | None,
    output: Path | None,
    plot: Path | None,
    explain: bool,
    **options: Any,
) -> None:
    """Run your own emissions through a carbon cycle.

    CYCLE is a name from `replication cycles`, or `all`. FILE is a CSV, text or xlsx file of CO2
    emissions, or a bundled scenario such as ssp245 or rcp45. Each row of the result is the end
    of its year, and warming is from CO2 alone. An --output name that ends in .xlsx gives a
    workbook.
    """
    from replication.emissions.results import run_figure, to_iamc
    from replication.scenarios import run_scenario

    destination = Destination(file, table_format, output, plot)
    if explain:
        destination.explain(options)
        return
    run = run_scenario(cycle, file, **options)
    labels = run.attrs["labels"]
    by_cycle = run if "cycle" in run else run.assign(cycle=cycle)
    title = ", ".join(labels[name] for name in ("model", "scenario", "region") if name in labels)
    table = to_iamc(by_cycle, labels) if table_format == "iamc" else run
    destination.deliver(table, run.attrs["notes"], lambda: run_figure(by_cycle, title))
