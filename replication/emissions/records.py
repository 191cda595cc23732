"""Classify each series once, so that selection never has to read a label again."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from replication.emissions.table.entries import Entry, Subject
from replication.emissions.table.layouts import FileTable
from replication.emissions.text import fold
from replication.emissions.vocabulary import gases, variables
from replication.emissions.vocabulary import units as unit_names
from replication.emissions.vocabulary.gases import Gas
from replication.emissions.vocabulary.places import Place
from replication.emissions.vocabulary.units import Unit, most_telling, parse_unit, units_in
from replication.emissions.vocabulary.variables import Flow, Kind, Scope, flow_of

# Such a line counts as a title wherever it stands, as MAGICC's DATA and EDGAR's Compound do.
_NAMES_THE_DATA = re.compile(r"(?i)\W*(?:data|content|title|compound|gas|substance|species)\s*[:=]")
_GOODS = re.compile("production|output|demand|consumption|capacity")


class Evidence(IntEnum):
    """How clearly a series is shown to be yearly CO2 emissions."""

    #: It is another gas or another quantity.
    CONTRARY = 0
    #: It is used only if asked for by name.
    DOUBTFUL = 1
    NONE = 2
    IN_TITLE = 3
    IN_LABELS = 4


@dataclass(slots=True, eq=False)
class Record:
    """A series, or a part of one, with all that its labels and its table's notes say of it."""

    entry: Entry
    place: Place
    gas: Gas
    flow: Flow
    #: The units that the file states for it, which may be none or several.
    units: list[Unit]
    evidence: Evidence
    #: Whether it holds any emissions from land use. None where the file does not say.
    has_land_use: bool | None
    #: Whether its name or its table's title says that it is carbon taken from the air.
    is_sink: bool
    #: -1 if it is to be subtracted.
    sign: int

    @property
    def table(self) -> FileTable:
        """The table that holds it."""
        return self.entry.subject.table

    @property
    def sheet(self) -> str:
        """Empty outside a workbook."""
        return self.table.grid.sheet

    @property
    def may_be_carbon(self) -> bool:
        """A model reports many masses, of which only those of carbon might be emissions."""
        is_told = self.evidence is Evidence.IN_LABELS or any(unit.species for unit in self.units)
        return is_told or not self.entry.model


_Meaning = tuple[Gas, Flow, list[Unit], Evidence, bool | None, bool, int]


class _Remarks(NamedTuple):
    """What a table's titles and notes say of all its series."""

    units: list[Unit]
    #: Whether they may scale the numbers, so that plain tonnes are in doubt.
    has_scale: bool
    is_another_gas: bool
    is_all_gases: bool
    is_fossil_only: bool
    is_sink: bool


def classify(entries: list[Entry]) -> list[Record]:
    """A record for each entry. Those of one subject or of one region share the work."""

    @cache
    def remarks_of(table: FileTable) -> _Remarks:
        rows = [" ".join(row)[:5000] for _, row in table.remarks[:2000]]
        units = most_telling(unit for text in table.statements() for unit in units_in(text[:5000]))
        title = " ".join(rows[:1] + [row for row in rows[1:] if _NAMES_THE_DATA.match(row)])
        return _Remarks(
            units or (remarks_of(table.first).units if table.first else []),
            any(map(unit_names.mentions_a_scale, rows)),
            gases.names_another_gas(title),
            gases.names_all_gases(title) and not any(unit.species for unit in units),
            variables.speaks_of_fossil_only(title),
            variables.speaks_of_a_sink(title),
        )

    # Where other units say CO2 or carbon, a bare mass may be one of steel.
    specific = {s.table for s in {entry.subject for entry in entries} if _names_a_species(s)}

    @cache
    def meaning_of(subject: Subject, has_model: bool) -> _Meaning:
        return _meaning(subject, remarks_of(subject.table), has_model, subject.table in specific)

    @cache
    def place_of(region: str) -> Place:
        is_ceds = region == "global" and "em" in map(fold, entries[0].subject.table.header.names)
        return Place(region, is_bunkers=is_ceds)

    return [Record(e, place_of(e.region), *meaning_of(e.subject, e.model != "")) for e in entries]


def _meaning(subject: Subject, remarks: _Remarks, has_model: bool, is_specific: bool) -> _Meaning:
    flow, heading = flow_of(subject.variable, subject.is_sector), flow_of(subject.heading)
    told = (gases.gas_named(subject.gas), flow.gas, heading.gas)
    gas = next((gas for gas in told if gas is not Gas.UNCLEAR), Gas.UNCLEAR)
    if gas is Gas.UNCLEAR and "carbon" not in flow.words:
        if remarks.is_another_gas:
            gas = Gas.OTHER
        elif remarks.is_all_gases and not _names_a_species(subject):
            gas = Gas.UNKNOWN

    def meant(units: Iterable[Unit]) -> list[Unit]:
        return [unit.for_co2() if gas is Gas.CO2 else unit for unit in units]

    in_name = most_telling(meant(units_in(subject.variable)))
    own = meant([parse_unit(subject.unit)]) if subject.unit else in_name
    units = _stated_units(own, in_name, remarks._replace(units=meant(remarks.units)))
    is_another_quantity = (
        flow.kind is Kind.FOREIGN
        or (heading.kind is Kind.FOREIGN and heading.gas is not Gas.OTHER)
        or (units and not any(unit.tonnes for unit in units))
    )
    is_sink = flow.is_capture or (remarks.is_sink and "emis" not in flow.words)
    is_told = re.search("co2|carbon|emis", flow.words)
    is_bare = is_specific and own and not (own[0].species or is_told)
    if gas is Gas.OTHER or is_another_quantity or (is_bare and _GOODS.search(flow.words)):
        evidence = Evidence.CONTRARY
    elif is_sink or is_bare or (gas is Gas.UNKNOWN and not any(u.species == "co2" for u in own)):
        evidence = Evidence.DOUBTFUL
    elif flow.kind is Kind.RELATED or (flow.kind is Kind.UNKNOWN and has_model):
        evidence = Evidence.DOUBTFUL  # A model reports many masses besides emissions.
    elif flow.kind is Kind.EMISSIONS or any(unit.species for unit in own):
        evidence = Evidence.IN_LABELS
    else:
        evidence = Evidence.IN_TITLE if any(unit.species for unit in units) else Evidence.NONE
    sign = -1 if flow.is_removal else 1
    return gas, flow, units, evidence, _land_use(flow, heading, remarks), is_sink, sign


def _names_a_species(subject: Subject) -> bool:
    return any(unit.species for unit in units_in(subject.unit or subject.variable))


def _land_use(flow: Flow, heading: Flow, remarks: _Remarks) -> bool | None:
    if flow.names_land_use:
        return True
    is_fossil = {flow.scope, heading.scope} & {Scope.FOSSIL, Scope.FOSSIL_PART}
    return False if is_fossil or remarks.is_fossil_only else None


def _stated_units(own: list[Unit], in_name: list[Unit], remarks: _Remarks) -> list[Unit]:
    """What the file says of a series' unit: in a unit cell, else its name, else the notes."""
    if any(unit.tonnes == 1 for unit in own) and remarks.has_scale:
        return []
    if any(unit.species or not unit.tonnes for unit in own):
        return own
    wider = [*in_name, *remarks.units]
    if not own:
        return wider
    return most_telling(unit for unit in wider if own[0].allows(unit)) or own
