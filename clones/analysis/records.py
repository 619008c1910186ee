"""Results as plain data for JSON. Programs rely on these keys: add to them, and never change one."""

from collections.abc import Iterable
from typing import Any

from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition
from clones.structure import Clone, Structure, chance_support

VERSION = 1

Record = dict[str, Any]


def record(what: str, election: Election, **content: Any) -> Record:
    """The envelope of every result: what it is, its version, and of which election."""
    return {
        "format": f"clone-explorer/{what}",
        "version": VERSION,
        "title": election.about.title,
        "credit": election.about.credit,
        "candidates": list(election.candidates),
        "num_voters": election.num_voters,
        "notes": list(election.notes),
        **content,
    }


def of_kind(kind: Kind) -> Record:
    return {"name": kind.name, **vars(kind)}


def of_clones(election: Election, kind: Kind, clones: Iterable[Clone]) -> list[Record]:
    return [
        {
            "members": list(c.members),
            "support": c.support,
            "intruders": c.intruders,
            "chance_support": float(f"{chance_support(election, kind, len(c.members)):.6g}"),
        }
        for c in clones
    ]


def clone_rows(election: Election, kind: Kind, clones: Iterable[Clone]) -> list[Record]:
    """The same as rows of a table."""
    return [
        {"number": number, "size": len(row["members"]), **row, "members": " + ".join(row["members"])}
        for number, row in enumerate(of_clones(election, kind, clones), 1)
    ]


def ballot_rows(election: Election) -> list[Record]:
    return [
        {"voters": count, "ranking": " > ".join(map(" = ".join, tiers))}
        for count, tiers in map(election.ballot, range(election.num_ballots))
    ]


def of_election(election: Election) -> Record:
    return record(
        "info", election, num_candidates=election.num_candidates, num_ballots=election.num_ballots,
        has_ties=election.has_ties, is_complete=election.is_complete,
    )  # fmt: skip


def of_structure(election: Election, kind: Kind, structure: Structure) -> Record:
    return record(
        "structure", election, kind=of_kind(kind), complete=structure.complete, timed_out=structure.timed_out,
        clones=of_clones(election, kind, structure.clones),
    )  # fmt: skip


def of_partition(election: Election, kind: Kind, partition: Partition) -> Record:
    return record(
        "partition", election, kind=of_kind(kind), method=partition.method, optimal=partition.optimal,
        lower_bound=partition.lower_bound, t=partition.t, fits=partition.fits,
        voters=partition.voters and list(partition.voters), agreeing_voters=partition.num_voters,
        groups=of_clones(election, kind, partition.groups),
    )  # fmt: skip
