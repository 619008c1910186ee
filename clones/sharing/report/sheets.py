"""The ballots that a report's heatmaps draw, each stored once however many settings show it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from clones.drawing.approvals import Arrangement
from clones.drawing.heatmap import heatmap_rows
from clones.drawing.labels import short_labels
from clones.drawing.rows import Rows, about_places_left_out, is_crowd, places_in_use, row_label
from clones.election import Election
from clones.kinds import Kind, intruders
from clones.words import shortened, told_apart

_MOST_COLUMNS = 250
_MOST_STORED_WHOLE = 60  # With so few candidates, a group among the unranked can be drawn together.
_HEADING_WIDTH = 22
_LABEL_WIDTHS = (3, 4, 6, 9, 13, 20)


Stored = dict[str, Any]
Groups = Sequence[tuple[str, ...]]


def sheets_for(election: Election) -> "Sheets":
    return _ApprovalSheets(election) if election.is_approval else _RankingSheets(election)


class Sheets(ABC):
    """A sheet is the rows of one heatmap, and what else its groups decide."""

    def __init__(self, election: Election) -> None:
        self.election = election
        self.width = min(places_in_use(election), _MOST_COLUMNS)
        self._ballots: dict[int, int] = {}
        self._numbers: dict[object, int] = {}
        self._sheets: list[Stored] = []

    def number(self, kind: Kind, groups: Groups) -> int:
        """Where the sheet for these groups is in `stored`."""
        election = self.election
        key = tuple((group, kind.allowed_span(election, len(group))) for group in groups), kind.shares_voters
        if key not in self._numbers:
            rows, more = self._sheet(kind, groups)
            some = f"Only those who {'chose' if election.is_approval else 'rank'} a member are drawn."
            self._numbers[key] = len(self._sheets)
            self._sheets.append(
                {
                    "rows": [self._ballots.setdefault(b, len(self._ballots)) for b in rows.ballots.tolist()],
                    "heights": [float(f"{height:.3g}") for height in rows.heights.tolist()],
                    "note": rows.note + f" {some}" * (rows.num_voters < election.num_voters),
                    **more,
                }
            )
        return self._numbers[key]

    def closer(self, kind: Kind, group: tuple[str, ...]) -> int | None:
        """A crowd is sorted afresh for a picked group. Other rows stay where they are."""
        return self.number(kind.for_one_set(), [group]) if is_crowd(self.election) else None

    def stored(self) -> Stored:
        election = self.election
        cut = f"Only the first {self.width} columns are drawn." * (self.width < places_in_use(election))
        return {
            "isApproval": election.is_approval,
            "names": [shortened(name, 120) for name in election.candidates],
            "voter": election.about.voter.one,
            "width": self.width,
            "note": cut or about_places_left_out(election),
            "ballots": [{"label": row_label(election, row), **self._ballot(row)} for row in self._ballots],
            "sheets": self._sheets,
            **self._labels(),
        }

    @abstractmethod
    def _sheet(self, kind: Kind, groups: Groups) -> tuple[Rows, Stored]: ...

    @abstractmethod
    def _ballot(self, row: int) -> Stored: ...

    @abstractmethod
    def _labels(self) -> Stored: ...


class _RankingSheets(Sheets):
    def _sheet(self, kind: Kind, groups: Groups) -> tuple[Rows, Stored]:
        election = self.election
        rows = heatmap_rows(election, kind, groups, self.width)
        between = [intruders(election, election.indices(group))[rows.ballots].tolist() for group in groups]
        return rows, {"intruders": between}

    def _ballot(self, row: int) -> Stored:
        election, m = self.election, self.election.num_candidates
        order = election.order[row, : m if m <= _MOST_STORED_WHOLE else self.width]
        ballot = {"order": order.tolist(), "ranked": int(election.num_ranked[row])}
        if election.has_ties:
            ballot["first"] = election.first[row, order].tolist()
            ballot["last"] = election.last[row, order].tolist()
        return ballot

    def _labels(self) -> Stored:
        return {"labels": {width: short_labels(self.election, width) for width in _LABEL_WIDTHS}}


class _ApprovalSheets(Sheets):
    def _sheet(self, kind: Kind, groups: Groups) -> tuple[Rows, Stored]:
        arranged = Arrangement(self.election, [frozenset(group) for group in groups])
        rows, _ = arranged.rows(self.width, kind.shares_voters)
        return rows, {"columns": arranged.columns[: self.width].tolist()}

    def _ballot(self, row: int) -> Stored:
        return {"chosen": self.election.chosen[row].nonzero()[0].tolist()}

    def _labels(self) -> Stored:
        return {"headings": told_apart(self.election.candidates, _HEADING_WIDTH)}
