"""The ballots that a report's heatmaps draw, each stored once however many settings show it."""

from collections.abc import Sequence
from typing import Any

from clones.drawing.heatmap import heatmap_rows
from clones.drawing.labels import short_labels
from clones.drawing.rows import about_places_left_out, is_crowd, places_in_use, row_label
from clones.election import Election
from clones.kinds import Kind, intruders
from clones.words import shortened

_MOST_PLACES = 250
_MOST_STORED_WHOLE = 60  # With so few candidates, a group among the unranked can be drawn together.
_LABEL_WIDTHS = (3, 4, 6, 9, 13, 20)


class Sheets:
    """A sheet is the rows of one heatmap, with each group's number of intruders in each row."""

    def __init__(self, election: Election) -> None:
        self._election = election
        self._width = min(places_in_use(election), _MOST_PLACES)
        self._ballots: dict[int, int] = {}
        self._numbers: dict[object, int] = {}
        self._sheets: list[dict[str, Any]] = []

    def number(self, kind: Kind, groups: Sequence[tuple[str, ...]]) -> int:
        """Where the sheet for these groups is in `stored`."""
        election = self._election
        key = tuple((group, kind.allowed_span(election, len(group))) for group in groups), kind.shares_voters
        if key not in self._numbers:
            self._numbers[key] = len(self._sheets)
            self._sheets.append(self._sheet(kind, groups))
        return self._numbers[key]

    def closer(self, kind: Kind, group: tuple[str, ...]) -> int | None:
        """A crowd is sorted afresh for a picked group. Other rows stay where they are."""
        return self.number(kind.for_one_set(), [group]) if is_crowd(self._election) else None

    def _sheet(self, kind: Kind, groups: Sequence[tuple[str, ...]]) -> dict[str, Any]:
        election = self._election
        rows = heatmap_rows(election, kind, groups, self._width)
        some = "Only those who rank a member are drawn." * (rows.num_voters < election.num_voters)
        return {
            "rows": [self._ballots.setdefault(b, len(self._ballots)) for b in rows.ballots.tolist()],
            "heights": [float(f"{height:.3g}") for height in rows.heights.tolist()],
            "note": f"{rows.note} {some}".strip(),
            "intruders": [intruders(election, election.indices(g))[rows.ballots].tolist() for g in groups],
        }

    def stored(self) -> dict[str, Any]:
        election, m = self._election, self._election.num_candidates
        cut = f"Only the first {self._width} places are drawn." * (self._width < places_in_use(election))
        return {
            "names": [shortened(name, 60) for name in election.candidates],
            "labels": {width: short_labels(election, width) for width in _LABEL_WIDTHS},
            "voter": election.about.voter.one,
            "width": self._width,
            "note": cut or about_places_left_out(election),
            "ballots": [
                self._ballot(b, m if m <= _MOST_STORED_WHOLE else self._width) for b in self._ballots
            ],
            "sheets": self._sheets,
        }

    def _ballot(self, row: int, length: int) -> dict[str, Any]:
        election = self._election
        order = election.order[row, :length]
        ballot = {
            "label": row_label(election, row),
            "order": order.tolist(),
            "ranked": int(election.num_ranked[row]),
        }
        if election.has_ties:
            ballot |= {
                "first": election.first[row, order].tolist(),
                "last": election.last[row, order].tolist(),
            }
        return ballot
