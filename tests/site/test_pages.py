"""Open the built site in headless Chromium, as a reader would."""

import io
import json
import os
import re
import shutil
import threading
from functools import cache, partial
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import nbformat
import pandas as pd
import pytest
from matplotlib.image import imread

from replication import __version__
from replication.export.catalogue import chapter_keys
from replication.ledger import published_claims
from replication.papers import get_paper, paper_keys

pytestmark = pytest.mark.site

BOOK = Path(__file__).resolve().parents[2] / "book"
SITE = BOOK / "_build" / "html"
SOURCES = sorted([*BOOK.glob("*.md"), *BOOK.glob("[!_]*/*.md")])
PAGES = [source.relative_to(BOOK).with_suffix("").as_posix() for source in SOURCES]
NOTEBOOKS = [
    p for p, s in zip(PAGES, SOURCES, strict=True) if "kernelspec" in s.read_text("utf-8")[:200]
]
WIDTHS = {"desktop": 1280, "phone": 360}
RAW_MARKUP = re.compile(
    r"\\[A-Za-z]{2,}|\\[(\[]|\$\$|[_^]\{|\{(eval|cite|eq|ref|doc)\b|np\.float64"
)
PROSE = """() => {
  const article = document.querySelector("article.bd-article").cloneNode(true);
  article.querySelectorAll("pre, code, script, style, mjx-container").forEach((e) => e.remove());
  return article.textContent;
}"""
LOAD_IMAGES = """all => Promise.all(all.map(async (image) => {
  image.loading = "eager";
  await image.decode();
  return [image.naturalWidth, image.alt];
}))"""


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def do_GET(self):
        if self.path == "/favicon.ico":  # Browsers ask for it unprompted.
            self.send_response(204)
            self.end_headers()
        else:
            super().do_GET()


@pytest.fixture(scope="module")
def address():
    assert (SITE / "index.html").exists(), "build the site first, with make"
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=SITE)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert program, "install Chromium, or name its program in the variable CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program, args=["--disable-gpu", "--disable-quic"]
        )


@pytest.fixture
def visit(browser, address):
    """Open a page. Outside requests are stopped, and fail the test along with any error."""
    context, problems = browser.new_context(), []

    def stop(route):
        problems.append(f"outside request: {route.request.url}")
        route.abort()

    context.route(lambda url: not url.startswith((address, "file:")), stop)

    def open_page(name, width=1280, base=address):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("console", lambda entry: entry.type == "error" and problems.append(entry.text))
        page.goto(f"{base}/{name}" + ("" if ".html" in name else ".html"))
        page.evaluate("window.MathJax?.startup?.promise")
        page.wait_for_function("!document.querySelector('.explorer:not(.ready)')")
        return page

    yield open_page
    context.close()
    assert problems == []


@pytest.mark.parametrize("screen", WIDTHS)
@pytest.mark.parametrize("name", PAGES)
def test_page_is_typeset_and_fits_the_screen(visit, name, screen):
    page = visit(name, WIDTHS[screen])
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTHS[screen]
    assert page.locator("mjx-merror").count() == 0
    assert page.locator("article .math:not(:has(mjx-container))").count() == 0
    assert [match[0] for match in RAW_MARKUP.finditer(page.evaluate(PROSE))] == []
    images = page.eval_on_selector_all("article img", LOAD_IMAGES)
    assert all(width > 0 and len(alt) > 20 for width, alt in images)


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.targets, self.anchors = set(), {""}
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        values = dict(attributes)
        self.targets |= {values.get("href"), values.get("src")} - {None}
        self.anchors.add(values.get("id"))


links_of = cache(Links)


@pytest.mark.parametrize("name", PAGES)
def test_links_inside_the_site_lead_somewhere(name):
    path = SITE / f"{name}.html"
    for link in map(urlsplit, links_of(path).targets):
        if not link.scheme:
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            assert target.is_file(), link.geturl()
            assert not link.fragment or unquote(link.fragment) in links_of(target).anchors, (
                link.geturl()
            )


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_notebook_is_offered_with_its_numbers_filled_in(name):
    file = f"notebooks/{name.replace('/', '-')}.ipynb"
    assert any(link.endswith(file) for link in links_of(SITE / f"{name}.html").targets)
    notebook = nbformat.read(SITE / "_sources" / f"{name}.ipynb", as_version=4)
    nbformat.validate(notebook)
    prose = "".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    assert not re.search(r"\{(eval|cite:\w+)\}", prose)


