"""Open a source under the user's choices, and read the chosen series."""

import gc
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from operator import attrgetter
from pathlib import Path
from typing import TypeAlias, TypedDict

import pandas as pd

from replication.base.errors import InputError, unknown_name
from replication.emissions.records import Record, classify
from replication.emissions.selection.labels import LABELS, grouped, matching, named_anywhere
from replication.emissions.selection.wanted import Wanted
from replication.emissions.series import Annual, Yearly, read_series
from replication.emissions.table.cells import DECIMAL_MARKS
from replication.emissions.table.columns import Told
from replication.emissions.table.sources import Contents, Source, open_source
from replication.emissions.text import names_of, tidy
from replication.emissions.vocabulary.units import given_unit

Names: TypeAlias = str | list[str] | tuple[str, ...] | None


class Choices(TypedDict, total=False):
    """The options of ``replication run``, under the same names."""

    sheet: str | None
    model: Names
    scenario: str | None
    region_column: str | None
    region: Names
    variable: Names
    where: Mapping[str, object] | Names
    subtract: Names
    exclude: Names
    unit: str | None
    decimal: str | None
    encoding: str | None


class OpenedFile:
    """A source narrowed by the user's choices, and what was decided along the way."""

    def __init__(self, contents: Contents, wanted: Wanted) -> None:
        self.name, self.notes, self.wanted = contents.name, contents.notes, wanted
        self.unit = next(map(given_unit, wanted.given["unit"]), None)
        self.decimal = next(iter(wanted.given["decimal"]), None)
        #: The series that have been read, by the first of their records.
        self.series: dict[Record, Annual] = {}
        #: Why a region does not count, and in the end the records that do.
        self.reasons: dict[str, str] = {}
        self.used: list[Record] = []
        self.everything = records = classify(contents.entries)
        for label in ("model", "scenario"):
            if wanted.given[label] and not all(map(LABELS[label], records)):
                self.notes.append(f"Some series name no {label}, and were left out.")
            records = matching(records, label, wanted.given[label])
        records = wanted.narrow(records)
        #: Each record that is excluded or subtracted, with the name that the user gave.
        self.excluded: dict[Record, str] = {}
        self.subtracted: dict[Record, str] = {}
        for name in wanted.given["exclude"]:
            self.excluded |= dict.fromkeys(named_anywhere(records, name, "exclude")[1], name)
        for name in wanted.given["subtract"]:
            label, found = named_anywhere(records, name, "subtract")
            for record in found:
                record.sign = -1 if label == "variable" else -record.sign
            if label == "variable":
                self.subtracted |= dict.fromkeys(found, name)
            else:
                wanted.subtract_region(found[0].place)
        taken = self.excluded | self.subtracted
        self.records = [record for record in records if record not in taken] if taken else records
        if not self.records:
            raise InputError("--exclude and --subtract leave nothing to add.")

    def alike(self, records: Iterable[Record], used: list[Record], but: str) -> list[Record]:
        """The records that differ from a used one in this label at most."""
        own = () if self.wanted.are_columns else {"region", "variable"} - {but}
        for value_of in (LABELS[label] for label in (*own, *self.wanted.single)):
            values = set(map(value_of, used))
            records = [record for record in records if value_of(record) in values]
        return list(records)

    def beside(self, used: list[Record]) -> list[Record]:
        """The other variables of the regions that are used."""
        chosen = grouped(used, "variable")
        return [r for r in self.alike(self.records, used, "variable") if r.flow.name not in chosen]

    def read(self, records: list[Record]) -> dict[str, Yearly]:
        """Each variable of one region that has any numbers, in GtC and with its sign."""
        paths = {}
        for name, parts in grouped(records, "variable").items():
            if len(models := grouped(parts, "model")) > 1:
                raise InputError(f"{names_of(models)} all give {name!r}. Choose one --model.")
            if annual := self.series.get(parts[0]) or read_series(parts, self.unit, self.decimal):
                self.series[parts[0]] = annual
                paths[name] = annual.gtc if parts[0].sign > 0 else -annual.gtc
        return paths

    def sums(self, records: list[Record], label: str) -> pd.DataFrame:
        """A column for each value of a label. A faulty series that is not used stops nothing."""
        sums = {}
        for value, group in grouped(filter(attrgetter("evidence"), records), label).items():
            with suppress(InputError):
                regions = grouped(group, "region").values()
                if paths := [path for region in regions for path in self.read(region).values()]:
                    sums[value] = pd.concat(paths).groupby(level=0).sum()
        return pd.DataFrame(sums)


@contextmanager
def opened(source: Source, choices: Choices, *, as_sources: bool = False) -> Iterator[OpenedFile]:
    """Check the choices, and only then read the source. An error in the block names the file."""
    for option in choices.keys() - Choices.__annotations__.keys():
        raise unknown_name("option", option, Choices.__annotations__)
    if (unit := choices.get("unit")) is not None:
        given_unit(str(unit))
    if (decimal := choices.get("decimal")) is not None and decimal not in DECIMAL_MARKS:
        raise unknown_name("decimal mark", str(decimal), DECIMAL_MARKS)
    wanted = Wanted(dict.fromkeys(Choices.__annotations__) | dict(choices), as_sources)
    is_packed = "," in "".join(wanted.given["variable"])
    told = Told(wanted.conditions, choices.get("region_column"), is_packed)
    doubts: list[str] = []
    was_collecting = gc.isenabled()
    gc.disable()  # Listing a large table makes many objects and no garbage.
    try:
        contents = open_source(source, choices.get("sheet"), choices.get("encoding"), told)
        doubts += contents.notes  # A wrong code page, say, may be the cause of an error.
        yield OpenedFile(contents, wanted)
    except InputError as error:
        if not isinstance(source, str | os.PathLike):
            raise
        shown = Path(source).name if os.path.isfile(source) else str(source)  # noqa: PTH113
        raise InputError("\n".join([f"{tidy(shown)}: {error}", *doubts])) from error.__cause__
    finally:
        if was_collecting:
            gc.enable()
