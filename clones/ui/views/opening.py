"""The other ways to open an election: generating one, and downloading one from PrefLib."""

import streamlit as st

from clones.errors import InputError
from clones.formats import WELL_KNOWN, fetch_preflib
from clones.ui import widgets
from clones.ui.sources import MODELS, Source, from_model
from clones.ui.visit import Visit


def generator(visit: Visit) -> None:
    source = visit.source
    widgets.choice(
        st.selectbox, "Or generate one", list(MODELS), source.model,
        lambda name: visit.open(from_model(name, **source.dials)) if name else None,
        format_func=lambda name: MODELS[name].title, placeholder="Choose a model",
    )  # fmt: skip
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
            st.number_input(
                dial.label,
                dial.least,
                dial.most,
                values[key],
                help=help,
                **widgets.bound(key, values[key], turn),
            )
        else:
            widgets.number(
                dial.label,
                values[key],
                dial.least,
                dial.most,
                turn,
                step=0.05 if isinstance(dial.start, float) else 1,
            )


def preflib(visit: Visit) -> None:
    with st.expander("Or download from PrefLib"):
        st.caption("PrefLib is a public library of real elections. This needs the internet.")
        wanted = [
            known.id for known in WELL_KNOWN if st.button(known.title, help=known.summary, width="stretch")
        ]
        with st.form("preflib", border=False):
            file_id = st.text_input("Any file, by its id", placeholder="00014-00000001", max_chars=40)
            wanted += [file_id] * st.form_submit_button("Download")
        for file_id in wanted:
            try:
                with st.spinner("Downloading…"):
                    election = fetch_preflib(file_id)
            except InputError as error:
                visit.messages.append(f"{error} “{visit.source.title}” is still open.")
            else:
                visit.open(Source(election, election.about.title or file_id))
                st.rerun()
