"""`clones fetch`: the gallery's real votes, downloaded ahead of a lecture."""

import argparse
from collections.abc import Iterable
from typing import Any

from clones import real_votes
from clones.errors import InputError
from clones.words import counted


def add_to(commands: "argparse._SubParsersAction[Any]") -> None:
    parser = commands.add_parser(
        "fetch",
        help="download the gallery's real votes, to open them offline",
        description="Download real votes from GitHub into this user's cache. Those already there are kept.",
    )
    parser.add_argument("names", nargs="*", metavar="NAME", help="default: all of them")
    parser.add_argument("--list", action="store_true", help="only name them, and download nothing")
    parser.set_defaults(run=_fetch)


def _fetch(args: argparse.Namespace) -> Iterable[str]:
    votes = [real_votes.named(name) for name in args.names or real_votes.catalogue()]
    if args.list:
        for vote in votes:
            state = "saved" if real_votes.is_saved(vote.name) else vote.size_in_words
            yield f"{vote.name}: {vote.title} ({state})"
        return
    failures = 0
    for vote in votes:
        try:
            yield f"{vote.name}: {real_votes.save(vote.name)}"
        except InputError as error:
            failures += 1
            yield f"{vote.name}: {error}"
    if failures:
        raise InputError(
            f"{failures} of {counted(len(votes), 'vote')} could not be saved. Run it again to retry."
        )
    yield f"{counted(len(votes), 'vote')} will open offline."
