"""What every record shares, and the record of an election itself."""

from typing import Any

from clones.election import Election
from clones.kinds import Kind

VERSION = 1

Record = dict[str, Any]


def record(what: str, election: Election, **content: Any) -> Record:
    """The envelope of every result: what it is, its version, and of which election."""
    about = election.about
    return {
        "format": f"clone-explorer/{what}",
        "version": VERSION,
        "title": election.about.title,
        "credit": election.about.credit,
        "candidates": list(election.candidates),
        "short_names": list(election.short_names),
        "candidate_traits": {trait: list(values) for trait, values in election.candidate_traits.items()},
        "num_voters": election.num_voters,
        "notes": list(election.notes),
        "is_approval": election.is_approval,
        "blanks": about.blanks,
        **({"seats": about.seats} if about.seats else {}),
        **(
            {"projects": [p._asdict() for p in about.projects], "currency": about.currency}
            if about.projects
            else {}
        ),
        **content,
    }


def of_kind(kind: Kind) -> Record:
    return {"name": kind.name, **kind.settings}


def rounded(voters: float) -> float:
    return float(f"{voters:.6g}")


def ballot_rows(election: Election) -> list[Record]:
    return [
        {"voters": count, "approved": " + ".join(tiers[0])}
        if election.is_approval
        else {"voters": count, "ranking": " > ".join(map(" = ".join, tiers))}
        for count, tiers in map(election.ballot, range(election.num_ballots))
    ]


def of_election(election: Election) -> Record:
    return record(
        "info",
        election,
        num_candidates=election.num_candidates,
        num_ballots=election.num_ballots,
        has_ties=election.has_ties,
        is_complete=election.is_complete,
        voter_traits=election.voter_traits,
    )
