import io
import sys

import pytest

from replication.base.progress import showing_progress, track


@pytest.mark.parametrize("terminal", [True, False])
def test_a_bar_is_made_only_for_a_terminal(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    items = [1, 2]
    with showing_progress():
        tracked = track(items, "Items")
    assert (tracked is not items) == terminal
    assert list(tracked) == items
