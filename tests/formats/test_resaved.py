"""Files saved with other encodings, separators and title rows give the same ballots, or a message."""

import random
from collections import Counter
from itertools import product

import pytest

from clones import InputError
from tests.formats.helpers import votes

NAMES = ["Crème brûlée", "Käse", "Piña colada", "Tarte"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]
TITLES = [[], [["Dessert poll"]], [["Dessert poll, spring 2024"], []], [["Poll"], ["Exported", "2024-03-01"]]]


def table_and_votes(kind, rng):
    orders = [rng.sample(NAMES, 4) for _ in range(12)]
    if kind == "ticks":
        orders = [order[: rng.randint(1, 3)] for order in orders]
        rows = [["x" * (name in order) for name in NAMES] for order in orders]
        return [NAMES, *rows], Counter("=".join(sorted(order)) for order in orders)
    wanted = Counter(map(">".join, orders))
    if kind == "typed":
        return [[f"{count}: {order.replace('>', ' > ')}"] for order, count in wanted.items()], wanted
    if kind == "ranks":
        return [[f"Rank {place}" for place in range(1, 5)], *orders], wanted
    scores = [dict(zip(order, sorted(rng.sample(range(11), 4))[::-1], strict=True)) for order in orders]
    return [[f"Rating [{name}]" for name in NAMES], *([str(one[n]) for n in NAMES] for one in scores)], wanted


@pytest.mark.parametrize("kind", ["ranks", "ticks", "ratings", "typed"])
def test_never_misread_in_silence(kind):
    rng, opened = random.Random(0), 0
    ways = list(product(ENCODINGS, ",;\t", TITLES))
    for encoding, separator, title in ways:
        rows, wanted = table_and_votes(kind, rng)
        width = max(map(len, title + rows))
        cells = [[f'"{cell}"' if separator in cell else cell for cell in row] for row in title + rows]
        text = "".join(separator.join(row + [""] * (width - len(row))) + "\r\n" for row in cells)
        try:
            found = votes(text.encode(encoding))
        except InputError:
            continue
        assert found == wanted, text
        opened += 1
    assert 2 * opened >= len(ways)
