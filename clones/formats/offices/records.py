"""What the vendors' readers share: files to read, and contests that collect their ballots' marks."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from clones.election import MAX_CANDIDATES, Election, check_size
from clones.errors import InputError, whole_number
from clones.formats.candidate_traits import with_parties
from clones.formats.marks import OVERVOTE, SKIP
from clones.formats.names import declared, tidy
from clones.formats.outline import Outline
from clones.formats.seats import with_seats
from clones.formats.tally import Tally
from clones.formats.text import quoted
from clones.formats.voter_traits import Roll
from clones.words import counted

WRITE_IN = "Write-in"


@dataclass(frozen=True)
class Files:
    names: list[str]
    read: Callable[[str], bytes]

    def ending_in(self, *endings: str) -> list[str]:
        """A lone file has no name, and counts whatever the ending."""
        return [name for name in self.names if not name or name.lower().endswith(endings)]


def called(name: str) -> str:
    return quoted(name) if name else "The file"


@contextmanager
def expecting(what: str) -> Iterator[None]:
    """Refuse a document that lacks a field of its format, or has something else in its place."""
    try:
        yield
    except KeyError as error:
        raise InputError(f"{what} lacks {quoted(str(error.args[0]))}.") from None
    except InputError as error:
        raise InputError(f"{what}: {error}") from None
    except (TypeError, AttributeError, IndexError, ValueError, OverflowError):
        raise InputError(f"{what} is not laid out as its format requires.") from None


@dataclass
class Contest:
    title: str
    seats: str = ""
    """As the export states them."""
    names: dict[Hashable, str] = field(default_factory=dict)
    """The candidates, by the ids that marks give."""
    parties: dict[Hashable, str] = field(default_factory=dict)
    """Their parties, by the same ids, where the export has them."""
    write_ins: set[Hashable] = field(default_factory=set)
    """Those of the ids that are only lines to write on. They are left out unless marked."""
    ballots: dict[tuple[tuple[int, Hashable], ...], int] = field(default_factory=dict)
    """The different ballots, each with its number in `roll`."""
    roll: Roll = field(default_factory=lambda: Roll(["precinct", "voting method"]))
    unclear_marks: int = 0
    adjudicated: int = 0
    invalid_ballots: int = 0
    superseded_ballots: int = 0

    def add(self, marks: Iterable[tuple[object, Hashable]], precinct: str = "", method: str = "") -> None:
        """Add a ballot, as pairs of a rank and a candidate's id."""
        ballot = tuple((whole_number(rank, "A rank", 1, MAX_CANDIDATES), key) for rank, key in marks)
        if strangers := [key for _, key in ballot if key not in self.names]:
            raise InputError(f"{quoted(str(strangers[0]))} is no candidate for {quoted(self.title)}.")
        self.roll.add(self.ballots.setdefault(ballot, len(self.ballots)), (precinct, method))
        check_size(len(self.names), len(self.ballots))

    @property
    def is_ranked(self) -> bool:
        return any(rank > 1 for ballot in self.ballots for rank, _ in ballot)

    def election(self, notes: list[str], outline: Outline) -> Election:
        marked = {key for ballot in self.ballots for _, key in ballot}
        standing = [key for key in self.names if key in marked or key not in self.write_ins]
        columns = {key: column for column, key in enumerate(standing)}
        tally = Tally(len(standing), outline.options.at_overvote)
        keys = []
        for ballot, count in zip(self.ballots, self.roll.voters(), strict=True):
            ranks: dict[int, set[int]] = {}
            for rank, key in ballot:
                ranks.setdefault(rank, set()).add(columns[key])
            marks = []
            for rank in sorted(ranks):
                if rank > 1 and rank - 1 not in ranks:
                    marks.append([SKIP])
                marks.append(list(ranks[rank]) if len(ranks[rank]) == 1 else [OVERVOTE])
            keys.append(tally.add_marks(count, marks))
        if self.adjudicated:
            notes.append(f"Read {counted(self.adjudicated, 'ballot')} as adjudicated, not as first scanned.")
        if self.unclear_marks:
            notes.append(f"Ignored {counted(self.unclear_marks, 'mark')} that the export calls unclear.")
        if self.invalid_ballots:
            notes.append(
                f"Left out {counted(self.invalid_ballots, 'ballot')} on which the export calls "
                "this contest invalid."
            )
        if self.superseded_ballots:
            ballots = counted(self.superseded_ballots, "ballot")
            notes.append(f"Left out {ballots} of which the export has no current version.")
        names = declared((tidy(self.names[key]) for key in standing), notes)
        records = self.roll.records(tally.rows(keys), outline)
        election = with_seats(tally.election(names, notes, self.title, records=records), self.seats)
        return with_parties(election, [self.parties.get(key, "") for key in standing])
