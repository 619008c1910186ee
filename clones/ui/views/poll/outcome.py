"""A closed poll's result in large type, for a projector.

It shows the winner, the look-alikes, and who would win if a group ran only one candidate. Each of the three
becomes a slide in Present, which finds its HTML by the attribute `data-slide`.
"""

from html import escape

import streamlit as st

from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.spoilers.standings import Standings, VoteBar, standings_of, with_only_one
from clones.election import Election
from clones.lookalikes import find_lookalikes


def winner(election: Election) -> None:
    _standings(standings_of(election))


def only_one(election: Election) -> None:
    _standings(with_only_one(election))


def lookalikes(election: Election) -> None:
    answer = lookalike_answer(election)
    groups = "".join(
        f'<li style="border-color: {card.colour}; margin-left: {card.depth}em">{escape(card.title)}</li>'
        for card in answer.cards
    )
    lead = answer.lead
    if groups:  # The usual lead explains the bars on the cards, which are not here.
        lead = "A group is kept together more than popularity explains."
        if not find_lookalikes(election).enough_voters:
            lead += " With so few ballots, milder groups would go unseen."
    st.html(f'{_heading(answer.headline, lead)}<ul class="groups" data-slide="words">{groups}</ul>')


def _standings(found: Standings) -> None:
    most = max([1, *(bar.votes for bar in found.bars)])
    rows = "".join(_row(bar, most) for bar in found.bars)
    st.html(f'{_heading(found.headline, found.lead)}<ul class="bars" data-slide="picture">{rows}</ul>')


def _heading(headline: str, lead: str) -> str:
    return f'<h2 class="answer large">{escape(headline)}</h2><p class="lead">{escape(lead)}</p>'


def _row(bar: VoteBar, most: int) -> str:
    if not bar.is_running:
        return f'<li class="out"><span>{escape(bar.name)}</span><span>not running</span></li>'
    was = "" if bar.votes_before in (None, bar.votes) else f"<small>was {bar.votes_before:,}</small>"
    return (
        f'<li><span>{escape(bar.name)}</span><span class="track">'
        f'<i style="width: {70 * bar.votes / most:.1f}%; background: {bar.colour}"></i>'
        f"<b>{bar.votes:,}</b>{was}</span></li>"
    )
