"""Adding or correcting the candidates' short names and traits."""

from collections.abc import Callable
from typing import Any

import pandas as pd
import streamlit as st

from clones.election.stating import MOST_DEGREES, SHORT_NAMES, known_of
from clones.errors import InputError
from clones.formats.candidate_table import pasted_traits
from clones.reshape import with_candidate_traits
from clones.ui import text
from clones.ui.visit import Visit

Changes = dict[str, dict[str, Any]]

_MOST_ROWS_IN_VIEW = 15
_ROW_HEIGHT = 35


def grid(visit: Visit) -> None:
    election = visit.source.election
    st.caption(
        "Short names label the pictures, and parties and categories name the groups. They change no result: "
        "groups are found from the ballots alone. Double-click a cell to change it."
    )
    known = known_of(election)
    config: dict[str, Any] = {
        trait: st.column_config.NumberColumn(trait.capitalize(), format="plain")
        if trait in MOST_DEGREES
        else st.column_config.TextColumn("Short name" if trait == SHORT_NAMES else trait.capitalize())
        for trait in known
    }
    config["name"] = st.column_config.TextColumn("Name", disabled=True, pinned=True, width="large")
    table = pd.DataFrame({"name": election.candidates, **known}).astype(dict.fromkeys(MOST_DEGREES, float))
    edited = st.data_editor(
        table,
        hide_index=True,
        column_config=config,
        placeholder="",
        height=_ROW_HEIGHT * (min(len(table), _MOST_ROWS_IN_VIEW) + 1) + 3,
        key=f"candidates-{election.fingerprint}",
    )
    is_changed = (edited != table) & ~(edited.isna() & table.isna())
    changes = {
        trait: dict(zip(table["name"][rows], edited[trait][rows], strict=True))
        for trait in known
        if (rows := is_changed[trait]).any()
    }
    if st.button("Use these changes", type="primary"):
        _apply(visit, lambda: changes)
    with st.expander("Paste from a spreadsheet"), st.form("pasted candidates", border=False):
        cells = st.text_area(
            "Copy a column of names and any of Party, Short name, Category, Latitude and Longitude, with "
            "their headings. The rows may be in any order.",
            placeholder=f"Name\tParty\n{election.plain_names[0]}\t…",
        )
        if st.form_submit_button("Use the pasted cells"):
            _apply(visit, lambda: _merged(changes, pasted_traits(election, cells)))


def _merged(earlier: Changes, later: Changes) -> Changes:
    return {trait: earlier.get(trait, {}) | later.get(trait, {}) for trait in earlier | later}


def _apply(visit: Visit, changes_of: Callable[[], Changes]) -> None:
    before = visit.source
    try:
        changes = changes_of()
        described = with_candidate_traits(before.election, **changes)
    except InputError as error:
        st.error(text.literal(f"{error} Nothing was changed, and what you wrote is kept."))
        return
    if not any(changes.values()):
        st.info("Change a cell first.")
        return
    visit.describe(described)
    if (upload := st.session_state.get("upload")) and upload.source is before:
        upload.source, upload.candidate_traits = visit.source, _merged(upload.candidate_traits, changes)
    st.session_state["show rankings"] = True
    st.rerun()
