"""Random elections, laid out in every way, are read right or asked about. They are never misread."""

import csv
import io
import random

import pytest

from clones import AmbiguousInput, Election
from tests.formats.helpers import read

NAMES = ["Ash", "Birch", "Red oak", "Cèdre", "Fir, silver", "O'Elm", "Yew (old)", "Pine 2", "None", "Lime"]


def random_ranks(rng, ties):
    """For each voter, the rank of each candidate whom they rank."""
    names = rng.sample(NAMES, rng.randint(2, len(NAMES)))
    partial = rng.random() < 0.5
    ballots = []
    for _ in range(rng.choice([5, 7, 10, 40])):
        ballot, rank = {}, 1
        for place, name in enumerate(
            rng.sample(names, rng.randint(1, len(names)) if partial else len(names)), 1
        ):
            rank = rank if ties and rng.random() < 0.15 else place
            ballot[name] = rank
        ballots.append(ballot)
    return [name for name in names if any(name in ballot for ballot in ballots)], ballots


def with_extras(rng, header, rows):
    """Add the columns that forms and clerks add."""
    extras = {
        "Timestamp": lambda n: f"2026-03-0{n % 9 + 1} 10:{n:02}:00",
        "ID": lambda n: n + 1,
        "Participant": lambda n: f"Person {chr(65 + n % 26)}{n}",
        "Class": lambda n: rng.choice(["7a", "7b"]),
        "Age": lambda n: rng.randint(18, 80),
    }
    chosen = rng.sample(list(extras), rng.randint(0, 3))
    comments = ["", "", "Nice, thanks", "More trees; fewer cars"]
    body = [[*(extras[name](n) for name in chosen), *row, rng.choice(comments)] for n, row in enumerate(rows)]
    return [[*chosen, *header, "Anything else?"], *body]


def rank_columns(rng, names, ballots):
    heading = rng.choice(["Rank {}", "choice_{}", "Best tree [Preference {}]", "#{}"])
    rows = [[*ballot, *[""] * (len(names) - len(ballot))] for ballot in ballots]
    return with_extras(rng, [heading.format(rank + 1) for rank in range(len(names))], rows)


def candidate_columns(rng, names, ballots):
    heading = rng.choice(["{}", "Best tree [{}]", "Drag to order - {}"])
    rows = [[ballot.get(name, "") for name in names] for ballot in ballots]
    return with_extras(rng, map(heading.format, names), rows)


def candidate_rows(rng, names, ballots):
    heading = rng.choice(["Judge {}", "19{:02}", "Grand Prix of X{}"])
    header = [rng.choice(["", "Tree", "Name"]), *map(heading.format, range(len(ballots)))]
    return [header, *([name, *(ballot.get(name, "") for ballot in ballots)] for name in names)]


def long(rng, names, ballots):
    header = rng.choice(
        [["voter_id", "candidate", "rank"], ["Respondent", "Tree", "Place"], ["user", "item", "value"]]
    )
    rows = [[n, name, rank] for n, ballot in enumerate(ballots) for name, rank in ballot.items()]
    rng.shuffle(rows)
    order = rng.sample(range(3), 3)
    return [[row[at] for at in order] for row in (header, *rows)]


def one_column(rng, names, ballots):
    divider = rng.choice([";", " > "])
    return with_extras(
        rng, ["Order the trees"], [[divider.join(ballot) + divider.strip(" >")] for ballot in ballots]
    )


def no_header(rng, names, ballots):
    return [list(ballot) for ballot in ballots]


def saved_table(layout, seed):
    """A random election, and the text of its table."""
    rng = random.Random(seed)
    names, ballots = random_ranks(rng, ties=layout in (candidate_columns, candidate_rows, long))
    text = io.StringIO()
    csv.writer(text, delimiter=rng.choice(",;\t")).writerows(layout(rng, names, ballots))
    return Election.from_ranks(
        names, [[ballot.get(name, 0) for name in names] for ballot in ballots]
    ), text.getvalue()


LAYOUTS = [rank_columns, candidate_columns, candidate_rows, long, one_column, no_header]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_random_tables_are_read_right_or_asked_about(layout):
    asked = 0
    for seed in range(80):
        election, text = saved_table(layout, seed)
        try:
            assert read(text) == election, text
        except AmbiguousInput:
            asked += 1
    assert asked <= 4
