"""Small pictures of the real votes, kept in the package so that the gallery need download nothing."""

from pathlib import Path

from clones.real_votes.entries import named


def thumbnail_file(name: str) -> Path:
    """Where a vote's SVG thumbnail is. `python -m benchmarks.thumbnails` makes them all."""
    return Path(__file__).with_name("pictures") / f"{named(name).name}.svg"
