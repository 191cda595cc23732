"""Conclusions as a table: what the paper finds, what we find, and how far to trust the verdict."""

from html import escape

import pandas as pd

from replication.ledger import Conclusion, Control, published_claims
from replication.ledger.verdicts import STATEMENT
from replication.ledger.wording import outcome_words, size_words
from replication.papers import get_paper
from replication.presentation.badges import badge
from replication.presentation.claim_tables import Links, Row, folded_notes, small_print
from replication.presentation.output import Output
from replication.presentation.tabular import Cell, show_table

_CAPTIONS = {
    True: "The main conclusions, from the paper's abstract or last section. Each badge is the "
    "verdict of our best reconstruction, and “tuned” means that we chose part of that after seeing "
    "the paper's results. The last line gives the verdict of a plainer run, for comparison.",
    False: "Other findings, from the body of the paper.",
}
_UNCHECKED = (
    "",
    "one of two checks on the test was not possible",
    "no check on the test was possible",
)


def conclusions_output(conclusions: pd.DataFrame, links: Links) -> Output:
    """The main conclusions, and the other findings in a table apart."""
    shown = [
        show_table(conclusions_table(rows, links), caption)
        for main, caption in _CAPTIONS.items()
        if len(rows := conclusions[conclusions["main"] == main])
    ]
    return Output.joined(shown)


def conclusions_table(conclusions: pd.DataFrame, links: Links) -> pd.DataFrame:
    """One row for each conclusion."""
    rows = []
    for row in conclusions.to_dict("records"):
        declared = next(c for c in get_paper(row["paper"]).main_conclusions if c.id == row["id"])
        rows.append((_theirs(row, links), _ours(row, declared, links), _verdict(row, declared)))
    return pd.DataFrame(rows, columns=["the paper finds", "we find", "verdict"])


def _theirs(row: Row, links: Links) -> Cell:
    anchor = f"{row['paper']}-conclusion-{row['id']}"
    about = small_print(
        escape(row["location"]), links.discussion(row), links.to(f"claims#{anchor}", "cite")
    )
    cite = (
        f'Conclusion "{row["id"]}" of {get_paper(row["paper"]).name}: '
        f"{outcome_words(row['verdict'], row['basis']).lower()}."
    )
    text = (
        f'<div id="{escape(anchor)}" data-cite="{escape(cite)}">{escape(row["conclusion"])}</div>'
    )
    return Cell(row["conclusion"], text + about)


def _control_words(name: str, control: Control | None) -> str:
    if control is None:
        return ""
    state = "" if control.claims else " (not possible)"
    return f"{name}{state}: {control.description}"


def _ours(row: Row, declared: Conclusion, links: Links) -> Cell:
    controls = {
        "Check that the paper's own numbers pass": declared.printed_control,
        "Check that a model without the paper's mechanism fails": declared.null_control,
    }
    notes = [
        f"{kind}: {', '.join(links.claim(row['paper'], claim) for claim in claims)}."
        for kind, claims in (("Direction", declared.direction), ("Size", declared.size))
        if claims
    ]
    notes += [escape(_control_words(name, control)) for name, control in controls.items()]
    if row["verdict"] != "untestable":
        notes.append(f"It holds in full in {row['readings_holding']} of the "
                     f"{row['readings_tried']} interpretations that we judge.")  # fmt: skip
    unbuilt = sum(control is None or not control.claims for control in controls.values())
    lacking = _UNCHECKED[unbuilt]
    unbuilt *= row["verdict"] != "untestable"
    summary = "How we tested it" + f" ({lacking})" * bool(unbuilt)
    return Cell(
        f"{row['finding']}\n{lacking.capitalize()}." if unbuilt else row["finding"],
        escape(row["finding"]) + folded_notes(summary, notes),
    )


def _size_line(row: Row, declared: Conclusion) -> str:
    published = published_claims(row["paper"]).set_index("id")["published"]
    in_words = any(published[claim] == STATEMENT for claim in declared.size)
    # With a size in words among them, a number that is close is not what went wrong.
    if not abs(row["size_error"]) > 0.05 * in_words:
        return "We find it only in part"
    words = size_words(row["size_error"]).replace("ours", "our number", 1)
    words += " than the paper's" * words.endswith(("higher", "lower"))
    return f"At worst, {words}" if len(declared.size) > 1 else words


def _verdict(row: Row, declared: Conclusion) -> Cell:
    verdict, documented = row["verdict"], row["as_documented_verdict"]
    words = outcome_words(verdict, row["basis"])
    tested = verdict != "untestable"
    cautions = ["tuned"] * (row["selected"] and tested)
    lines = []
    if verdict == "direction only":
        lines.append(_size_line(row, declared))
    if declared.substitute:
        cautions += ["substitute"] * (verdict != "fails")
        lines.append(f"Substitute: {declared.substitute}")
    if tested or documented != verdict:
        stand_in = get_paper(row["paper"]).documented_with
        first = outcome_words(documented, "substitute" if stand_in else row["basis"]).lower()
        if stand_in:  # The line names the substitute already.
            first = first.removesuffix(" with our substitute")
        lines.append(
            f"With {stand_in} instead: {first}" if stand_in else f"From the paper alone: {first}"
        )
    lines = [line[0].upper() + line[1:].removesuffix(".") + "." for line in lines]
    return Cell(
        "\n".join([", ".join([words, *cautions]), *lines]),
        " ".join(map(badge, [words, *cautions]))
        + "".join(small_print(escape(line)) for line in lines),
    )
