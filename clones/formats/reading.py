"""Telling a file's format by its content, and handing it to that format's reader."""

import io
import os
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from clones.election import Election
from clones.errors import InputError
from clones.formats import (
    abif,
    approvals,
    blanks,
    blt,
    cvotes,
    debian,
    doubts,
    item_orders,
    libraries,
    offices,
    pabulib,
    preflib,
    preflib_2013,
    scottish,
    slips,
    tables,
    typed,
    votekit,
)
from clones.formats.archive import Archive, is_zip, without_gzip
from clones.formats.choices import index_of
from clones.formats.offices.records import Files
from clones.formats.options import FORMATS, ReadOptions
from clones.formats.outline import AmbiguousInput, Outline, ReadError, Reading
from clones.formats.tables.sheets import export
from clones.formats.tables.sheets.workbooks import open_workbook
from clones.formats.text import MAX_BYTES, as_utf8, both_ends, check_bytes, quoted
from clones.words import counted

# `Any` stands for a DataFrame or a profile, whose libraries are not imported.
Source = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes] | IO[str] | Any

_JSON = re.compile(r'\s*+(?:\[\s*+[\[{"]|\{ *[\r\n]|\{\s*+"[^"]*+"\s*+:)')
_XML = re.compile(r"\s*+<(?:\?xml|!doctype|html|cvr\b|[\w:]++\s++xmlns)", re.I)
_NO_ELECTION = re.compile(r"(?:\.(?:pdf|png|jpe?g|tiff?|docx?|md|html?|sha\d*)|read_?me[^/]*)$", re.I)

# In the order they are tried: the stricter a format, the earlier. Whatever is left is a table.
_LINE_FORMATS = {
    "pabulib": pabulib,
    "preflib": preflib,
    "preflib-2013": preflib_2013,
    "votekit": votekit,
    "debian": debian,
    "order": item_orders,
    "blt": blt,
    "scottish": scottish,
    "cvotes": cvotes,
    "abif": abif,
    "typed": typed,
}
_TYPED_BY_PEOPLE = ("typed", "table")


def read(source: Source, **options: Any) -> Election:
    """Read an election from a file in any format, a DataFrame, or another library's profile.

    Parameters
    ----------
    source : path, bytes, open file, DataFrame or profile
        A DataFrame is read as a table. A profile is one of pref_voting or of preflibtools.
    **options
        The fields of `ReadOptions`, such as `layout`, `columns` and `higher_is_better`.

    Returns
    -------
    Election
        Its `notes` say what was assumed, ignored, merged or dropped.

    Raises
    ------
    InputError
        If the source cannot be used. An `AmbiguousInput` names the option that would settle it.

    Examples
    --------
    >>> read(b"3: Ash > Birch = Cedar").ballots
    (Ballot(count=3, tiers=(('Ash',), ('Birch', 'Cedar'))),)
    >>> import pandas as pd
    >>> read(pd.DataFrame({"Tea": [1, 1, 2], "Milk": [2, 2, 1]}))
    <Election: 2 candidates, 3 voters>
    """
    return read_with_outline(source, **options).election


def read_with_outline(source: Source, **options: Any) -> Reading:
    """Like `read`, but also say how the file was read. Every refusal is a `ReadError` with an outline."""
    outline = Outline()
    try:
        outline.options = given = ReadOptions.from_keywords(options)
        if converted := libraries.as_text(source):
            election = _parse_converted(converted, outline)
        else:
            election = _parse(without_gzip(_load(source, outline)), outline)
        election = doubts.review(election, outline, given)
        if outline.options.format in _TYPED_BY_PEOPLE:
            election = slips.review(election, outline)
        election = approvals.as_wanted(election, outline)
        return Reading(blanks.as_wanted(election, given.blanks, outline), outline)
    except InputError as error:
        refusal = error if isinstance(error, ReadError) else ReadError(str(error))
        refusal.outline = outline
        raise refusal from None


def _parse_converted(converted: libraries.Converted, outline: Outline) -> Election:
    outline.settle(**converted.options | outline.options.given())
    data = _encoded(converted.text, outline)
    check_bytes(len(data))
    stated = outline.options

    # An index of small numbers, such as those of seats, can pass for one more candidate's scores.
    def beside_index(columns: Iterable[str]) -> tuple[str, ...]:
        return tuple(name for name in columns if name not in outline.columns[: converted.index_width])

    try:
        election = _parse(data, outline)
    except AmbiguousInput as question:
        answers = set(map(beside_index, question.choices)) if question.option == "columns" else set()
        if len(answers) != 1 or len(question.choices) == 1:
            raise
        votes = answers.pop()
    else:
        taken = [name for name, column in outline.roles.items() if column.role == "votes"]
        votes = beside_index(taken)
        if stated.columns or len(votes) in (0, len(taken)):
            return election
    outline.options = replace(stated, columns=votes)
    return _parse(data, outline)


def _load(source: Source, outline: Outline) -> bytes:
    data = _contents(source, outline)
    check_bytes(len(data))
    return data


