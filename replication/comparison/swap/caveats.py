"""What a row of the swap must say about its economy's limits, in the reader's own terms."""

import re

from replication.base.errors import InputError
from replication.economy import Economy

#: The year in which an economy stops counting, and the time preference below which a longer run
#: can move the price by more than 2%. Where a run cannot be made longer, we go by the share of its
#: last century. DICE 2007 and DICE-2023 count for long enough at any rate.
CUT_OFF = {
    "oneill1996": (2290, 0.01),
    "joos1999": (2200, 0.015),
    "fund": (2300, 0.025),
    "dice2010": (2595, 0.01),
}
_COUNTS_FOR_EVER = ("tahvonen1994",)
# How a set of parameters refuses a value: its symbol, its meaning, and the limit.
_REFUSED_SYMBOL = re.compile(r"\w+ \((?P<meaning>.+)\) (?P<limit>must be .+)")


def horizon_note(economy: Economy, discount_rate: float | None) -> str:
    """A warning if the price can depend on where the run ends, and otherwise nothing."""
    last_year, lowest_rate = CUT_OFF.get(economy.name, (None, 0.0))
    if (economy.discount_rate if discount_rate is None else discount_rate) >= lowest_rate:
        return ""
    return f"At this rate the price can depend on the horizon: damage is counted to {last_year}."


def check_rate(economy: Economy, discount_rate: float | None) -> None:
    """Refuse a rate at which the economy has no price."""
    if economy.name in _COUNTS_FOR_EVER and discount_rate == 0:
        raise InputError(
            f"{economy.name} needs a discount rate above 0, because it counts welfare for ever."
        )


def without_symbols(economy: Economy, note: str) -> str:
    """A refusal of the rate or the sensitivity, less the paper's symbol, which no reader gave."""
    refused = _REFUSED_SYMBOL.fullmatch(note)
    return f"In {economy.name}, the {refused['meaning']} {refused['limit']}" if refused else note
