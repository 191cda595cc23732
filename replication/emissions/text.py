"""A user's text as it is compared, and as messages show it."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

_ESCAPES = re.compile(r"\x1b\[[\d;]*m|[\u200b\ufeff\xad]")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_DASHES = str.maketrans(dict.fromkeys("\u2212\u2010\u2011\u2013", "-") | {"\u2019": "'"})


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """Text on one line, without control characters or stray spaces."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split())
    visible = _CONTROLS.sub(" ", _ESCAPES.sub("", text))
    return " ".join(unicodedata.normalize("NFC", visible).split())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The form in which two spellings of a name are equal."""
    plain = tidy(text)
    if plain.isascii():
        plain = plain.lower()
    else:
        plain = unicodedata.normalize("NFKC", plain).casefold().translate(_DASHES)
    return plain.replace(" |", "|").replace("| ", "|").rstrip(".")


def quoted(text: str) -> str:
    """A user's text as a message shows it."""
    shown = tidy(text)
    return repr(shown if len(shown) <= 120 else shown[:117] + "...")


def listing(items: Iterable[str], most: int = 12, joint: str = ", ") -> str:
    """The first few items, and how many more there are."""
    every = list(items)
    return joint.join(every[:most]) + (f" and {len(every) - most} more" if every[most:] else "")


def names_of(names: Iterable[str], most: int = 12, joint: str = ", ") -> str:
    """The first few names, in quotes."""
    return listing(map(quoted, names), most, joint)


def year_ranges(years: Iterable[int]) -> str:
    """Years in order, with runs shortened as in 2021-2029."""
    steps = groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0])
    runs = ([year for _, year in run] for _, run in steps)
    return listing((f"{run[0]}-{run[-1]}" if run[1:] else f"{run[0]}" for run in runs), 5)
