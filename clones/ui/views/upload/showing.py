"""“Let me show you”: the visitor marks a table's header and votes, and sees the ballots before opening it."""

from contextlib import suppress
from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.election import Election
from clones.errors import InputError
from clones.formats import AmbiguousInput
from clones.formats.options import SEPARATORS
from clones.ui import text, widgets
from clones.ui.views.upload import columns, questions
from clones.ui.views.upload.draft import Draft
from clones.ui.views.upload.meanings import MEANINGS
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit
from clones.words import counted

_FIRST_BALLOTS = 3
_SHOWN_UNASKED = 2_000_000  # Bytes. Showing a file means opening it again, which takes a larger one too long.


def first_ballots(election: Election) -> None:
    rows = range(min(_FIRST_BALLOTS, election.num_ballots))
    text.bullets(sentences.ballot_in_words(election, row) for row in rows)


def offer(visit: Visit, upload: Upload, label: str) -> None:
    if upload.outline.options.format == "table":
        st.button(label, icon=":material/touch_app:", on_click=upload.start_showing, args=(visit,))


def sheet(visit: Visit, upload: Upload) -> None:
    """The table as it was read or, from the first click on, as the visitor would have it read."""
    draft = upload.draft
    if not draft and upload.outline.columns and len(upload.data) <= _SHOWN_UNASKED:
        with suppress(InputError):  # The reader has already said what is wrong with such a file.
            draft = upload.as_read()
    if draft is None:
        return
    # The sheet keeps its place among the elements, and so its scrolling and the keyboard's focus.
    with st.container(gap="xsmall"):
        if upload.draft:
            _choices(upload, draft)
        text.aside(
            "Click the number of the header row, and the columns with the votes.",
            "For a range, drag or hold Shift.",
        )
    columns.show(draft, upload.draft is not None, upload.mark)
    if upload.draft:
        _outcome(draft)
        with st.container(horizontal=True):
            # The rest of a long file may settle what its first rows leave in doubt.
            may_open = not draft.missing and (draft.reading is not None or not draft.excerpt.is_whole)
            opened = partial(upload.open_draft, visit)
            st.button("Open this election", type="primary", disabled=not may_open, on_click=opened)
            if draft.answers:
                st.button("Ask me again", on_click=draft.forget_answers)
            st.button("Cancel", type="tertiary", on_click=upload.stop_showing)


def _choices(upload: Upload, draft: Draft) -> None:
    place, sheets = draft.excerpt.place, upload.outline.sheets
    with st.container(horizontal=True):
        if len(sheets) > 1:
            turn = partial(upload.turn_to, "sheet")
            widgets.choice(st.selectbox, "Sheet to show", sheets, place["sheet"], turn, width=230)
        widgets.choice(
            st.selectbox,
            "What does a cell mean?",
            list(MEANINGS),
            draft.meaning,
            draft.mean,
            format_func=lambda key: MEANINGS[key].words,
            placeholder="Choose, or type a word",
            width=400,
        )
        if not sheets:
            turn = partial(upload.turn_to, "separator")
            label = "Between the cells"
            widgets.choice(st.selectbox, label, list(SEPARATORS), place["separator"], turn, width=150)
        if len(columns.rows_on_show(draft)) < len(draft.excerpt.rows):
            roles = {at: one.role for at, one in draft.columns.items()}
            store = widgets.bound("header row", draft.header_row, lambda row: draft.mark(row, roles))
            hint = "For a header below the rows that are shown. 0 says that there is none."
            last = max(draft.header_row, *draft.excerpt.rows)
            st.number_input("Header row", 0, last, draft.header_row, help=hint, width=150, **store)
    if draft.meaning:
        text.aside(MEANINGS[draft.meaning].example)


def _outcome(draft: Draft) -> None:
    with st.container(gap="xsmall"):
        if isinstance(draft.error, AmbiguousInput):
            st.info(text.literal(draft.error.question), icon=":material/help:")
            questions.answers(draft.error, draft.answer)
        elif draft.error:
            st.error(text.literal(f"That gives no ballots. {draft.error}"), icon=":material/error:")
        elif draft.reading:
            election = draft.reading.election
            some = f"The first {len(draft.excerpt.rows):,} rows give"
            text.aside(
                "This gives" if draft.excerpt.is_whole else some,
                f"{counted(election.num_candidates, 'candidate')} and",
                f"{election.about.voter.count(election.num_voters)}. The first ballots:",
            )
            first_ballots(election)
        else:
            st.info(draft.missing, icon=":material/touch_app:")
