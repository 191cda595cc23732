"""What the names of sectors, and the codes of inventories, say of their place in a total."""

import re

from replication.emissions.vocabulary.gases import any_word

_SECTORS = any_word(
    "power|electricity|heat(?:ing)?|buildings?|homes?|housing|households|residential|commercial",
    "services|agriculture|farm(?:s|ing)|forest(?:s|ry)?|land|waste|aviation|shipping|road|cars",
    "manufacturing|steel|chemicals|fugitive|^others?(?: sectors| sources)?$",
)
# CEDS has a sector 6A_Other-in-total.
_SUBTOTAL = re.compile(r"^(?:sub ?)?total\b|^totx|(?<!\bin )\b(?:sub)?total$|^of which\b")
# These stand beside a sum: a bound or a variant of it, or what is reported only for information.
_BESIDE = re.compile(r"^memo\b|avoided|reductions?$|\b(?:(?:low|high|upp)(?:er)?|min|max)$")
# A code before a name, as in "1.A. Fuel combustion". CEDS's 1B2_ does not hold its 1B2b_.
_DOTTED_CODE = re.compile(r"(\d(?:\.[A-Z](?:\.\w{1,3})*)?)\.? ")
_RUN_ON_CODE = re.compile(r"(\d[A-Z](?:\d+[a-z]*)? |CRF\d[A-Z\d]*$)")


def names_a_sector(words: str) -> bool:
    """Whether the words are those of a sector that emits."""
    return bool(_SECTORS.search(words))


def is_nested_somewhere(words: str) -> bool:
    """Whether it is a subtotal, an "of which" or a variant, and does not say of which rows."""
    return bool(_SUBTOTAL.search(words) or _BESIDE.search(words))


def outline_of(name: str, is_sector: bool) -> tuple[str, ...]:
    """The levels above a name, and then the steps of the code that it starts with, if any."""
    above, _, last = name.rpartition("|")
    match = _DOTTED_CODE.match(last) or (_RUN_ON_CODE.match(last) if is_sector else None)
    return (above, *re.findall(r"CRF|\d+|[A-Z]|[a-z]+", match[1])) if match else ()
