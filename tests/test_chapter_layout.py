"""Every chapter is laid out alike, opens with its idea, and keeps bookkeeping out of sight."""

import re
import symtable

import pytest

from replication.exhibits import Explorer, Table, find_exhibit
from replication.export.catalogue import chapter_keys, exhibits_of
from replication.papers import get_paper, paper_keys
from tests.pages import BOOK, SHOWN, cells_of, pages_of, prose_of, text_of

TITLES = {
    "model": "the model",
    "results": "the results",
    "extensions": "what we add",
    "findings": "what differs and why",
}
OPENING = ["The idea", "What the paper found", "Do we find it too?", "In this chapter"]
each_paper = pytest.mark.parametrize("key", paper_keys(drafts=True))
each_chapter = pytest.mark.parametrize("key", chapter_keys(drafts=True))
each_page = pytest.mark.parametrize(
    "page",
    sorted(
        path.relative_to(BOOK).as_posix()
        for path in (*BOOK.glob("*.md"), *BOOK.glob("[!_]*/*.md"))
        if "```{code-cell}" in path.read_text("utf-8")
    ),
)


@each_paper
def test_each_title_names_the_paper(key):
    name, pages = get_paper(key).name, pages_of(key)
    assert len(pages) <= len(TITLES) + 2, "A paper may add one page of its own."
    assert set(TITLES) <= set(pages)
    for page, text in pages.items():
        assert f"\n# {name}: {TITLES.get(page, '')}" in text, page


@each_paper
def test_the_paper_has_the_words_for_its_card_on_the_front_page(key):
    assert get_paper(key).title
    assert get_paper(key).our_answer


@each_paper
def test_the_opening_gives_the_idea_as_a_picture_that_moves(key):
    opening = pages_of(key)["index"]
    assert re.findall(r"^## (.+)", opening, re.M) == OPENING
    assert isinstance(find_exhibit(exhibits_of(key), SHOWN.search(opening)[1]), Explorer)


@each_chapter
def test_every_slider_says_what_to_try(key):
    assert [e.id for e in exhibits_of(key) if isinstance(e, Explorer) and not e.hint] == []


@each_paper
def test_the_chapter_has_a_diagram_a_check_two_exercises_and_every_cause(key):
    pages = pages_of(key)
    assert "diagram" in SHOWN.findall(text_of(key))
    checks = [cell for cell in cells_of(text_of(key)) if cell.visible and "assert" in cell.code]
    assert checks, "Check the few lines that show the model against the library, with assert."
    assert sum("solution" in cell.tags for cell in cells_of(pages["extensions"])) == 2
    causes = re.findall(r'\.cause\("([^"]+)"\)', pages["findings"])
    assert sorted(causes) == sorted(cause.id for cause in get_paper(key).causes)


@each_paper
def test_scoring_stays_in_what_differs_and_why(key):
    pages = pages_of(key)
    findings = pages.pop("findings")
    assert re.search(r"^## (.+)", findings, re.M)[1] == "In short"
    assert ".claims()" in findings
    for page, text in pages.items():
        assert not re.search(r"chapter\.(errors|scoreboard|claims|cause)\(", text), page


@each_chapter
@pytest.mark.parametrize("tables", [False, True], ids=["figures", "tables"])
def test_our_own_exhibits_are_declared_and_so_numbered_in_the_book_s_order(key, tables):
    ours = [e.id for e in exhibits_of(key) if not e.label and isinstance(e, Table) == tables]
    shown = [name for name in SHOWN.findall(text_of(key)) if name in ours]
    assert shown == ours[: len(shown)]


@each_chapter
def test_a_figure_outside_an_exercise_is_declared_and_so_has_a_number(key):
    cells = [cell for cell in cells_of(text_of(key)) if "solution" not in cell.tags]
    assert [c.code for c in cells if "show_figure(" in c.code and "label=" not in c.code] == []


@each_chapter
def test_the_chapter_links_its_terms_to_the_glossary(key):
    assert "{term}" in prose_of(pages_of(key)["index"])


@each_page
def test_no_fold_hides_mere_bookkeeping(page):
    cells = cells_of((BOOK / page).read_text("utf-8"))
    for place, cell in enumerate(cells):
        if "setup" in cell.tags:
            assert place == 0
            assert len(cell.code.splitlines()) <= 5
        if "hide-input" in cell.tags:
            assert len(cell.code.splitlines()) > 5, "Tag it setup, prose or remove-input."


def global_names(table):
    """The names that a cell binds at its top level, and those that it reads there or below."""
    top = table.get_type() == "module"
    symbols = [symbol for symbol in table.get_symbols() if top or symbol.is_global()]
    bound = {s.get_name() for s in symbols if top and (s.is_assigned() or s.is_imported())}
    read = {symbol.get_name() for symbol in symbols if symbol.is_referenced()}
    return bound, read.union(*(global_names(child)[1] for child in table.get_children()))


@each_page
def test_a_notebook_runs_without_the_cells_that_fill_in_its_prose(page):
    known, only_for_prose = set(), set()
    for cell in cells_of((BOOK / page).read_text("utf-8")):
        bound, read = global_names(symtable.symtable(cell.code, page, "exec"))
        if "prose" in cell.tags:
            only_for_prose |= bound
        else:
            known |= bound
            assert read & (only_for_prose - known) == set()
