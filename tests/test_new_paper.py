"""A sixth paper starts from the template, and breaks nothing while it is unfinished."""

import os
import shutil
import subprocess
import sys

import pytest

KEY = "sample2030"


@pytest.fixture(scope="module")
def checkout(root, tmp_path_factory):
    """A copy of the project with the template in place, and a way to run Python in it."""
    copy = tmp_path_factory.mktemp("checkout")
    for name in ("replication", "data", "scripts", "tests", "book"):
        shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("_build"))
    shutil.copy(root / "pyproject.toml", copy)

    def run(*arguments):
        variables = os.environ | {"PYTHONPATH": str(copy)}
        command = [sys.executable, "-m", *arguments]
        return subprocess.run(command, cwd=copy, env=variables, capture_output=True, text=True)

    made = run("scripts.new_paper", KEY)
    assert made.returncode == 0, made.stderr
    return copy, run


def test_the_template_passes_check_and_the_generic_tests_as_it_stands(checkout):
    _, run = checkout
    checked = run("replication", "check", KEY)
    assert checked.returncode == 0, checked.stderr
    generic = ["papers", "published_numbers", "conclusions", "notebooks", "chapter_layout"]
    tested = run("pytest", "-q", "-k", KEY, *(f"tests/test_{name}.py" for name in generic))
    assert tested.returncode == 0, tested.stdout
    assert "1 xfailed" in tested.stdout


@pytest.mark.parametrize(("key", "cause"), [(KEY, "there already"), ("Not a key", "surname")])
def test_a_taken_or_malformed_key_is_refused(checkout, key, cause):
    refused = checkout[1]("scripts.new_paper", key)
    assert refused.returncode == 2
    assert cause in refused.stderr


def test_an_unfinished_paper_breaks_no_other_command(checkout):
    copy, run = checkout
    draft = copy / "replication" / "papers" / "broken2031"
    draft.mkdir()
    (draft / "__init__.py").write_text("from nowhere import nothing\n")
    try:
        for command in ("solve --help", "compare --economy tahvonen1994 --cycle joos2013"):
            done = run("replication", *command.split())
            assert done.returncode == 0, done.stderr
        (draft / "__init__.py").write_text("")
        assert "defines no PAPER" in run("replication", "check", "broken2031").stderr
    finally:
        shutil.rmtree(draft)
