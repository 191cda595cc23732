"""What the user asked for, and the flags that would ask for something else."""

import shlex
from collections.abc import Iterable, Mapping

from replication.base.errors import InputError
from replication.emissions.records import Record
from replication.emissions.selection.labels import grouped, lookup, not_found, spelled_as
from replication.emissions.table.columns import TESTED, Conditions, is_several
from replication.emissions.table.layouts import label_names
from replication.emissions.text import fold, names_of, quoted, tidy
from replication.emissions.vocabulary.places import Place

#: For each way of reading a file, the options that differ from those given.
Ways = dict[str, dict[str, list[str]]]


class Wanted:
    """The user's options, and what they mean for the file at hand."""

    def __init__(self, options: Mapping[str, object], as_sources: bool) -> None:
        #: Whether the regions are kept apart, as for attribution.
        self.as_sources = as_sources
        self.conditions = _conditions_of(options["where"])
        self.given = {option: _as_list(value) for option, value in options.items()}
        self.given["where"] = [f"{c}={v}" for c, values in self.conditions.items() for v in values]
        #: The regions and the variables that are named, and the labels of which all are wanted.
        self.names = {label: list(self.given[label]) for label in ("region", "variable")}
        self.every: set[str] = set()
        #: The labels in which the series of a sum may not differ.
        self.single = ("sheet", *("model",) * (len(self.given["model"]) < 2), "scenario")
        #: The columns in which ``--where`` lets several values through.
        self.several: list[str] = []
        #: Whether the reader chooses the variables to add, and whether the regions are columns.
        self.adds_all = self.are_columns = False
        self.subtracted_regions: list[Place] = []
        #: What the user named one by one beside ``all``, which no guess may overrule.
        self.insisted: dict[str, set[str]] = {"region": set(), "variable": set()}

    @property
    def has_several_regions(self) -> bool:
        """Whether regions are to be added or compared."""
        return self.as_sources or "region" in self.every or len(self.names["region"]) > 1

    def narrow(self, records: list[Record]) -> list[Record]:
        """The records that meet the conditions. This settles what ``all`` and a region mean."""
        for name, values in self.conditions.items():
            records = self._meeting(records, name, list(values))
        for label, names in self.names.items():
            if "all" in map(fold, names) and "all" not in map(fold, grouped(records, label)):
                self.names[label] = [name for name in names if fold(name) != "all"]
                self.every.add(label)
        regions, variables = self.names.values()
        is_unlabelled = not any(record.place.name for record in records)
        if is_unlabelled and self.has_several_regions and not (variables and self.given["region"]):
            self.are_columns, self.names = True, {"region": regions + variables, "variable": []}
            self.every = {"region"} if self.every else set()
            places = {name: Place(name) for name in grouped(records, "variable")}
            for record in records:
                record.place = places[record.flow.name]
        if self.as_sources and not self.names["region"]:
            self.every.add("region")
        self.adds_all |= "variable" in self.every
        for label in self.names if self.adds_all or self.every else ():
            found = (lookup(grouped(records, label), label, name) for name in self.names[label])
            self.insisted[label] = {values[0] for values in found if len(values) == 1}
        return records

    def _meeting(self, records: list[Record], name: str, values: list[str]) -> list[Record]:
        """A condition on regions or variables joins the names that are wanted."""
        if not (having := [r for r in records if TESTED + name in r.table.label_columns]):
            names = names_of(label_names(record.table for record in records), 40)
            hint = f"--where takes: {names}." if names else "Choose a column with --variable."
            raise InputError(f"There is no column of labels named {quoted(name)}. {hint}")
        labels = having[0].table.label_columns
        for label in self.names:
            if labels[TESTED + name] == labels.get(label) and not self.names[label]:
                self.names[label] = values
                return having
        cells = dict.fromkeys(record.entry.tested(name) for record in having)
        offered, kept = list(dict.fromkeys(map(tidy, cells))), set()
        is_all = list(map(fold, values)) == ["all"] and "all" not in map(fold, offered)
        for value in [] if is_all else values:
            if (found := spelled_as(offered, value)) is None:
                raise not_found(offered, value, name, f"--where {name}=VALUE")
            kept |= {cell for cell in cells if fold(cell) == fold(found)}
        origins = map(labels.get, ("model", "scenario", "region", "unit"))
        if is_several(values) and labels[TESTED + name] not in origins:
            self.several.append(name)
            self.adds_all |= is_all
        return [record for record in having if is_all or record.entry.tested(name) in kept]

    def subtract_region(self, place: Place) -> None:
        """Read this region beside those that are wanted, to take it off their sum."""
        if self.as_sources or not (self.names["region"] or "region" in self.every):
            raise InputError("A region can be subtracted only in a run of some other --region.")
        self.names["region"].append(place.name)
        self.subtracted_regions.append(place)

    def also(self, label: str, names: Iterable[str]) -> dict[str, list[str]]:
        """The options that count these as well."""
        return {label: [*(self.given[label] or ["all"]), *names]}

    def unclear(self, doubt: str, ways: Ways) -> InputError:
        """The error for a doubt, with the whole of the flags for each way of reading the file."""
        for meaning, way in ways.items():
            flags = self.given | way
            flags["subtract"] = self.given["subtract"] + way.get("subtract", [])
            excluded = self.given["exclude"] + way.get("exclude", [])
            flags["exclude"] = [name for name in excluded if name not in flags["subtract"]]
            words = (f"--{o.replace('_', '-')} {shlex.quote(v)}" for o in flags for v in flags[o])
            doubt += f"\n  {meaning}: {' '.join(words)}"
        return InputError(doubt)


def _as_list(value: object) -> list[str]:
    if value is None:
        return []
    return [str(item) for item in value] if isinstance(value, list | tuple | set) else [str(value)]


def _conditions_of(where: object) -> Conditions:
    """The values by column, from a mapping or from texts of the form COLUMN=VALUE."""
    if isinstance(where, Mapping):
        parts = [(str(key), "=", value) for key in where for value in _as_list(where[key])]
    else:
        parts = [text.partition("=") for text in _as_list(where)]
    conditions: dict[str, list[str]] = {}
    for name, equals, value in parts:
        if not (equals and name.strip()):
            raise InputError(f"--where takes COLUMN=VALUE, not {quoted(name + equals + value)}.")
        column = next((other for other in conditions if fold(other) == fold(name)), tidy(name))
        if fold(value) in map(fold, conditions.setdefault(column, [])):
            raise InputError(f"--where {column}={tidy(value)} is given twice.")
        conditions[column].append(tidy(value))
    return conditions
