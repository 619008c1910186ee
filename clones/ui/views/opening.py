"""The other ways to open an election: generating one, and downloading one."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from clones.errors import InputError
from clones.formats import fetch_preflib
from clones.ui import widgets
from clones.ui.sources import MODELS, Source, from_model, from_real_vote
from clones.ui.visit import Visit


def generator(visit: Visit) -> None:
    source = visit.source
    widgets.choice(
        st.selectbox,
        "Or generate one",
        list(MODELS),
        source.model,
        lambda name: visit.open(from_model(name, **source.dials)) if name else None,
        format_func=lambda name: MODELS[name].title,
        placeholder="Choose a model",
    )
    dials(visit)


def dials(visit: Visit, only: str | None = None) -> None:
    """The numbers behind a generated election."""
    model, values = visit.source.model, visit.source.dials
    for key, dial in MODELS[model].dials.items() if model else ():
        if only not in (None, key):
            continue

        def turn(value: float, key: str = key) -> None:
            visit.open(from_model(str(model), **values | {key: value}))

        if key == "seed":
            help = "The same seed always gives the same election."
            bound = widgets.bound(key, values[key], turn)
            st.number_input(dial.label, dial.least, dial.most, values[key], help=help, **bound)
        else:
            step = 0.05 if isinstance(dial.start, float) else 1
            widgets.number(dial.label, values[key], dial.least, dial.most, turn, step=step)


def open_real_vote(visit: Visit, name: str) -> str:
    """Gives the reason why it did not open, or nothing if it did."""
    return _download(visit, partial(from_real_vote, name))


def preflib(visit: Visit) -> None:
    def source() -> Source:
        election = fetch_preflib(file_id)
        return Source(election, election.about.title or file_id)

    with st.expander("Or download from PrefLib"), st.form("preflib", border=False):
        st.caption("PrefLib is a public library of real elections. This needs the internet.")
        file_id = st.text_input("Any file, by its id", placeholder="00014-00000001", max_chars=40)
        if st.form_submit_button("Download"):
            if problem := _download(visit, source):
                visit.messages.append(problem)
            else:
                st.rerun()


def _download(visit: Visit, source: Callable[[], Source]) -> str:
    try:
        with st.spinner("Downloading…"):
            visit.open(source())
    except InputError as error:
        return f"{error} “{visit.source.title}” is still open."
    return ""
