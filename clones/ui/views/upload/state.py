"""A visitor's file, and their corrections to how it is read."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

from clones import real_votes
from clones.election import Election
from clones.errors import InputError
from clones.formats import AmbiguousInput, Column, Outline, read_with_outline
from clones.formats.candidate_traits import with_traits
from clones.formats.options import NONE
from clones.formats.outline import Role
from clones.ui import jobs
from clones.ui.sources import Source
from clones.ui.visit import Visit
from clones.words import shortened

_QUICK_TO_READ = 300_000  # Bytes. Reading more would hold up other visitors, so another process does it.
_PACKED = (b"PK", b"\xd0\xcf", b"\x1f\x8b")  # Zips, workbooks and .gz files, which grow when they are opened.
_LONG_ROLES = ("voter", "candidate", "votes")
_ROLE_OPTIONS = {"count": "count_column", "label": "label_column", "names": "name_column"}
_ABOUT_COLUMNS = (
    "columns",
    *_ROLE_OPTIONS.values(),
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
    "layout": ("contest", "columns", *_ROLE_OPTIONS.values(), "merge", "voter_traits"),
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

    def read(self, visit: Visit) -> None:
        """Open the file. If that fails, the election that is open stays open."""
        call = partial(read_with_outline, self.data, **self.options)
        try:
            is_quick = len(self.data) <= _QUICK_TO_READ and not self.data.startswith(_PACKED)
            reading = call() if is_quick else jobs.FILES.run(call)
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

    def assign(self, visit: Visit, column: str, role: Role) -> None:
        """Give a column a role, and keep those that the others have."""
        shown = {name: one.role for name, one in self.outline.roles.items()}
        if {shown.get(column), role} == {"trait", "ignored"}:
            others = [name for name in self.traits if name != column]
            self.keep_traits(visit, [*others, column] if role == "trait" else others)
            return
        roles = shown | {column: role}
        if role == "trait" or self.options.get("voter_traits"):
            self.options["voter_traits"] = [name for name in roles if roles[name] == "trait"] or [NONE]
        settled = self.outline.options
        is_long = settled.layout == "long"
        if role in _ROLE_OPTIONS or (is_long and role in _LONG_ROLES):  # Only one column has it.
            for name in (name for name in shown if name != column and shown[name] == role):
                roles[name] = shown[column] if is_long and shown[column] in _LONG_ROLES else "ignored"
        if is_long:
            votes = [name for wanted in _LONG_ROLES for name in roles if roles[name] == wanted]
        else:
            votes = [name for name in self.outline.columns if roles.get(name) in ("votes", "unsure")]
        self.options |= {"layout": settled.layout, "columns": votes or None, "merge": None}
        self.options["higher_is_better"] = settled.higher_is_better  # Fewer columns leave gaps in the ranks.
        if "contest" not in roles.values():
            self.options["contest"] = None
        for one, option in _ROLE_OPTIONS.items():
            is_changed = one in (role, shown.get(column))
            holder = next((name for name in roles if roles[name] == one), "")
            self.options[option] = holder if is_changed else getattr(settled, option)
        self.read(visit)
        if self.error and not self.outline.roles:  # The roles stay as set until they make sense together.
            self.outline.roles = {name: Column(one) for name, one in roles.items()}
