"""Tell from their names which regions overlap."""

import re
import tomllib
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from itertools import permutations
from typing import Any

from replication.base.errors import InputError
from replication.emissions.text import fold, quoted
from replication.emissions.vocabulary.units import without_units

_WORLD = re.compile(
    r"(?:(?:world|glo(?:bal|be)?|earth|wld|owid wrl|grand|total|sum|all)\b ?)+"
    "(?:countries|regions)?"
)
_REMAINDER = re.compile(r"(?:rest|other|others|row|remaining)\b")
# Integrated assessment models tag a region with the number of regions in its set, as R5ASIA.
_MODEL_REGION = re.compile(r"^(r(?:5|6|9|10|11|12|32))(?: 2)? ?[a-z]|[a-z] (r(?:5|6|9|10))$")
_BY_CONTINENT = r"\b(?:africa|america|asia|europe|pacific|oecd|eu)\b"
# Groups that list no members. Those on one line divide the world between them.
_SCHEMES = (
    r"\bincome\b",
    r"\bannex\b",
    r"\b(?:developed|developing|industriali[sz]ed)\b",
    r"\b(?:countries|(?:small|member) states|economies|union|area|total|world"
    r"|opec|aosis|ldcs?|umbrella|ida|ibrd|dividend|fragile)\b",
    _BY_CONTINENT,
)


@cache
def _tables() -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath("places.toml").read_text("utf-8"))


@cache
def _known() -> dict[str, frozenset[str]]:
    known: dict[str, frozenset[str]] = {}
    for spellings, listed in (_tables()["areas"] | _tables()["groups"]).items():
        members: set[str] = set()
        for place in listed.split(","):
            names = place.strip().split("/")
            own = known.get(names[0], frozenset(names[:1]))
            known |= dict.fromkeys(names, own)
            members |= own
        known |= dict.fromkeys(spellings.split("/"), frozenset(members))
    countries = frozenset().union(*known.values()) - known["bunkers"]
    known |= dict.fromkeys(("non annex i", "non annex 1", "nonannexi"), countries - known["annexi"])
    return known | {"non oecd": countries - known["oecd"], "world": countries}


def _joined_countries(words: str) -> frozenset[str]:
    """The countries of a name such as EDGAR's "France and Monaco", if all of them are known."""
    parts = [_known().get(part, frozenset()) for part in words.split(" and ")]
    return frozenset().union(*parts) if all(len(part) == 1 for part in parts) else frozenset()


@dataclass(frozen=True)
class Place:
    """A region. A large file names thousands, so each fact is worked out when first asked for."""

    name: str
    #: CEDS calls international shipping and aviation "global".
    is_bunkers: bool = False

    @cached_property
    def _words(self) -> str:
        if self.is_bunkers:
            return "bunkers"
        if keys := _known().keys() & {self.name, fold(self.name)}:  # Tonga's code is no unit.
            return min(keys)
        plain = without_units(self.name.rpartition("|")[2]).replace("&", " and ")
        unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", plain))
        words = " ".join(re.findall(r"[^\W_]+", unaccented))
        return " ".join(re.sub(r"\b(?:gcp|jones et al.*|co2|emissions?)\b", "", words).split())

    @cached_property
    def parents(self) -> frozenset[str]:
        """The folded names above this one, as World is above World|Asia."""
        key = fold(self.name)
        return frozenset(key.rsplit("|", level + 1)[0] for level in range(key.count("|")))

    @cached_property
    def is_world(self) -> bool:
        """Whether it stands for all regions together."""
        return bool(_WORLD.fullmatch(self._words))

    @cached_property
    def members(self) -> frozenset[str]:
        """The countries in it, where they are known."""
        base, *left_out = re.split(r" (?:excl|excluding|except|without) ", self._words, maxsplit=1)
        base = re.sub(r"^(?:total|of which) (?!world)", "", base)
        removed = [_known().get(part, frozenset()) for part in "".join(left_out).split(" and ")]
        return (_known().get(base) or _joined_countries(base)).difference(*removed)

    @cached_property
    def scheme(self) -> str:
        """For a group of unknown members, the division of the world that it belongs to."""
        if tag := _MODEL_REGION.search(self._words):
            return tag[1] or tag[2]
        if self.members or _REMAINDER.match(self._words):
            return ""
        return next((pattern for pattern in _SCHEMES if re.search(pattern, self._words)), "")

    @cached_property
    def reach(self) -> frozenset[str]:
        """The countries that may lie in it: Africa_Western holds none outside Africa."""
        if self.scheme != _BY_CONTINENT:
            return _known()["world"] if self.scheme else self.members
        words = re.findall(_BY_CONTINENT, re.sub(r"\bnon \w+", "", self._words))
        wider = {"america": "americas", "pacific": "asia pacific"}
        return frozenset().union(*(_known()[wider.get(w, w)] for w in words or ["world"]))

    @property
    def is_country(self) -> bool:
        """Whether it is one known country."""
        return len(self.members) == 1 and self.members <= _known()["world"]

    def is_same(self, other: "Place") -> bool:
        """Whether both are names of one place, as China and CHN are."""
        if self.is_world or other.is_world:
            return self.is_world and other.is_world
        return bool(self.members) and self.members == other.members and not other.parents

    def holds(self, other: "Place") -> bool:
        """Whether the names show that some emissions of ``other`` are counted here too."""
        if fold(self.name) in other.parents or (self.is_world and (other.members or other.scheme)):
            return True
        rest_of = re.fullmatch(r"(?:other|rest of) (.+)", other._words)
        return self.shares_members(other) or bool(rest_of and self.is_same(Place(rest_of[1])))

    def shares_members(self, other: "Place") -> bool:
        """Whether some country is known to lie in both."""
        if self.members.isdisjoint(other.members):
            return False
        apart = ({_known()[name] for name in pair} for pair in _tables()["apart"])
        return {self.members, other.members} not in apart


