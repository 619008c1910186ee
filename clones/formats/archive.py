"""Zips and gzipped files, read in memory and within limits."""

import gzip
import io
import zipfile
import zlib
from pathlib import PurePosixPath

from clones.errors import InputError
from clones.formats.text import MAX_BYTES, check_bytes, quoted

MAX_ENTRIES = 200_000
MAX_UNPACKED = 500_000_000

_GZIP = b"\x1f\x8b\x08"
_TAR, _TAR_OFFSET = (b"ustar\0", b"ustar  \0"), 257
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, OverflowError)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def without_gzip(data: bytes) -> bytes:
    """What a .gz file holds, and any other data as it is. Only one layer is unpacked."""
    if not data.startswith(_GZIP):
        return data
    if data.count(_GZIP) > MAX_ENTRIES:  # Each part of a joined file takes time, even if it is empty.
        raise InputError(f"The .gz file has more than the limit of {MAX_ENTRIES:,} parts.")
    whole = io.BytesIO()
    try:
        with gzip.open(io.BytesIO(data)) as file:
            while whole.tell() <= MAX_BYTES and (piece := file.read(1 << 20)):
                whole.write(piece)
    except _DAMAGE:
        raise InputError("The .gz file is damaged. Save or download it again.") from None
    check_bytes(whole.tell(), "Unpacked, the .gz file")
    data = whole.getvalue()
    if data.startswith(_TAR, _TAR_OFFSET):
        raise InputError("The file is a .tar.gz. Unpack it first, or save its files as a zip.")
    return data


class Archive:
    def __init__(self, data: bytes) -> None:
        if data.count(b"PK\x01\x02") > MAX_ENTRIES:  # Counted first, since listing them takes memory.
            raise InputError(f"The zip has more than the limit of {MAX_ENTRIES:,} files.")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise InputError("The zip or workbook is damaged. Save or download it again.") from None
        self.size = sum(entry.file_size for entry in self._zip.infolist())
        if self.size > MAX_UNPACKED:
            raise InputError(f"Unpacked, the zip is larger than the limit of {MAX_UNPACKED // 10**6} MB.")
        self.names = [name for name in dict.fromkeys(self._zip.namelist()) if not _is_clutter(name)]

    def read(self, name: str, most: int | None = None) -> bytes:
        """A file's bytes, or the first `most`. Never more than the size that the zip states for it."""
        entry = self._zip.getinfo(name)
        check_bytes(most or entry.file_size, f"Unpacked, {quoted(name)}")
        # The other methods unpack without bound, whatever size is asked for.
        if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{quoted(name)} has a password or unusual packing. Unpack the zip first.")
        try:
            with self._zip.open(entry) as file:
                return file.read(most or entry.file_size + 1)
        except _DAMAGE:
            raise InputError(f"{quoted(name)} in the zip is damaged. Save or download it again.") from None


def _is_clutter(name: str) -> bool:
    """Folders, and what operating systems add."""
    path = PurePosixPath(name)
    return name.endswith("/") or path.name.startswith(".") or "__MACOSX" in path.parts
