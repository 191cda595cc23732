"""The front page's card for each paper."""

from collections.abc import Iterable
from html import escape

from replication.exhibits import Explorer
from replication.exhibits.rendering import thumbnail
from replication.papers import get_paper
from replication.presentation.claim_tables import Links
from replication.presentation.output import Output, data_uri, latex_escape
from replication.presentation.results import exhibit_result


def cards_output(keys: Iterable[str], links: Links) -> Output:
    """One card below the other. The picture is a still of the slider that opens the chapter."""
    return Output.joined([_card(key, links) for key in keys])


def _card(key: str, links: Links) -> Output:
    paper = get_paper(key)
    idea = next(exhibit for exhibit in paper.exhibits if isinstance(exhibit, Explorer))
    picture = data_uri(thumbnail(idea, exhibit_result(key, idea).table), "image/png")
    heading = f"{paper.name}: {paper.title}"
    parts = {"It found": paper.answer, "Our rebuild": paper.our_answer}
    html = "".join(
        f"<p><strong>{lead}:</strong> {escape(text)}</p>" for lead, text in parts.items()
    )
    latex = " ".join(rf"\emph{{{lead}:}} {latex_escape(text)}" for lead, text in parts.items())
    return Output(
        html=f'<div class="exhibit paper-card"><picture><img src="{picture}" '
        f'alt="{escape(idea.alt)}"></picture><div><p class="name">'
        f"{links.to(f'{key}/index', heading)}</p>{html}</div></div>",
        latex=rf"\par\medskip\noindent\textbf{{{latex_escape(heading)}.}} {latex}\par",
        text="\n".join([heading, *(f"{lead}: {text}" for lead, text in parts.items())]),
    )
