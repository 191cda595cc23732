"""Views across all the papers, for the book's front and reference pages."""

from collections.abc import Mapping
from html import escape

import pandas as pd

from replication import datasets, ledger
from replication.base.provenance import describe_software
from replication.base.tables import to_csv
from replication.ledger.claims_file import KINDS
from replication.ledger.verdicts import STATEMENT, VERDICTS
from replication.papers import get_paper, paper_keys
from replication.presentation.accuracy import errors_output
from replication.presentation.cards import cards_output
from replication.presentation.claim_tables import Links, claims_table
from replication.presentation.conclusion_tables import conclusions_output, conclusions_table
from replication.presentation.library_map import library_parts
from replication.presentation.output import Output, csv_link
from replication.presentation.results import conclusions_result, ledger_result
from replication.presentation.scores import scoreboard_output, tally_output
from replication.presentation.tabular import show_table, table_output

_LINKS = Links("")


def _names() -> dict[str, str]:
    return {key: get_paper(key).name for key in paper_keys()}


def whole_ledger() -> pd.DataFrame:
    """Every paper's ledger in one table."""
    return pd.concat([ledger_result(key).table for key in paper_keys()], ignore_index=True)


def counts() -> pd.DataFrame:
    """Claims by paper and verdict, with a last row for all papers."""
    board = ledger.scoreboard(whole_ledger()).rename(index=_names())
    board.loc["All"] = board.sum()
    return board


def matches_in_words() -> int:
    """How many of the matching claims are statements, and not printed numbers."""
    matching = whole_ledger().query("verdict == 'matches' and not fitted")
    return int((matching["published"] == STATEMENT).sum())


def scoreboard() -> Output:
    """Show each paper's counts."""
    return scoreboard_output(counts().drop("All"))


def questions() -> Output:
    """Show what each paper asked and answered."""
    papers = map(get_paper, paper_keys())
    rows = [(paper.name, paper.question, paper.answer) for paper in papers]
    return show_table(pd.DataFrame(rows, columns=["paper", "question", "its answer"]))


def whole_conclusions() -> pd.DataFrame:
    """Every paper's main conclusions in one table."""
    return pd.concat([conclusions_result(key).table for key in paper_keys()], ignore_index=True)


def conclusions(key: str) -> Output:
    """Show one paper's conclusions, on a page at the top of the site."""
    return conclusions_output(conclusions_result(key).table, _LINKS)


def cards() -> Output:
    """Show a card for each paper: a picture of its idea, what it found, and what we find."""
    return cards_output(paper_keys(), _LINKS)


def errors() -> Output:
    """Show computed against published for every model number of every paper."""
    return errors_output(whole_ledger(), _names(), "errors", "Figure R1")


def tally() -> Output:
    """Show the count of tests by kind, over all the papers."""
    return tally_output(whole_ledger(), "Table R1")


def all_conclusions() -> Output:
    """Show every conclusion, at its stable address."""
    found = whole_conclusions()
    table = conclusions_table(found, _LINKS)
    table.insert(0, "paper", found["paper"].map(_names()))
    shown = table_output(table, "", "", csv_link(to_csv(found), "conclusions.csv"))
    return Output(shown.html, "In print, each paper's conclusions open its chapter.", shown.text)


def all_claims() -> Output:
    """Show every claim, at its stable address. The site's script makes the filters work."""
    claims = whole_ledger()
    table = claims_table(claims, _LINKS, _names())
    controls = [
        '<label>Text <input type="search" name="text" placeholder="Tol Table 3"></label>',
        _menu("paper", _names()),
        _menu("verdict", {verdict: verdict for verdict in (*VERDICTS, "fitted")}),
        _menu("kind", {kind: kind for kind in KINDS}),
    ]
    filters = f'<div class="filters" hidden>{"".join(controls)}<output></output></div>'
    shown = table_output(table, "", "", csv_link(to_csv(claims), "claims.csv"))
    return Output(
        html=f'<div class="claims">{filters}{shown.html}'
        '<button class="more" hidden></button></div>',
        latex="In print, each paper's claims stand at the end of its chapter.",
        text=f"{len(claims)} claims",
    )


def _menu(column: str, choices: Mapping[str, str]) -> str:
    options = "".join(f'<option value="{v}">{escape(text)}</option>' for v, text in choices.items())
    menu = f'<select name="{column}"><option value="">all</option>{options}</select>'
    return f"<label>{column.capitalize()} {menu}</label>"


def symbols() -> Output:
    """Show every paper's symbols, with meaning, headline value and unit."""
    tables = {name: get_paper(key).defaults.describe() for key, name in _names().items()}
    table = pd.concat(tables, names=["paper", "row"]).droplevel("row").reset_index()
    link = csv_link(to_csv(table), "symbols.csv")
    return table_output(table.drop(columns="source"), "", "", link)


def data_sources() -> Output:
    """Show the bundled data, one row for the files that share a source."""
    files = pd.DataFrame(datasets.provenance())
    files["source"] = [sources[0]["title"] for sources in files["sources"]]
    rows = [
        (
            "\n".join([*group["path"], f"{title}.", f"Units: {units}."]),
            f"{source}.\nCite: {citation}.\nTerms: {str(licence).removesuffix('.')}.",
        )
        for (title, units, source, citation, licence), group in files.groupby(
            ["title", "units", "source", "citation", "licence"], sort=False
        )
    ]
    return show_table(pd.DataFrame(rows, columns=["data", "source"]))


def library_map() -> Output:
    """Show the library's parts, with their sizes."""
    return show_table(library_parts())


def software() -> Output:
    """Show the versions and the commit behind this build."""
    found = describe_software()
    changed = " with uncommitted changes" if found["uncommitted_changes"] else ""
    rows = [(name, f"v{version}") for name, version in found["versions"].items()]
    rows.append(("commit", f"{found['commit'][:12]}{changed}" if found["commit"] else "unknown"))
    return show_table(pd.DataFrame(rows, columns=["component", "version"]))
