"""The one rule that gives every claim its verdict."""

import math
import operator
import re
from decimal import Decimal, InvalidOperation

from replication.base.errors import InputError

VERDICTS = ("matches", "close", "differs", "untestable")
PASSES = ("matches", "close")
#: The published value of a claim made in words, such as an ordering.
STATEMENT = "holds"

_CLOSE_SHARE = Decimal("0.05")
_BOUNDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_BOUND, _RANGE = re.compile(r"(<=|>=|<|>)\s*(.+)"), re.compile(r"(.+) to (.+)")


def judge(published: str, computed: float | bool | None) -> str:
    """Compare a computed value with the printed one.

    A number *matches* within half a unit of its last digit, and is *close* within 5% or one such
    unit. A bound, range or statement holds or it does not.

    Parameters
    ----------
    published
        A number with its printed digits (``4.30``, ``4.5e-4``), a bound (``>2000``), a range
        (``3 to 4``) or ``holds``.
    computed
        Our value in the same unit; True or False for ``holds``; None if it cannot be tested.

    Returns
    -------
    str
        ``matches``, ``close``, ``differs`` or ``untestable``.

    Raises
    ------
    InputError
        If ``published`` has none of these forms, or ``computed`` is NaN or of the wrong kind.
    """
    if computed is None:
        return "untestable"
    if (published == STATEMENT) != isinstance(computed, bool):
        raise InputError(f"The published {published!r} cannot be compared with {computed!r}.")
    if math.isnan(computed):
        raise InputError(f"The value computed for the published {published!r} is NaN.")
    if published == STATEMENT:
        return _holds(bool(computed))
    # Decimal arithmetic, so that 0.25 is exactly half a unit from a printed 0.2.
    value = Decimal(repr(float(computed)))
    if bound := _BOUND.fullmatch(published):
        return _holds(_BOUNDS[bound[1]](value, _printed(bound[2])))
    if span := _RANGE.fullmatch(published):
        low, high = sorted([_printed(span[1]), _printed(span[2])])
        return _holds(low <= value <= high)
    printed = _printed(published)
    last_digit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
    gap = abs(value - printed)
    if gap <= last_digit / 2:
        return "matches"
    return "close" if gap <= max(last_digit, _CLOSE_SHARE * abs(printed)) else "differs"


def miss(published: str, computed: float | bool | None) -> float:
    """Computed over published, less one. A bound or range is measured at its nearest point.

    NaN for a statement, an untestable claim or a printed zero.
    """
    if computed is None or published == STATEMENT:
        return math.nan
    if bound := _BOUND.fullmatch(published):
        ends = [bound[2]]
    else:
        ends = list(span.groups()) if (span := _RANGE.fullmatch(published)) else []
    if ends and judge(published, computed) == "matches":
        return 0.0
    printed = [float(_printed(end)) for end in ends or [published]]
    nearest = min(max(computed, min(printed)), max(printed))
    return computed / nearest - 1 if nearest else math.nan


def _holds(condition: bool) -> str:
    return "matches" if condition else "differs"


def _printed(text: str) -> Decimal:
    try:
        number = Decimal(text)
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite():
        raise InputError(f"The published value {text!r} is not a number, bound, range or 'holds'.")
    return number
