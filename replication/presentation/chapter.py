"""What a chapter's notebooks call: its exhibits, its ledger and the numbers for its prose."""

from collections.abc import Iterable
from dataclasses import astuple, replace
from functools import cached_property

import pandas as pd

from replication.base.errors import InputError, unknown_name
from replication.base.tables import to_csv
from replication.exhibits import Explorer, Figure, Table, find_exhibit
from replication.export.catalogue import exhibits_of, labels_of, next_label
from replication.ledger import beside_published, scoreboard
from replication.ledger.cells import table_summary, with_verdicts
from replication.ledger.wording import outcome_summary
from replication.papers import get_paper
from replication.presentation.accuracy import errors_output
from replication.presentation.agreement import same_data
from replication.presentation.build_cache import Result, build_folder
from replication.presentation.claim_tables import Links, cause_output, claims_table, readings_output
from replication.presentation.conclusion_tables import conclusions_output
from replication.presentation.figures import figure_output
from replication.presentation.output import Output, code_mark, csv_link
from replication.presentation.results import (
    conclusions_result,
    exhibit_result,
    ledger_result,
    trial_result,
)
from replication.presentation.scores import tally_output
from replication.presentation.tabular import show_table, table_output

_LINKS = Links("../")
_UNFOLDED_CLAIMS = 15


class Gallery:
    """The figures and tables of one chapter, by its key."""

    def __init__(self, key: str) -> None:
        self.key = key
        self._exhibits = exhibits_of(key)
        self._results: dict[str, Result] = {}

    def _result(self, exhibit_id: str) -> Result:
        # A stored result is read again, so that each cell that uses it carries its label.
        if exhibit_id not in self._results or self._results[exhibit_id].stored:
            exhibit = find_exhibit(self._exhibits, exhibit_id)
            self._results[exhibit_id] = exhibit_result(self.key, exhibit)
        return self._results[exhibit_id]

    def data(self, exhibit_id: str) -> pd.DataFrame:
        """The data behind a figure or table.

        Parameters
        ----------
        exhibit_id
            Such as ``figure-1`` or ``table-3``.

        Returns
        -------
        DataFrame
            A copy, with the columns of its CSV file apart from any verdicts.
        """
        return self._result(exhibit_id).table.copy()

    def show(self, exhibit_id: str, data: pd.DataFrame | None = None) -> Output:
        """Show a figure or table with its caption and a link to its data.

        A notebook that computes the data itself passes them, and sees them drawn. A build of
        the book fails unless they are the data that ``export`` writes.

        Parameters
        ----------
        exhibit_id
            Such as ``figure-1`` or ``table-3``.
        data
            A table with the columns that ``data`` gives. By default the library computes it.

        Returns
        -------
        Output
            It displays itself as the last value of a cell.
        """
        exhibit = find_exhibit(self._exhibits, exhibit_id)
        if data is None:
            data = self.data(exhibit_id)
        elif build_folder():
            data = same_data(data, self.data(exhibit_id), f"{self.key} {exhibit_id}")
        name, summary = f"{self.key}-{exhibit_id}", ""
        if isinstance(exhibit, Table) and exhibit.claims:
            # The first reading means solving the paper again, which only a build has time for.
            ledger = ledger_result(self.key).table if build_folder() else None
            data = with_verdicts(self.key, data, exhibit.claims(data), ledger)
            summary = table_summary(data)
        link = csv_link(to_csv(data), f"{name}.csv") * (exhibit.id != "diagram")
        link, label = link + code_mark(exhibit.data), labels_of(self.key)[exhibit_id]
        if isinstance(exhibit, Figure | Explorer):
            return figure_output(exhibit, data, name, link, label)
        if isinstance(exhibit, Table) and exhibit.display:
            data = exhibit.display(data)
        return table_output(data, label, exhibit.caption, link, summary=summary, anchor=name)


