"""Claims and causes as tables, each row with its id, its address and its links."""

from collections.abc import Hashable, Iterable, Mapping
from html import escape
from typing import Any

import pandas as pd

from replication.ledger import Cause
from replication.ledger.wording import claim_text, marks, value_text
from replication.papers import get_paper
from replication.presentation.output import Output, latex_escape
from replication.presentation.tabular import Cell, badge, show_table

Row = Mapping[Hashable, Any]
_UNFOLDED_ROWS = 8
_OUTCOMES = {
    "shown": "a test that could have failed accounts for the gap",
    "not excluded": "this cause is not excluded, but nothing shows it",
    "not reached": "the test does not reach what is printed",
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


def _judged(
    value: float | bool | None, published: str, verdict: str, cautions: Iterable[str] = ()
) -> Cell:
    cautions = list(cautions)
    number = "" if isinstance(value, bool) else value_text(value, published)
    html = " ".join([escape(number), *map(badge, [verdict, *cautions])])
    return Cell(" ".join(filter(None, [number, ", ".join([verdict, *cautions])])), html)


def _claim_cell(claim: Row, links: Links, paper_name: str) -> Cell:
    paper, claim_id = claim["paper"], claim["id"]
    found = f"Found: {claim['evidence']}" if claim["evidence"] else ""
    account = links.to(f"{paper}/findings#cause-{claim['account']}", "the account")
    note = escape(claim["note"]).replace("See the account:", f"See {account}:")
    repeats = f"Counted once, as {links.claim(paper, claim['same_as'])}." * bool(claim["same_as"])
    about = small_print(
        escape(paper_name), links.claim(paper, claim_id), escape(claim["location"]), claim["kind"],
        links.discussion(claim),
    )  # fmt: skip
    summary = f"Notes (cause {claim['cause']})" if claim["cause"] else "Notes"
    verdict = "fitted" if claim["fitted"] else claim["verdict"]
    html = (
        f'<div id="{escape(f"{paper}-{claim_id}")}" data-paper="{paper}" data-verdict="{verdict}" '
        f'data-kind="{claim["kind"]}">{escape(claim_text(claim))}</div>'
        f"{about}{folded_notes(summary, [escape(found), note, repeats])}"
    )
    lines = [f"{claim_text(claim)} ({claim['location']}; {claim_id})", found, claim["note"]]
    return Cell("\n".join(filter(None, lines)), html)


def claims_table(
    ledger: pd.DataFrame, links: Links, paper_names: Mapping[str, str] | None = None
) -> pd.DataFrame:
    """The ledger in four columns, with evidence and notes folded into the claim."""
    rows = [
        (
            _claim_cell(claim, links, (paper_names or {}).get(claim["paper"], "")),
            claim["published"],
            _judged(
                claim["as_documented"],
                claim["published"],
                claim["as_documented_verdict"],
                filter(None, [get_paper(claim["paper"]).documented_with]),
            ),
            _judged(claim["computed"], claim["published"], claim["verdict"], marks(claim)),
        )
        for claim in ledger.to_dict("records")
    ]
    return pd.DataFrame(rows, columns=["claim", "published", "as documented", "reconstructed"])


def _outcome(cause: Cause, trial: pd.DataFrame) -> str:
    if not cause.trial:
        return "No test of ours settles this."
    counts = trial["outcome"].value_counts()
    if len(counts) == 1:
        whom = "this result" if len(trial) == 1 else f"all {len(trial)} results that differ"
        return f"For {whom}, {_OUTCOMES[counts.index[0]]}."
    parts = [f"for {counts[name]}, {words}" for name, words in _OUTCOMES.items() if name in counts]
    return f"There are {len(trial)} results that differ: {'; '.join(parts)}."


def cause_output(paper: str, cause: Cause, trial: pd.DataFrame, links: Links) -> Output:
    """A cause's one account, over what its trial gives for each claim that points to it."""
    prose, table, folded = cause.account, Output("", "", ""), ""
    if len(trial):
        prose += f" {_outcome(cause, trial)}"
        ids = [Cell(claim, links.claim(paper, claim)) for claim in trial["id"]]
        shown = trial.assign(id=pd.Series(ids)).drop(columns="cause")
        table = show_table(shown.rename(columns={"id": "claim", "trial": "in the test"}))
        state = " open" if len(trial) <= _UNFOLDED_ROWS else ""
        summary = "<summary>Claim by claim</summary>"
        folded = f'<details class="notes"{state}>{summary}{table.html}</details>'
    return Output(
        html=f'<div class="exhibit cause" id="cause-{escape(cause.id)}"><p><strong>'
        f"{escape(cause.title)}.</strong> {escape(prose)}</p>{folded}</div>",
        latex=rf"\par\medskip\noindent\textbf{{{latex_escape(cause.title)}.}} {latex_escape(prose)}"
        + table.latex,
        text=f"{cause.title}. {prose}\n{table.text}",
    )
