"""Whether the ballots agree with the parties."""

import pytest

from clones import InputError, check_group, check_labels, generate
from clones.analysis.labels import words
from clones.analysis.labels.check import crossing, has_labels
from clones.figures import labels_chart
from clones.reshape import with_candidate_traits

COUNCIL = generate.samples()["council"].election
RELABELLED = with_candidate_traits(COUNCIL, party={"Birch (Meadow)": "<b>Ridge</b>", "Oak": "Meadow"})


def headline(election):
    return words.headline(election, "party", check_labels(election))


def test_each_shared_value_gets_the_verdict_of_its_members():
    assert check_labels(RELABELLED, "party") == {
        "Harbour": check_group(COUNCIL, COUNCIL.candidates[:3]),
        "Meadow": check_group(COUNCIL, ["Bay (Meadow)", "Oak"]),
    }


def test_where_they_agree():
    assert headline(COUNCIL) == "Voters treat Harbour's three and Meadow's two as groups"
    assert words.differences(COUNCIL, "party", check_labels(COUNCIL)) == []


def test_a_slate_that_is_no_group_and_a_group_across_parties():
    assert headline(RELABELLED) == "Voters treat Harbour's three as a group, but not Meadow's two"
    assert [group.members for group in crossing(RELABELLED, "party")] == [("Bay (Meadow)", "Birch (Meadow)")]
    across, unmatched = words.differences(RELABELLED, "party", check_labels(RELABELLED))
    assert across.endswith("are a group across parties.") and unmatched.startswith(
        "Meadow's two are no group"
    )


@pytest.mark.parametrize("seed", range(3))
def test_labels_on_random_ballots_are_no_groups(seed):
    election = with_candidate_traits(
        generate.impartial(6, 500, seed), party=dict(zip("ABCD", "XXYY", strict=True))
    )
    assert headline(election).startswith(("Voters do not treat any party", "The ballots show no party"))


def test_a_project_counts_in_each_of_its_categories():
    labels = {"Bay (Meadow)": "sport", "Birch (Meadow)": "health, sport", "Oak": "health"}
    election = with_candidate_traits(COUNCIL, category=labels)
    assert {value: check.members for value, check in check_labels(election, "category").items()} == {
        "sport": ("Bay (Meadow)", "Birch (Meadow)"),
        "health": ("Birch (Meadow)", "Oak"),
    }
    assert crossing(election, "category") == []


def test_a_label_stays_text_in_the_chart():
    election = with_candidate_traits(COUNCIL, party={"Maple": "<b>X", "Oak": "<b>X"})
    captions = [note.text for note in labels_chart(election).layout.annotations]
    assert len(captions) == 3 and any(caption.startswith("&lt;b&gt;X's two") for caption in captions)


def test_a_missing_trait_is_refused_with_those_that_exist():
    with pytest.raises(InputError, match=r"no trait 'colour'\. They have 'party'"):
        check_labels(COUNCIL, "colour")
    assert not has_labels(generate.impartial(4, 4), "party")
