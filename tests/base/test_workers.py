"""The worker processes keep order, survive their own failure, and leave the caller alone."""

import os
import signal
import subprocess
import sys
import threading

import pytest

from replication import InputError
from replication.base.workers import in_workers


def test_results_come_in_order_from_other_processes():
    assert list(in_workers(abs, range(-20, 0), 2)) == list(range(20, 0, -1))
    assert os.getpid() not in set(in_workers(lambda _: os.getpid(), range(4), 2))


def test_the_jobs_of_a_worker_that_dies_are_run_here():
    here = os.getpid()

    def fatal_elsewhere(text):
        return len(text) if os.getpid() == here else os._exit(1)

    assert list(in_workers(fatal_elsewhere, ["a", "bb", "ccc"], 1)) == [1, 2, 3]


def test_a_job_that_cannot_be_sent_is_run_here():
    assert list(in_workers(bool, [threading.Lock(), 0], 2)) == [True, False]


def test_a_worker_s_refusal_reaches_the_caller():
    def refuse(name):
        raise InputError(f"Not {name}.")

    with pytest.raises(InputError, match="Not this"):
        list(in_workers(refuse, ["this"], 2))


def test_a_script_without_a_main_guard_runs_once_with_its_own_classes(root, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path.insert(0, {str(root)!r})\n"
        "from replication.base.workers import in_workers\n"
        "open('runs', 'a').write('x')\n"
        "class Mine:\n"
        "    def __len__(self): return 7\n"
        "print(list(in_workers(len, [Mine()], 1)))\n"
    )
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("[7]\n", "")
    assert (tmp_path / "runs").read_text() == "x"


@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
@pytest.mark.parametrize("ending", ["SIGTERM", "SIGKILL"])
def test_a_busy_worker_ends_with_its_parent(root, ending):
    script = """
import time
from replication.base.workers import in_workers
def work(seconds):
    print("started", flush=True)
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        time.sleep(0.01)
    print("finished", flush=True)
list(in_workers(work, [30], 1))
"""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], cwd=root, **streams) as parent:
        assert parent.stdout.readline() == "started\n"
        parent.send_signal(getattr(signal, ending))
        # The pipe closes only when the worker, which shares it, has gone too.
        assert parent.stdout.read() == ""
