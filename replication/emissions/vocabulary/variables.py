"""What a variable's name says: whether it is CO2 emissions, and which other names it includes."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from replication.emissions.text import fold
from replication.emissions.vocabulary.gases import Gas, any_word, gas_in, words_of
from replication.emissions.vocabulary.sectors import outline_of


class Kind(Enum):
    """How far a name suggests CO2 emissions."""

    EMISSIONS = auto()
    UNKNOWN = auto()
    #: A mass of carbon that is used only if asked for by name, such as a sink.
    RELATED = auto()
    FOREIGN = auto()


class Scope(Enum):
    """Which of the world's CO2 emissions a name covers."""

    TOTAL = auto()
    FOSSIL = auto()
    FOSSIL_PART = auto()
    LAND = auto()
    LAND_PART = auto()
    #: Some part, as its place in a column of sectors shows.
    SECTOR = auto()
    OTHER = auto()


_PARTS = {Scope.FOSSIL: Scope.FOSSIL_PART, Scope.LAND: Scope.LAND_PART}

_NOT_A_FLOW = any_word(
    "cumulative|cumulated|concentrations?|constrain",
    "capita|per (?:person|gdp|unit)|intensity|share|pct|prct|percent(?:age)?|price",
)
_OTHER_QUANTITIES = any_word(
    "temp|temperature|warming|anomaly|forcing|pop(?:ulation)?|gdp|id|index",
    "(?:primary|final) energy|[tgm]wh|[mk]toe",
    "^(?:notes?|comments?|flags?)$",
)
#: Masses of carbon that are no part of any sum of emissions.
_BESIDE = any_word(
    "^(?:ocean|land|terrestrial) (?:co2 )?sink|(?:co2|emissions) growth|growth (?:rate|abs)",
    "imbalance|stocks?|pool|primary production|[ng]pp|nbp",
    "uncertainty|error|sd|std|budget|atmospheric",
)
#: Carbon taken from the air, which files give with either sign.
_CAPTURE = any_word(
    "sinks?|uptake|removals?|removed|sequest(?:ration|ered)|^carbon capture|captured|air capture",
    "cdr|beccs|dac(?:cs)?|negative emissions?|offsets?|weathering|biochar|^(?:af|re)forestation",
)
#: These may be emissions, or a part of them, or what was kept out of the air.
_UNCLEAR = any_word("capture|ccu?s|flux|gross|trade|transfers?|^ocean$|^atmosphere$")
#: After these words, a removal only says what the emissions count.
_NET = re.compile(r"\b(?:combustion|emissions and|(?:in|ex)cl\w*|net of|after|before|without)\b.*")
_EMISSIONS = any_word("co2[ib]?|carbon|emissions?|total|values?")
#: Hector and the Global Carbon Budget give these as positive numbers that count against emissions.
_REMOVALS = ("daccs uptake", "luc uptake", "cement carbonation sink")

_LAND = any_word("land ?use|afolu|e?luc|lulucf|lucf|deforestation|co2b|^other co2$")
_ALL_LAND = re.compile(r"(?:(?:land ?use|afolu|e?luc|lulucf|lucf|change|and|forestry|magicc) ?)+")
_FOSSIL = any_word("fossil|ffi?|co2i|energy and industr(?:y|ial)")
_FOSSIL_PARTS = any_word(
    "coal|oil|gas|solids?|liquids?|cement|flaring|bunkers?|energy|industry|industrial|transport"
)
#: Emissions that come from no burning of fuel.
_PROCESSES = any_word("cement|process(?:es)?|and industry")
_GENERIC = any_word(
    "(?:national|grand|overall) total|total national|all (?:sectors|sources|categories)",
    "co2|carbon|dioxide|emissions?|total|sum|net|all|annual|global|world|anthropogenic|of|in",
)
#: Ways of counting one and the same flow.
_ACCOUNT = any_word(
    "nghgi|bookkeeping|inventory|gross|territorial|consumption(?: based)?|production based",
    "(?:ex|in)cluding carbonation",
)
_BRACKET = re.compile(r"\[[^\]]*\]")
#: A category of the IPCC's inventory guidelines, as 1.A.2, with PRIMAP's additions, as M.0.EL.
_CATEGORY = re.compile(r"(?:\d|m(?=\.))(?:\.\w+)*")
_WHOLE_CATEGORIES = {"0": "total", "m.0.el": "total excluding lulucf", "m.lulucf": "lulucf"}
#: Climate Watch lists these beside the energy sector that holds them.
_IN_ENERGY = re.compile(
    r"co2 (?:electricity heat|transportation|building|manufacturing construction"
    r"|fugitive emissions|other fuel combustion)"
)


