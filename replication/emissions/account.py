"""Say what became of every series in a file: in a few notes, or in a table of them all."""

import shlex
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

import pandas as pd

from replication.base.errors import InputError
from replication.base.progress import track
from replication.emissions.reading import OpenedFile
from replication.emissions.records import Evidence, Record
from replication.emissions.selection.labels import LABELS, flows_of, grouped
from replication.emissions.series import CELL_NOTES, Yearly, read_series
from replication.emissions.text import listing, names_of, quoted, tidy, year_ranges
from replication.emissions.vocabulary.units import parse_unit
from replication.emissions.vocabulary.variables import Flow, Scope

_FOREIGN, _WHERE = "not yearly CO2 in a known unit", "not chosen by --where"
_PART, _RIVAL = "CO2 that was not chosen", "another account, or not shown to be emissions"
_REMOVAL = "a removal that was not chosen"
#: The reasons that get a note, where they apply to a series of the same region.
_NOTES = {
    _PART: "Left out, though it is CO2 from the same region: {}.",
    _RIVAL: "Not used: {}. --variable picks another.",
    _FOREIGN: "Left out as not yearly CO2 in a known unit: {}.",
}
_FOSSIL_ONLY = "These seem to be fossil emissions only. With land use missing, CO2 is too low."


def describe(reading: OpenedFile, regions: str, years: "pd.Index[int]") -> dict[Hashable, Any]:
    """The ``attrs`` of a sum: notes on what was read, and the labels that all its series share."""
    wanted, used, added = reading.wanted, reading.used, [r for r in reading.used if r.sign > 0]
    shared = {label: grouped(used, label) for label in LABELS if label != "variable"}
    labels = {a: " + ".join(v) for a, v in shared.items() if len(v) == 1 or a == "model"}
    labels = {label: value for label, value in labels.items() if value}
    series = [reading.series[record] for record in used if record in reading.series]
    units = " and ".join(dict.fromkeys(str(unit) for annual in series for unit in annual.units))
    where = "".join(f", {label} {quoted(value)}" for label, value in labels.items())
    where += "".join(f", {name} {names_of(values)}" for name, values in wanted.conditions.items())
    what = names_of(grouped(added or used, "variable"), 40, " + ") + regions
    notes = [f"Read {what} for {years[0]}-{years[-1]} in {units}{where}.", *reading.notes]
    for option, done in ("subtract", "Subtracted"), ("exclude", "Left out by --exclude"):
        notes += [f"{done}: {names_of(wanted.given[option], 40)}."] * bool(wanted.given[option])
    if any(parse_unit(u.text).equivalent_tonnes for record in used for u in record.units):
        notes.append("The unit is CO2-equivalent, but the file says that the gas is CO2.")
    notes += [] if wanted.are_columns else _notes_on_the_rest(reading)
    # A sector of unknown name says nothing of land use, but a total may hold it.
    told = {r.has_land_use for r in added if r.has_land_use is False or r.flow.scope is Scope.TOTAL}
    has_land_use = any(r.has_land_use for r in added) or (False if told == {False} else None)
    notes += [_FOSSIL_ONLY] * (has_land_use is False)
    for table in dict.fromkeys(record.table for record in used):
        if rows := listing(map(table.grid.place, table.passed_over()), 5):
            notes.append(f"Passed over as a comment or a total: {rows}.")
    for note in CELL_NOTES:
        if cells := {pair for annual in series for pair in annual.remarks[note].items()}:
            marks = names_of(sorted({mark for _, mark in cells}))
            notes.append(note.format(marks=marks, years=year_ranges(dict(cells))))
    labels = {"scenario": reading.name} | labels
    return {"notes": list(dict.fromkeys(notes)), "labels": labels, "has_land_use": has_land_use}


def _notes_on_the_rest(reading: OpenedFile) -> Iterator[str]:
    """Name what the chosen regions have beyond the series that count."""
    left, reason_for = defaultdict(list), _reasons(reading)
    for record in reading.alike(reading.everything, reading.used, "variable"):
        if record.may_be_carbon and (reading.wanted.adds_all or record.evidence):
            left[reason_for(record)].append(record)
    for reason in filter(left.get, _NOTES):
        yield _NOTES[reason].format(names_of(grouped(left[reason], "variable"), 100))
    for name in reading.wanted.conditions:
        kept = {tidy(record.entry.tested(name)) for record in reading.used}
        if cells := {tidy(record.entry.tested(name)) for record in left[_WHERE]} - kept:
            yield f"Left out by --where: {name} {names_of(sorted(cells), 100)}."
    for name in grouped(left[_REMOVAL], "variable"):
        advice = f"Unless the emissions are net of it, add --subtract {shlex.quote(name)}"
        yield f"The removal {quoted(name)} was left out. {advice}"


