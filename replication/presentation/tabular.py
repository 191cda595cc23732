"""Tables for the page. Nothing in a cell's text is read as markup or mathematics."""

import re
from dataclasses import dataclass
from html import escape

import numpy as np
import pandas as pd

from replication.base.tables import format_cell, is_number, to_text
from replication.base.units import Array
from replication.exhibits.layouts import SIGNS
from replication.presentation.badges import SCORES, badge
from replication.presentation.output import Output, html_caption, latex_caption, latex_escape

_READING_DIGITS = 4
# A table with a cell longer than this becomes a list of cards on a phone.
_PROSE_CHARACTERS = 60
# What a line of the PDF holds in the tables' type size.
_LINE_CHARACTERS = 112
_POWER = re.compile(r"(-?[\d.]+)e([-+]\d+)")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SIGN_VERDICTS = {sign: verdict for verdict, sign in SIGNS.items()}
# A sign stands between our value and the printed one, as ``layouts.marked`` writes them.
_SIGNED = re.compile(rf"[{''.join(_SIGN_VERDICTS)}](?=\n\[)")


@dataclass(frozen=True)
class Cell:
    """A cell with markup of our own for the site, and plain text for everywhere else."""

    text: str
    html: str

    def __str__(self) -> str:
        return self.text


def typeset_number(text: str) -> str:
    """Powers of ten and bounds as a book prints them. Longer text is left as it is."""
    if not all(re.fullmatch(r"[-<>=\[\]\d.e+%]+|.|to", word) for word in text.split()):
        return text
    text = _POWER.sub(lambda n: f"{n[1]}\u00a0×\u00a010{str(int(n[2])).translate(_RAISED)}", text)
    return text.replace("<=", "≤").replace(">=", "≥")


def show_table(table: pd.DataFrame, caption: str = "", *, label: str = "") -> Output:
    """Show a table, with numbers to four significant figures.

    Parameters
    ----------
    table
        Any table. A named index becomes a column.
    caption
        Plain text, which goes over the table.
    label
        Its number, such as "Table R1".

    Returns
    -------
    Output
        It displays itself as the last value of a cell.
    """
    return table_output(table, label, caption, "")


def table_output(
    table: pd.DataFrame, label: str, caption: str, link: str, *, summary: str = "", anchor: str = ""
) -> Output:
    """A table under its label, caption and summary; ``link`` is HTML that follows the caption."""
    flat = table.reset_index() if any(table.index.names) else table
    cells = _as_text(flat)
    body = f'<p class="summary">{escape(summary)}</p>' * bool(summary) + _html(cells, flat)
    address = f' id="{escape(anchor)}"' * bool(anchor)
    page_caption = html_caption(label, caption, link)
    printed_caption = latex_caption(label, f"{caption} {summary}".strip())
    return Output(
        html=f'<figure class="exhibit"{address}>{page_caption}{body}</figure>',
        latex=rf"\par\medskip\Needspace{{8\baselineskip}}{printed_caption}{_latex(cells)}",
        text=f"{summary}\n{to_text(cells)}".lstrip("\n"),
    )


def _as_text(flat: pd.DataFrame) -> pd.DataFrame:
    headers = [
        ", ".join(str(part) for part in name if part != "")
        if isinstance(name, tuple)
        else str(name)
        for name in flat.columns
    ]
    rows = [[format_cell(v, _READING_DIGITS) for v in row] for row in flat.itertuples(index=False)]
    return pd.DataFrame(rows, columns=headers, dtype=object)


def _numeric_columns(cells: pd.DataFrame) -> list[bool]:
    return [
        any(values) and all(is_number(cell.strip("<>=%")) for cell in values if cell)
        for _, values in cells.items()
    ]


def _html(cells: pd.DataFrame, values: pd.DataFrame) -> str:
    classes = [' class="number"' if numeric else "" for numeric in _numeric_columns(cells)]
    columns = list(zip(map(escape, cells.columns), classes, strict=True))
    head = "".join(f'<th scope="col"{style}>{name}</th>' for name, style in columns)
    body = "".join(
        "<tr>"
        + "".join(
            f'<td{style} data-label="{name}">{_html_cell(cell, value)}</td>'
            for (name, style), cell, value in zip(columns, row, given, strict=True)
        )
        + "</tr>"
        for row, given in zip(cells.to_numpy(), values.to_numpy(), strict=True)
    )
    is_prose = any(len(cell) > _PROSE_CHARACTERS for cell in cells.to_numpy().flat)
    return (
        f'<div class="table-frame{" prose" if is_prose else ""}" tabindex="0">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def _html_cell(cell: str, value: object) -> str:
    if isinstance(value, Cell):
        return value.html
    if cell in SCORES:
        return badge(cell)
    text = escape(typeset_number(cell))
    text = _SIGNED.sub(lambda sign: badge(_SIGN_VERDICTS[sign[0]], sign[0]), text)
    return text.replace("\n", "<br>")


def _column_characters(cells: pd.DataFrame) -> Array:
    """Each column's width: that of its text, with the widest cut back until the table fits."""
    least, most = [], []
    for name, values in cells.items():
        lines = [line for cell in values for line in cell.split("\n")]
        words = [word for line in (str(name), *lines) for word in line.split()]
        least.append(min(max(map(len, words), default=0), 22) + 3)
        most.append(max(map(len, lines), default=0) + 3)
    for limit in range(_LINE_CHARACTERS, 0, -1):
        widths = np.maximum(least, np.minimum(most, limit))
        if widths.sum() <= _LINE_CHARACTERS:
            break
    return np.asarray(widths, dtype=float)


def _latex(cells: pd.DataFrame) -> str:
    """A table that can run over several pages."""
    widths = _column_characters(cells)
    size = r"\footnotesize" if widths.sum() <= _LINE_CHARACTERS else r"\scriptsize"
    shares = widths / max(widths.sum(), _LINE_CHARACTERS)
    layout = "".join(
        rf">{{\{'raggedleft' if numeric else 'raggedright'}\arraybackslash}}"
        rf"p{{\dimexpr{share:.4f}\linewidth-2\tabcolsep\relax}}"
        for share, numeric in zip(shares, _numeric_columns(cells), strict=True)
    )
    head = " & ".join(rf"\textbf{{{_latex_cell(name)}}}" for name in cells.columns)
    rows = [" & ".join(map(_latex_cell, row)) + r" \\" for row in cells.itertuples(index=False)]
    return "\n".join(
        [
            rf"{{{size}\setlength{{\tabcolsep}}{{3pt}}\renewcommand{{\arraystretch}}{{1.2}}",
            rf"\begin{{longtable}}{{{layout}}}",
            rf"\toprule {head} \\ \midrule \endhead",
            *rows,
            r"\bottomrule \end{longtable}}",
        ]
    )


def _latex_cell(cell: str) -> str:
    text = latex_escape(typeset_number(cell)).replace("\n", r"\newline ")
    for joint in (r"\_", "/"):
        text = text.replace(joint, joint + r"\allowbreak{}")
    # The zero space lets a first word break, and keeps "[" from reading as a row option.
    return r"\hspace{0pt}" + text
