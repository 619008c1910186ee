"""Whatever a file asks, each answer leads on. Whatever a caller states is obeyed."""

import random

import pytest

from clones import AmbiguousInput, InputError
from clones.formats import LAYOUTS, read_with_outline
from tests.brute_force import some, some_of
from tests.formats import random_tables
from tests.formats.helpers import SAMPLES

MOST_QUESTIONS = 6


_OUTCOMES = {}


def read_once(data, options):
    """These tests come to the same file with the same options by many ways."""
    key = data, repr(sorted(options.items()))
    if key not in _OUTCOMES:
        try:
            _OUTCOMES[key] = read_with_outline(data, **options)
        except InputError as refusal:
            _OUTCOMES[key] = refusal
    if isinstance(_OUTCOMES[key], InputError):
        raise _OUTCOMES[key]
    return _OUTCOMES[key]


@pytest.fixture(scope="module", autouse=True)
def forget_outcomes():
    yield
    _OUTCOMES.clear()


def readings(data, options, asked=()):
    """The readings at the end of every line of answers. No line repeats a question, or runs on."""
    try:
        yield read_once(data, options)
    except AmbiguousInput as question:
        assert question.choices and question.question not in asked, (options, question)
        assert len(asked) < MOST_QUESTIONS, (options, asked)
        for answer in question.choices:
            assert answer != options.get(question.option), (options, question)
            yield from readings(data, options | {question.option: answer}, (*asked, question.question))
    except InputError as refusal:
        assert "\n" not in str(refusal) and str(refusal).endswith("."), refusal


def outline_of(data, options):
    try:
        return read_once(data, options).outline
    except InputError as refusal:
        return refusal.outline


def by_name(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.name)


TABLES = [
    path
    for path in SAMPLES
    if path.suffix in (".csv", ".xlsx") and not path.name.startswith(("bad_", "votekit"))
]


@by_name(SAMPLES)
def test_every_answer_leads_on(path):
    expected = SAMPLES[path]
    as_approvals = some_of([{"approval": True}], turn=list(SAMPLES).index(path))
    for options in ({}, expected.get("options", {}), *as_approvals):
        found = list(readings(path.read_bytes(), options))
        assert found or "error" in expected or options != expected.get("options", {})


@pytest.mark.parametrize("layout", random_tables.LAYOUTS)
def test_every_answer_leads_on_in_tables_of_awkward_names(layout):
    texts = [random_tables.random_case(layout, seed, awkward=True).text for seed in range(some(12, quick=5))]
    assert sum(bool(list(readings(text.encode(), {}))) for text in texts) > len(texts) / 2


@by_name(TABLES)
def test_stating_what_was_found_gives_the_same_election(path):
    data, options = path.read_bytes(), SAMPLES[path].get("options", {})
    for reading in readings(data, options):
        found = reading.outline.options
        stated = options | {"layout": found.layout, "columns": found.columns, "contest": None}
        assert reading.election in [again.election for again in readings(data, stated)]


@by_name(TABLES)
def test_any_layout_and_columns_are_obeyed_or_refused(path):
    data, rng = path.read_bytes(), random.Random(path.name)
    names = outline_of(data, {}).columns
    tried = some_of(LAYOUTS, one_in=5, turn=TABLES.index(path))
    for layout in LAYOUTS:
        most = 1 if layout in ("one-column", "tick-list") else 4
        columns = rng.sample(names, rng.randint(1, min(most, len(names))))
        if layout not in tried:
            continue
        options = {"layout": layout, "columns": columns}
        try:
            read_once(data, options)
        except AmbiguousInput as asked:
            assert asked.option not in ("layout", "columns"), options
        except InputError:
            continue
        for reading in readings(data, options):
            found = reading.outline.options
            assert found.layout == layout
            assert set(found.columns) == set(columns) or found.contest, options
            assert layout != "long" or found.columns[-len(columns) :] == tuple(columns)