@pytest.mark.parametrize("key", chapter_keys())
def test_slider_redraws_its_chart_without_a_server(visit, key):
    name = next(
        name
        for name in (f"{key}/index", *PAGES)
        if name.startswith(key) and 'class="explorer"' in (SITE / f"{name}.html").read_text("utf-8")
    )
    explorer = visit(name, WIDTHS["phone"], SITE.as_uri()).locator(".explorer").first

    def after(key_press):
        explorer.locator("input").press(key_press)
        explorer.page.wait_for_timeout(300)
        lines = explorer.locator(".mark-line path").evaluate_all(
            "all => all.map(p => p.getAttribute('d'))"
        )
        return explorer.locator("output").inner_text(), lines

    (first_value, first_lines), (last_value, last_lines) = after("Home"), after("End")
    assert float(first_value) < float(last_value)
    assert first_lines
    assert last_lines
    assert first_lines != last_lines
    assert explorer.locator("p").first.inner_text()
    explorer.locator("svg.marks").hover()
    assert re.search(r"\d", explorer.page.locator("#vg-tooltip-element.visible").inner_text())


def test_search_finds_a_chapter(visit):
    page = visit("search")
    page.locator("main input[name=q]").first.fill("bequest")
    page.keyboard.press("Enter")
    page.wait_for_selector("#search-results a[href*='tahvonen1994']")
    assert page.locator("#search-results a[href*='glotter2014/index']").count() == 0


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("Tol Table 3", "tol2009/results.html#tol2009-table-3"),
        ("table 1 Joos et al.", "joos1999/results.html#joos1999-table-1"),
        ("O'Neill Figure 6", "oneill1996/results.html#oneill1996-figure-6"),
        ("tahvonen fig. 5", "tahvonen1994/results.html#tahvonen1994-figure-5"),
        ("Glotter 2014 Figure 1", "#glotter2014-figure-1"),
        ("Revelle", "glossary.html"),
    ],
)
def test_search_puts_what_was_asked_for_in_the_first_three_even_from_disk(visit, query, wanted):
    page = visit(f"search.html?q={quote(query)}", base=SITE.as_uri())
    page.get_by_text("Search finished").wait_for()
    links = page.locator("#search-results li a").evaluate_all("all => all.map(a => a.href)")
    assert any(wanted in link for link in links[:3]), links


def test_filtering_for_a_table_gives_that_table_s_cells(visit):
    page = visit("claims")
    page.fill(".filters input", "Tol Table 3")
    shown = page.locator(".claims tbody tr:visible [data-place]")
    claims = published_claims("tol2009")["id"]
    cells = [f"tol2009-{claim}" for claim in claims if claim.startswith("t3-")]
    assert shown.evaluate_all("all => all.map(claim => claim.id)") == cells


@pytest.mark.parametrize("selector", [".verdict.outcome", "a:has(.std-term)"])
@pytest.mark.parametrize("gesture", ["pointerover", "pointerdown"], ids=["hover", "touch"])
def test_a_badge_or_term_explains_itself(visit, selector, gesture):
    page = visit("joos1999/index", WIDTHS["phone"])
    page.locator(f"article {selector}").first.dispatch_event(gesture)
    tip = page.locator(".archive-tip")
    assert len(tip.inner_text()) > 30
    assert 0 < tip.bounding_box()["x"] < WIDTHS["phone"] - tip.bounding_box()["width"]


@pytest.mark.parametrize("name", PAGES)
def test_page_describes_itself_and_numbers_its_equations_as_ours(name):
    text = (SITE / f"{name}.html").read_text("utf-8")
    for tag in ("description", "og:title", "og:description", "citation_title", "citation_author"):
        assert re.search(rf'<meta (name|property)="{tag}" content="[^"]{{5}}', text), tag
    assert re.findall(r'class="eqno">\((?!R\d)', text) == []


def test_the_front_page_answers_on_a_laptop_s_first_screen(visit):
    page = visit("index")
    figure = page.locator("figure.exhibit img").first
    figure.evaluate("image => image.decode()")
    assert figure.bounding_box()["y"] + figure.bounding_box()["height"] <= 800
    assert page.locator(".paper-card").count() == len(paper_keys())


