"""Units of emissions, as unit cells, headers and titles spell them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from replication.base.errors import InputError
from replication.base.units import CO2_PER_CARBON
from replication.emissions.text import fold, quoted

_TONNE = r"(?:metric[ -])?ton(?:ne)?s?"
_TONNES = {
    rf"gt|gton(?:ne)?s?|giga[ -]?{_TONNE}|pg|peta ?grams?": 1e9,
    rf"mt|mmt|mton(?:ne)?s?|mega[ -]?{_TONNE}|tg|tera ?grams?": 1e6,
    rf"kt|kton(?:ne)?s?|kilo[ -]?{_TONNE}|gg|giga ?grams?": 1e3,
    rf"t|{_TONNE}": 1.0,
    r"kg|kilograms?": 1e-3,
}
_MULTIPLES = {
    r"thousands?|thous|ths|tsd|1,?000|'?000s?|10\^3|1e3": 1e3,
    r"million(?:s|en)?|mio|mill?|ml?n|10\^6|1e6": 1e6,
    r"billions?|milliarden|mrd|bl?n|10\^9|1e9": 1e9,
}
_END = r"(?![a-z0-9])"
_EQUIVALENT = r"(?:co2|carbon dioxide|carbon|c)[ -]?\(?(?:e|eq|equiv|equivalents?)"
_OTHER_GAS = r"ch4|n2o(?:-n)?|so2|nox?|no2|nh3|co|bc|oc|voc|s|n|methane"
_YEARLY = r"(?:yr|year|y|a|annum)"
_UNIT = re.compile(
    rf"(?<![a-z0-9])(?:(?P<multiple>{'|'.join(_MULTIPLES)}) ?(?:of )?)?"
    rf"(?P<mass>{'|'.join(_TONNES)})(?P<early>(?: ?/ ?| per ){_YEARLY})?"
    rf"(?:[ -]?(?:of )?\(?(?:(?P<other>{_EQUIVALENT}|{_OTHER_GAS})"
    rf"|(?P<carbon>co2-c|carbon(?![ -]dioxide)|c)|(?P<co2>co2|carbon[ -]dioxide)){_END}\)?)?{_END}"
    rf"(?:(?: ?/ ?| per ){_YEARLY}{_END}|[ .*·]?{_YEARLY}\^?[({{]?-1[)}}]?"
    rf"| yr{_END}| p\.?a\.?{_END})?"
    r"(?P<ratio> ?/ ?\S+| per \w+| \w+\^?-1)?"
)
_FOREIGN = re.compile(r"(?:^|\bin |[(\[]|units?: ?)(pp[mb]v?|%|°c|w/m2|ej)(?!\w)")
_AMOUNT_BEFORE = re.compile(r"(?<![a-z\d])(?!(?:1[7-9]|2\d)\d\d\b)[\d.,^]*\d ?$")
_STRAY_SCALE = re.compile(
    r"\b(?:hundred|thousand|[mb]illion|trillion|lakh|crore|short|long(?= ton)|[kmgb](?= t))s?\b"
)
# The point of an abbreviation ends no sentence.
_SHORT_SCALE = re.compile(r"\b(thous|ths|tsd|mio|mill?|[mb]l?n|mrd)\. ?")
_TIMES = re.compile(r"[ ,(]*[x\xd7*] ?10")
# PRIMAP writes "CO2 * gigagram / a".
_GAS_FIRST = re.compile(rf"^([a-z]\w*) ?\* ?({'|'.join(_TONNES)})\b")
_CONVERSION = re.compile(r"\b(?:multipl|divid|conver)")


@dataclass(frozen=True)
class Unit:
    """What a text says of a unit, which may be only its mass."""

    text: str = field(compare=False)
    #: None if this is not a yearly mass of carbon or CO2.
    tonnes: float | None
    #: "carbon", "co2", or None where the text does not say.
    species: str | None = None
    #: For a mass of CO2-equivalent, which is a mass of CO2 only if the gas is CO2.
    equivalent_tonnes: float | None = None

    def for_co2(self) -> "Unit":
        """What the unit means for a series that is known to be CO2."""
        return Unit(self.text, self.equivalent_tonnes, "co2") if self.equivalent_tonnes else self

    @property
    def gtc(self) -> float:
        """One of this unit in GtC."""
        assert self.tonnes
        assert self.species
        return self.tonnes / 1e9 / (CO2_PER_CARBON if self.species == "co2" else 1)

    def __str__(self) -> str:
        prefixes = {1e9: "Gt", 1e6: "Mt", 1e3: "kt", 1.0: "t", 1e-3: "kg"}
        if not (self.tonnes in prefixes and self.species):
            return quoted(self.text)
        return f"{prefixes[self.tonnes]} {'CO2' if self.species == 'co2' else 'C'}/yr"

    def allows(self, other: "Unit") -> bool:
        """Whether ``other`` says all that this unit says."""
        same_mass = self.tonnes and other.tonnes and math.isclose(self.tonnes, other.tonnes)
        return bool(same_mass) and self.species in (None, other.species)


def _plain(text: str) -> str:
    # Folding would turn the superscript of 10⁶ into a third digit.
    powers = re.sub("10(?=[³⁶⁹])", "10^", text)
    plain = re.sub(r"co[_ ]2\b", "co2", fold(powers).replace("$", "")).replace("_", " ")
    return _GAS_FIRST.sub(r"\2 \1", _SHORT_SCALE.sub(r"\1 ", plain))


def _from_match(match: re.Match[str]) -> Unit:
    def size(table: dict[str, float], word: str | None) -> float:
        return next((v for pattern, v in table.items() if re.fullmatch(pattern, word or "")), 1.0)

    tonnes = size(_MULTIPLES, match["multiple"]) * size(_TONNES, match["mass"])
    if match["other"] or match["ratio"]:
        is_equivalent = not match["ratio"] and match["other"].startswith(("co2", "carbon dioxide"))
        return Unit(match[0], None, equivalent_tonnes=tonnes if is_equivalent else None)
    species = "carbon" if match["carbon"] else "co2" if match["co2"] else None
    return Unit(match[0], tonnes, species)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """The unit of a text that holds nothing else."""
    match = _UNIT.fullmatch(re.sub(r"^(?:in )?[(\[](.*)[)\]]$|^in ", r"\1", _plain(text)))
    return replace(_from_match(match), text=text) if match else Unit(text, None)


def given_unit(text: str) -> Unit:
    """The value of ``--unit``, which must be complete."""
    unit = parse_unit(text)
    if unit.tonnes and not unit.species:
        raise InputError(f"--unit {quoted(text)} does not say whether it is of carbon or of CO2.")
    if not unit.tonnes:
        known = "t, kt, Mt, Gt, Tg or Pg of C or CO2, such as GtC or 'Mt CO2/yr'"
        raise InputError(f"Unknown unit {quoted(text)}. --unit takes {known}.")
    return unit


@lru_cache(maxsize=4096)
def units_in(text: str) -> tuple[Unit, ...]:
    """The units that a header or a note states, apart from amounts and conversion advice."""
    found = []
    for sentence in re.split(r"\. |;", _plain(text)):
        statement, *advice = _CONVERSION.split(sentence)
        if advice and re.match(r"\W*(?:for|to|if)\b", statement):
            continue
        found += [Unit(match[1], None) for match in _FOREIGN.finditer(statement)]
        if statement.endswith((" ppm", " ppb")) and not _AMOUNT_BEFORE.search(statement[:-3]):
            found.append(Unit(statement[-3:], None))
        for match in _UNIT.finditer(statement):
            unit, before = _from_match(match), statement[: match.start()]
            is_lone_letter = match[0] == "t" and not before.endswith(("(", "["))
            if _AMOUNT_BEFORE.search(before[-20:]) or is_lone_letter:
                continue
            # "Tonnes of CO2, in millions" must not be read as tonnes.
            is_scaled = unit.for_co2().tonnes == 1 and _STRAY_SCALE.search(statement)
            if not (is_scaled or _TIMES.match(statement, match.end())):
                found.append(unit)
    return tuple(found)


def mentions_a_scale(text: str) -> bool:
    """Whether a note says something like "in thousands"."""
    return bool(re.search(r"\b(?:thousand|million|billion)s\b", fold(text)))


def without_units(name: str) -> str:
    """A folded name with its unit taken out."""
    return _UNIT.sub(" ", _plain(name))


def most_telling(units: Iterable[Unit]) -> list[Unit]:
    """The distinct complete units; failing those the foreign ones; failing those bare masses."""
    distinct = list(dict.fromkeys(units))
    complete = [unit for unit in distinct if unit.species]
    return complete or [unit for unit in distinct if not unit.tonnes] or distinct


def settle_unit(stated: list[Unit], given: Unit | None, name: str) -> Unit:
    """The one unit of a series, from what its file states and what the user gave."""
    says = " and ".join(map(str, stated))
    if given:
        if stated and not any(unit.allows(given) for unit in stated):
            unit = quoted(given.text)
            raise InputError(f"--unit {unit} contradicts the file: {name} is in {says}.")
        return given
    advice = "Give --unit, such as GtC or MtCO2."
    if not stated:
        raise InputError(f"The file does not state the unit of {name}. {advice}")
    if len(stated) > 1:
        raise InputError(f"The file mentions {says}. Say with --unit which is that of {name}.")
    if not stated[0].species:
        doubt = "does not say whether it is of carbon or of CO2"
        raise InputError(f"The unit of {name}, {says}, {doubt}. {advice}")
    return stated[0]