@dataclass(frozen=True)
class Flow:
    """A variable, with all that its name says."""

    name: str
    #: The folded name, without the levels of plus signs by which REMIND marks its sums.
    path: str
    #: The words of the name, without its unit.
    words: str
    gas: Gas
    kind: Kind
    scope: Scope
    #: Whether it calls itself a total, and so holds even sectors of unknown name.
    is_total: bool
    #: Whether its last level is a category's code.
    is_coded: bool
    #: The levels of the name without the way of counting, and that way, as NGHGI or gross.
    stem: tuple[str, ...]
    account: str
    #: Its place in a numbered list of categories.
    outline: tuple[str, ...]

    @property
    def is_removal(self) -> bool:
        """Whether it is subtracted."""
        return self.words in _REMOVALS

    @property
    def is_capture(self) -> bool:
        """Whether it is carbon taken from the air, with a sign that the name leaves open."""
        return self.kind is Kind.RELATED and bool(_CAPTURE.search(self.words))

    @property
    def is_beside(self) -> bool:
        """Whether it is known to belong in no sum, as the ocean's sink is. A sector may belong."""
        return bool(_BESIDE.search(self.words)) and self.scope is not Scope.SECTOR

    @property
    def names_land_use(self) -> bool:
        """Whether the name says that some land use is in it."""
        is_fossil = self.scope in (Scope.FOSSIL, Scope.FOSSIL_PART)
        # Inventories list the fuel that is burnt in forestry, which is no land use.
        is_forest = re.search(r"\bforests?\b(?! products| industr)|forestation", self.words)
        return not is_fossil and bool(_LAND.search(self.words) or is_forest)

    @property
    def is_iamc(self) -> bool:
        """Whether it is one of IAMC's emissions, which are net of removals."""
        return self.path.startswith("emissions|co2")

    def is_net_of(self, removal: "Flow") -> bool:
        """Whether the name shows that this removal has been taken off already."""
        if "carbonation" in removal.words and "carbonation" in self.words:
            return bool(re.search(r"\b(?:incl|with |net)", self.words))
        is_net = self.is_iamc or (self.scope is Scope.TOTAL and "net" in self.words.split())
        return is_net and removal.is_capture

    def is_above(self, part: "Flow") -> bool:
        """Whether ``part`` lies under it in a hierarchy of names."""
        if self.words == "co2 energy" and _IN_ENERGY.fullmatch(part.words):
            return True
        if self.outline and self.outline == part.outline[:-1][: len(self.outline)]:
            return True
        return part.path.startswith(self.path + ("." if self.is_coded else "|"))

    def includes(self, part: "Flow") -> bool:
        """Whether the names show that ``part`` is counted in this flow."""
        if self.is_above(part) or ("," in self.path and part.path in self.path.split(", ")):
            return True
        if self._stands_beside(part):
            return False
        if part.scope is Scope.SECTOR:
            return self.is_total and self.scope in (Scope.TOTAL, Scope.FOSSIL)
        if self.scope is Scope.TOTAL:
            return part.scope not in (Scope.TOTAL, Scope.OTHER)
        return part.scope is _PARTS.get(self.scope)

    def is_another_account_of(self, other: "Flow") -> bool:
        """Whether both count the same emissions, or some of them, in different ways."""
        if self._is_all_land_use() and other._is_all_land_use():
            return True
        is_nested = all(a == b for a, b in zip(self.stem, other.stem, strict=False))
        return is_nested and self.account != other.account

    def overlaps(self, other: "Flow") -> bool:
        """Whether adding the two would count something twice."""
        return self.is_another_account_of(other) or any(
            a.includes(b) or (a.scope is Scope.TOTAL and not (a._stands_beside(b) or b.is_capture))
            for a, b in ((self, other), (other, self))
        )

    def _is_all_land_use(self) -> bool:
        if self.scope is not Scope.LAND:
            return False
        rest = _GENERIC.sub("", _ACCOUNT.sub("", self.words))
        return bool(_ALL_LAND.fullmatch(" ".join(rest.split())))

    def _stands_beside(self, other: "Flow") -> bool:
        if re.search("combustion|burning", self.words) and not _PROCESSES.search(self.words):
            return other.is_removal or bool(_PROCESSES.search(other.words))
        # In Our World in Data, the column co2 leaves out land use.
        return other.is_removal or (self.words, other.words) == ("co2", "land use change co2")


