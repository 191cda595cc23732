"""The ledger's values, marks and counts in words, alike on the page and in a terminal."""

import math
from collections.abc import Hashable, Mapping, Sequence
from decimal import Decimal
from typing import Any

import pandas as pd

from replication.base.tables import format_cell, is_number
from replication.ledger.readings import AS_DOCUMENTED, RECONSTRUCTED

_PREDICATES = {
    "holds": ("holds", "hold"),
    "direction only": ("holds in direction only", "hold in direction only"),
    "fails": ("fails", "fail"),
    "untestable": ("is untestable", "are untestable"),
}
_PAGE_WORDS = {
    "holds": "Reproduced", "direction only": "Same direction", "untestable": "Could not be tested",
}  # fmt: skip
_SUMMARIES = {
    "holds": "reproduced", "direction only": "in the same direction", "fails": "contradicted",
    "untestable": "that could not be tested",
}  # fmt: skip
_FRACTIONS = {
    3: "a third", 4: "a quarter", 5: "a fifth", 6: "a sixth", 7: "a seventh", 8: "an eighth",
    9: "a ninth", 10: "a tenth",
}  # fmt: skip


def value_text(value: float | bool | None, published: str = "") -> str:
    """A computed value to four figures or as many as were printed; or whether a statement holds."""
    if isinstance(value, bool):
        return "holds" if value else "fails"
    printed = len(Decimal(published).as_tuple().digits) if is_number(published) else 0
    return "unattainable" if value == math.inf else format_cell(value, max(4, printed))


def claim_text(claim: Mapping[Hashable, Any]) -> str:
    """A claim's description, with its unit."""
    return str(claim["description"]) + (f" [{claim['unit']}]" if claim["unit"] else "")


def marks(claim: Mapping[Hashable, Any]) -> list[str]:
    """Whatever makes a claim's verdict weaker evidence than it looks."""
    applies = {
        "fitted": claim["fitted"],
        "selected": claim["selected"] and not claim["fitted"],
        "by construction": claim["by_construction"],
        "repeat": claim["same_as"],
    }
    return [mark for mark, present in applies.items() if present]


def outcome_counts(verdicts: "pd.Series[str]") -> str:
    """Such as "3 hold, 1 holds in direction only and 2 fail"."""
    counts = verdicts.value_counts()
    parts = [
        f"{counts[outcome]} {words[int(counts[outcome] != 1)]}"
        for outcome, words in _PREDICATES.items()
        if outcome in counts
    ]
    return listed(parts)


def outcome_summary(conclusions: pd.DataFrame) -> str:
    """Count conclusions in a page's words. Those that rest on a substitute are counted apart."""
    parts = []
    for verdict, words in _SUMMARIES.items():
        bases = list(conclusions["basis"][conclusions["verdict"] == verdict])
        count, substitutes = len(bases), bases.count("substitute")
        if verdict == "fails":
            counts = {words: count - substitutes, "not reproduced with our substitute": substitutes}
            parts += [f"{n} {label}" for label, n in counts.items() if n]
        elif count:
            apart = f" ({substitutes} with a substitute)" if verdict != "untestable" else ""
            parts.append(f"{count} {words}{apart * bool(substitutes)}")
    return listed(parts)


def listed(parts: Sequence[str]) -> str:
    """Such as "a, b and c"."""
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def reading_words(name: str, documented_with: str = "") -> str:
    """A reading as a page words it. A first reading that runs a substitute is named for that."""
    if name == AS_DOCUMENTED:
        return f"with {documented_with}" if documented_with else "from the paper alone"
    return "with the gaps filled" if name == RECONSTRUCTED else name


def outcome_words(verdict: str, basis: str) -> str:
    """A conclusion's verdict as a page words it."""
    if verdict == "fails":
        return "Contradicted" if basis == "own" else "Not reproduced with our substitute"
    return _PAGE_WORDS[verdict]


def size_words(error: float) -> str:
    """How far off a size is, such as "ours is 11% lower"; empty if that is not a number."""
    ratio = 1 + error
    if math.isnan(ratio) or not error:
        return ""
    if math.isinf(ratio):
        return "ours has no finite value"
    if ratio <= 0:
        return "ours has the other sign" if ratio else "ours is zero"
    if ratio >= 2:
        return f"ours is {format_cell(ratio, 2)} times theirs"
    if ratio < 0.4:
        share = _FRACTIONS.get(round(1 / ratio), f"1/{1 / ratio:.0f}")
        return f"ours is about {share} of theirs"
    percent = format_cell(100 * abs(error), 2 if abs(error) >= 0.095 else 1)
    return f"ours is {percent}% {'higher' if error > 0 else 'lower'}"
