"""The tests behind the conclusions, as functions of numbers, so that controls can feed them too."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from replication.ledger import Finding

#: A change in the social cost that matters. Stepping DICE's own cycle by years gives less.
_MATERIAL_PERCENT = 10


def dice_worsens(gaps_c: Mapping[int, float]) -> Finding:
    """Whether DICE 2007 is too cool, and by more in each of these years than in the one before."""
    grows = all(earlier < later for earlier, later in pairwise([0, *gaps_c.values()]))
    return Finding(grows, ", ".join(f"{gap:.1f} °C in {year}" for year, gap in gaps_c.items()))


def dice2010_between(dice2007_ppm: float, dice2010_ppm: float, beam_ppm: float) -> Finding:
    """Whether DICE 2010 ends with more CO2 than DICE 2007, and with less than BEAM."""
    evidence = f"{dice2007_ppm:.0f}, {dice2010_ppm:.0f} and {beam_ppm:.0f} ppm in 4000"
    return Finding(dice2007_ppm < dice2010_ppm < beam_ppm, evidence)


def nearly_all_removed(share_left: float) -> Finding:
    """Whether DICE 2007 has removed nine tenths of all emissions."""
    return Finding(share_left < 0.1, f"{share_left:.0%} is left in 3000")


def acidity_explains(acidity_ppm: float, gap_ppm: float) -> Finding:
    """Whether BEAM keeps more CO2 than DICE 2007, and acidification adds most of that gap."""
    evidence = f"acidification adds {acidity_ppm:.0f} ppm in 4000; the gap is {gap_ppm:.0f} ppm"
    return Finding(0 < gap_ppm < 2 * acidity_ppm, evidence)


def b_dominates(a_factor: float, b_factor: float) -> Finding:
    """Whether B, which follows acidity, grows by more than A, which follows warming."""
    evidence = f"B grows by a factor of {b_factor:.1f} and A by {a_factor:.1f}"
    return Finding(b_factor > a_factor, evidence)


def raises(rises_percent: Sequence[float]) -> Finding:
    """Whether the social cost rises in every economy."""
    return Finding(min(rises_percent) > 0, f"by at least {min(rises_percent):.0f}%")


def matters(rises_percent: Sequence[float]) -> Finding:
    """Whether it rises materially in every economy."""
    least = min(rises_percent)
    return Finding(least > _MATERIAL_PERCENT, f"by at least {least:.0f}%")


def enlarged(pairs_percent: Sequence[tuple[float, float]]) -> Finding:
    """Whether the second rise of each pair is a rise, and larger than the first."""
    gain = min(after - before for before, after in pairs_percent)
    positive = all(after > 0 for _, after in pairs_percent)
    return Finding(positive and gain > 0, f"by at least {gain:.0f} percentage points")
