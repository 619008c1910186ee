"""Uploading a file: how it was read, and the means to correct that."""

from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any

import streamlit as st
from starlette.formparsers import MultiPartParser

from clones.analysis import sentences
from clones.errors import InputError
from clones.formats import MAX_BYTES, AmbiguousInput, Outline, ReadOptions, read_with_outline
from clones.ui import text, widgets
from clones.ui.jobs import run_apart
from clones.ui.sources import Source
from clones.ui.visit import Visit
from clones.words import shortened

_QUICK_TO_READ = 300_000  # Bytes. Reading more would hold up other visitors, so another process does it.
_FIRST_BALLOTS = 3
_NONE = ""

# Streamlit's web server would otherwise pass any upload over 1 MB through a temporary file.
MultiPartParser.spool_max_size = 2 * MAX_BYTES


@dataclass
class Upload:
    """A file, held in memory only, and the visitor's corrections."""

    name: str
    data: bytes
    options: dict[str, Any] = field(default_factory=dict)
    outline: Outline = field(default_factory=Outline)
    error: InputError | None = None
    source: Source | None = None

    def read(self, visit: Visit) -> None:
        """Open the file. If that fails, the election that is open stays open."""
        call = partial(read_with_outline, self.data, **self.options)
        try:
            is_quick = len(self.data) <= _QUICK_TO_READ and not self.data.startswith(
                b"PK"
            )  # A workbook unpacks.
            reading = call() if is_quick else run_apart(call)
        except InputError as error:
            self.error, self.outline = error, getattr(error, "outline", self.outline)
            return
        self.error, self.outline = None, reading.outline
        self.source = Source(reading.election, shortened(reading.election.about.title or self.name, 100))
        visit.open(self.source)

    def correct(self, visit: Visit, option: str, value: Any) -> None:
        # Choices about one sheet's or one layout's columns mean nothing for another.
        if option in ("format", "sheet", "separator", "header_row", "layout"):
            self.options = {
                k: v for k, v in self.options.items() if k not in ("columns", "count_column", "label_column")
            }
        self.options[option] = None if value == [] else value
        self.read(visit)


def control(visit: Visit) -> None:
    def uploaded() -> None:
        file = st.session_state["file"]
        if file is not None:
            st.session_state["upload"] = Upload(file.name, file.getvalue())
            st.session_state["upload"].read(visit)
        elif (upload := st.session_state.get("upload")) and upload.error:
            del st.session_state["upload"]

    st.file_uploader(
        "Upload a file",
        key="file",
        on_change=uploaded,
        max_upload_size=MAX_BYTES // 10**6,
        help="A spreadsheet (CSV, TSV, xlsx), a form's export, PrefLib, BLT, ABIF or typed lines. "
        "It stays in memory while you are here, and is neither saved nor passed on.",
    )


def problem(visit: Visit) -> None:
    """Why the last file did not open, or the question that would settle it."""
    upload: Upload | None = st.session_state.get("upload")
    if upload is None or upload.error is None:
        return
    error, still_open = upload.error, f"“{visit.source.title}” is still open."
    with st.container(border=True):
        if isinstance(error, AmbiguousInput):
            st.info(text.literal(f"{upload.name}: {error.question} {still_open}"), icon=":material/help:")
            with st.container(horizontal=True):
                for number, (value, words) in enumerate(error.choices.items()):
                    label = text.literal(shortened(words[:1].upper() + words[1:], 120))
                    st.button(
                        label,
                        key=f"choice-{number}",
                        on_click=upload.correct,
                        args=(visit, error.option, value),
                    )
        else:
            st.error(
                text.literal(f"{upload.name} was not opened. {error} {still_open}"), icon=":material/error:"
            )
        _corrections(visit, upload)
        st.button("Dismiss", type="tertiary", on_click=st.session_state.pop, args=("upload", None))


def how_it_was_read(visit: Visit) -> None:
    upload: Upload | None = st.session_state.get("upload")
    if upload is None or upload.error or upload.source is not visit.source:
        return
    election = visit.source.election
    with st.container(border=True, gap="xsmall"):
        text.aside(f"How {upload.name} was read: {upload.outline.description}. Its first ballots:")
        text.bullets(
            sentences.ballot_in_words(election, row)
            for row in range(min(_FIRST_BALLOTS, election.num_ballots))
        )
        _corrections(visit, upload)


def _corrections(visit: Visit, upload: Upload) -> None:
    outline = upload.outline
    is_table = outline.options.format == "table"
    columns = {name: name for name in outline.columns}
    choices: dict[str, Any] = {
        "sheet": {name: name for name in outline.sheets},
        "layout": outline.layouts,
        "higher_is_better": is_table and {False: "No: 1 is best", True: "Yes: they are scores"},
        "count_column": columns and {_NONE: "(none)", **columns},
        "label_column": columns and {_NONE: "(none)", **columns},
    }
    about = {option.name: option.metadata for option in fields(ReadOptions)}
    choices |= {
        name: is_table and not outline.sheets and about[name]["choices"] for name in ("separator", "decimal")
    }
    choices["format"] = not outline.sheets and about["format"]["choices"]
    values = vars(outline.options)

    with st.expander("Say how to read it" if upload.error else "Not right? Correct how it is read"):
        if columns:
            chosen = [name for name in values["columns"] or () if name in columns]
            store = partial(upload.correct, visit, "columns")
            st.multiselect(
                "Columns that hold the votes",
                columns,
                chosen,
                help=about["columns"]["help"],
                **widgets.bound("columns", chosen, store),
            )
        with st.container(horizontal=True):
            for name, options in choices.items():
                if options:
                    widgets.choice(
                        st.selectbox,
                        about[name]["label"],
                        list(options),
                        values[name],
                        partial(upload.correct, visit, name),
                        format_func=options.get,
                        help=about[name]["help"],
                        placeholder="not set",
                        width=460 if name == "layout" else 210,
                    )
            if is_table:
                row = values["header_row"]
                st.number_input(
                    about["header_row"]["label"],
                    0,
                    None,
                    row,
                    help=about["header_row"]["help"],
                    width=210,
                    **widgets.bound("header row", row, partial(upload.correct, visit, "header_row")),
                )
            if not outline.sheets:
                encoding = values["encoding"] or ""
                st.text_input(
                    about["encoding"]["label"],
                    encoding,
                    help=about["encoding"]["help"],
                    width=210,
                    **widgets.bound(
                        "encoding", encoding, lambda value: upload.correct(visit, "encoding", value or None)
                    ),
                )
        if any(value is not None for value in upload.options.values()):
            st.button("Undo my corrections", on_click=lambda: _start_afresh(visit, upload))


def _start_afresh(visit: Visit, upload: Upload) -> None:
    upload.options = {}
    upload.read(visit)
