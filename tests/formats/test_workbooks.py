"""xlsx, ods and xls: errors, formulas, merged cells and long numbers."""

import pytest

from clones import InputError
from tests.formats.helpers import ods, read, unzipped, votes, workbook, xls, zipped

ROWS = [["Voter", "Ash", "Birch", "Cedar"], ["Ann", 1, 2, 3], ["Bo", 2, 1, 3], ["Cy", 3, 2, 1]]
VOTES = {"Ash>Birch>Cedar": 1, "Birch>Ash>Cedar": 1, "Cedar>Birch>Ash": 1}
LONG = [["Judge", "Entry", "Rank"], ["Ann", "Ash", 1], ["", "Elm", 2], ["Bo", "Elm", 1], ["Cy", "Ash", 1]]


def xlsx(rows):
    return workbook(Votes=rows)


def with_cell(row, column, value, rows=ROWS):
    return [
        [value if (r, c) == (row, column) else cell for c, cell in enumerate(cells)]
        for r, cells in enumerate(rows)
    ]


def ods_formula(inside="", kind=""):
    return f'<table:table-cell table:formula="of:=1/0" {kind}>{inside}</table:table-cell>'


@pytest.mark.parametrize("save", [xlsx, ods, xls])
def test_each_kind_of_workbook_gives_the_same_election(save):
    election = read(save(ROWS))
    assert (votes(election), election.labels) == (VOTES, ("Ann", "Bo", "Cy"))
    ids = [[2026031400000011 + row // 2, "AB"[row % 2], 1 + row % 2] for row in range(6)]
    assert votes(save([["voter", "candidate", "rank"], *ids])) == {"A>B": 3}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (xlsx(with_cell(2, 3, "#DIV/0!")), r"error #DIV/0! on row 3, column “Cedar” \(cell D3\)"),
        (xlsx([[], *([None, None, *row] for row in with_cell(3, 1, "#REF!"))]), "cell D5"),
        (xlsx([["1st", "2nd"], ["Ash", "Elm"], ["Elm", "#N/A"]]), "cell B3"),
        (
            xlsx([["Count", "1st", "2nd"], ["=1+1", "Ash", "Elm"], ["=2", "Elm", "Ash"]]),
            r"cell A2\) was never",
        ),
        (xlsx([ROWS[0], *([*row[:3], "=6-B2-C2"] for row in ROWS[1:])]), r"cell D2\) was never calculated"),
        (
            xlsx([ROWS[0], *([row[0], "=B9", "=B9", "=B9"] for row in ROWS[1:])]),
            r"cell B2\) was never calculated",
        ),
        (
            xlsx([["Tree", "Judge 1", "Judge 2"], ["Ash", 1, 2], ["Elm", 2, "#NAME?"], ["Fir", 3, 1]]),
            "cell C3",
        ),
        (
            ods(with_cell(1, 2, ods_formula("<text:p>#DIV/0!</text:p>", 'office:value-type="string"'))),
            "cell C2",
        ),
        (ods(with_cell(3, 3, ods_formula())), r"cell D4\) was never calculated"),
        (xls(ROWS, lambda sheet: sheet.row(2).set_cell_error(1, "#N/A!")), r"error #N/A on .*cell B3"),
        ("Ash,Elm\n1,2\n2,#VALUE!\n2,1", "error #VALUE! on line 3, column “Elm”"),
    ],
    ids=range(11),
)
def test_an_error_among_the_votes_is_refused_with_its_address(data, words):
    with pytest.raises(InputError, match=words):
        read(data)


def test_an_error_elsewhere_or_one_that_is_allowed_does_no_harm():
    totals = [[*row, total] for row, total in zip(ROWS, ["Total", "=SUM(B2:D2)", "#REF!", 6], strict=True)]
    assert votes(xlsx(totals)) == VOTES
    assert votes(xlsx(with_cell(1, 3, "#N/A")), unranked=["#N/A"])["Ash>Birch"] == 1


def test_a_formula_counts_by_its_stored_value_unless_that_is_a_placeholder():
    files = unzipped(xlsx(with_cell(1, 3, "=1+2")))
    sheet = files["xl/worksheets/sheet1.xml"].replace(b"<v></v>", b"<v />").replace(b"<v/>", b"<v />")
    assert votes(zipped(files | {"xl/worksheets/sheet1.xml": sheet.replace(b"<v />", b"<v>3</v>")})) == VOTES
    with pytest.raises(InputError, match="cell D2"):
        read(zipped(files | {"xl/worksheets/sheet1.xml": sheet.replace(b"<v />", b"<v>0</v>")}))


def test_a_merged_cell_holds_for_each_of_its_rows():
    spanning = (
        '<table:table-cell table:number-rows-spanned="2" office:value-type="string"><text:p>Ann</text:p>'
    )
    cells = with_cell(
        2, 0, "<table:covered-table-cell/>", with_cell(1, 0, f"{spanning}</table:table-cell>", LONG)
    )
    for data in (ods(cells), xls(LONG, lambda sheet: sheet.merge(1, 2, 0, 0))):
        assert votes(data) == {"Ash>Elm": 1, "Elm": 1, "Ash": 1}
    with pytest.raises(InputError, match="voter is missing on row 3"):
        read(xlsx(LONG))
