"""Files in the shapes that people save and bug reports describe. `expected.json` says what each holds."""

import pytest

import clones
from clones import AmbiguousInput, InputError
from clones.formats import read_with_outline
from tests.formats.helpers import SAMPLES, answered, votes


def tallied(ballots):
    names = {name for ballot in ballots for tier in ballot["ranking"] for name in tier}
    return votes(clones.Election(names, [(ballot["count"], ballot["ranking"]) for ballot in ballots]))


def having(key):
    return pytest.mark.parametrize(
        "path", [path for path in SAMPLES if key in SAMPLES[path]], ids=lambda path: path.name
    )


@having("ballots")
def test_ballots(path):
    expected = SAMPLES[path]
    options, ballots = expected.get("options", {}), tallied(expected["ballots"])
    wanted = ballots, expected.get("approval", False)
    if expected.get("by_hand"):
        with pytest.raises(AmbiguousInput):
            clones.read(path)
        return
    if expected.get("may_ask"):
        assert wanted in [(votes(one), one.is_approval) for one in answered(path, **options)]
        return
    reading = read_with_outline(path, **options)
    assert (votes(reading.election), reading.election.is_approval) == wanted
    assert clones.read(path, **reading.outline.options.given()) == reading.election


@having("contests")
def test_contests_are_asked_about_and_each_is_read(path):
    with pytest.raises(AmbiguousInput) as asked:
        clones.read(path)
    assert asked.value.option == "contest"
    expected = list(map(tallied, SAMPLES[path]["contests"]))
    names = [name for name in asked.value.choices if name != "All together"]
    assert [votes(clones.read(path, contest=name)) for name in names] == expected
    reading = read_with_outline(path, contest=2)
    assert votes(reading.election) == expected[1] and reading.outline.options.contest == names[1]
    assert clones.read(path, **reading.outline.options.given()) == reading.election


@having("error")
def test_refusals(path):
    with pytest.raises(InputError) as refusal:
        clones.read(path)
    words = SAMPLES[path]["error"]
    assert not isinstance(refusal.value, AmbiguousInput)
    assert all(word in str(refusal.value) for word in ([words] if isinstance(words, str) else words))


@having("mentions")
def test_notes(path):
    notes = " ".join(clones.read(path).notes)
    assert all(word in notes for word in SAMPLES[path]["mentions"])
