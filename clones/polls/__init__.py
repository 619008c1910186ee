"""Classroom polls, whose ballots make an election. `docs/polls.md` has the limits and the file's format."""

from clones.polls.poll import NoSuchPoll, NotSaved, Poll
from clones.polls.store import Polls

__all__ = ["NoSuchPoll", "NotSaved", "Poll", "Polls"]
