"""Taking the one proposal that explains a table, or asking where several do."""

from dataclasses import replace

from clones.election import Election
from clones.errors import InputError
from clones.formats.candidate_table import trait_under
from clones.formats.choices import choose_contest
from clones.formats.options import LAYOUTS
from clones.formats.outline import AmbiguousInput, Column
from clones.formats.tables.choosing import blocks, check, contests, naming
from clones.formats.tables.columns.headings import is_aside, question_and_item
from clones.formats.tables.columns.numbers import refuse_errors
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import PROPOSERS, candidate_rows, mark_columns, one_column
from clones.formats.tables.layouts.proposal import CLEAR_LEAN, Evidence, Proposal
from clones.formats.tables.votes import voters
from clones.formats.text import quoted
from clones.words import counted

_FEW_CELLS = 100_000
_MOST_PROPOSALS = 1000
_MOST_RIVALS_TRIED = 3  # Each is read in full, to see whether they agree.
_MOST_CHOICES, _MOST_SINGLED_OUT = 12, 4  # Nobody would read a longer list.


def read(table: Table) -> Election:
    given = table.options.layout
    parts = _unbeaten(_proposals(table))
    if not given and parts[0][0].evidence == Evidence.FAINT:
        raise _ask_about_layout("Found no rankings that are plainly such. Read it anyway?", parts[0])
    table, proposal = _one_contest(table, parts)
    _cast(table, proposal)
    if proposal.doubts:
        raise _ask_about_columns(table, proposal)
    naming.settle(table, proposal)
    table.outline.settle(layout=proposal.layout, columns=table.named(proposal.votes))
    voters.settle(table, proposal)
    _cast(table, proposal)
    earlier = len(table.notes)
    election = proposal.read(table, proposal)
    # Only now is it known which of the other columns gave segments.
    for name in election.voter_traits:
        if table.outline.roles[name].role == "ignored":
            table.outline.roles[name] = Column("trait")
    election.notes = (*election.notes[:earlier], *_note_on_ignored(table), *election.notes[earlier:])
    check.review(table, proposal, election)
    return election


def _proposals(table: Table) -> list[Proposal]:
    given = table.options.layout
    proposers = [PROPOSERS[given]] if given else PROPOSERS.values()
    found = [
        one
        for propose in proposers
        for one in propose(table)
        if (one.layout == given if given else one.evidence)
    ]
    found = _without_other_boxes(table, _without_misread_ticks(table, found))
    if not given and not any(one.evidence > Evidence.FAINT for one in found):
        _refuse_errors(table, table.pool)
    if not found:
        raise InputError(
            f"Found no rankings or ticks in the columns {table.listed(table.pool)}. If they are there, "
            + ("set the option columns." if given else "set the options layout and columns, or separator.")
        )
    return found[:_MOST_PROPOSALS]


def _without_misread_ticks(table: Table, found: list[Proposal]) -> list[Proposal]:
    """Drop proposals that take ticked boxes for scores or names.

    Zeros and ones could be scores, and "x" could be a name. But only ticks explain why the cells hold nothing
    else.
    """
    ticked = {at for one in found if one.approves and one.evidence > Evidence.FAINT for at in one.votes}
    asides = {at for at in table.pool if ticked and table.headings[at] and is_aside(table.headings[at])}
    return [
        one
        for one in found
        if one.approves
        or one.layout == mark_columns.LAYOUT
        or (one.layout == one_column.LAYOUT and one.evidence == Evidence.STATED)
        or ticked.isdisjoint(one.votes)
        or set(one.sure) - ticked - asides
    ]


def _without_other_boxes(table: Table, found: list[Proposal]) -> list[Proposal]:
    """What is left of a question beside its grid, such as the text of an Other box, is no contest."""
    grids = [one for one in found if one.title and len(one.votes) > 1]
    grids = [one for one in grids if len({table.questions[at] for at in one.votes}) == 1]
    asked = {table.questions[one.votes[0]] for one in grids} - {""}
    taken = {at for one in grids for at in one.votes}
    spare = {at for at in table.pool if table.questions[at] in asked} - taken
    return [one for one in found if one.evidence >= Evidence.RANKS or not spare.issuperset(one.votes)]


