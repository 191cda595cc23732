"""Each paper's ledger, computed once for all the tests of a process."""

from functools import cache

from replication.papers import get_paper


@cache
def _computed(key):
    return get_paper(key).ledger().set_index("id")


def ledger_of(key):
    return _computed(key).copy()
