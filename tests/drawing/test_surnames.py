from clones import Election
from clones.drawing.labels import short_labels


def labels(*names):
    return short_labels(Election(names, [(1, names)]), 8)


def test_people_go_by_their_surnames_though_one_has_none():
    names = "Ann Glass (Red)", "Ben Moss (Red)", "Cal Duff (Blue)", "Dee Scott (Green)", "Eve O (Grey)"
    assert labels(*names) == ["Glass", "Moss", "Duff", "Scott", "Eve"]


def test_things_go_by_their_first_words():
    assert labels("Cherry crumble", "Lemon meringue") == ["Cherry", "Lemon"]
