"""Computed values as last reviewed, so that a change which moves no verdict is still seen."""

import math

import pandas as pd

#: Each column of values, and the column of the published file that pins it.
PINS = {"computed": "pinned_value", "as_documented": "pinned_as_documented"}
# Wide enough for another platform's solvers, and fifty times narrower than "close".
_RELATIVE_DRIFT, _ABSOLUTE_DRIFT = 1e-3, 1e-9


def pin_text(value: float | bool | None) -> str:
    """A value as its pin records it."""
    if value is None:
        return ""
    return ("holds" if value else "fails") if isinstance(value, bool) else f"{value:.6g}"


def moved_values(ledger: pd.DataFrame, claims: pd.DataFrame) -> list[str]:
    """One line for each value of a paper's ledger that has left its pin."""
    return [
        f"{paper} {claim}: {column} is pinned at {pin or 'nothing'}, now {pin_text(value)}."
        for column, pins in PINS.items()
        if pins in claims
        for paper, claim, verdict, value, pin in zip(
            ledger["paper"],
            ledger["id"],
            ledger["pinned"],
            ledger[column],
            claims[pins],
            strict=True,
        )
        if verdict and not _agrees(value, pin)
    ]


def _agrees(value: float | bool | None, pin: str) -> bool:
    if value is None or isinstance(value, bool) or pin in ("", "holds", "fails"):
        return pin_text(value) == pin
    return math.isclose(value, float(pin), rel_tol=_RELATIVE_DRIFT, abs_tol=_ABSOLUTE_DRIFT)
