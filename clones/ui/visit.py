"""Everything that follows one visitor from page to page."""

from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any

import plotly.graph_objects as go

from clones.analysis.settings.suggest import starting_kind
from clones.analysis.slider import ranges_of
from clones.drawing.palette import Group
from clones.election import Election
from clones.errors import InputError
from clones.kinds import Kind, make_kind, parameters, usual_kind
from clones.reshape import of_some_voters, with_blanks
from clones.sharing.report import Result, Shown
from clones.ui.providers import AnswerProvider
from clones.ui.searches import Searches
from clones.ui.sources import Selection, Source

MOST_PUT_ASIDE = 4


@dataclass
class Visit:
    source: Source
    election: Election
    """The source's election after `selection` and `blanks`."""
    settings: dict[str, Any]
    """What the visitor or the source has chosen, by its name in links. The rest is suggested."""
    selection: Selection = field(default_factory=Selection)
    blanks: str | None = None
    """What the visitor takes a blank to mean, if that is not what the source says."""
    picked: Group | None = None
    put_aside: list[Source] = field(default_factory=list)
    """The visitor's earlier own elections, latest first, so that a stray click loses nothing."""
    messages: list[str] = field(default_factory=list)
    searches: Searches = field(default_factory=Searches)
    extras: dict[str, str] = field(default_factory=dict)
    """Link parameters that belong to one page, which checks them: see `links.page_setting`."""
    came_by_link_to: str = ""
    """The page that a link with settings opened, if one did."""
    figures: dict[str, go.Figure] = field(default_factory=dict)
    boards: dict[str, Shown] = field(default_factory=dict)
    providers: dict[str, AnswerProvider] = field(default_factory=dict)
    """For each of `boards`, the object that serves the browser its other answers and pictures."""
    ballot_address: str = ""
    """On a poll's page, the link that Share offers."""
    result: Result | None = None
    """The page's result. The Share menu exports it, together with the pictures in `figures` and `boards`."""
    _segments: dict[str, dict[str, int]] = field(default_factory=dict)

    @classmethod
    def of(cls, source: Source) -> "Visit":
        return cls(source, source.election, dict(source.settings))

    def open(self, source: Source) -> None:
        earlier = [self.source, *self.put_aside]
        self.put_aside = [other for other in earlier if other.is_own and other is not source][:MOST_PUT_ASIDE]
        is_alike = source.election.ballot_type is self.election.ballot_type
        kept = {key: self.settings[key] for key in ["kind"] if key in self.settings and is_alike}
        self.source, self.election, self.selection = source, source.election, Selection()
        self.settings, self.picked, self.blanks = kept | source.settings, None, None
        self._forget_candidates()

    def open_again(self, source: Source) -> None:
        """Open another reading of the open election's file. The visitor's choice about blanks stays."""
        blanks = self.blanks
        self.open(source)
        if blanks and not source.election.is_approval:
            self.read_blanks_as(blanks)

    def describe(self, election: Election) -> None:
        """Replace the source's election by one that knows more of its candidates. All settings stay.

        It is the visitor's own from then on, since no sample's or vote's name would bring it back.
        """
        old = self.source
        unnamed: dict[str, Any] = dict.fromkeys(("sample", "model", "packed", "real", "poll"))
        self.source = replace(old, election=election, same_as=old.real or old.same_as, dials={}, **unnamed)
        self.election = self._made_with(self.selection, self.blanks)

    @property
    def poll_codes(self) -> set[str]:
        """The polls whose ballots are open or put aside."""
        return {source.ballots_of for source in (self.source, *self.put_aside) if source.ballots_of}

    @property
    def story(self) -> str:
        """The source's story, which no longer holds once something is left out or read otherwise."""
        return self.source.story if self.selection == Selection() and not self.blanks else ""

    @property
    def segments(self) -> dict[str, dict[str, int]]:
        """For each trait of the voters, the segments that a filter can name."""
        return self._segments if self.selection.only else self.election.voter_traits

    @property
    def title(self) -> str:
        """The source's title, which under a filter says that these are not all of its voters."""
        return of_some_voters(self.source.title, self.election) if self.selection.only else self.source.title

    @property
    def who_is_counted(self) -> str:
        """Words for a filter that do not name its segments, and so can go wherever the ballots do."""
        whole = self.election.about.voter.count(self.source.election.num_voters)
        return f"Only {self.election.num_voters:,} of the {whole} are counted" if self.selection.only else ""

    def select(self, selection: Selection) -> None:
        """An impossible selection leaves a message, and the election as it was."""
        try:
            self.election, self.selection, self.picked = (
                self._made_with(selection, self.blanks),
                selection,
                None,
            )
            self._forget_candidates()
        except InputError as error:
            self.messages.append(str(error))

    def read_blanks_as(self, blanks: str) -> None:
        """A reading that the ballots do not allow leaves a message, and the election as it was."""
        try:
            self.election = self._made_with(self.selection, blanks)
            self.blanks = None if blanks == self.source.election.about.blanks else blanks
        except InputError as error:
            self.messages.append(str(error))

    def _made_with(self, selection: Selection, blanks: str | None) -> Election:
        election, self._segments = selection.apply_with_segments(self.source.election)
        return with_blanks(election, blanks) if blanks else election

    def _forget_candidates(self) -> None:
        """Drop the link parameters that are numbers, since they refer to the last election's candidates.

        Those that are words, such as a view's name, still apply and are kept.
        """
        self.extras = {name: value for name, value in self.extras.items() if not value[:1].isdigit()}

    @property
    def kind(self) -> Kind:
        return self.kind_named(self.settings.get("kind", usual_kind(self.election)))

    def kind_named(self, name: str) -> Kind:
        """That kind with the visitor's parameters, held within this election's range."""
        values = self.settings
        if not set(parameters(name)) <= {*values, "reading"}:
            values = starting_kind(self.election, name).settings | values
        held = {
            key: max(least, min(most, values[key]))
            for key, (least, most) in self.ranges.items()
            if key in values
        }
        return make_kind(name, **values | held)

    @property
    def seats(self) -> int:
        return min(self.settings.get("seats") or self.election.about.seats or 1, self.election.num_candidates)

    @property
    def to_save(self) -> Election:
        """The election, with any number of seats that the visitor has set."""
        if "seats" not in self.settings:
            return self.election
        saved = copy(self.election)
        saved.about = replace(saved.about, seats=self.seats)
        return saved

    @property
    def ranges(self) -> dict[str, tuple[Any, Any]]:
        return ranges_of(self.election)

    def adopt(self, kind: Kind) -> None:
        self.settings |= {"kind": kind.name, **kind.settings}

    def setter(self, name: str) -> Callable[[Any], None]:
        """A function that stores a setting. None removes it."""

        def store(value: Any) -> None:
            self.settings[name] = value
            if value is None:
                del self.settings[name]

        return store

    def pick(self, members: Iterable[str] | None) -> None:
        self.picked = frozenset(members) if members else None
