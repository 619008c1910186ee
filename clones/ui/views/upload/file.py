"""Uploading a file: how it was read, and the means to correct that."""

from dataclasses import fields
from functools import partial
from typing import Any

import streamlit as st
from starlette.formparsers import MultiPartParser

from clones.formats import MAX_BYTES, ReadOptions
from clones.ui import text, widgets
from clones.ui.views import blanks
from clones.ui.views.upload import questions, showing
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit

_MOST_BUTTONS = 8
_ABOUT = {option.name: option.metadata for option in fields(ReadOptions)}

# Streamlit's web server would otherwise pass any upload over 1 MB through a temporary file.
MultiPartParser.spool_max_size = 2 * MAX_BYTES


def control(visit: Visit, label: str = "Upload your own election", key: str = "file") -> bool:
    """The place to drop a file. Says whether it holds one."""

    def uploaded() -> None:
        chosen = st.session_state[key]
        if chosen is not None:
            st.session_state["upload"] = Upload(chosen.name, chosen.getvalue())
            st.session_state["upload"].read(visit)
        elif (upload := st.session_state.get("upload")) and upload.error:
            del st.session_state["upload"]

    held = st.file_uploader(
        label,
        key=key,
        on_change=uploaded,
        max_upload_size=MAX_BYTES // 10**6,
        help="A spreadsheet (CSV, xlsx, xls, ods), a form's export, an election office's cast vote records, "
        "Pabulib, PrefLib, BLT, ABIF or typed lines, zipped or not. "
        "It stays in the server's memory, so that you can reload, and is neither saved nor passed on.",
    )
    return held is not None


def open_typed(visit: Visit, lines: str) -> None:
    """Read typed or pasted text as a file, so that it gets the same questions. Raises any other refusal."""
    upload = Upload("Typed election", lines.encode(errors="replace"), is_typed=True)
    upload.read(visit)
    if upload.error and not upload.question:
        raise upload.error
    st.session_state["upload"] = upload


def problem(visit: Visit) -> None:
    """Why the last file did not open, or the question that would settle it."""
    upload: Upload | None = st.session_state.get("upload")
    if upload is None or upload.error is None:
        return
    earlier = "The earlier reading" if upload.source is visit.source else f"“{visit.source.title}”"
    still_open = f"{earlier} is still open."
    with st.container(border=True):
        with st.container():
            if upload.draft:
                text.aside(f"Show how to read {upload.name}. {still_open}")
            elif asked := upload.question:
                st.info(text.literal(f"{upload.name}: {asked.question} {still_open}"), icon=":material/help:")
                questions.answers(asked, partial(upload.answer, visit))
                showing.offer(visit, upload, "None of these: let me show you")
            else:
                message = f"{upload.name} was not opened. {upload.error} {still_open}"
                st.error(text.literal(message), icon=":material/error:")
                showing.offer(visit, upload, "Let me show you")
        showing.sheet(visit, upload)
        if not upload.draft:
            _corrections(visit, upload)
            st.button("Dismiss", type="tertiary", on_click=st.session_state.pop, args=("upload", None))


def how_it_was_read(visit: Visit) -> None:
    upload: Upload | None = st.session_state.get("upload")
    if upload is None or upload.error or upload.source is not visit.source:
        return
    with st.container():
        if not upload.draft:
            _offer_approvals(visit, upload)
            _offer_merges(visit, upload)
    if upload.is_typed and not upload.outline.columns:
        return
    title = text.literal(f"How {upload.name} was read")
    with st.expander(title, expanded=True), st.container(gap="xsmall"):
        with st.container(gap="xsmall"):
            if not upload.draft:
                text.aside(f"{upload.outline.description}. Its first ballots:")
                showing.first_ballots(visit.source.election)
                blanks.in_preview(visit)
                _traits(visit, upload)
                showing.offer(visit, upload, "Not right? Let me show you")
        showing.sheet(visit, upload)
        if not upload.draft:
            _corrections(visit, upload)


def _traits(visit: Visit, upload: Upload) -> None:
    if offered := upload.outline.voter_traits:
        st.multiselect(
            "Kept about the voters",
            offered,
            upload.traits,
            placeholder="nothing",
            help="These show who backs each group. Segments of fewer than ten voters are pooled. Names, ids, "
            "addresses, times and free text are never kept, and links and saved files hold none of this.",
            **widgets.bound("voter traits", upload.traits, partial(upload.keep_traits, visit), offered),
        )


