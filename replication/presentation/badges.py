"""Verdicts and marks as badges, each of which says what it means."""

from html import escape

# The word on the page, its colour and its meaning.
_BADGES = {
    "matches": ("matches", "We get the printed digits, or what the paper states holds for us too."),
    "close": ("close", "Within 5% of the printed value, or one unit of its last digit."),
    "differs": ("differs", "More than 5% from the printed value, or what is stated does not hold."),
    "untestable": ("untestable", "It needs an input that we could not get."),
    "fitted": ("fitted", "We set a parameter to hit this number, so it is no test."),
    "tuned": ("mark", "It depends on a fit, or on a choice that we made after seeing the paper's "
              "results. That is weaker evidence than a blind match."),
    "by construction": ("mark", "It cannot fail in our model, so it is not counted."),
    "repeat": ("mark", "It repeats another result, and is counted once."),
    "substitute": ("mark", "A model or data set of ours stands in for one that we could not get."),
    "Reproduced": ("matches", "Every result that this conclusion rests on matches or is close."),
    "Same direction": ("close", "We find the effect too, with the same sign, but not its size."),
    "Contradicted": ("differs", "We ran the paper's own model and inputs, and do not find this."),
    "Not reproduced with our substitute": ("differs", "We do not find this, but we lack the "
        "paper's own model or data, so the fault may well be our substitute's."),
    "Could not be tested": ("untestable", "It needs an input that we could not get."),
    # The tests of the carbon models borrow the same colours.
    "fit": ("matches", "Within the range of the observations or the complex models."),
    "in range": ("matches", "Within the range of the observations or the complex models."),
    "too high": ("differs", "Above the range of the observations or the complex models."),
    "too low": ("differs", "Below the range of the observations or the complex models."),
}  # fmt: skip
#: A cell that holds just one of these is shown as a badge.
SCORES = ("matches", "close", "differs", "untestable", "fit", "in range", "too high", "too low")


def badge(word: str, sign: str = "") -> str:
    """A verdict in its colour, or a mark in outline. A ``sign`` stands in for the word."""
    word = "tuned" if word == "selected" else word
    colour, meaning = _BADGES[word]
    if sign:
        named = f'role="img" aria-label="{word}" title="{word.capitalize()}. {escape(meaning)}"'
        return f'<span class="verdict sign {colour}" {named}>{sign}</span>'
    kind = f"outcome {colour}" if word[0].isupper() else colour
    return f'<span class="verdict {kind}" title="{escape(meaning)}">{escape(word)}</span>'