@pytest.mark.parametrize("screen", WIDTHS)
def test_claims_filter_agrees_with_the_download(visit, screen):
    page = visit("claims", WIDTHS[screen])
    with page.expect_download() as download:
        page.locator("a[download='claims.csv']").click()
    claims = pd.read_csv(download.value.path())
    rows = page.locator(".claims tbody tr:visible")
    page.locator(".claims button.more").click()
    assert rows.count() == len(claims)
    page.select_option("select[name=paper]", index=1)
    page.select_option("select[name=verdict]", "differs")
    expected = claims.query("paper == 'tahvonen1994' and verdict == 'differs' and not fitted")
    assert rows.count() == len(expected) > 0


def test_the_filter_is_kept_in_the_address(visit):
    page = visit("claims")
    page.select_option("select[name=paper]", "joos1999")
    page.fill(".filters input", "t1-3pct-2030 ABATEMENT")
    assert page.locator(".claims tbody tr:visible").count() == 3
    again = visit(page.url.rpartition("/")[2])
    assert again.locator(".claims tbody tr:visible").count() == 3
    assert again.input_value("select[name=paper]") == "joos1999"


def test_a_claim_s_address_opens_it_with_its_notes(visit):
    page = visit("claims.html#joos1999-t1-3pct-1990-consumption-delta")
    row = page.locator("tr:has(:target)")
    assert "the account" in row.inner_text()
    page.wait_for_function("document.querySelector('.claims').getBoundingClientRect().y < 400")
    heading = page.locator(".claims thead").bounding_box()
    assert 0 < heading["y"] < row.bounding_box()["y"] < 800
    citation = row.locator(".cite-this p").inner_text()
    assert all(part in citation for part in (__version__, "printed 0.43", page.url))
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    row.get_by_role("button", name="Copy this citation").click()
    row.get_by_role("button", name="Copied").wait_for()
    assert page.evaluate("navigator.clipboard.readText()") == citation
    row.get_by_role("link", name="the account").click()
    page.wait_for_selector(".cause:target")


@pytest.mark.parametrize("key", paper_keys())
def test_every_claim_and_conclusion_has_its_address(key):
    conclusions = [f"conclusion-{found.id}" for found in get_paper(key).main_conclusions]
    wanted = {f"{key}-{name}" for name in (*published_claims(key)["id"], *conclusions)}
    assert wanted <= links_of(SITE / "claims.html").anchors
    in_chapter = (SITE / key / "findings.html").read_text("utf-8")
    assert all(in_chapter.count(f'id="{key}-{i}"') == 1 for i in published_claims(key)["id"])


@pytest.mark.parametrize(("old", "new"), json.loads((BOOK / "_redirects.json").read_text()).items())
def test_a_moved_page_s_address_leads_to_the_new_one(visit, old, new):
    page = visit("search")
    page.goto(page.url.replace("search.html", f"{old}.html"), wait_until="commit")
    page.wait_for_url(f"**/{new}.html")
    assert page.locator("article h1").count() == 1


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_figures_are_files_that_load_lazily(name):
    text = (SITE / f"{name}.html").read_text("utf-8")
    assert "base64," not in text
    assert text.count("<picture>") == text.count('loading="lazy"')


def test_a_figure_is_dark_in_the_dark_theme(visit):
    page = visit("joos1999/results")
    brightness = {}
    for theme in ("light", "dark"):
        page.evaluate(f"document.documentElement.dataset.theme = '{theme}'")
        figure = page.locator("figure.exhibit img").first
        figure.scroll_into_view_if_needed()
        figure.evaluate("image => image.decode()")
        brightness[theme] = imread(io.BytesIO(figure.screenshot()))[..., :3].mean()
    assert brightness["dark"] < 0.25 < 0.75 < brightness["light"]


def test_the_menu_leads_to_another_chapter_on_a_phone(visit):
    page = visit("index", WIDTHS["phone"])
    page.locator(".primary-toggle:visible").first.click()
    page.locator(".bd-sidebar-primary a[href='errata.html']:visible").click(timeout=5000)
    page.wait_for_url("**/errata.html")
    assert page.locator("article h1").inner_text().startswith("Errata")
