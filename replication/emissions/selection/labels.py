"""Choose records by a label that the user gives."""

import shlex
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from difflib import get_close_matches
from itertools import chain, combinations
from operator import attrgetter

from replication.base.errors import InputError
from replication.emissions.records import Evidence, Record
from replication.emissions.table.headers import cell_at
from replication.emissions.text import fold, listing, quoted, tidy
from replication.emissions.vocabulary.places import Place
from replication.emissions.vocabulary.variables import Flow

#: The most names that a message lists. CEDS has some sixty sectors.
_MOST_LISTED = 100
_JOINTS = str.maketrans("_-", "  ")
LABELS = {
    "sheet": attrgetter("sheet"),
    "model": attrgetter("entry.model"),
    "scenario": attrgetter("entry.scenario"),
    "region": attrgetter("place.name"),
    "variable": attrgetter("flow.name"),
}


def grouped(records: Iterable[Record], label: str) -> dict[str, list[Record]]:
    """Records by the value of one label."""
    groups: dict[str, list[Record]] = defaultdict(list)
    value_of = LABELS[label]
    for record in records:
        groups[value_of(record)].append(record)
    return dict(groups)


def flows_of(records: Iterable[Record]) -> list[Flow]:
    """The distinct flows, in the file's order."""
    return list({record.flow.name: record.flow for record in records}.values())


def spelled_as(values: Collection[str], wanted: str) -> str | None:
    """The value that differs from the wanted one only in case, in joints or by its bracket."""
    if wanted in values:
        return wanted
    by_folded = {fold(value): value for value in values}
    if (key := fold(wanted)) in by_folded:
        return by_folded[key]
    stems = Counter(folded.partition(" (")[0] for folded in by_folded)
    for folded, value in by_folded.items():  # Land-use, land_use and land use are alike.
        is_stem = folded.partition(" (")[0] == key and stems[key] == 1
        if is_stem or folded.translate(_JOINTS) == key.translate(_JOINTS):
            return value
    return None


def not_found(values: Collection[str], wanted: str, what: str, option: str) -> InputError:
    """The error for a value that no series has, with the nearest and the choices."""
    by_folded = {fold(value): value for value in list(values)[:5000]}
    nearest = get_close_matches(fold(wanted), by_folded, n=1)
    hint = f" Did you mean {quoted(by_folded[nearest[0]])}?" if nearest else ""
    choices = _choices(option, values)
    return InputError(f"No series here has the {what} {quoted(wanted)}.{hint}\n{choices}")


def lookup(groups: dict[str, list[Record]], label: str, wanted: str) -> list[str]:
    """The values that a name stands for: as it is spelled, as a part of them, or as a place."""
    if (value := spelled_as(groups, wanted)) is not None:
        return [value]
    if label == "variable":
        named = [name for name, group in groups.items() if fold(wanted) in _short_names(group[0])]
        if named:
            return [n for n in named if groups[n][0].evidence is not Evidence.CONTRARY] or named
    if label not in ("region", "variable"):
        return []
    places = [group[0].place if label == "region" else Place(n) for n, group in groups.items()]
    same = list(filter(Place(wanted).is_same, places))
    return [same[0].name] if len(same) == 1 else []


def _short_names(record: Record) -> set[str]:
    """A variable that was joined from gas, sector and fuel goes by any run of these."""
    parts = (*record.entry.subject.parts, record.entry.subject.heading)
    return {fold("|".join(parts[a:b])) for a, b in combinations(range(len(parts) + 1), 2)}


def matching(records: list[Record], label: str, wanted: Sequence[str]) -> list[Record]:
    """The records that have one of the wanted values, each of which must occur."""
    if not wanted:
        return records
    groups = grouped(records, label)
    if list(groups) == [""]:
        raise InputError(
            f"The emissions name no {label}, so --{label} does not apply. "
            "--variable chooses a row or a column, and --where COLUMN=VALUE any other label."
            + (" --region-column names a column of regions." if label == "region" else "")
        )
    chosen: list[list[str]] = []
    for value in wanted:
        if not (found := lookup(groups, label, value)):
            likely = sorted(groups, key=lambda name: -groups[name][0].evidence)
            raise not_found(likely if label == "variable" else groups, value, label, f"--{label}")
        if found in chosen:
            raise InputError(f"The {label} {quoted(value)} is given twice.")
        chosen.append(found)
    return [record for value in dict.fromkeys(chain(*chosen)) for record in groups[value]]


def named_anywhere(records: list[Record], name: str, option: str) -> tuple[str, list[Record]]:
    """The label and the records of a variable or a region. It may be given as region=NAME."""
    label, _, value = name.partition("=")
    labels = [label] if label in ("region", "variable") else ["region", "variable"]
    name = name if labels[1:] else value
    groups = {label: grouped(records, label) for label in labels}
    exact = [label for label in labels if spelled_as(groups[label], name)]
    if exact[1:] and groups["region"].keys() != groups["variable"].keys():
        flags = (f"--{option} {shlex.quote(f'{label}={name}')}" for label in labels)
        raise InputError(f"{quoted(name)} is a region and a variable. Give {' or '.join(flags)}.")
    for label in exact or labels:
        if found := lookup(groups[label], label, name):
            return label, [record for value in found for record in groups[label][value]]
    values = [value for label in labels for value in groups[label] if value]
    raise not_found(values, name, "variable or region", f"--{option}")


def check_single(records: list[Record], labels: Sequence[str], advice: Sequence[str] = ()) -> None:
    """Refuse records that differ in one of the labels. ``advice`` follows a list of variables."""
    unclear = {label: groups for label in labels if len(groups := grouped(records, label)) > 1}
    if not unclear:
        return
    if "sheet" in unclear:
        unclear = {"sheet": unclear["sheet"]}
    lines = [_choices(f"--{label}", groups) for label, groups in unclear.items()]
    if "variable" in unclear:
        lines += advice
    pairs = {(record.entry.model, record.flow.name) for record in records}
    if "model" in unclear and len(pairs) == len(flows_of(records)):
        lines.append("No two models give the same variable. Repeat --model to add them.")
    if "region" in unclear and not any(g[0].place.is_world for g in unclear["region"].values()):
        lines.append("Repeat --region to add regions, or give --region all.")
    label, groups = list(unclear.items())[-1]
    first, second, *_ = (group[0] for group in groups.values())
    lines += _by_column(label, first, second) if first.table is second.table else []
    raise InputError("\n".join(["More than one series fits.", *lines]))


def _by_column(label: str, first: Record, second: Record) -> list[str]:
    """How ``--where`` would choose the first of two series."""
    table, row = first.table, first.entry.rows[0]
    roles = ("variable", "sector", "fuel", "gas") if label == "variable" else (label,)
    named = table.text_columns()
    columns = [c for role, c in table.label_columns.items() if role in roles and c in named]
    if (column := table.telling_column(row, second.entry.rows[0], columns)) is None:
        return []
    example = f"{table.name_of(column)}={tidy(cell_at(table.grid.row(row), column))}"
    return [f"--where chooses on any column of labels, as in --where {shlex.quote(example)}."]


def _choices(option: str, values: Iterable[str]) -> str:
    return f"Choose with {option}: {listing(map(repr, values), _MOST_LISTED)}."
