"""The answers to a reader's question, as controls."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from clones.formats import AmbiguousInput
from clones.ui import text, widgets
from clones.words import shortened

_MOST_BUTTONS = 8


def answers(asked: AmbiguousInput, store: Callable[[dict[str, Any]], None]) -> None:
    """Draw the controls that answer a question about a file.

    `store` gets the options that the answer sets. The option that the question was about comes last.
    """

    def answer(value: Any) -> None:
        store({asked.option: value})

    labels = {value: shortened(words[:1].upper() + words[1:], 120) for value, words in asked.choices.items()}
    if asked.option == "scale":
        words = next(iter(labels))
        order = st.multiselect("Pick them in order, best first. Any that you leave out mean no vote.", words)
        if st.button("Use this order", type="primary", disabled=len(order) < 2):
            store({"unranked": [word for word in words if word not in order] or None, "scale": order})
            st.rerun()
    elif len(labels) > _MOST_BUTTONS:
        widgets.choice(st.selectbox, "Your answer", list(labels), None, answer, format_func=labels.get)
    else:
        with st.container(horizontal=True):
            for number, (value, label) in enumerate(labels.items()):
                st.button(text.literal(label), key=f"choice-{number}", on_click=answer, args=(value,))
