"""What ``run`` and ``attribute`` share: the options that read a file, and those that write one."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from replication.base.errors import InputError
from replication.base.files import replacing
from replication.cli.output import Command, chosen_format, emit, note

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

_IMAGE_SUFFIXES = (".png", ".pdf", ".svg")


def scenario_options(region_help: str) -> Callable[[Command], Command]:
    """Add CYCLE, FILE, the options that choose from FILE, ``--start`` and ``--plot``."""
    options = [
        click.argument("cycle"),
        click.argument("file"),
        click.option(
            "--explain",
            is_flag=True,
            help="List every series of FILE as added, subtracted or left out, and run nothing.",
        ),
        click.option(
            "--model",
            metavar="NAME",
            multiple=True,
            help="The model, if FILE has several. Repeat it if they give different variables.",
        ),
        click.option("--scenario", metavar="NAME", help="The scenario, if FILE has several."),
        click.option("--region", metavar="NAME", multiple=True, help=region_help),
        click.option(
            "--variable",
            metavar="NAME",
            multiple=True,
            help="A row or column. To add several, repeat it or give `all`.",
        ),
        click.option(
            "--where",
            metavar="COLUMN=VALUE",
            multiple=True,
            help="Choose on any column of labels. To add several values, repeat it or give `all`.",
        ),
        click.option(
            "--subtract",
            metavar="NAME",
            multiple=True,
            help="A variable or region to take off the sum. It can be repeated.",
        ),
        click.option(
            "--exclude",
            metavar="NAME",
            multiple=True,
            help="A variable or region to leave out of the sum. It can be repeated.",
        ),
        click.option("--region-column", metavar="NAME", help="The column that holds the regions."),
        click.option("--sheet", metavar="NAME", help="The sheet of a workbook."),
        click.option("--unit", metavar="UNIT", help="Such as GtC or MtCO2, if FILE does not say."),
        click.option(
            "--decimal",
            type=click.Choice(["point", "comma"]),
            help="The decimal mark, if FILE leaves it open.",
        ),
        click.option("--encoding", metavar="NAME", help="A code page, such as cp1251."),
        click.option(
            "--start",
            type=click.Choice(["history", "observed", "preindustrial"]),
            default="history",
            show_default=True,
            help="What leads up to FILE: the world's past emissions, observed CO2, or equilibrium.",
        ),
        click.option(
            "--plot",
            type=click.Path(path_type=Path),
            metavar="FILE",
            help="Also draw the result, as .png, .pdf or .svg.",
        ),
    ]

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


@dataclass(frozen=True)
class Destination:
    """Where a result goes. It is checked before the work starts."""

    file: str
    table_format: str | None
    output: Path | None
    plot: Path | None

    def __post_init__(self) -> None:
        if self.plot and self.plot.suffix.lower() not in _IMAGE_SUFFIXES:
            raise InputError(f"--plot takes a name that ends in {', '.join(_IMAGE_SUFFIXES)}.")
        if self._is_workbook and self.table_format not in (None, "iamc"):
            raise InputError(f"--format {self.table_format} cannot be written to an .xlsx file.")
        if not self._is_workbook:
            chosen_format(self.table_format, self.output)  # It refuses a name of another format.
        targets = [os.path.realpath(path) for path in (self.output, self.plot) if path]
        if len(set(targets)) < len(targets):
            raise InputError("--output and --plot name the same file.")
        if os.path.realpath(self.file) in targets and os.path.isfile(self.file):  # noqa: PTH113
            raise InputError(f"The result would overwrite the emissions in {self.file}.")

    @property
    def _is_workbook(self) -> bool:
        return self.output is not None and self.output.suffix.lower() == ".xlsx"

    def explain(self, options: dict[str, Any], year: int | None = None) -> None:
        """Write the account of the file. If no sum can be made, the reason follows as an error."""
        from replication.emissions import explain_emissions

        if self.plot or self.table_format == "iamc":
            raise InputError("--explain runs nothing, so there is no plot and no IAMC table.")
        choices = {name: value for name, value in options.items() if name != "start"}
        table = explain_emissions(self.file, year, **choices)
        notes, stopped = table.attrs["notes"], table.attrs["stopped"]
        if not self._is_workbook and chosen_format(self.table_format, self.output) == "text":
            table = table.loc[:, table.astype(str).ne("").any()]
        self.deliver(table, notes, None)
        if stopped:
            raise InputError(stopped)

    def deliver(
        self, table: "pd.DataFrame", notes: list[str], draw: Callable[[], "Figure"] | None
    ) -> None:
        """Write the table and the figure, both or neither, and then the notes."""
        from replication.base.tables import to_workbook
        from replication.emissions.results import to_image

        table_format = "csv" if self.table_format == "iamc" else self.table_format
        with ExitStack() as drafts:
            if self.plot and draw:
                image = to_image(draw, self.plot.suffix.lower()[1:])
                drafts.enter_context(replacing(self.plot)).write_bytes(image)
            if self.output and self._is_workbook:
                drafts.enter_context(replacing(self.output)).write_bytes(to_workbook(table))
            elif self.output:
                emit(table, table_format, self.output)
        if not self.output:
            emit(table, table_format, None)
        for line in notes:
            note(line)