def _unbeaten(proposals: list[Proposal]) -> list[list[Proposal]]:
    """Group the proposals that compete for the same columns, and keep those that no rival clearly beats.

    Each group is one *part* of the table. The part with the strongest evidence comes first.
    """
    parts: list[list[Proposal]] = []
    for one in sorted(proposals, key=lambda one: (-one.evidence, one.lean is None, -(one.lean or 0))):
        part = next((part for part in parts if _compete(part[0], one)), None)
        if part is None:
            parts.append([one])
        elif not _beats(part[0], one):
            part.append(one)
    return parts


def _compete(one: Proposal, other: Proposal) -> bool:
    return one.takes_all or other.takes_all or not set(one.votes).isdisjoint(other.votes)


def _beats(one: Proposal, other: Proposal) -> bool:
    if one.evidence != other.evidence:
        return one.evidence > other.evidence
    return one.lean is not None and other.lean is not None and one.lean - other.lean >= CLEAR_LEAN


def _one_contest(table: Table, parts: list[list[Proposal]]) -> tuple[Table, Proposal]:
    """The rows and the reading of the contest that is wanted."""
    parts, rivals = _on_offer(table, parts)
    offers = []
    for part in parts:
        proposal = _one_proposal(table, part) if len(parts) == 1 else part[0]
        offers += [(offer, part) for offer in contests.within(table, proposal)]
    if whole := contests.across_groups(table, [part[0] for part in parts]):
        offers.append((whole, [whole.proposal]))
    plain = [at for at, (_, part) in enumerate(offers) if part in rivals]
    if len(offers) == 1 and (table.chosen or table.options.contest is None):
        offer, part = offers[0]
    else:
        _cast(table, *(offer.proposal for offer, _ in offers))
        titles = [offer.title for offer, _ in offers]
        offer, part = offers[choose_contest(titles, table.outline, plain[0] if len(plain) == 1 else None)]
        table.title = ": ".join(filter(None, [table.title, offer.title if len(offers) > 1 else ""]))
    proposal = offer.proposal if len(parts) == 1 or len(part) == 1 else _one_proposal(table, part)
    for other, _ in offers:
        proposal.elsewhere |= dict.fromkeys(set(other.proposal.votes) - set(proposal.votes), other.title)
    return table if offer.rows is None else table.only(offer.rows()), proposal


def _on_offer(table: Table, parts: list[list[Proposal]]) -> tuple[list[list[Proposal]], list[list[Proposal]]]:
    """Return the parts of the table to offer as contests, and those of them that are serious rivals.

    Every question of a survey is offered, and stray columns of numbers are not. The part with the strongest
    evidence is taken without asking only if no other has as much evidence, or holds more answers.
    """
    best = parts[0][0]
    needed, size = min(best.evidence, Evidence.RANKS), blocks.answers(table, best)
    offered = [part for part in parts if part[0].evidence >= needed or part[0].title]
    if not (table.chosen or best.takes_all):
        for block in blocks.unexplained(table, (part[0] for part in offered)):
            ticks = (part for part in parts if part[0].approves and _compete(part[0], block))
            part = next(ticks, [block])
            if blocks.answers(table, part[0]) > size and part not in offered:
                offered.append(part)
    rivals = [
        part
        for part in offered
        if part[0].evidence >= needed
        or _are_peers(table, best, part[0])
        or blocks.answers(table, part[0]) > size
    ]
    return sorted(offered, key=lambda part: min(part[0].votes)), rivals


def _are_peers(table: Table, scores: Proposal, ticks: Proposal) -> bool:
    """Say whether `ticks` approves the same candidates that `scores` rates.

    The ticks are then a second way of voting, and not just yes-or-no facts about the voter.
    """
    one, other = (
        {table.items.get(at) or question_and_item(table.headings[at])[1] for at in proposal.votes}
        for proposal in (scores, ticks)
    )
    return ticks.approves and one == other and (scores.evidence == Evidence.NUMBERS or bool(table.items))