def _reasons(reading: OpenedFile) -> Callable[[Record], str]:
    """Why a record is left out. The reason is empty for one that counts."""
    chosen = {label: grouped(reading.used, label) for label in ("sheet", "model", "scenario")}
    if "model" not in reading.wanted.single:
        chosen["model"] = grouped(reading.records, "model")
    regions = grouped(reading.used, "region")
    flows, used = flows_of(r for r in reading.used if r.sign > 0), set(reading.used)

    @cache
    def of_variable(flow: Flow, evidence: Evidence) -> str:
        if flow in flows:
            return _WHERE
        if whole := next((f for f in flows if f.includes(flow) or f.is_net_of(flow)), None):
            return f"counted in {quoted(whole.name)}"
        is_part = flow.scope is not Scope.OTHER or flow.is_iamc
        is_apart = evidence is Evidence.IN_LABELS and not any(map(flow.overlaps, flows))
        return _REMOVAL if flow.is_removal else _PART if is_part and is_apart else _RIVAL

    def reason_for(record: Record) -> str:
        if record in used or record in reading.excluded:
            return "" if record in used else "--exclude"
        if record.evidence is Evidence.CONTRARY or not used:
            return "no sum was made" if record.evidence else _FOREIGN
        if label := next((a for a in chosen if LABELS[a](record) not in chosen[a]), None):
            return f"another {label} was chosen"
        if record.place.name not in regions:
            return reading.reasons.get(record.place.name, "another region was chosen")
        return of_variable(record.flow, record.evidence)

    return reason_for


def account_of(reading: OpenedFile, years: "pd.Index[int] | None") -> pd.DataFrame:
    """A row for each series of the source. Those that count are measured over ``years``."""
    series, reason_for = defaultdict(list), _reasons(reading)
    for record in reading.everything:
        tested = (tidy(record.entry.tested(name)) for name in reading.wanted.conditions)
        series[*(of(record) for of in LABELS.values()), reason_for(record), *tested].append(record)
    rows: list[tuple[object, ...]] = []
    for key, (first, *others) in track(list(series.items()), "Series"):
        path, unit = _size(reading, [first, *others])
        reason = key[5] or "no numbers" * path.empty
        path = path if reason or years is None else path.loc[years[0] : years[-1]]
        size = (*path.index[[0, -1]], path.to_numpy().mean()) if len(path) else (None,) * 3
        treatment = "left out" if reason else "added" if first.sign > 0 else "subtracted"
        rows.append((*key[:5], treatment, reason, *size, unit, first.entry.rows[0]))
    listed = {(record.table, record.entry.subject.column) for record in reading.everything}
    for table in dict.fromkeys(record.table for record in reading.everything):
        where, top = (table.grid.sheet, "", "", ""), table.header.number
        passed = [(table.grid.row(n)[0], "a comment or a total", n) for n in table.passed_over()]
        unread = (c for c in table.value_columns if listed.isdisjoint([(table, c), (table, None)]))
        passed += [(table.name_of(c), "a column of other data", top) for c in unread]
        rows += [(*where, tidy(a), "left out", why, *[None] * 3, "", n) for a, why, n in passed]
    columns = [*LABELS, "treatment", "reason", "first_year", "last_year", "mean", "unit", "row"]
    types: dict[str, Any] = {"first_year": "Int64", "last_year": "Int64", "mean": float}
    return pd.DataFrame(rows, columns=columns).astype(types)


def _size(reading: OpenedFile, records: list[Record]) -> tuple[Yearly, str]:
    """Its numbers in GtC, or else as they stand. A faulty series that is not used stops nothing."""
    own = records[0].entry.subject.unit or " or ".join(unit.text for unit in records[0].units)
    for is_raw in (False, True) if records[0].evidence > Evidence.CONTRARY else (True,):
        with suppress(InputError):
            annual = read_series(records, reading.unit, reading.decimal, is_raw=is_raw)
            return annual.gtc if annual else pd.Series(dtype=float), own if is_raw else "GtC/yr"
    return pd.Series(dtype=float), "(unreadable)"
