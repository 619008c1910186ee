"""Words that many tests look for on the pages, so that rewording one is one change here."""

from clones.analysis.sentences import LABELS

W, Q, B, SHARE = (LABELS[name] for name in ("w", "q", "b", "share"))
KINDS = {name: name.capitalize() for name in ("perfect", "approximate", "independent", "subelection")}
COUNCIL = "Voters see two groups, and four candidates apart"
NOTHING_ALIKE = "Nothing beyond popularity"
ONE_LINE = "lie along one line"
TOO_FEW = "Too few voters to tell"
BESIDE_RESHUFFLE = "Show a reshuffled election"
