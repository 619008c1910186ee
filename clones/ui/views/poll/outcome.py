"""A closed poll for the back row: first choices as bars, the winner, and then the look-alikes."""

from html import escape

import streamlit as st

from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.spoilers.standings import standings_of
from clones.election import Election


def bars(election: Election) -> None:
    found = standings_of(election)
    most = max(1, found.bars[0].votes)
    rows = "".join(
        f'<li><span>{escape(bar.name)}</span><span class="track">'
        f'<i style="width: {85 * bar.votes / most:.1f}%; background: {bar.colour}"></i>'
        f"<b>{bar.votes:,}</b></span></li>"
        for bar in found.bars
    )
    st.html(
        f'<h2 class="answer large">{escape(found.headline)}</h2><p class="lead">{escape(found.lead)}</p>'
        f'<ul class="bars">{rows}</ul>'
    )


def lookalikes(election: Election) -> None:
    answer = lookalike_answer(election)
    groups = "".join(
        f'<li style="border-color: {card.colour}; margin-left: {card.depth}em">{escape(card.title)}</li>'
        for card in answer.cards
    )
    st.html(f'<h2 class="answer large">{escape(answer.headline)}</h2><ul class="groups">{groups}</ul>')