def _offer_approvals(visit: Visit, upload: Upload) -> None:
    if upload.options.get("approval") or upload.options.get("approve_top"):
        st.button("Read the ballots as before", on_click=upload.correct, args=(visit, "approval", None))
    elif upload.may_be_approvals:
        st.button(
            "Read the ballots as approvals",
            icon=":material/check_box:",
            help="Count only what each voter chose or gave points to, in no order.",
            on_click=upload.correct,
            args=(visit, "approval", True),
        )


def _offer_merges(visit: Visit, upload: Upload) -> None:
    slips = upload.outline.slips
    offers = {f"Merge “{slip}” into “{name}”": [slip] for slip, name in list(slips.items())[:_MOST_BUTTONS]}
    if len(slips) > 1:
        offers[f"Merge all {len(slips):,} slips"] = list(slips)
    has_merged = any(upload.options.get("merge") or ())
    if offers or has_merged:
        with st.container(horizontal=True):
            for number, (label, names) in enumerate(offers.items()):
                merge = partial(upload.merge, visit, names)
                st.button(text.literal(label), f"merge-{number}", icon=":material/merge:", on_click=merge)
            if has_merged:
                st.button("Keep them apart again", on_click=upload.correct, args=(visit, "merge", None))


def _corrections(visit: Visit, upload: Upload) -> None:
    """What most often needs changing is in plain view. The rest is folded away."""
    outline = upload.outline
    parts = {"member": outline.members, "sheet": outline.sheets, "contest": upload.contests}
    asked = upload.question and upload.question.option
    parts = {option: names for option, names in parts.items() if len(names) > 1 and option != asked}
    _selectors(visit, upload, {option: {name: name for name in names} for option, names in parts.items()})
    with st.expander("More ways to read it"):
        _more(visit, upload)
    if any(value is not None for option, value in upload.options.items() if option not in parts):
        st.button("Undo my corrections", on_click=upload.start_afresh, args=(visit,))


def _more(visit: Visit, upload: Upload) -> None:
    outline = upload.outline
    is_table = outline.options.format == "table"
    choices: dict[str, Any] = {
        "approval": {False: "No: they are rankings", True: "Yes: all that a voter chose"},
        "at_overvote": upload.source
        and upload.source.election.about.at_overvote
        and _ABOUT["at_overvote"]["choices"],
        "separator": is_table and not outline.sheets and _ABOUT["separator"]["choices"],
        "decimal": is_table and not outline.sheets and _ABOUT["decimal"]["choices"],
        "read_names": outline.options.format in ("typed", "table") and _ABOUT["read_names"]["choices"],
        "format": not outline.sheets and _ABOUT["format"]["choices"],
    }
    _selectors(visit, upload, {option: values for option, values in choices.items() if values})
    with st.container(horizontal=True):
        top = outline.options.approve_top
        if top or not outline.options.approval:
            store = widgets.bound("approve top", top, partial(upload.correct, visit, "approve_top"))
            st.number_input(value=top, min_value=1, **_labelled("approve_top"), **store)
        if not outline.sheets:
            encoding = outline.options.encoding or ""
            store = widgets.bound(
                "encoding", encoding, lambda new: upload.correct(visit, "encoding", new or None)
            )
            st.text_input(value=encoding, **_labelled("encoding"), **store)
        if is_table:
            words = [word for word in outline.options.unranked or () if word]
            store = widgets.bound("unranked", words, partial(upload.correct, visit, "unranked"))
            more: dict[str, Any] = {"placeholder": "Type one, such as #N/A", "accept_new_options": True}
            st.multiselect(options=words, default=words, **_labelled("unranked"), **more, **store)


def _selectors(visit: Visit, upload: Upload, choices: dict[str, Any]) -> None:
    if not choices:
        return
    with st.container(horizontal=True):
        for option, values in choices.items():
            widgets.choice(
                st.selectbox,
                options=list(values),
                value=getattr(upload.outline.options, option),
                store=partial(upload.correct, visit, option),
                format_func=values.get,
                placeholder="not set",
                **_labelled(option),
            )


def _labelled(option: str) -> dict[str, Any]:
    is_wide = option in ("member", "contest")
    return {
        "label": _ABOUT[option]["label"],
        "help": _ABOUT[option]["help"],
        "width": 460 if is_wide else 230,
    }
