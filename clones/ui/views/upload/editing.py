"""Typing or pasting an election, and editing a small one in a grid."""

from collections.abc import Callable
from dataclasses import replace

import pandas as pd
import streamlit as st

from clones.election import Election
from clones.errors import InputError
from clones.formats import from_grid, to_grid, to_typed
from clones.ui import text
from clones.ui.sources import Source
from clones.ui.views.upload import file
from clones.ui.visit import Visit

_MOST_CELLS = 5_000
_MOST_COLUMNS = 50
_MOST_CHARACTERS = 300_000
_EXAMPLE = "3: Ash > Birch > Cedar > Elm\n2: Cedar > Elm > Birch = Ash\nElm > Cedar"


def _is_small(election: Election) -> bool:
    return election.first.size <= _MOST_CELLS and election.num_candidates <= _MOST_COLUMNS


def _open(visit: Visit, open_it: Callable[[], None]) -> None:
    try:
        open_it()
    except InputError as error:
        st.error(text.literal(f"{error} What you wrote is kept, and “{visit.source.title}” is still open."))
    else:
        st.session_state["show rankings"] = True
        st.rerun()


def typed(visit: Visit) -> None:
    st.caption(
        "One ranking a line, best first. `3:` in front means three voters, `=` is a tie, and anyone left "
        "out is unranked. For approvals, start with the line `Ballots: approval` and list names with commas. "
        "Cells copied from a spreadsheet work too."
    )
    lines = st.text_area(
        "Rankings",
        placeholder=_EXAMPLE,
        height=260,
        max_chars=_MOST_CHARACTERS,
        key="typed",
        persist_state="session",
    )
    with st.container(horizontal=True):
        pressed = st.button("Open these rankings", type="primary")
        if not lines.strip():
            st.button("Start from the example", on_click=st.session_state.update, args=({"typed": _EXAMPLE},))
            if _is_small(visit.election):
                st.button(
                    "Start from the open election",
                    on_click=lambda: st.session_state.update(typed=to_typed(visit.to_save)),
                )
    if pressed and not lines.strip():
        st.info("Type or paste some rankings first.")
    elif pressed:
        _open(visit, lambda: file.open_typed(visit, lines))


def grid(visit: Visit) -> None:
    election = visit.election
    if not _is_small(election):
        st.info(
            f"The grid holds up to {_MOST_COLUMNS} candidates and {_MOST_CELLS:,} cells. Leave some out "
            "first, or save this election as CSV, edit that and upload it."
        )
        return
    is_approval = election.is_approval
    ranking = "1 is best, equal numbers are a tie, and an empty cell is unranked."
    st.caption(f"{'A tick approves.' if is_approval else ranking} Add voters in the last row.")
    names, ranks, counts, labels = to_grid(election)
    # Columns go by number, since a candidate may be called anything, "Voters" included.
    keys = [str(column) for column in range(len(names))]
    table = pd.DataFrame(ranks, columns=keys, dtype=float)
    table = table.notna() if is_approval else table
    table.insert(0, "count", counts)
    config = {
        key: st.column_config.CheckboxColumn(name, default=False)
        if is_approval
        else st.column_config.NumberColumn(name, min_value=0, format="plain")
        for key, name in zip(keys, names, strict=True)
    }
    config["count"] = st.column_config.NumberColumn("How many", min_value=0, step=1, default=1, pinned=True)
    if labels:
        table.insert(0, "label", labels)
        config["label"] = st.column_config.TextColumn(election.about.voter.one.capitalize(), pinned=True)
    edited = st.data_editor(
        table, num_rows="dynamic", hide_index=True, column_config=config, key=f"grid-{election.fingerprint}"
    )

    def make() -> Election:
        cells = edited[keys].astype(float).to_numpy().tolist()
        result = from_grid(names, cells, edited["count"], edited.get("label"), approval=is_approval)
        credit = election.about.credit.removesuffix(" Edited since.")
        result.about = replace(election.about, credit=credit and f"{credit} Edited since.")
        return result

    if st.button("Open the edited election", type="primary"):
        title = f"{visit.source.title.removesuffix(' (edited)')} (edited)"
        _open(visit, lambda: visit.open(Source(make(), title, ballots_of=visit.source.ballots_of)))
