"""Random elections, written as tables in every layout and in the ways that people have."""

import csv
import io
import random
from typing import NamedTuple

from clones import Election

PLAIN = ["Ash", "Birch", "Red oak", "Cèdre", "Fir, silver", "O'Elm", "Yew (old)", "Pine 2", "None", "Lime"]
AWKWARD = [
    *("Date", "Total", "Project", "0", "1", "Count", "Name", "Score", "Rank", "Age", "ID", "Voter", "Votes"),
    *("Time", "Team", "Status", "Average", "2019", "007", "N/A", "5th Avenue", "First Aid", "Bach - Air"),
    *("Bach - Fugue", "Why not?", "iPhone", "Up: One", "Weight", "Question", "Points", "TRUE", "DQ", "蘇業"),
]
EXTRAS = {
    "Timestamp": lambda rng, n: f"2026-03-0{n % 9 + 1} 10:{n % 60:02}:00",
    "ID": lambda rng, n: n + 1,
    "Participant": lambda rng, n: f"Person {chr(65 + n % 26)}{n}",
    "Class": lambda rng, n: rng.choice(["7a", "7b"]),
    "Age": lambda rng, n: rng.randint(18, 80),
    "Schuhgröße": lambda rng, n: rng.randint(36, 47),
    "is_complete": lambda rng, n: rng.choice(["TRUE", "FALSE"]),
    "precinct": lambda rng, n: "",
    "Anything else?": lambda rng, n: rng.choice(
        ["", "", "Nice, thanks!", "More trees and fewer cars, please"]
    ),
}
WORDS_FOR_RANKS = ["{}", "{}", "{}", "{}.0", "Rank {}", "{}. valg", "{}ª scelta", "{}e keuze"]


class Case(NamedTuple):
    election: Election
    text: str
    options: dict


def random_ballots(rng, pool, ties, ticks):
    """For each voter, the rank of each candidate whom they rank."""
    names = rng.sample(pool, rng.randint(2 + 2 * ticks, 9))
    partial, dense = rng.random() < 0.5 or ticks, rng.random() < 0.3
    ballots = []
    for _ in range(rng.choice([5, 7, 10, 40])):
        ballot, rank = {}, 0
        chosen = rng.sample(names, rng.randint(1, len(names)) if partial else len(names))
        for place, name in enumerate(chosen, 1):
            if not (ties and rank and rng.random() < 0.15):
                rank = rank + 1 if dense else place
            ballot[name] = rank
        ballots.append(ballot)
    return [name for name in names if any(name in ballot for ballot in ballots)], ballots


def with_extras(rng, header, rows, shuffle=True):
    """Add the columns that forms and clerks add, before, after or among the others."""
    chosen = [name for name in rng.sample(list(EXTRAS), rng.randint(0, 3)) if name not in header]
    table = [[*chosen, *header]]
    table += [[*(EXTRAS[name](rng, n) for name in chosen), *row] for n, row in enumerate(rows)]
    order = list(range(len(table[0])))
    if shuffle and rng.random() < 0.5:
        rng.shuffle(order)
    else:
        turn = rng.randint(0, len(chosen))
        order = order[turn:] + order[:turn]
    return [[row[at] for at in order] for row in table]


def in_order(names, ballots, blank=""):
    return [[*ballot, *[blank] * (len(names) - len(ballot))] for ballot in ballots]


def rank_columns(rng, names, ballots):
    heading = rng.choice(["Rank {}", "choice_{}", "Best tree [Preference {}]", "#{}", "Wybór {}", "{}. valg"])
    rows = in_order(names, ballots, rng.choice(["", "undervote"]))
    return with_extras(rng, [heading.format(rank + 1) for rank in range(len(names))], rows)


def unexplained_ranks(rng, names, ballots):
    header = ["Gold", "Silver", "Bronze", "Tin", "Lead", "Zinc", "Iron", "Wood", "Straw"][: len(names)]
    return with_extras(rng, header, in_order(names, ballots), shuffle=False)


def no_header(rng, names, ballots):
    if rng.random() < 0.5:
        return [list(ballot) for ballot in ballots]
    extra = EXTRAS[rng.choice(["Anything else?", "ID", "Timestamp"])]
    return [[*row, extra(rng, n)] for n, row in enumerate(in_order(names, ballots))]


def candidate_columns(rng, names, ballots):
    heading = rng.choice(["{}", "{}", "Best tree [{}]", "Drag to order - {}"])
    word, blank = rng.choice(WORDS_FOR_RANKS), rng.choice(["", "", "", "-", "Ej rankad"])
    rows = [[word.format(one[name]) if name in one else blank for name in names] for one in ballots]
    return with_extras(rng, [heading.format(name) for name in names], rows)