def _one_proposal(table: Table, rivals: list[Proposal]) -> Proposal:
    # If the caller has listed the columns in the order of one proposal, that settles it against its rivals of
    # the same layout.
    as_stated = {rival.layout: rival for rival in rivals if rival.votes == table.chosen}
    rivals = [rival for rival in rivals if as_stated.get(rival.layout, rival) is rival]
    if len(rivals) == 1 or _give_the_same(table, rivals):
        return rivals[0]
    _refuse_errors(table, sorted(set.intersection(*(set(rival.votes) for rival in rivals))))
    layouts = {rival.layout for rival in rivals}
    if layouts in ({"candidate-columns", "candidate-rows"}, {"tick-columns", "tick-rows"}):
        raise _ask_about_layout("Are the candidates in the columns or in the rows?", rivals)
    if len(layouts) > 1:
        raise _ask_about_layout("The table can be read in several ways. Which is meant?", rivals)
    _cast(table, rivals[0])
    choices = {
        table.named(rival.votes): rival.words or table.listed(rival.votes) for rival in rivals[:_MOST_CHOICES]
    }
    raise AmbiguousInput("The columns can be read in several ways. Which is meant?", "columns", choices)


def _refuse_errors(table: Table, columns: list[int]) -> None:
    """Refuse a spreadsheet error such as #REF! in these columns.

    An error may be why the layout is unclear, so reporting it helps more than asking about the layout.
    """
    if table.errors and columns:
        refuse_errors(table, table.codes[:, columns], lambda row, at: table.place(row, columns[at]))


def _give_the_same(table: Table, rivals: list[Proposal]) -> bool:
    if (
        table.codes.size > _FEW_CELLS
        or len(rivals) > _MOST_RIVALS_TRIED
        or any(rival.doubts for rival in rivals)
    ):
        return False
    elections = []
    for rival in rivals:
        trial, proposal = table.trial(), replace(rival, roles=dict(rival.roles))
        try:
            voters.settle(trial, proposal)
            elections.append(proposal.read(trial, proposal))
        except InputError:
            return False
    return all(election == elections[0] for election in elections)


def _ask_about_layout(question: str, rivals: list[Proposal]) -> AmbiguousInput:
    return AmbiguousInput(question, "layout", {rival.layout: LAYOUTS[rival.layout] for rival in rivals})


def _ask_about_columns(table: Table, proposal: Proposal) -> AmbiguousInput:
    table.outline.settle(layout=proposal.layout)
    doubts = sorted(proposal.doubts)
    sure = proposal.sure
    choices = {table.named(sure): f"no, leave out {table.listed(doubts, 4)}"}
    for at in doubts if 1 < len(doubts) <= _MOST_SINGLED_OUT else ():
        kept = [one for one in proposal.votes if one == at or one in sure]
        choices[table.named(kept)] = f"only {quoted(table.names[at])} does"
    choices[table.named(proposal.votes)] = f"yes, count {table.listed(doubts, 4)}"
    subject = f"Do {table.listed(doubts, 4)}" if len(doubts) > 1 else f"Does {table.listed(doubts)}"
    reason = f"{quoted(table.names[doubts[0]]) if len(doubts) > 1 else 'It'} {proposal.doubts[doubts[0]]}."
    return AmbiguousInput(f"{subject} hold votes? {reason}", "columns", choices)


def _cast(table: Table, *proposals: Proposal) -> None:
    """Give every column its role in the outline."""
    roles = {at: Column("ignored", _why_ignored(table, at)) for at in table.present}
    for proposal in proposals:
        roles |= {at: Column("ignored", reason) for at, reason in proposal.left_out.items()}
        roles |= {
            at: Column("ignored", f"belongs to {quoted(one)}") for at, one in proposal.elsewhere.items()
        }
    for proposal in proposals:
        roles |= dict.fromkeys(proposal.votes, Column("votes"))
        roles |= {at: Column(role) for at, role in proposal.roles.items()}
        roles |= {at: Column("unsure", reason) for at, reason in proposal.doubts.items()}
    table.outline.roles = {table.names[at]: role for at, role in sorted(roles.items())}


def _why_ignored(table: Table, column: int) -> str:
    different = len(set(table.sample.columns[column]))
    if not table.has_cells[column]:
        return "is empty"
    if table.chosen:
        return "is not among the chosen columns"
    if different == 1:
        return "is the same on every row"
    if table.sample.is_serial(column):
        return "numbers the rows"
    return "differs on every row" if different == len(table.sample.codes) else "holds no votes"


def _note_on_ignored(table: Table) -> list[str]:
    ignored = [at for at in table.present if table.outline.roles[table.names[at]].role == "ignored"]
    if table.outline.options.layout == candidate_rows.LAYOUT:
        ignored = [at for at in ignored if not trait_under(table.headings[at])]
    return [f"Ignored {counted(len(ignored), 'column')}: {table.listed(ignored)}."] if ignored else []
