"""The verdict on a chosen set of an approval election, in plain text."""

import numpy as np

from clones.analysis import sentences
from clones.analysis.examination.answer import ApprovalExamination
from clones.analysis.lookalikes.words import beside_popularity
from clones.kinds import Kind
from clones.lookalikes import compare
from clones.structure.approvals import approvers, overlap
from clones.words import as_percent, listed, told_apart


def reason(found: ApprovalExamination, kind: Kind) -> str:
    election, members = found.election, found.members
    together = sentences.chosen_together(election, members)
    standing = beside_popularity(election, *compare(election, kind, [members]))
    if kind.counts_neither:
        voters, needed = found.accepting(kind), kind.voters_needed(election)
        need = "all" if needed == election.num_voters > 1 else f"{needed:,}"
        rule = (
            f"Counting those who chose none, {sentences.share_of_voters(election, voters)} agree,"
            f" {'and' if voters >= needed else 'but'} {need} must."
        )
    else:
        share = overlap(election, election.indices(members))
        is_enough = share >= kind.least_share
        rule = (
            f"The overlap is {np.floor(1000 * share) / 10:g}%, {'and' if is_enough else 'but'}"
            f" {as_percent(kind.least_share)} is needed."
        )
    sentence = f"{together[0].upper()}{together[1:]}."
    return " ".join(filter(None, [sentence, rule, standing, sentences.budget(election, members)]))


def who_breaks(found: ApprovalExamination) -> tuple[str, str]:
    election, voter = found.election, found.election.about.voter
    if not (voters := election.num_voters - found.support[0]):
        return f"No {voter.one} chose only part of them", ""
    members = election.indices(found.members)
    missing = election.num_voters - found.by_members[0] - approvers(election).totals[members]
    names = told_apart(found.members, 40)
    usual = [
        f"{names[place]} (by {missing[place]:,})"
        for place in np.argsort(-missing, kind="stable")[:3].tolist()
        if missing[place]
    ]
    return f"{voter.count(voters)} chose only part of them", f"Left out: {listed(usual)}."
