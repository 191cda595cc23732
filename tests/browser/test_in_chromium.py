"""Press the site's button in Chromium, and use the notebook as a reader would."""

import base64
import io
import json
import re
import shutil

import pandas as pd
import pytest

from replication.ledger import published_claims
from replication.papers import paper_keys
from replication.presentation import stored
from scripts.browser import driver, layout, pyodide, site
from tests.browser.edits import EDITS

pytestmark = pytest.mark.browser

LEDGER_PAPER = "tahvonen1994"


@pytest.fixture(scope="module")
def archive():
    return driver.find_archive() or pytest.skip(driver.NO_ARCHIVE)


@pytest.fixture(scope="module")
def served(archive, tmp_path_factory):
    with driver.serving(tmp_path_factory.mktemp("site"), archive) as served:
        yield served


@pytest.fixture(scope="module")
def browser(archive):
    with driver.chromium() as browser:
        yield browser


@pytest.fixture
def reader(browser, served):
    with driver.Reader(browser, served) as reader:
        yield reader
    assert reader.outside == []


def ran_whole(notebook):
    steps = notebook.first_run()
    assert [step.error + step.warning for step in steps if step.error or step.warning] == []
    code = [cell["source"] for cell in notebook.cells() if cell["cell_type"] == "code"]
    assert [step.code for step in steps] == code
    return steps


def data_of(step):
    assert not step.error
    encoded = re.search(r'data:text/csv;base64,([^"]+)', step.shown)[1]
    return pd.read_csv(io.BytesIO(base64.b64decode(encoded)))


def assert_links_lead_somewhere(notebook, served):
    text = json.dumps(notebook.cells())
    assert layout.SITE_PLACEHOLDER not in text
    assert not re.search(r'href=\\"(?!https?:|data:)', text)
    pages = set(re.findall(re.escape(served.address) + r"([\w/.-]+)", text))
    assert pages
    assert [page for page in pages if not (served.folder / page).is_file()] == []


@pytest.mark.parametrize("key", paper_keys())
def test_one_click_runs_a_notebook_and_an_edit_changes_its_figure(reader, served, key):
    edit = EDITS[key]
    notebook = reader.click_run(edit.page)
    steps = ran_whole(notebook)
    assert_links_lead_somewhere(notebook, served)
    positions = [n for n, cell in enumerate(notebook.cells()) if cell["cell_type"] == "code"]
    places = edit.cells_to_rerun([step.code for step in steps])
    for place in places:
        edited = notebook.edit_and_run(positions[place], edit.applied_to(steps[place].code))
    before, after = data_of(steps[places[-1]]), data_of(edited)
    assert list(before) == list(after)
    assert not before.equals(after)
    assert "<img" in edited.shown
    if key == LEDGER_PAPER:
        code = f"import replication; print(replication.get_paper({key!r}).ledger().to_csv())"
        printed = notebook.execute(code).shown
        ledger = pd.read_csv(io.StringIO(printed[printed.index(",paper,") :])).set_index("id")
        pins = published_claims(key).set_index("id")
        assert ledger["verdict"].to_dict() == pins["pinned"].to_dict()


def test_the_comparison_loads_labelled_results_and_can_recompute_them(reader, served):
    served.sent.clear()
    notebook = reader.click_run("comparison/index")
    steps = ran_whole(notebook)
    assert any(stored.LABEL in step.shown for step in steps)
    fetched_mb = sum(size for path, size in served.sent.items() if "/run/" in path) / 1e6
    assert fetched_mb == pytest.approx(layout.DOWNLOAD_MB, rel=0.1)

    show = "from replication.presentation import Gallery\nGallery('comparison').show('economies')"
    loaded = notebook.execute(show)
    assert not notebook.execute(steps[0].code.replace("recompute=False", "recompute=True")).error
    computed = notebook.execute(show)
    assert (stored.LABEL in loaded.shown, stored.LABEL in computed.shown) == (True, False)
    pd.testing.assert_frame_equal(data_of(loaded), data_of(computed))


def test_python_comes_from_the_official_address_and_only_after_the_click(
    browser, archive, tmp_path
):
    """The requests are answered here, from the archive."""
    pyodide.unpack(archive, tmp_path / "official")

    def answer(route):
        file = tmp_path / "official" / route.request.url.removeprefix(layout.OFFICIAL_FOLDER)
        route.fulfill(path=file, headers={"Access-Control-Allow-Origin": "*"})

    with (
        driver.serving(tmp_path / "site", None) as served,
        driver.Reader(browser, served) as reader,
    ):
        # As on a classroom's server without HTTPS, where browsers allow no service worker.
        reader.context.add_init_script("delete Navigator.prototype.serviceWorker")
        reader.context.route(f"{layout.OFFICIAL_FOLDER}*", answer)
        page = EDITS[LEDGER_PAPER].page
        reader.visit(f"{page}.html").wait_for_load_state("networkidle")
        assert reader.outside == []
        notebook = reader.click_run(page)
        notebook.tab.wait_for_function("steps.length > 1 || steps[0]?.error", polling=200)
        assert notebook.tab.evaluate("steps[0].error") is None
    assert reader.outside
    assert all(address.startswith(layout.OFFICIAL_FOLDER) for address in reader.outside)


def test_a_new_edition_is_not_hidden_by_a_saved_or_cached_one(browser, archive, tmp_path):
    page = EDITS[LEDGER_PAPER].page
    with driver.serving(tmp_path, None) as served, driver.Reader(browser, served) as reader:
        app = served.folder / layout.APP
        # Opening needs no Python, so it is sent to a folder of this site that does not exist.
        site.configure(app, "./absent/")
        first = reader.click_run(page)
        first.tab.evaluate("jupyterapp.shell.currentWidget.context.save()")
        first.tab.close()
        copies = shutil.copytree(driver.BUILD / layout.BROWSER_COPIES, tmp_path / "next")
        file = copies / f"{layout.notebook_name(page)}.ipynb"
        file.write_text(file.read_text("utf-8").replace("This notebook is", "Revised"), "utf-8")
        site.add_notebooks(app, copies)
        site.configure(app, "./absent/")
        assert "Revised" in reader.click_run(page).cells()[0]["source"]


def test_from_disk_the_button_gives_advice_and_files_keep_their_names(reader):
    edit, tab = EDITS[LEDGER_PAPER], reader.context.new_page()
    tab.goto((driver.BUILD / "html" / f"{edit.page}.html").as_uri())
    advice = tab.locator(".from-disk")
    assert not advice.is_visible()
    tab.get_by_role("link", name="Run in your browser").first.click()
    assert "make serve" in advice.inner_text()
    assert advice.is_visible()
    for name in (f"{LEDGER_PAPER}-{edit.exhibit}.csv", f"{layout.notebook_name(edit.page)}.ipynb"):
        with tab.expect_download(timeout=20_000) as download:
            tab.locator(f"a[download='{name}']").first.click()
        assert download.value.suggested_filename == name