def _contents(source: Source, outline: Outline) -> bytes:
    try:
        if isinstance(source, str | os.PathLike):
            size = Path(source).stat().st_size
            check_bytes(size)
            with Path(source).open("rb") as file:
                return file.read(size) + _read_capped(file, outline)  # A pipe has no size.
        if isinstance(source, bytes | bytearray | memoryview):
            return bytes(source)
        if hasattr(source, "read"):
            return _read_capped(source, outline)
    except InputError:
        raise
    except UnicodeDecodeError as error:
        raise InputError(
            f"The file is not {error.encoding} text. Give its path, or open it with 'rb'."
        ) from None
    except (OSError, ValueError) as error:
        raise InputError(
            f"Cannot open {str(source)[:200]!r}: {getattr(error, 'strerror', None) or error}."
        ) from None
    raise InputError(
        f"Expected a path, bytes, an open file, a pandas DataFrame or a profile, not {type(source).__name__}."
        + (" For lists, use Election.from_orders or from_ranks." if hasattr(source, "__len__") else "")
    )


def _read_capped(file: IO[Any], outline: Outline) -> bytes:
    whole = io.BytesIO()
    while whole.tell() <= MAX_BYTES and (piece := file.read(1 << 20)):
        whole.write(_encoded(piece, outline) if isinstance(piece, str) else piece)
    return whole.getvalue()


def _encoded(text: str, outline: Outline) -> bytes:
    """Text is decoded already, so no encoding is to be guessed or applied."""
    outline.settle(encoding="utf-8")
    return text.encode(errors="replace")


def _parse(data: bytes, outline: Outline) -> Election:
    notes: list[str] = []
    archive = Archive(data) if is_zip(data) else None
    book = open_workbook(data, archive)
    if archive and not book:
        if vendor := _vendor_of(archive, outline.options):
            return offices.parse(vendor, Files(archive.names, archive.read), outline)
        data = without_gzip(archive.read(_member(archive, outline, notes)))
        book = open_workbook(data, Archive(data) if is_zip(data) else None)
    if book:
        if outline.options.format not in (None, "table"):
            raise InputError(f"The file is a workbook, so its format cannot be {outline.options.format}.")
        outline.settle(format="table")
        outline.declares_names = False
        election = tables.read_workbook(book, outline)
    else:
        data, encoding, guesses = as_utf8(data, outline.options.encoding)
        notes += guesses
        name = _format_of(data, outline.options)
        outline.settle(format=name, encoding=encoding)
        if name == "table" and not export.is_as_written(data, outline.options):
            outline.declares_names = False
            sheet = tables.split_text(data, outline)
            del data  # The cells are all that is needed from here on.
            election = tables.read_sheet(sheet, outline)
        else:
            election = _parse_signed(name, data, outline, notes)
    election.notes = (*notes, *election.notes)
    return election


def _parse_signed(name: str, data: bytes, outline: Outline, notes: list[str]) -> Election:
    """Read a format that says what it holds, and so takes few options."""
    if name == "table":
        return export.parse(data, outline)
    usable = {"format", "encoding", "member", "approval", "approve_top", "at_overvote", "blanks"}
    if name == "typed":
        usable |= {"merge", "read_names"}
    if name == "abif" and not re.search(rb"^[ \t]*=", data, re.M):
        usable.add("read_names")
        outline.declares_names = False
    if name in offices.VENDORS:
        usable.add("contest")
    if name == "pabulib" or name in offices.VENDORS:
        usable.add("voter_traits")
    if name == "preflib" and preflib.has_categories(both_ends(data)):
        usable |= {"scale", "unranked"}
    if unused := sorted(outline.options.given().keys() - usable):
        notes.append(f"Ignored options that only tables have ({', '.join(unused)}): this is {FORMATS[name]}.")
        outline.settle(**dict.fromkeys(unused))
    if name in offices.VENDORS:
        return offices.parse(name, Files([""], lambda _: data), outline)
    if name == "pabulib":
        return pabulib.parse(data.decode(), outline)
    if name == "preflib":
        return preflib.parse(data.decode(), outline.options)
    if name == "typed":
        return typed.parse(data.decode(), outline)
    return _LINE_FORMATS[name].parse(data.decode())


def _format_of(data: bytes, options: ReadOptions) -> str:
    text = both_ends(data)
    if not text or text.isspace():
        raise InputError("The file is empty.")
    if options.format:
        return options.format
    if _XML.match(text) or (_JSON.match(text) and not abif.recognizes(text)):
        if vendor := offices.vendor_of([("", text)]):
            return vendor
        raise InputError(
            "The file is JSON, XML or a web page, but no cast vote record of Dominion, Hart or NIST. "
            "Save the votes as CSV or xlsx."
        )
    if options.layout or options.separator or export.separator_of(data):
        return "table"
    return next((name for name, module in _LINE_FORMATS.items() if module.recognizes(text)), "table")


def _vendor_of(archive: Archive, options: ReadOptions) -> str | None:
    if options.format or options.member:
        return options.format if options.format in offices.VENDORS else None
    documents = [name for name in archive.names if name.lower().endswith((".json", ".xml"))]
    openings = (archive.read(name, 1 << 16).decode("utf-8-sig", "ignore") for name in documents[:100])
    return offices.vendor_of(zip(documents, openings, strict=False))


def _member(archive: Archive, outline: Outline, notes: list[str]) -> str:
    """The one file in a zip that is to be read."""
    names = outline.members = tuple(name for name in archive.names if not _NO_ELECTION.search(name))
    wanted = outline.options.member
    if not names:
        raise InputError("The zip holds no file that could be an election.")
    if wanted is None and len(names) > 1:
        raise AmbiguousInput("The zip holds several files. Which one?", "member", {one: one for one in names})
    name = names[0 if wanted is None else index_of(wanted, names, "file")]
    outline.settle(member=name)
    if others := len(archive.names) - 1:
        notes.append(f"Read {quoted(name)}, and ignored {counted(others, 'other file')} in the zip.")
    return name