class Chapter(Gallery):
    """A paper's chapter: its exhibits, and its claims as the ledger judges them."""

    def __init__(self, key: str) -> None:
        self.paper = get_paper(key)
        super().__init__(key)

    @cached_property
    def _ledger_result(self) -> Result:
        return ledger_result(self.key)

    @property
    def ledger(self) -> pd.DataFrame:
        """The paper's ledger."""
        return self._ledger_result.table.copy()

    def value(self, claim_id: str) -> float:
        """The computed value of one claim.

        Parameters
        ----------
        claim_id
            A claim's id.

        Returns
        -------
        float
            In the unit in which it was published.

        Raises
        ------
        InputError
            If the claim is unknown or untestable.
        """
        computed = self.ledger.set_index("id")["computed"]
        if claim_id not in computed.index:
            raise unknown_name("claim", claim_id, computed.index)
        if computed[claim_id] is None:
            raise InputError(f"Claim {claim_id} is untestable, so it has no computed value.")
        return float(computed[claim_id])

    def number(self, claim_id: str, number_format: str = ".3g") -> str:
        """That value as text, for a sentence.

        Parameters
        ----------
        claim_id
            A claim's id.
        number_format
            A Python format, such as ``.1f``.

        Returns
        -------
        str
            The formatted value.
        """
        return format(self.value(claim_id), number_format)

    def count(self, outcome: str = "claims") -> str:
        """How many claims have a verdict, or are ``fitted``, as text for a sentence.

        Parameters
        ----------
        outcome
            A verdict, ``fitted``, or ``claims`` for all.

        Returns
        -------
        str
            The count.
        """
        return str(scoreboard(self.ledger)[outcome].iloc[0])

    def scoreboard(self) -> Output:
        """Show the count of claims by kind and verdict, each test once."""
        return tally_output(self.ledger, next_label(self.key, "Table"))

    def claims(self, *id_prefixes: str, verdict: str | None = None) -> Output:
        """Show published beside computed, for ids with these prefixes or for all claims.

        Parameters
        ----------
        id_prefixes
            The beginnings of the ids to show.
        verdict
            Only the claims with this verdict.

        Returns
        -------
        Output
            It displays itself as the last value of a cell.
        """
        chosen = self.ledger
        for prefix in id_prefixes:
            if not chosen["id"].str.startswith(prefix).any():
                raise unknown_name("claim", prefix, chosen["id"])
        if id_prefixes:
            chosen = chosen[chosen["id"].str.startswith(id_prefixes)]
        if verdict:
            chosen = chosen[chosen["verdict"] == verdict]
        table = show_table(claims_table(chosen, _LINKS))
        if len(chosen) <= _UNFOLDED_CLAIMS:
            return table
        fold = f'<details class="notes long"><summary>Show all {len(chosen)} results</summary>'
        return replace(table, html=f'<div class="exhibit">{fold}{table.html}</details></div>')

    def beside_published(
        self, table: pd.DataFrame, ids: Iterable[str] | None = None
    ) -> pd.DataFrame:
        """Add each row's printed value.

        Parameters
        ----------
        table
            Any table with one row for each claim.
        ids
            Each row's claim. By default, the table's index.

        Returns
        -------
        DataFrame
            A copy with the column ``published``, as text.
        """
        return beside_published(self.key, table, ids)

    def conclusions(self, *, main: bool | None = None) -> Output:
        """Show the conclusions: the paper's finding, ours, and the verdict.

        Parameters
        ----------
        main
            True for the main conclusions only, and False for the other findings. By default, both.

        Returns
        -------
        Output
            It displays itself as the last value of a cell.
        """
        table = conclusions_result(self.key).table
        return conclusions_output(table if main is None else table[table["main"] == main], _LINKS)

    def outcome(self) -> str:
        """How the main conclusions fared, such as "2 reproduced and 1 in the same direction"."""
        return outcome_summary(conclusions_result(self.key).table.query("main"))

    def errors(self) -> Output:
        """Show computed against published for every model number, in both readings."""
        return errors_output(
            self.ledger,
            {self.key: self.paper.name},
            f"{self.key}-errors",
            next_label(self.key, "Figure"),
        )

    def cause(self, cause_id: str) -> Output:
        """Show one cause's account, and what its trial gives for each claim that points to it.

        Parameters
        ----------
        cause_id
            The id of one of the paper's causes.

        Returns
        -------
        Output
            It displays itself as the last value of a cell.
        """
        causes = {cause.id: cause for cause in self.paper.causes}
        if cause_id not in causes:
            raise unknown_name("cause", cause_id, causes)
        trial = trial_result(self.key, causes[cause_id], self.ledger).table
        return cause_output(self.key, causes[cause_id], trial, _LINKS)

    def parameters(self, *symbols: str, caption: str = "") -> Output:
        """Show the headline parameters with their units and sources.

        Parameters
        ----------
        symbols
            Only these, in this order. By default, all.
        caption
            Plain text, which goes over the table.

        Returns
        -------
        Output
            It displays itself as the last value of a cell.
        """
        table = self.paper.defaults.describe().set_index("symbol")
        for symbol in set(symbols) - set(table.index):
            raise unknown_name("symbol", symbol, table.index)
        table = table.loc[list(symbols or table.index)].reset_index()
        table["value"] = table["value"].astype(object).fillna("not set")
        table["source"] = table["source"].str.replace("selected", "tuned")
        table["meaning"] = table["meaning"].str.replace("CO2", "CO₂")
        shown = table[["meaning", "value", "unit", "source", "symbol"]]
        return show_table(shown.rename(columns={"symbol": "name in commands"}), caption)

    def readings(self) -> Output:
        """Show the named readings, and how many were tried before the reconstructed one."""
        return readings_output(self.paper)

    def errata(self) -> Output:
        """Show the errors found in the text we worked from."""
        headings = ["where", "the text we worked from", "what we take it to mean", "why"]
        table = pd.DataFrame(map(astuple, self.paper.errata), columns=headings)
        return show_table(table, "Slips in the text we worked from. Any of them may be the scan's.")
