"""Show the archive's results in a notebook, on the site and in the PDF."""

from replication.presentation.chapter import Chapter, Gallery
from replication.presentation.figures import show_figure, show_slider
from replication.presentation.tabular import show_table

__all__ = ["Chapter", "Gallery", "show_figure", "show_slider", "show_table"]
