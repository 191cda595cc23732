"""Claims and causes as tables, each row with its id, its address and its links."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from html import escape
from typing import Any

import pandas as pd

from replication.base.tables import is_number
from replication.ledger import AS_DOCUMENTED, RECONSTRUCTED, Cause, Readings, published_claims
from replication.ledger.verdicts import STATEMENT
from replication.ledger.wording import claim_text, marks, reading_words, value_text
from replication.papers import Paper, get_paper
from replication.presentation.badges import badge
from replication.presentation.output import Output, latex_escape
from replication.presentation.tabular import Cell, show_table, typeset_number

Row = Mapping[Hashable, Any]
_STATEMENTS = {"holds": "borne out", "fails": "not borne out"}
_OUTCOMES = {
    "shown": "The test accounts for {}, and could have failed.",
    "not excluded": "This cause could explain {}, but the test is too weak to show that it does.",
    "not reached": "The test does not account for {}.",
}


class Links:
    """Addresses as seen from a page. ``root`` leads from it to the top of the site."""

    def __init__(self, root: str) -> None:
        self.root = root

    def to(self, address: str, text: str) -> str:
        """A link to ``page#anchor``, where the page has no suffix."""
        page, mark, anchor = address.partition("#")
        return f'<a href="{escape(f"{self.root}{page}.html{mark}{anchor}")}">{escape(text)}</a>'

    def claim(self, paper: str, claim_id: str) -> str:
        """A claim's id, linked to its stable address."""
        return self.to(f"claims#{paper}-{claim_id}", claim_id)

    def discussion(self, row: Row) -> str:
        """A link to the section that discusses a claim or conclusion."""
        return self.to(f"{row['paper']}/{row['section'] or 'findings'}", "discussion")


def small_print(*parts: str) -> str:
    """A line of HTML in small type."""
    return f'<div class="about">{" · ".join(filter(None, parts))}</div>'


def folded_notes(summary: str, paragraphs: Iterable[str]) -> str:
    """Paragraphs of HTML behind a fold."""
    body = "".join(f"<p>{paragraph}</p>" for paragraph in paragraphs if paragraph)
    return f'<details class="notes"><summary>{summary}</summary>{body}</details>' if body else ""


def _printed(published: str) -> str:
    return "in words" if published == STATEMENT else published


def _number(value: float | bool | None, published: str) -> str:
    """Our value, with a power of ten if the printed one has it."""
    if isinstance(value, bool):
        return ""
    if value and math.isfinite(value) and is_number(published) and "e" in published:
        return f"{value:.3e}"
    return value_text(value, published)


def _judged(
    value: float | bool | None, published: str, verdict: str, cautions: list[str], model: str = ""
) -> Cell:
    number, words = _number(value, published), [verdict, *cautions]
    model = model and f"with {model}"
    html = " ".join([escape(typeset_number(number)), *map(badge, words)])
    plain = ", ".join(filter(None, [*words, model])).replace("selected", "tuned")
    return Cell(f"{number} {plain}".strip(), html + small_print(escape(model)) * bool(model))


def _claim_cell(claim: Row, links: Links, paper_name: str) -> Cell:
    paper, claim_id = claim["paper"], claim["id"]
    found = f"Found: {claim['evidence']}" if claim["evidence"] else ""
    account = links.to(f"{paper}/findings#cause-{claim['account']}", "the account")
    note = escape(claim["note"]).replace("See the account:", f"See {account}:")
    repeats = f"Counted once, as {links.claim(paper, claim['same_as'])}." * bool(claim["same_as"])
    about = small_print(
        escape(paper_name), escape(claim["location"]), links.discussion(claim),
        links.to(f"claims#{paper}-{claim_id}", "cite"),
    )  # fmt: skip
    summary = f"Notes (cause {claim['cause']})" if claim["cause"] else "Notes"
    identity = f"Its id is <code>{escape(claim_id)}</code>, and its kind is {claim['kind']}."
    ours = ", ".join(
        filter(None, [_number(claim["computed"], claim["published"]), claim["verdict"]])
    )
    labels = {
        "paper": paper,
        "verdict": "fitted" if claim["fitted"] else claim["verdict"],
        "kind": claim["kind"],
        "place": claim["location"],
        "cite": f'Result "{claim_id}" of {get_paper(paper).name}: printed '
        f"{_printed(claim['published'])}; ours {', '.join([ours, *marks(claim)])}.",
    }
    attributes = "".join(f' data-{name}="{escape(text)}"' for name, text in labels.items())
    html = (
        f'<div id="{escape(f"{paper}-{claim_id}")}"{attributes}>{escape(claim_text(claim))}</div>'
        f"{about}{folded_notes(summary, [escape(found), note, repeats, identity])}"
    )
    lines = [f"{claim_text(claim)} ({claim['location']}; {claim_id})", found, claim["note"]]
    return Cell("\n".join(filter(None, lines)), html)