def scores(rng, names, ballots):
    """Points from 9 down, of which a voter uses any that keep the order."""
    rows = []
    for ballot in ballots:
        points = sorted(rng.sample(range(10), max(ballot.values())), reverse=True)
        rows.append([points[ballot[name] - 1] if name in ballot else "" for name in names])
    return with_extras(rng, names, rows)


def candidate_rows(rng, names, ballots):
    heading = rng.choice(["Judge {}", "19{:02}", "Grand Prix of X{}"])
    header = [rng.choice(["", "Tree", "Name"]), *map(heading.format, range(len(ballots)))]
    blank = rng.choice(["", "", "WD"])
    table = [header, *([name, *(ballot.get(name, blank) for ballot in ballots)] for name in names)]
    if rng.random() < 0.3:
        totals = [sum(ballot.get(name, 0) for ballot in ballots) for name in names]
        table = [[*row, total] for row, total in zip(table, ["Total", *totals], strict=True)]
    return table


def rank_rows(rng, names, ballots):
    header = ["Rank", *(f"Judge {n}" for n in range(len(ballots)))]
    rows = zip(*in_order(names, ballots), strict=True)
    return [header, *([rank, *row] for rank, row in enumerate(rows, 1))]


def long(rng, names, ballots):
    header = rng.choice(
        [["voter_id", "candidate", "rank"], ["Respondent", "Tree", "Place"], ["user", "item", "value"]]
    )
    rows = [[n, name, rank] for n, ballot in enumerate(ballots) for name, rank in ballot.items()]
    rng.shuffle(rows)
    return with_extras(rng, header, rows)


def one_column(rng, names, ballots):
    divider = rng.choice([";", " > "])
    return with_extras(
        rng, ["Order the trees"], [[divider.join(one) + divider.strip(" >")] for one in ballots]
    )


def mark_columns(rng, names, ballots):
    heading = rng.choice(["Choice_1_1:Mayor:{rank}:Vote For 1:{name}:NON", "{name}({rank})"])
    ovals = [(name, rank + 1) for rank in range(len(names)) for name in names]
    rows = [[int(ballot.get(name) == rank) for name, rank in ovals] for ballot in ballots]
    return with_extras(rng, [heading.format(name=name, rank=rank) for name, rank in ovals], rows)


def tick_columns(rng, names, ballots):
    heading = rng.choice(["{}", "{}", "Tick your trees [{}]"])
    yes, no = rng.choice([(1, 0), ("x", ""), ("X", ""), ("TRUE", "FALSE"), ("Yes", "No"), ("✓", "-")])
    rows = [[yes if name in ballot else no for name in names] for ballot in ballots]
    return with_extras(rng, [heading.format(name) for name in names], rows)


def tick_rows(rng, names, ballots):
    yes, no = rng.choice([(1, 0), ("x", "")])
    header = [rng.choice(["", "Tree", "Project"]), *(f"Voter {n}" for n in range(len(ballots)))]
    return [header, *([name, *(yes if name in ballot else no for ballot in ballots)] for name in names)]


def tick_list(rng, names, ballots):
    divider, end = rng.choice([(";", ""), (";", ";"), (", ", "")])
    rows = [
        [n + 1, divider.join(name for name in names if name in one) + end] for n, one in enumerate(ballots)
    ]
    return with_extras(rng, ["Nr", "Which trees do you like?"], rows)


TICKS = [tick_columns, tick_rows, tick_list]
WITH_TIES = [candidate_columns, scores, candidate_rows, long]
LAYOUTS = [
    rank_columns,
    unexplained_ranks,
    no_header,
    rank_rows,
    one_column,
    mark_columns,
    *WITH_TIES,
    *TICKS,
]


def random_case(layout, seed, awkward):
    rng = random.Random(seed)
    pool = PLAIN + rng.sample(AWKWARD, rng.choice([3, 10, 30])) * awkward
    names, ballots = random_ballots(rng, pool, layout in WITH_TIES and rng.random() < 0.5, layout in TICKS)
    text = io.StringIO()
    separator, rows = rng.choice(",;\t"), layout(rng, names, ballots)
    csv.writer(text, delimiter=separator if max(map(len, rows)) > 1 else ",").writerows(rows)
    ranks = [[ballot.get(name, 0) for name in names] for ballot in ballots]
    election = Election.from_ranks(names, ranks, approval=layout in TICKS)
    return Case(election, text.getvalue(), {"higher_is_better": True} if layout is scores else {})