#: Whether two places both emit in some year. A state and its successors do not.
Coexist = Callable[[Place, Place], bool]


def check_disjoint(places: list[Place], coexist: Coexist = lambda *_: True) -> None:
    """Refuse places of which one is known to overlap another."""
    for a, b in permutations(places, 2):
        if a.holds(b) and coexist(a, b):
            advice = "If they do not, rename one, as in 'Europe (excl. Russia)'."
            raise InputError(f"{quoted(a.name)} and {quoted(b.name)} overlap. {advice}")


def doubts_of_a_sum(places: list[Place]) -> list[str]:
    """Notes on groups of unknown members. One that is likely to hold another place is refused."""
    doubts = {}
    for a, b in permutations(places, 2):
        if a.is_world or (a.scheme not in ("", _BY_CONTINENT) and b.is_country):
            advice = "If they do not overlap, rename the group."
            raise InputError(f"The group {quoted(a.name)} may hold {quoted(b.name)}. {advice}")
        if a.scheme and b.scheme != a.scheme and (b.scheme or b.members & _known()["world"]):
            doubts[a.name] = f"Check that {quoted(a.name)} does not overlap {quoted(b.name)}."
    return list(doubts.values())


def aggregates(places: list[Place], coexist: Coexist) -> dict[Place, list[Place]]:
    """The groups whose names suggest that they hold smaller places, each with those places."""
    above = {parent for place in places for parent in place.parents}
    lowest = [place for place in places if fold(place.name) not in above]
    kept: list[Place] = []
    for place in sorted((p for p in lowest if p.members), key=lambda p: len(p.members)):
        if not any(coexist(place, other) for other in filter(place.shares_members, kept)):
            kept.append(place)
    # A group of unknown members may hold any country in its reach, and any of a finer scheme.
    schemes = [place.scheme for place in lowest if place.scheme]
    finest = max(schemes, key=schemes.count, default="")
    is_covered = are_most_of(_known()["world"], kept) or (kept and "income" in finest)
    finest = "" if is_covered or any(place.is_country for place in kept) else finest
    kept += [place for place in lowest if not place.members and place.scheme in ("", finest)]

    def may_hold(group: Place, other: Place) -> bool:
        if fold(group.name) in above:
            return fold(group.name) in other.parents
        return group.holds(other) if group.members else not group.reach.isdisjoint(other.reach)

    groups = [place for place in places if place not in kept]
    return {g: held for g in groups if (held := [p for p in kept if may_hold(g, p)])}


def are_known_apart(places: list[Place]) -> bool:
    """Whether all have known members, or all belong to one model's set of regions."""
    tags = "".join({place.scheme or "-" for place in places})
    return all(place.members for place in places) or bool(re.fullmatch(r"r\d+", tags))


def are_most_of(countries: frozenset[str], places: list[Place]) -> bool:
    """Whether the places cover these countries, but for the few that any list lacks."""
    covered = countries.intersection(country for place in places for country in place.members)
    return len(covered) > 0.75 * len(countries)
