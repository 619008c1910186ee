"""The categories of PrefLib's .cat files, whichever way round a file has them."""

import pytest

from clones import AmbiguousInput, InputError
from tests.formats.helpers import answered, read, votes


def one_in_each(names, start=1):
    """One ballot, with candidate A in the first category, B in the second, and so on."""
    header = ["DATA TYPE: cat", f"NUMBER CATEGORIES: {len(names)}"]
    header += [f"CATEGORY NAME {number}: {name}" for number, name in enumerate(names, start)]
    header += [f"ALTERNATIVE NAME {number}: {'ABCDE'[number]}" for number in range(len(names))]
    return "".join(f"# {line}\n" for line in header) + "1: " + ",".join(map(str, range(len(names))))


@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("best_first", "approving"),
    [
        (["Approved", "Neutral/Skipped", "Disapproved"], 1),
        (["Yes", "Maybe", "No answer", "No"], 2),
        (["Yes", "Maybe", "No answer", "No", "Conflict"], 2),
        (["Strongly agree", "Agree", "Neither", "Disagree", "Strongly disagree"], 2),
        (["Score 2", "Score 1", "Score 0"], 2),
        (["Yes", "Abstain", "Something else"], 1),
    ],
)
def test_the_names_give_the_order_and_who_is_approved(best_first, approving, step, start):
    text = one_in_each(best_first[::step], start)
    ranking = "ABCDE"[: len(best_first)][::step]
    assert votes(text) == {">".join(ranking): 1}
    assert votes(text, approval=True) == {"=".join(sorted(ranking[:approving])): 1}
    assert votes(text, approve_top=1) == {ranking[0]: 1}


def test_an_abstention_comes_between_yes_and_no():
    assert votes(one_in_each(["Yes", "No", "Abstain"])) == {"A>C>B": 1}


@pytest.mark.parametrize("names", [["Approved", "Rest"], ["Chosen", "Not chosen"], ["Like", "Dislike"]])
def test_of_two_categories_the_better_approves(names):
    assert votes(one_in_each(names)) == {"A": 1}
    assert votes(one_in_each(names[::-1], start=0)) == {"B": 1}


@pytest.mark.parametrize(
    ("names", "options", "option", "readings"),
    [
        (["Red", "Amber", "Green"], {}, "scale", {"A>B>C", "C>B>A"}),
        (["Red", "Green"], {}, "scale", {"A", "B"}),
        (["Yes", "So-so", "No"], {"approval": True}, "unranked", {"A", "A=B"}),
        (["1 star", "2 stars", "3 stars"], {"approval": True}, "unranked", {"C", "B=C"}),
        (["Red", "Amber", "Green"], {"approval": True}, "scale", {"A", "A=B", "C", "B=C"}),
    ],
)
def test_names_that_do_not_settle_it_are_asked_about(names, options, option, readings):
    with pytest.raises(AmbiguousInput) as asked:
        read(one_in_each(names), **options)
    assert asked.value.option == option
    assert {
        ballot for found in answered(one_in_each(names), **options) for ballot in votes(found)
    } == readings


def test_the_options_overrule_the_names():
    text = one_in_each(["Yes", "Maybe", "No"])
    assert votes(text, scale=["No", "Yes"]) == {"C>A": 1}
    assert votes(text, approval=True, unranked=["Maybe", "No"]) == {"A": 1}
    with pytest.raises(InputError, match=r"no category “Nope”\. The categories are “Yes”"):
        read(text, unranked="Nope")