def claims_table(
    ledger: pd.DataFrame, links: Links, paper_names: Mapping[str, str] | None = None
) -> pd.DataFrame:
    """The ledger in four columns, with evidence and notes folded into the claim."""
    models = {key: get_paper(key).documented_with for key in ledger["paper"].unique()}
    # A table of one paper names its substitute once, in the heading.
    only = next(iter(models.values())) if len(models) == 1 else ""
    rows = [
        (
            _claim_cell(claim, links, (paper_names or {}).get(claim["paper"], "")),
            _printed(claim["published"]),
            _judged(claim["as_documented"], claim["published"], claim["as_documented_verdict"], [],
                    "" if only else models[claim["paper"]]),
            _judged(claim["computed"], claim["published"], claim["verdict"], marks(claim)),
        )
        for claim in ledger.to_dict("records")
    ]  # fmt: skip
    readings = reading_words(AS_DOCUMENTED, only), reading_words(RECONSTRUCTED)
    return pd.DataFrame(rows, columns=["result", "printed", *(f"ours, {r}" for r in readings)])


def readings_output(paper: Paper) -> Output:
    """Each named reading as a paragraph, and then the search behind the reconstructed one."""
    paragraphs = []
    for name, description in paper.readings.items():
        words = reading_words(name, paper.documented_with)
        lead = f"{words[0].upper()}{words[1:]} ({name})" if name != words else f'Variant "{name}"'
        paragraphs.append(_paragraph(lead, description))
    if isinstance(paper.readings, Readings):
        paragraphs.append(_paragraph("How many we tried", paper.readings.search))
    whole = Output.joined(paragraphs)
    return replace(whole, html=f'<div class="exhibit cause">{whole.html}</div>')


def _paragraph(lead: str, prose: str) -> Output:
    return Output(
        html=f"<p><strong>{escape(lead)}.</strong> {escape(prose)}</p>",
        latex=rf"\par\medskip\noindent\textbf{{{latex_escape(lead)}.}} {latex_escape(prose)}",
        text=f"{lead}. {prose}",
    )


def _outcome(cause: Cause, trial: pd.DataFrame) -> str:
    if not cause.trial:
        return "No test of ours settles this."
    counts = trial["outcome"].value_counts()
    whole = {1: "this mismatch", 2: "the two mismatches"}.get(
        len(trial), f"all {len(trial)} mismatches"
    )
    shares = {name: f"{count} of the {len(trial)} mismatches" for name, count in counts.items()}
    shares["not reached"] = "the rest"
    return " ".join(
        sentence.format(whole if len(counts) == 1 else shares[name])
        for name, sentence in _OUTCOMES.items()
        if name in counts
    )


def cause_output(paper: str, cause: Cause, trial: pd.DataFrame, links: Links) -> Output:
    """A cause's one account, over what its trial gives for each claim that points to it."""
    prose, table, folded = cause.account, Output("", "", ""), ""
    if len(trial):
        prose += f" {_outcome(cause, trial)}"
        described = published_claims(paper).set_index("id")["description"]
        shown: dict[str, Any] = {
            "result": [
                Cell(described[claim], links.to(f"claims#{paper}-{claim}", described[claim]))
                for claim in trial["id"]
            ],
            "printed": trial["published"].map(_printed),
            "ours": trial["computed"].replace(_STATEMENTS),
        }
        if cause.trial:
            shown |= {"in the test": trial["trial"].replace(_STATEMENTS), "cause": trial["outcome"]}
        table = show_table(pd.DataFrame(shown))
        folded = f'<details class="notes"><summary>Result by result</summary>{table.html}</details>'
    account = _paragraph(cause.title, prose)
    return Output(
        html=f'<div class="exhibit cause" id="cause-{escape(cause.id)}">'
        f"{account.html}{folded}</div>",
        latex=account.latex + table.latex,
        text=f"{account.text}\n{table.text}",
    )
