"""``replication attribute``."""

from pathlib import Path
from typing import Any

import click

from replication.cli.output import table_options
from replication.cli.scenario_files import Destination, scenario_options


@click.command("attribute")
@click.option("--year", type=int, required=True, help="Attribute the excess at this year's end.")
@scenario_options(region_help="A source. Repeat it for each; by default, all that do not overlap.")
@table_options()
def command(
    cycle: str,
    file: str,
    year: int,
    table_format: str | None,
    output: Path | None,
    plot: Path | None,
    explain: bool,
    **options: Any,
) -> None:
    """Divide excess CO2 among the regions that emitted it.

    CYCLE is a name from `replication cycles`, or `all`. FILE is read as by `replication run`,
    and holds several regions. Totals such as World are never added to their parts.
    """
    from replication.emissions.results import attribution_figure
    from replication.scenarios import attribute_scenario

    destination = Destination(file, table_format, output, plot)
    if explain:
        destination.explain(options, year)
        return
    shares = attribute_scenario(cycle, file, year, **options)
    by_cycle = shares if "cycle" in shares else shares.assign(cycle=cycle)
    title = f"{shares.attrs['labels']['scenario']}, end of {year}"
    destination.deliver(shares, shares.attrs["notes"], lambda: attribution_figure(by_cycle, title))
