"""A file of claims, as a newcomer would write it and a spreadsheet would save it."""

import pytest

from replication import InputError
from replication.ledger.claims_file import read_claims

PLAIN = "id,location,description,published,unit\ntax,Table 1,The tax in €,4.30,$/tC\n"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "mine.csv").write_bytes(text.encode(encoding))
    return read_claims(tmp_path / "mine.csv")


def test_five_columns_are_enough_and_printed_digits_are_kept(tmp_path):
    (claim,) = read(tmp_path, PLAIN).to_dict("records")
    assert (claim["published"], claim["fitted"], claim["pinned"]) == ("4.30", "no", "")


@pytest.mark.parametrize(
    "saved",
    [
        "\ufeff" + PLAIN,
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace(",", ";"),
        PLAIN.replace(",", " , "),
        PLAIN.replace("\n", ",,\n") + ",,,,,,\n\n",
        PLAIN.replace("id,location", "ID,Location"),
    ],
)
def test_a_file_as_saved_reads_like_a_clean_one(tmp_path, saved):
    assert read(tmp_path, saved).equals(read(tmp_path, PLAIN))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN.replace("published", "value"), "lacks the column 'published'"),
        (PLAIN.replace("unit", "fited"), "unknown column, 'fited'"),
        (PLAIN.replace("unit", "id"), "repeats the column 'id'"),
        (PLAIN.replace("unit", "fitted"), "line 2, column 'fitted': .* not one of yes, no"),
        (PLAIN.replace("4.30", "about 4"), "line 2, column 'published'"),
        (PLAIN.replace("Table 1", ""), "line 2, column 'location': it is empty"),
        (PLAIN.replace("4.30", "4,30"), "line 2: it has more cells"),
        (PLAIN.replace("The", '"The'), "line 2"),
        (PLAIN.partition("\n")[0], "lists no claims"),
        ("", "lacks the column 'id'"),
    ],
)
def test_a_bad_file_gets_a_message_that_names_the_place(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


def test_another_encoding_is_named(tmp_path):
    with pytest.raises(InputError, match="UTF-8"):
        read(tmp_path, PLAIN, "cp1252")
