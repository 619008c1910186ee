"""The tree of perfect clones as an answer: of all voters, or of some."""

from dataclasses import dataclass

from clones.analysis import sentences
from clones.election import Election
from clones.kinds import Independent
from clones.structure import Clone, CloneTree, TreeNode, clone_tree, find_clones
from clones.words import counted

_MOST_OFFERED = 12
_LARGEST_OFFERED = 4
_MOST_LOOKED_AT = 200


@dataclass(frozen=True)
class TreeStory:
    tree: CloneTree
    keeping: tuple[str, ...]
    """The tree is of the voters who rank these side by side. Empty for all voters."""
    num_perfect: int
    """How many clones all voters share, short of all the candidates together."""
    offers: tuple[Clone, ...]
    """The sets that most voters, but not all, rank side by side: good choices for `keeping`."""


def tell(election: Election, keeping: tuple[str, ...], time_limit: float | None = None) -> TreeStory:
    whole = clone_tree(election, time_limit=time_limit)
    loosest = Independent(1, max(1, min(_LARGEST_OFFERED, election.num_candidates - 1)))
    found = find_clones(election, loosest, _MOST_LOOKED_AT, time_limit)
    if found.timed_out:
        raise TimeoutError("The time limit ended before the best supported sets were found.")
    offers = tuple(clone for clone in found.clones if clone.intruders)[:_MOST_OFFERED]
    tree = clone_tree(election, keeping, time_limit) if keeping else whole
    return TreeStory(tree, keeping if tree.num_voters < whole.num_voters else (), num_proper(whole), offers)


def num_proper(tree: CloneTree) -> int:
    """The clones other than all the candidates together, which says nothing."""
    return max(0, tree.num_clones - 1)


def branches(tree: CloneTree) -> list[tuple[str, ...]]:
    """The root's parts of two or more candidates."""
    return [part for root in tree.nodes[:1] for part in tree.parts(root) if len(part) > 1]


def headline(election: Election, story: TreeStory) -> str:
    count, noun = num_proper(story.tree), election.about.candidate
    if story.keeping:
        voters = sentences.share_of_voters(election, story.tree.num_voters)
        share = "share" if story.tree.num_voters > 1 else "has"
        if story.num_perfect:
            return (
                f"{voters} {share} {counted(count, 'perfect clone')}, against {story.num_perfect:,} for all"
            )
        return f"There are no perfect clones, but {voters} {share} {counted(count, 'clone')}"
    if election.num_candidates < 3:
        return f"With only {noun.count(election.num_candidates)}, there is no tree to speak of"
    if not count:
        return "There are no perfect clones"
    if count == 1:
        return f"The only perfect clone: {sentences.joined(branches(story.tree)[0])}"
    return f"One tree holds {'both' if count == 2 else f'all {count:,}'} perfect clones"


def lead(election: Election, story: TreeStory) -> str:
    about = election.about
    words = [
        f"A perfect clone is a set that every {about.voter.one} ranks side by side. "
        f"All the {about.candidate.many} together always are, so that set is not counted."
    ]
    if story.keeping:
        kept = sentences.joined(story.keeping)
        words = [f"This is the tree of just the {about.voter.many} who rank {kept} side by side."]
    if election.has_ties or not election.is_complete:
        words.append(
            f"No clone parts two {about.candidate.many} that some {about.voter.one} ties, or leaves unranked."
        )
    return " ".join(words)


def in_words(tree: CloneTree, node: TreeNode, most: int) -> str:
    """A node's parts: those of a chain in their order, and larger ones in brackets."""
    parts = [
        sentences.joined(part) if len(part) == 1 else f"({sentences.joined(part, 3, 24)})"
        for part in tree.parts(node)[:most]
    ]
    if (rest := len(node.cuts) - 1 - most) > 0:
        parts.append(f"{rest:,} more")
    return (" – " if node.type == "Q" else " + ").join(parts)
