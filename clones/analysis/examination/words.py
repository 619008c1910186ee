"""The verdict on a chosen set, in plain text."""

import numpy as np

from clones.analysis import sentences
from clones.analysis.examination import approval_words
from clones.analysis.examination.answer import ApprovalExamination, Examination
from clones.analysis.lookalikes.names import name_of
from clones.analysis.lookalikes.verdicts import verdict
from clones.analysis.lookalikes.words import beside_popularity
from clones.election import row_chunks
from clones.kinds import Kind
from clones.lookalikes import compare, rule
from clones.words import counted, listed, shortened


def headline(found: Examination, kind: Kind) -> str:
    name, election = name_of(found.election, found.members), found.election
    if len(found.members) == 1:
        return f"{name} alone is always a clone: pick another {election.about.candidate.one}"
    (compared,) = compare(election, kind, [found.members])
    clones = "perfect clones" if found.support[0] == election.num_voters else "clones at this setting"
    said = verdict(election, compared)
    if not found.is_clone(kind):
        return (
            f"{name} are not clones here, though {said}"
            if compared.is_striking
            else f"{name} are not clones at this setting"
        )
    if compared.is_striking:
        return f"{name} are {clones}, and {said}"
    doubt = "we cannot tell if they are alike" if compared.reason == rule.TOO_FEW else f"are {said}"
    return f"{name} meet the definition, but {doubt}"


def reason(found: Examination, kind: Kind) -> str:
    election, size = found.election, len(found.members)
    if size == 1:
        return ""
    b = kind.largest(election)
    too_many = f" A clone may hold at most {b:,} (b), and these are {size:,}." if size > b else ""
    if isinstance(found, ApprovalExamination):
        return approval_words.reason(found, kind) + too_many
    voters, needed = found.accepting(kind), kind.voters_needed(election)
    how = sentences.closeness(found.allowed(kind))
    need = f"{'all' if needed == election.num_voters > 1 else f'{needed:,}'} must agree"
    words = f"They are ranked {how} by {sentences.share_of_voters(election, voters)}"
    words += f", {'and' if voters >= needed else 'but'} {need}."
    return f"{words}{too_many} {beside_popularity(election, *compare(election, kind, [found.members]))}"


def who_breaks(found: Examination, kind: Kind) -> tuple[str, str]:
    """A headline, and a line that names the usual intruders."""
    if isinstance(found, ApprovalExamination):
        return approval_words.who_breaks(found)
    election, allowed = found.election, found.allowed(kind)
    voters = election.num_voters - found.accepting(kind)
    if not voters:
        return f"No {election.about.voter.one} breaks them up", ""
    members = election.indices(found.members)
    rows = np.flatnonzero(found.intruders > allowed)
    tally, silent = np.zeros(election.num_candidates, np.int64), 0
    for chunk in row_chunks(len(rows), election.num_candidates):
        first, counts = election.first[rows[chunk]], election.counts[rows[chunk]]
        top, bottom = first[:, members].min(axis=1), first[:, members].max(axis=1)
        # A candidate whom the voter left unranked was put nowhere, and so is not to blame.
        is_ranked = first < election.num_ranked[rows[chunk], None]
        tally += counts @ (is_ranked & (first >= top[:, None]) & (first <= bottom[:, None]))
        silent += int(counts @ (bottom >= election.num_ranked[rows[chunk]]))
    tally[members] = 0
    usual = [
        f"{shortened(election.candidates[c], 40)} (for {tally[c]:,})"
        for c in np.argsort(-tally, kind="stable")[:3].tolist()
        if tally[c]
    ]
    share = sentences.share_of_voters(election, voters)
    how = f", with more than {counted(allowed, 'intruder')}" if allowed else ""
    line = f"Intruding most often: {listed(usual)}." if usual else "No ranked candidate is among them."
    if silent:
        line += (
            f" A member is unranked for {silent:,} of them, and so tied with all the others left unranked."
        )
    return f"{share[0].upper()}{share[1:]} {'breaks' if voters == 1 else 'break'} them up{how}", line
