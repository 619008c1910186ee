"""From bytes to lines of text."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import islice

from clones.errors import InputError
from clones.formats.outline import AmbiguousInput
from clones.words import shortened

MAX_BYTES = 100_000_000
MAX_LINE = 4_000_000

_SAMPLE = 1 << 16
_END = 1 << 19
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # Before UTF-16, whose mark it starts with.
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")
_OTHER_PAGES = [
    "cp1251",
    "koi8_r",
    "cp1253",
    "cp1255",
    "cp1256",
    "cp932",
    "euc_jp",
    "gb18030",
    "big5",
    "cp949",
]
_LINE_END = re.compile(r"\r\n?|\n")
_BYTE_ORDER_MARKS = re.compile(b"(?:\xef\xbb\xbf)+")
_FENCED = re.compile(rb"\s*```[\w-]*(?=[\r\n])")
_ZEROS_IN_UTF_16, _LOPSIDED = 1 / 8, 4  # A share of the bytes, and how many times more one half has.
_STRAY_CONTROLS, _ONE_CONTROL_IN = 8, 20  # Damaged text may have so many control characters.


def check_bytes(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_BYTES // 10**6} MB.")


def as_utf8(data: bytes, encoding: str | None) -> tuple[bytes, str, list[str]]:
    """The text in UTF-8, the encoding that it had, and a note if that was a guess."""
    notes = []
    encoding = encoding or _marked_encoding(data)
    if not encoding:
        _refuse_binary(data[:_SAMPLE])
        encoding, example = _unmarked_encoding(data)
        if example:
            notes.append(
                f"The file is not UTF-8, so it was read as {encoding}. "
                f"If {quoted(example)} looks wrong, set the encoding."
            )
    try:
        if encoding != "utf-8" or _first_fault(data) is not None:
            data = data.decode(encoding).encode(errors="replace")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"Line {line} is not {encoding} text. Save the file as UTF-8, or set the option encoding."
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"There is no text encoding named {encoding!r}.") from None
    if marks := _BYTE_ORDER_MARKS.match(data):
        data = data[marks.end() :]
    data = data.removesuffix(b"\x1a")
    if fence := _FENCED.match(data):
        data = b"\n" * fence[0].count(b"\n") + data[fence.end() :].rstrip().removesuffix(b"```")
    return data, encoding, notes


def _first_fault(data: bytes) -> int | None:
    """Where the bytes stop being UTF-8. Checked a piece at a time, so that no second copy is made."""
    start = 0
    while start < len(data):
        stop = start + _SAMPLE
        try:
            start += codecs.utf_8_decode(data[start:stop], "strict", stop >= len(data))[1]
        except UnicodeDecodeError as error:
            return start + error.start
    return None


def both_ends(data: bytes) -> str:
    """A text without the middle of it, if it is long: enough to tell its format by."""
    if len(data) <= 2 * _END:
        return data.decode()
    return data[:_END].decode(errors="ignore") + "\n" + data[-_END:].decode(errors="ignore")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
    even, odd = data[:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) > max(_ZEROS_IN_UTF_16 * min(len(data), _SAMPLE), _LOPSIDED * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _refuse_binary(start: bytes) -> None:
    controls = len(re.findall(rb"[\x00-\x08\x0e-\x19]", start))
    signatures = b"%PDF", b"\x89PNG", b"\x1f\x8b", b"\xfd7zXZ", b"PK\x03\x04"
    if controls > max(_STRAY_CONTROLS, len(start) / _ONE_CONTROL_IN) or start.startswith(signatures):
        raise InputError("The file is neither text nor a workbook. If it is packed, unpack it first.")


def _unmarked_encoding(data: bytes) -> tuple[str, str]:
    """The likeliest encoding and, unless it is UTF-8, a word to check it by."""
    if (fault := _first_fault(data)) is None:
        return "utf-8", ""
    around = data[max(0, fault - _SAMPLE) : fault + _SAMPLE]
    words = list(dict.fromkeys(word for word in re.split(rb"[\x00-\x2f:;]+", around) if not word.isascii()))
    if 2 * sum("\ufffd" not in word.decode("utf-8", "replace") for word in words) >= len(words):
        return "utf-8", ""  # Damaged UTF-8: a code page would garble every other accent.
    sample = b" ".join(words)
    encoding = min(_LATIN_PAGES, key=lambda page: _oddness(sample.decode(page, "replace")))
    if 2 * len(re.findall(rb"[\x80-\xff]", sample)) > len(sample) - len(words) > 2:
        encoding = _other_script(sample) or encoding
    return encoding, words[0].decode(encoding, "replace")


def _other_script(words: bytes) -> str | None:
    """The encoding of words that are not in Latin letters. A few names are often too little to tell by."""
    from charset_normalizer import from_bytes

    matches = list(from_bytes(words, cp_isolation=_OTHER_PAGES))
    if len(matches) > 1 and not matches[0].coherence:
        choices = {match.encoding: quoted(str(match)) for match in matches}
        choices["cp1252"] = quoted(words.decode("cp1252", "replace"))
        raise AmbiguousInput(
            "The file is not UTF-8. Which encoding gives the right names?", "encoding", choices
        )
    return matches[0].encoding if matches else None


def _oddness(text: str) -> int:
    """Count what a wrong code page leaves behind: symbols and capitals inside words."""
    odd = 10 * text.count("\ufffd")
    for before, letter, after in zip(f" {text}", text, f"{text[1:]} ", strict=False):
        if not letter.isascii():
            symbol = not letter.isalpha() and letter not in "’‘“”«»–—…¿¡°®™€£\xa0"
            odd += symbol and (before.isalpha() or after.isalpha())
            odd += letter.isupper() and before.islower()
    return odd


def raw_lines(text: str) -> Iterator[str]:
    """Lines with their ends, split a piece at a time so that a large file is never held twice."""
    start = 0
    while start < len(text):
        end = _LINE_END.search(text, start + _SAMPLE)
        stop = end.end() if end else len(text)
        if stop - start > MAX_LINE + _SAMPLE:
            line = text.count("\n", 0, start + _SAMPLE) + 1
            raise InputError(f"Line {line} is longer than the limit of {MAX_LINE:,} characters.")
        yield from io.StringIO(text[start:stop], newline="")
        start = stop


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, trimmed, each with its number in the file."""
    return ((number, line) for number, line in enumerate(map(str.strip, raw_lines(text)), 1) if line)


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """Like `numbered_lines`, without the lines that are comments."""
    return ((number, line) for number, line in numbered_lines(text) if not line.startswith("#"))


def opening_lines(text: str, most: int = 50) -> list[str]:
    """The first lines of content, to tell a format by."""
    return [line for _, line in islice(content_lines(text), most)]


def quoted(text: str) -> str:
    """A piece of a file, short and on one line, for a message."""
    return f"“{shortened(' '.join(text[:200].split()), 60)}”"
