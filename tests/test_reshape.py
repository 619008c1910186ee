import pytest

from clones import Election, InputError
from clones.election import About
from clones.reshape import (
    as_approval,
    candidates_everyone_ranks,
    complete_ballots_only,
    leave_out_candidates,
    leave_out_voters,
    with_blanks,
)
from clones.words import Noun

RACES = Election(
    "ABCD",
    [(1, "ABCD"), (2, ["D", ["A", "B"], "C"]), (4, "BA")],
    labels=["Spa", "Monza", "Imola"],
    notes=["Read with care."],
    about=About(title="Season", voter=Noun("race", "races"), short_names=("a", "b", "c", "d")),
)


def test_leaving_out_candidates_closes_ranks_and_keeps_the_rest():
    smaller = leave_out_candidates(RACES, ["B"])
    assert smaller == Election("ACD", [(1, "ACD"), (2, "DAC"), (4, "A")])
    assert (smaller.labels, smaller.about.title, smaller.about.short_names) == (
        RACES.labels,
        "Season",
        ("a", "c", "d"),
    )
    assert smaller.notes == ("Read with care.", "Left out 1 candidate: B.")


def test_ballots_that_become_blank_are_dropped_and_counted():
    smaller = leave_out_candidates(RACES, ["A", "B"])
    assert smaller.labels == ("Spa", "Monza")
    assert smaller.notes[-1] == "Dropped 4 blank ballots."


def test_voters_are_left_out_by_index_or_label():
    smaller = leave_out_voters(RACES, [0, "Imola"])
    assert (smaller.labels, smaller.num_voters, smaller.candidates) == (("Monza",), 2, RACES.candidates)
    assert smaller.notes[-1] == "Left out 5 races: Spa and Imola."


def test_complete_ballots_only():
    smaller = complete_ballots_only(RACES)
    assert smaller.ballots == RACES.ballots[:2]
    assert smaller.notes[-1] == "Left out 4 races with incomplete rankings: Imola."
    assert complete_ballots_only(smaller) is smaller


def test_candidates_everyone_ranks():
    smaller = candidates_everyone_ranks(RACES)
    assert smaller == Election("AB", [(1, "AB"), (2, [["A", "B"]]), (4, "BA")])
    assert smaller.notes[-1] == "Left out 2 candidates that not every race ranks: C and D."


def test_the_other_reading_of_blanks_has_the_same_ballots_and_shares_no_answers():
    before = RACES.fingerprint, RACES.derived("an answer", lambda: "under last")
    unknown = with_blanks(RACES, "unknown")
    assert (RACES.about.blanks, unknown.about.blanks) == ("last", "unknown")
    assert (unknown.ballots, unknown.labels, unknown.notes) == (RACES.ballots, RACES.labels, RACES.notes)
    assert unknown.fingerprint != before[0]
    assert not unknown.has_derived("an answer")
    assert with_blanks(unknown, "last").fingerprint == before[0]
    assert with_blanks(RACES, "last") is RACES


@pytest.mark.parametrize(
    ("reshape", "blanks"),
    [
        (lambda e: leave_out_candidates(e, ["B"]), "unknown"),
        (lambda e: leave_out_voters(e, [0]), "unknown"),
        (complete_ballots_only, "unknown"),
        (candidates_everyone_ranks, "unknown"),
        (as_approval, "last"),
    ],
)
def test_only_approvals_change_the_reading_of_blanks(reshape, blanks):
    assert reshape(with_blanks(RACES, "unknown")).about.blanks == blanks


@pytest.mark.parametrize(
    ("reshape", "words"),
    [
        (lambda e: leave_out_candidates(e, ["A", "B"]), "one candidate must stay"),
        (lambda e: leave_out_candidates(e, ["Z"]), "no candidate named 'Z'"),
        (lambda e: leave_out_voters(e, [0, 1]), "one voter must stay"),
        (lambda e: leave_out_voters(e, [2]), "at most 1"),
        (lambda e: leave_out_voters(e, ["Spa"]), "no voter labelled 'Spa'"),
        (lambda e: with_blanks(e, "first"), "one of last, unknown; not 'first'"),
        (lambda e: with_blanks(e, ["last"]), "one of last, unknown; not"),
        (lambda e: with_blanks(as_approval(e), "unknown"), "approval ballot a blank means"),
        (complete_ballots_only, "No voter ranks every candidate"),
        (candidates_everyone_ranks, "No candidate is ranked by every voter"),
    ],
)
def test_refusals(reshape, words):
    with pytest.raises(InputError, match=words):
        reshape(Election("AB", [(1, "A"), (1, "B")]))
