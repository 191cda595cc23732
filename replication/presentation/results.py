"""A chapter's computed tables, shared across one build of the book."""

from functools import partial

import pandas as pd

from replication.exhibits import Exhibit
from replication.export.catalogue import COMPARISON, exhibits_of
from replication.ledger import Cause
from replication.ledger.causes import trial_table
from replication.papers import get_paper
from replication.presentation.build_cache import Result, timed_result
from replication.presentation.notebook import label_stored
from replication.presentation.stored import stored_table


def exhibit_result(key: str, exhibit: Exhibit) -> Result:
    """An exhibit's data. In a browser they may be stored ones, and then the cell says so."""
    name = f"{key}-{exhibit.id}"
    if (table := stored_table(name)) is not None:
        label_stored()
        return Result(table, 0.0, frozenset(), stored=True)
    return timed_result(name, exhibit.data)


def ledger_result(key: str) -> Result:
    """A paper's ledger."""
    return timed_result(f"{key}-ledger", get_paper(key).ledger)


def conclusions_result(key: str) -> Result:
    """A paper's main conclusions."""
    return timed_result(f"{key}-main-conclusions", get_paper(key).conclusions)


def trial_result(key: str, cause: Cause, ledger: pd.DataFrame) -> Result:
    """What a cause's trial gives for its claims."""
    return timed_result(f"{key}-cause-{cause.id}", partial(trial_table, cause, ledger))


def compute_chapter(key: str) -> None:
    """Store all of a chapter's tables. In one process they share their model runs.

    The comparison's results must also bear out its headlines and its prose, or this raises.
    """
    tables = {exhibit.id: exhibit_result(key, exhibit).table for exhibit in exhibits_of(key)}
    if key == COMPARISON:
        from replication.comparison.answer.statements import check_statements

        check_statements(tables.__getitem__)
        return
    ledger = ledger_result(key).table
    conclusions_result(key)
    for cause in get_paper(key).causes:
        trial_result(key, cause, ledger)
