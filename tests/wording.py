"""Words that many tests look for on the pages, so that rewording one is one change here."""

from clones.analysis.sentences import LABELS

W, Q, B, SHARE = (LABELS[name] for name in ("w", "q", "b", "share"))
KIND_CHOICE = "What makes a clone?"
KINDS = {
    "perfect": "Every voter, side by side",
    "approximate": "Every voter, close together",
    "independent": "Enough voters, side by side",
    "subelection": "The same voters",
}
COUNCIL = "Voters see two groups: Harbour's three and Meadow's two"
NOTHING_ALIKE = "Nothing beyond popularity"
ONE_LINE = "lie along a line from"
TOO_FEW = "Too few voters to tell"
BESIDE_RESHUFFLE = "Show a reshuffled election"
