"""The README repeats the front page's answer and picture, which only a build computes."""

import io
import re

import nbformat
import numpy as np
import pandas as pd
import pytest
from matplotlib.image import imread

from replication.exhibits import find_exhibit
from replication.exhibits.rendering import render
from replication.export.catalogue import exhibits_of

pytestmark = pytest.mark.site


@pytest.mark.parametrize(
    ("page", "sentence"),
    [
        ("index", r"Yes, by up to.*?future\."),
        ("index", r"The figure's top two rows.*?threefold or more\."),
        ("claims", r"\d+ main conclusions\. With the gaps filled, .*?results\."),
    ],
)
def test_the_readme_says_what_the_site_computed(root, page, sentence):
    notebook = nbformat.read(root / f"book/_build/html/_sources/{page}.ipynb", as_version=4)
    prose = " ".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    plain = re.sub(r"\[([^]]+)\]\([^)]+\)", r"\1", " ".join(prose.split()))
    readme = " ".join((root / "README.md").read_text(encoding="utf-8").split())
    assert re.search(sentence, plain)[0] in readme


def test_the_readme_s_picture_is_the_lead_figure(root):
    table = pd.read_pickle(root / "book/_build/results/comparison-what-matters.pickle").table
    (image,) = render(find_exhibit(exhibits_of("comparison"), "what-matters"), table, "png")
    built, kept = imread(io.BytesIO(image)), imread(root / "book" / "what-matters.png")
    advice = "Copy comparison/what-matters.png from an export to book/."
    assert built.shape == kept.shape, advice
    assert (np.abs(built - kept).max(axis=-1) > 0.3).sum() < 50, advice
