"""Random elections with clones planted in them, to see whether a search finds them again."""

from dataclasses import dataclass

import numpy as np

from clones.election import Array, Election
from clones.errors import InputError, whole_number
from clones.generate.common import check_dimensions, check_share, from_orders
from clones.kinds import Kind, intruders, make_kind, parameters
from clones.words import letters

PLANTABLE = ("perfect", "approximate", "independent", "subelection", "hybrid")


@dataclass(frozen=True)
class Planted:
    election: Election
    groups: tuple[tuple[str, ...], ...]
    """The planted partition. Members share a letter: A1, A2, B1, ..."""
    kind: Kind
    """The strictest setting at which the planted groups are clones. Any noise breaks perfect ones."""


def planted(
    kind: str, num_candidates: int, num_voters: int, seed: int = 0, size: int = 3, noise: float = 0.3
) -> Planted:
    """Voters rank groups of `size` as blocks in random order, and `noise`, from 0 to 1, then blurs them.

    | kind | what noise does |
    |---|---|
    | perfect | that share of the voters swaps two neighbours |
    | approximate | every candidate drifts, by up to `noise` times three group sizes |
    | independent | each voter misplaces a member of each group with that probability |
    | subelection | that share of the voters ranks at random |
    | hybrid | both the drift and the misplacing, each half as strong |

    Parameters
    ----------
    kind : str
        A kind in the table above.
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.
    size : int, default=3
        The number of members of a group.
    noise : float, default=0.3
        From 0 to 1.

    Returns
    -------
    Planted
        Its `election`, the planted `groups`, and the `kind` to look for them with.

    Examples
    --------
    >>> planted("perfect", num_candidates=4, num_voters=10, size=2, noise=0).groups
    (('A1', 'A2'), ('B1', 'B2'))
    """
    parameters(kind)
    if kind not in PLANTABLE:
        raise InputError(f"{kind.capitalize()} clones cannot be planted in rankings. See planted_approvals.")
    check_dimensions(num_candidates, num_voters, seed)
    whole_number(size, "The size of the planted clones", 2, num_candidates)
    check_share(noise, "The noise")
    rng = np.random.default_rng(seed)
    homes = np.arange(num_candidates) // size
    members = [np.flatnonzero(homes == home) for home in range(homes[-1] + 1)]
    in_blocks = rng.random((num_voters, len(members))).argsort(axis=1)[:, homes] + rng.random(
        (num_voters, num_candidates)
    )
    places = in_blocks.argsort(axis=1).argsort(axis=1).astype(float)
    affected = np.arange(num_voters) >= num_voters - round(noise * num_voters)
    strength = noise / 2 if kind == "hybrid" else noise
    if kind == "perfect":
        swapped = rng.integers(num_candidates - 1, size=(num_voters, 1))
        places += 1.5 * (affected[:, None] & (places == swapped))
    if kind in ("approximate", "hybrid"):
        places += rng.uniform(0, 3 * size * strength, places.shape)
    if kind in ("independent", "hybrid"):
        for group in members:
            voters = np.flatnonzero(rng.random(num_voters) < strength)
            places[voters, rng.choice(group, len(voters))] = rng.uniform(-1, num_candidates, len(voters))
    if kind == "subelection":
        places[affected] = rng.random((affected.sum(), num_candidates))
    names = [f"{letters(c // size)}{c % size + 1}" for c in range(num_candidates)]
    election = from_orders(rng.permutation(places.argsort(axis=1)), f"Planted {kind} clones", names)
    groups = tuple(election.names(group) for group in members)
    return Planted(election, groups, _strictest(election, kind, members, drift=int(3 * size * strength)))


def _strictest(election: Election, kind: str, groups: list[Array], drift: int) -> Kind:
    between = np.array([intruders(election, group) for group in groups])
    q = {"approximate": int(between.max()), "hybrid": drift}.get(kind, 0)
    accepts = between <= q
    voters = (accepts.all(axis=0, keepdims=True) if kind == "subelection" else accepts) @ election.counts
    return make_kind(kind, q=q, w=max(1, int(voters.min())), b=len(groups[0]))
