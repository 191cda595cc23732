"""Frozen parameter sets that know each value's symbol, unit and admissible range."""

import math
import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any, Self

import pandas as pd

from replication.base.errors import InputError, unknown_name

_COMPARISONS = {"above": operator.gt, "at least": operator.ge, "below": operator.lt,
                "at most": operator.le}  # fmt: skip


@dataclass(frozen=True)
class _Symbol:
    name: str
    unit: str
    meaning: str
    source: str
    limits: Mapping[str, float | None]
    whole: bool
    optional: bool

    def check(self, value: object) -> None:
        if value is None and self.optional:
            return
        subject = f"{self.name} ({self.meaning})"
        if not isinstance(value, Real) or not math.isfinite(value):
            raise InputError(f"{subject} must be a finite number, not {value!r}.")
        if self.whole and value != int(float(value)):
            raise InputError(f"{subject} must be a whole number, not {value}.")
        for words, limit in self.limits.items():
            if limit is not None and not _COMPARISONS[words](float(value), limit):
                raise InputError(f"{subject} must be {words} {limit:g}, not {float(value):g}.")


def parameter(
    default: float | None,
    symbol: str,
    unit: str,
    meaning: str,
    *,
    source: str = "paper",
    above: float | None = None,
    at_least: float | None = None,
    below: float | None = None,
    at_most: float | None = None,
    whole: bool = False,
) -> Any:
    """Declare a field of a ``Parameters`` dataclass.

    ``symbol`` is the paper's, in ASCII. ``source`` says where the default comes from: a place
    in the paper, a citation, "assumption" or "fitted". A default of None makes it optional.
    """
    limits = {"above": above, "at least": at_least, "below": below, "at most": at_most}
    described = _Symbol(symbol, unit, meaning, source, limits, whole, default is None)
    return field(default=default, metadata={"symbol": described})


def check_value(name: str, meaning: str, value: object, **limits: float) -> None:
    """Hold one value to limits named as in ``parameter``, where it is no field of its own."""
    in_words = {words.replace("_", " "): limit for words, limit in limits.items()}
    _Symbol(name, "", meaning, "", in_words, whole=False, optional=False).check(value)


@dataclass(frozen=True)
class Parameters:
    """Base of the frozen parameter sets. A field may itself be a ``Parameters``."""

    def __post_init__(self) -> None:
        for member in fields(self):
            if symbol := member.metadata.get("symbol"):
                value = getattr(self, member.name)
                symbol.check(value)
                if symbol.whole and value is not None:
                    object.__setattr__(self, member.name, int(value))

    def with_symbols(self, settings: Mapping[str, float]) -> Self:
        """Return a copy with values replaced by the paper's symbols, as ``--set`` does.

        Parameters
        ----------
        settings
            New values by symbol, in the units that ``describe`` gives.

        Returns
        -------
        Parameters
            A new set of the same class.

        Raises
        ------
        InputError
            If a symbol is unknown, or a value is outside its limits.
        """
        known = [symbol.name for symbol, _ in self._symbols()]
        for name in settings:
            if name not in known:
                raise unknown_name("symbol", name, known)
        return self._replaced(settings)

    def describe(self) -> pd.DataFrame:
        """Tabulate the parameters: ``symbol, meaning, value, unit, source``."""
        rows = [(s.name, s.meaning, value, s.unit, s.source) for s, value in self._symbols()]
        return pd.DataFrame(rows, columns=["symbol", "meaning", "value", "unit", "source"])

    def _symbols(self) -> Iterator[tuple[_Symbol, float | None]]:
        for member in fields(self):
            value = getattr(self, member.name)
            if isinstance(value, Parameters):
                yield from value._symbols()
            elif symbol := member.metadata.get("symbol"):
                yield symbol, value

    def _replaced(self, settings: Mapping[str, float]) -> Self:
        changes: dict[str, Any] = {}
        for member in fields(self):
            value = getattr(self, member.name)
            if isinstance(value, Parameters):
                changes[member.name] = value._replaced(settings)
            elif (symbol := member.metadata.get("symbol")) and symbol.name in settings:
                changes[member.name] = settings[symbol.name]
        return replace(self, **changes)
