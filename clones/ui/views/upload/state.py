"""A visitor's file, and their corrections to how it is read."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from clones import real_votes
from clones.election import Election
from clones.errors import InputError
from clones.formats import AmbiguousInput, Outline, read_with_outline
from clones.formats.candidate_traits import with_traits
from clones.formats.options import NONE
from clones.formats.outline import Role
from clones.formats.text import quoted
from clones.ui import jobs
from clones.ui.sources import Source
from clones.ui.views.upload.draft import Draft
from clones.ui.views.upload.excerpt import PLACE_OPTIONS, Excerpt, excerpt_of
from clones.ui.visit import Visit
from clones.words import shortened

_Result = TypeVar("_Result")

_QUICK_TO_READ = 300_000  # Bytes. Reading more would hold up other visitors, so another process does it.
_PACKED = (b"PK", b"\xd0\xcf", b"\x1f\x8b")  # Zips, workbooks and .gz files, which grow when they are opened.
_ROLE_OPTIONS = ("count_column", "label_column", "name_column")
_ABOUT_COLUMNS = (
    "columns",
    *_ROLE_OPTIONS,
    "higher_is_better",
    "scale",
    "unranked",
    "overvotes",
    "merge",
    "voter_traits",
)
# Choices about one sheet's or one contest's columns mean nothing for another's.
_OUTDATES = {
    "member": (
        "sheet",
        "format",
        "encoding",
        "separator",
        "header_row",
        "layout",
        "contest",
        *_ABOUT_COLUMNS,
    ),
    "sheet": ("header_row", "layout", "contest", *_ABOUT_COLUMNS),
    **dict.fromkeys(("format", "separator", "header_row"), ("contest", *_ABOUT_COLUMNS)),
    "layout": ("contest", "columns", *_ROLE_OPTIONS, "merge", "voter_traits"),
    "contest": ("layout", *_ABOUT_COLUMNS),
    "columns": ("merge",),
    "approval": ("approve_top",),
    "approve_top": ("approval",),
}


@dataclass
class Upload:
    """Held in memory only."""

    name: str
    data: bytes
    is_typed: bool = False
    options: dict[str, Any] = field(default_factory=dict)
    outline: Outline = field(default_factory=Outline)
    contests: tuple[str, ...] = ()
    """Kept while columns are chosen by hand, when the reader no longer looks for others."""
    error: InputError | None = None
    source: Source | None = None
    candidate_traits: dict[str, dict[str, Any]] = field(default_factory=dict)
    """What the visitor has said of the candidates, which holds for every reading of the file."""
    excerpt: Excerpt | None = None
    draft: Draft | None = None
    """The reading that the visitor is showing us, until they open it."""

    def _run(self, call: Callable[[], _Result]) -> _Result:
        is_quick = len(self.data) <= _QUICK_TO_READ and not self.data.startswith(_PACKED)
        return call() if is_quick else jobs.FILES.run(call)

    def read(self, visit: Visit) -> None:
        """Open the file. If that fails, the election that is open stays open."""
        call = partial(read_with_outline, self.data, **self.options)
        try:
            reading = self._run(call)
        except InputError as error:
            self.error, self.outline = error, getattr(error, "outline", self.outline)
        else:
            self.error, self.outline = None, reading.outline
            earlier, self.source = self.source, self._source_of(reading.election)
            if earlier is visit.source:
                visit.open_again(self.source)
            else:
                visit.open(self.source)
            visit.put_aside = [other for other in visit.put_aside if other is not earlier]
        if self.outline.contests or not self.options.get("columns"):
            self.contests = self.outline.contests

    def _source_of(self, election: Election) -> Source:
        if vote := real_votes.recognised(self.data):
            election = real_votes.as_published(election, vote)
        for trait, values in self.candidate_traits.items():
            standing = {name: values[name] for name in election.candidates if name in values}
            election = with_traits(election, {trait: standing})
        given = {name: value for name, value in self.options.items() if value is not None}
        file = None if self.is_typed else (self.name, given)
        if vote:
            return Source(election, vote.title, "" if given else vote.story, same_as=vote.name, file=file)
        title = self.name if self.is_typed else election.about.title.rstrip(".:") or self.name
        return Source(election, shortened(title, 100), file=file)

    @property
    def may_be_approvals(self) -> bool:
        """Whether rankings were read from points, or from what may be ticks."""
        if self.source is None or self.source.election.is_approval:
            return False
        election, options = self.source.election, self.outline.options
        one_tier = not election.ranks.max() > 1
        is_listed = options.layout == "one-column" and not election.is_complete
        return bool(options.format == "pabulib" or options.higher_is_better or one_tier or is_listed)

    @property
    def question(self) -> AmbiguousInput | None:
        return self.error if isinstance(self.error, AmbiguousInput) else None

    def answer(self, visit: Visit, answers: dict[str, Any]) -> None:
        """The last of the answers is to the question, and any others go with it."""
        *others, (option, value) = answers.items()
        self.options |= dict(others)
        self.correct(visit, option, value)

    def correct(self, visit: Visit, option: str, value: Any) -> None:
        is_answer = self.question is not None and self.question.option == option
        outdated = () if is_answer else _OUTDATES.get(option, ())
        self.options = {name: old for name, old in self.options.items() if name not in outdated}
        self.options[option] = None if value == [] else value
        self.read(visit)

    def start_afresh(self, visit: Visit) -> None:
        self.options = {}
        self.read(visit)

    def merge(self, visit: Visit, slips: list[str]) -> None:
        self.correct(visit, "merge", [*(self.options.get("merge") or ()), *slips])

    @property
    def traits(self) -> list[str]:
        """The voters' traits that the last good reading kept."""
        return list(self.source.election.voter_traits) if self.source else []

    def keep_traits(self, visit: Visit, names: list[str]) -> None:
        """A choice that is refused leaves a message, and the reading as it was."""
        options, outline, error = self.options, self.outline, self.error
        self.correct(visit, "voter_traits", names or [NONE])
        if self.error and not error:
            visit.messages.append(str(self.error))
            self.options, self.outline, self.error = options, outline, None

    def _excerpt_at(self, place: dict[str, Any]) -> Excerpt:
        if self.excerpt is None or self.excerpt.place != place:
            self.excerpt = self._run(partial(excerpt_of, self.data, place))
        return self.excerpt

    def as_read(self) -> Draft:
        """The table with the roles that the reader gave. Raises `InputError` if it has no cells."""
        place = {option: getattr(self.outline.options, option) for option in PLACE_OPTIONS}
        if self.outline.sheets and place["sheet"] is None:
            place["sheet"] = self.outline.sheets[0]
        return Draft.of(self._excerpt_at(place), self.outline, self.options)

    def start_showing(self, visit: Visit) -> None:
        """After a question or a refusal the reader's guess is of no use, so only its header is kept."""
        try:
            draft = self.as_read()
        except InputError as error:
            visit.messages.append(f"There are no cells to show. {error}")
            return
        self.draft = Draft(draft.excerpt, draft.header_row) if self.error else draft
        self.draft.try_out()

    def stop_showing(self) -> None:
        self.draft = None

    def mark(self, header_row: int, roles: dict[int, Role]) -> None:
        self.draft = self.draft or self.as_read()
        self.draft.mark(header_row, roles)

    def turn_to(self, option: str, value: str) -> None:
        """Show another sheet, or the same text under another separator."""
        if self.draft:
            try:
                excerpt = self._excerpt_at(self.draft.excerpt.place | {option: value})
            except InputError as error:
                self.draft.error = InputError(f"Cannot show {quoted(value)}. {error}")
            else:
                self.draft = Draft(excerpt, next(iter(excerpt.rows)), self.draft.meaning)

    def open_draft(self, visit: Visit) -> None:
        """Read the whole file as shown. If that fails, all stays as it was, and the draft says why."""
        if self.draft is None or self.draft.missing:
            return
        before = self.options, self.outline, self.error, self.contests
        names = self.draft.excerpt.names(self.draft.header_row)
        free = {name for at, name in enumerate(names) if at not in self.draft.marks}
        traits = self.options.get("voter_traits")
        self.options = self.draft.options
        if traits:
            self.options["voter_traits"] = [name for name in traits if name in free] or [NONE]
        self.read(visit)
        if self.error:
            self.draft.error = self.error
            self.options, self.outline, self.error, self.contests = before
        else:
            self.draft = None