@lru_cache(maxsize=4096)
def flow_of(name: str, is_sector: bool = False) -> Flow:
    """Classify a variable by its name, and by whether a column of sectors gave that name."""
    path, words, gas = re.sub(r"\|\++(?=\|)", "", fold(name)), words_of(name), gas_in(name)
    levels = list(map(words_of, name.split("|")))
    code = path.rpartition("|")[2]
    if is_coded := is_sector and bool(_CATEGORY.fullmatch(code)):
        levels[-1] = _WHOLE_CATEGORIES.get(code, levels[-1])
    scope = _scope(levels)
    scope = Scope.SECTOR if is_sector and scope is Scope.OTHER else scope
    is_total = bool(re.search(r"\b(?:total|sum|all|net)\b", " ".join(levels)))
    unqualified = map(words_of, _BRACKET.sub("", name).split("|"))
    stem = tuple(" ".join(_ACCOUNT.sub("", level).split()) for level in unqualified)
    is_qualified = any(map(words_of, _BRACKET.findall(name)))
    account = " ".join(_ACCOUNT.findall(words)) or "[]" * is_qualified
    kind, outline = _kind(path, words, gas, scope), outline_of(name, is_sector)
    return Flow(name, path, words, gas, kind, scope, is_total, is_coded, stem, account, outline)


def speaks_of_fossil_only(title: str) -> bool:
    """Whether a title names fossil emissions, and not land use."""
    words = words_of(title)
    return bool(_FOSSIL.search(words) or "from energy" in words) and not _LAND.search(words)


def speaks_of_a_sink(title: str) -> bool:
    """Whether a title names sinks or removals, and no emissions."""
    words = words_of(title)
    is_sink = re.search(r"\b(?:sinks?|uptake|removals?|sequestration)\b", _NET.sub("", words))
    return bool(is_sink) and not re.search("emi[st]|source|budget|fossil", words)


def _kind(path: str, words: str, gas: Gas, scope: Scope) -> Kind:
    if gas is Gas.OTHER or _NOT_A_FLOW.search(words) or re.search(r"per[ _.-]capita", path):
        return Kind.FOREIGN
    if _OTHER_QUANTITIES.search(words) and "emission" not in words:
        return Kind.FOREIGN
    own = _NET.sub("", words)
    is_related = _BESIDE.search(words) or _CAPTURE.search(own) or _UNCLEAR.search(own)
    if is_related and not words.startswith("emissions co2"):
        return Kind.RELATED
    return Kind.EMISSIONS if _EMISSIONS.search(words) or scope is not Scope.OTHER else Kind.UNKNOWN


def _scope(all_levels: list[str]) -> Scope:
    levels = [level for level in all_levels if _GENERIC.sub("", level).strip()]
    if not levels:
        return Scope.TOTAL if any(all_levels) else Scope.OTHER
    words, *excluded = re.split(r"\b(?:excl|excluding|without)\b", levels[0])
    is_fossil, is_part = _FOSSIL.search(words) or _LAND.search(" ".join(excluded)), levels[1:]
    if _LAND.search(words):
        is_both = is_fossil or re.search(r"\bincl(?:uding)?\b", words)
        return Scope.LAND_PART if is_part else Scope.TOTAL if is_both else Scope.LAND
    if is_fossil:
        one_fuel = re.search(r"\b(?:coal|oil|gas|fires)\b", words) and "total" not in words
        return Scope.FOSSIL_PART if one_fuel or is_part else Scope.FOSSIL
    return Scope.FOSSIL_PART if _FOSSIL_PARTS.search(words) else Scope.OTHER
