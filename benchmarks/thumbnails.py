"""Make the thumbnails of the gallery's real votes: python -m benchmarks.thumbnails [CORPUS]

It reads the votes from their copies in CORPUS, or else downloads those that are not yet saved.
"""

import argparse
import json
from dataclasses import replace
from pathlib import Path

from clones import read, real_votes
from clones.analysis.lookalikes.answer import lookalike_colouring
from clones.drawing.ballot_rows import BallotRows
from clones.drawing.crowd.block_scene import block_scene
from clones.drawing.scenes import by_candidate, scene_of
from clones.drawing.thumbnail import thumbnail
from clones.election import Election
from clones.real_votes.thumbnails import thumbnail_file


def thumbnail_of(vote: real_votes.RealVote, election: Election) -> str:
    """It is published with the package, so it shows single ballots only where they are public."""
    scene = scene_of(election, lookalike_colouring(election))
    if isinstance(scene, BallotRows) and not vote.has_public_ballots:
        # Among so few voters a block of second choices could be one person, so only the first are totalled.
        scene = block_scene(election, replace(by_candidate(election), positions=(1, 1)))
    return thumbnail(scene)


def _from_copy(vote: real_votes.RealVote, corpus: Path) -> Election:
    lists = corpus.parent / "catalogue.json", corpus.parent / "traits" / "catalogue.json"
    copies = {row["sha256"]: row["copy"] for file in lists for row in json.loads(file.read_bytes())}
    return real_votes.as_published(read((corpus.parent / copies[vote.sha256]).read_bytes()), vote)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.thumbnails")
    parser.add_argument("corpus", type=Path, nargs="?", help="the folder of real elections")
    corpus = parser.parse_args().corpus
    for name, vote in real_votes.catalogue().items():
        election = _from_copy(vote, corpus) if corpus else real_votes.fetch(name)
        size = thumbnail_file(name).write_text(thumbnail_of(vote, election), encoding="utf-8")
        print(f"{name}: {size:,} bytes")


if __name__ == "__main__":
    main()
