"""From a crowd's ballots to a row for each candidate."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from clones.drawing.crowd import voter_columns
from clones.drawing.crowd.candidate_rows import CandidateRows, Row, Section
from clones.drawing.crowd.choices import accepting, are_short
from clones.drawing.crowd.voter_columns import VoterColumns
from clones.drawing.palette import COLOURS, GREY
from clones.drawing.scene import Colouring, Homes
from clones.election import Array, Election
from clones.words import letters, percent

_MOST_BESIDE_SETS = 5  # So many of the other candidates are drawn, to show what popular means here.
_MOST_ROWS = 60
_MOST_ALONG_LINE = 20  # Among more rows than this, groups that kept their places on the line would be lost.
_FAINT = 0.35  # What a voter who chose only part of a clone adds to a cell's strength.


def row_scene(election: Election, colouring: Colouring) -> CandidateRows:
    draft = _Draft(election, colouring)
    sections, deed = list(draft.sections()), "Put first by" if draft.counts_firsts else "Chosen by"
    is_sorted = draft.homes.count > 0 and not (draft.focus or colouring.trait)
    return CandidateRows(sections, draft.by.columns, draft.by.title, deed, draft.key(sections), is_sorted)


class _Draft:
    """Arrays by `[set, ballot]` have an extra last row for the candidates who stand alone."""

    def __init__(self, election: Election, colouring: Colouring) -> None:
        if colouring.focus in dict(colouring.groups):
            colouring = colouring.within(colouring.focus or frozenset())
        self.election, self.colouring = election, colouring
        sets = [group for group, _ in colouring.groups]
        self.homes = homes = Homes(election, sets, may_nest=colouring.kind is None)
        is_picked = colouring.focus in sets or (len(sets) == 1 and colouring.kind is not None)
        self.focus = homes.members[homes.outermost[0]] if is_picked else []
        self.counts_firsts = not election.is_approval and bool(colouring.trait or not are_short(election))
        self.chosen = election.first == 0 if self.counts_firsts else election.chosen
        self.deed = "put first" if self.counts_firsts else "chose"
        self.totals = np.array([election.counts[column].sum() for column in self.chosen.T])
        self.num_chosen = np.zeros((homes.count + 1, election.num_ballots), np.int16)
        for number, members in enumerate(homes.members):
            self.num_chosen[number] = self.chosen.T[members].sum(axis=0)
        needed = [*(len(group) if colouring.kind else 2 for group in sets), 1]
        self.is_strong = self.num_chosen >= np.array(needed)[:, None]
        if colouring.kind and not election.is_approval:
            for number, members in enumerate(homes.members):
                self.is_strong[number] &= accepting(election, colouring.kind, members)
        self.popular: list[int] = np.argsort(-self.totals, kind="stable").tolist()
        self.follows_line = (
            0 < len(colouring.order) <= (_MOST_ALONG_LINE if sets else _MOST_ROWS) and not self.focus
        )
        self.by = self._columns()
        self.sizes = np.array([column.voters for column in self.by.columns])

    def _columns(self) -> VoterColumns:
        election, colouring = self.election, self.colouring
        if colouring.trait:
            return voter_columns.by_segment(election, colouring.trait)
        if self.focus:
            members = sorted(self.focus, key=self.popular.index)
            return voter_columns.by_members(election, members, self.chosen, self.deed)
        if self.follows_line:
            return voter_columns.along_line(election, colouring.order, self.chosen)
        if self.homes.count:
            return voter_columns.by_sets(election, colouring, self.homes, self.num_chosen, self.deed)
        return voter_columns.by_favourite(election, self._plain_rows(), self.chosen, self.deed)

    def _plain_rows(self) -> list[int]:
        first, last = (self.election.is_approval and self.colouring.positions) or (1, _MOST_ROWS)
        return self.popular[first - 1 : last]

    def sections(self) -> Iterator[Section]:
        homes, colouring = self.homes, self.colouring
        if self.follows_line:
            yield from self._along_line()
        elif not homes.count:
            yield Section(self._rows(self._plain_rows()), COLOURS[0])
        else:
            for number in range(homes.count):
                yield self._section(number, [c for c in self.popular if homes.inner[c] == number])
            others = [c for c in self.popular if homes.inner[c] == homes.count]
            if others and not colouring.trait:
                shown = others[:_MOST_BESIDE_SETS]
                title = "The others" if self.focus else f"In no {colouring.set_noun.one}"
                cut = f": the {len(shown)} most chosen of {len(others):,}" if shown != others else ""
                yield Section(self._rows(shown), GREY, title + cut)

    def _along_line(self) -> Iterator[Section]:
        homes, headed = self.homes, set[int]()
        for home, run in groupby(self.colouring.order, lambda c: int(homes.inner[c])):
            own = list(run)
            if home == homes.count:
                yield Section(self._rows(own), GREY if homes.count else COLOURS[0])
                continue
            if (outer := int(homes.outer[own[0]])) not in (home, *headed):
                yield self._section(outer, [])
            section = self._section(home, own)
            yield section._replace(title="") if home in headed else section
            headed |= {home, outer}

    def _section(self, number: int, candidates: Sequence[int]) -> Section:
        colouring, (group, colour) = self.colouring, self.colouring.groups[number]
        is_numbered = number in self.homes.outermost and any(column.colour for column in self.by.columns)
        label = letters(self.homes.outermost.index(number)) if is_numbered else ""
        members, depth = tuple(self.homes.members[number]), self.homes.depths[number]
        is_bloc = any(other < group for other, _ in colouring.groups)
        backers = percent(self.election.counts @ (self.num_chosen[number] > 0) / self.election.num_voters)
        title = f"{'Bloc' if is_bloc else colouring.set_noun.one.capitalize()} of {len(members):,}"
        title += f" ({backers} {self.deed} one or more)"
        if depth:
            title = f"Within it, these {len(members):,}"
            colour = colouring.groups[self.homes.outer[members[0]]][1]
        framed = dict(colouring.framed).get(group)
        return Section(
            self._rows(candidates), colour, "" if colouring.trait else title, members, depth, label, framed
        )

    def _rows(self, candidates: Sequence[int]) -> list[Row]:
        counted = [self._counts(candidate) for candidate in candidates]
        shares = [
            (strong + _FAINT * (chosen - strong) if self.colouring.kind else chosen) / self.sizes
            for chosen, strong in counted
        ]
        # Segments differ far less than sorted voters do, so there each group's colour is stretched.
        full = max([1e-9, *(share.max() for share in shares)]) if self.colouring.trait else 1
        return [
            Row(
                candidate,
                chosen.tolist(),
                (share / full).round(2).tolist(),
                int(strong.sum()),
                percent(self.totals[candidate] / self.election.num_voters),
            )
            for candidate, (chosen, strong), share in zip(candidates, counted, shares, strict=True)
        ]

    def _counts(self, candidate: int) -> tuple[Array, Array]:
        """In each column, those who chose it, and those who did so with the others of its set."""
        marked, home = self.chosen[:, candidate], self.homes.outer[candidate]
        chosen = self.by.voters_of(marked)
        if home == self.homes.count or not self._can_choose_several:
            return chosen, chosen
        return chosen, self.by.voters_of(marked & self.is_strong[home])

    @property
    def _can_choose_several(self) -> bool:
        return self.election.is_approval or not self.colouring.trait

    def key(self, sections: Sequence[Section]) -> list[str]:
        election, colouring, count = self.election, self.colouring, self.homes.count
        noun, voter = election.about.candidate, election.about.voter
        deed = f"chose that {noun.one}{'' if election.is_approval else ', at any place on the ballot'}"
        if self.counts_firsts:
            deed = f"put that {noun.one} first, alone or tied"
        company = f"the whole {colouring.set_noun.one}" if colouring.kind else "another of its group"
        if colouring.kind and not election.is_approval:
            company += ", and ranked it as the setting asks"
        drawn = sum(len(section.rows) for section in sections)
        agree = 0
        if election.is_approval and colouring.kind and colouring.kind.shares_voters and count > 1:
            agree = int(election.counts @ (self.is_strong | (self.num_chosen == 0)).all(axis=0))
        said = [
            (
                True,
                f"A cell shows the percentage of its column's {voter.many} who {deed}.",
            ),
            (count and self._can_choose_several, f"In a bar, the strong part also chose {company}."),
            (count and colouring.kind, "The others add only a faint colour to its cells."),
            (self.by.key, self.by.key),
            (any(section.depth for section in sections), "A bloc is a group with smaller ones inside it."),
            (colouring.trait, "Each group's colour is full at its own highest cell."),
            (colouring.framed, "A frame marks a segment that holds over half of a group's backers."),
            (
                not count and drawn < election.num_candidates,
                f"Shown: {drawn:,} of the {noun.count(election.num_candidates)}.",
            ),
            (agree, f"{voter.count(agree)} chose all or none of every clone."),
        ]
        return [sentence for applies, sentence in said if applies]
