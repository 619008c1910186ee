"""The sidebar has the paper's words beside the plain ones."""

import pytest

from tests import wording


@pytest.mark.parametrize("page", ["Clones", "Partition"])
def test_the_menu_names_every_kind_and_b_is_in_no_fold(open_page, page):
    sidebar = open_page(page).sidebar
    (menu,) = (radio for radio in sidebar.radio if radio.label == wording.KIND_CHOICE)
    named = dict(zip(menu.options, menu.proto.captions, strict=True))
    assert named["Every voter, close together"] == "approximate clones"
    assert named["The same voters, side by side"] == "subelection clones"
    assert named["Enough voters, side by side"] == "independent clones: each may have its own voters"
    assert wording.B in [slider.label for slider in sidebar.slider]
    assert not any(fold.slider for fold in sidebar.expander)
    assert any(line.value.startswith("The letters w and b name the settings") for line in sidebar.caption)


def test_a_link_chooses_its_kind_in_the_menu(open_page):
    sidebar = open_page("Partition", kind="subelection", w="100", b="2").sidebar
    assert (sidebar.radio[0].value, sidebar.slider[0].value) == ("subelection", 2)
