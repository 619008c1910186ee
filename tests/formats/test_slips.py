import pytest

from clones import InputError
from clones.formats import read_with_outline
from tests.formats.helpers import REPORTED, read, votes


def slips(common, rare, together=False):
    return read_with_outline(
        f"5: {common} > Oak\n1: Oak > {rare}{f' > {common}' * together}".encode()
    ).outline.slips


@pytest.mark.parametrize(
    ("common", "rare"),
    [("Flan", "Flna"), ("Birch", "Brich"), ("Crème", "Creme"), ("Tiramisu", "Tiramissou"), ("Ash", "Ahs")],
)
def test_a_rare_name_that_is_nearly_a_common_one_is_a_slip(common, rare):
    assert slips(common, rare) == {rare: common}
    assert slips(common, rare, together=True) == {}


@pytest.mark.parametrize(("common", "rare"), [("Plan B", "Plan C"), ("Route 66", "Route 67"), ("Tim", "Tom")])
def test_names_that_differ_by_an_initial_or_a_number_are_no_slips(common, rare):
    assert slips(common, rare) == {}


def test_a_slip_is_merged_only_when_asked():
    path = REPORTED / "misspelt_once.csv"
    assert "Aple pie" in read(path).candidates
    merged = read(path, merge=["Aple pie"])
    assert votes(merged) == votes(path.read_text().replace("Aple", "Apple"))
    assert merged.notes == ("Merged “Aple pie” into “Apple pie”.",)
    with pytest.raises(InputError, match="“Flan” cannot be merged"):
        read(path, merge=["Flan"])
