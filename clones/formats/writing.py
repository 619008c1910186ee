"""Saving an election to a file."""

import os
from pathlib import Path

from clones.election import Election
from clones.errors import InputError
from clones.formats.preflib import DATA_TYPES, data_type, to_preflib
from clones.formats.tables.sheets.export import to_csv
from clones.formats.typed import to_typed


def write(election: Election, path: str | os.PathLike[str]) -> None:
    """Save an election as a file.

    Parameters
    ----------
    election : Election
    path : str or path
        Its extension chooses CSV (.csv), typed lines (.txt) or PrefLib (.soc, .soi, .toc, .toi, and .cat
        for approvals). A PrefLib file states the most restrictive type that fits the ballots.

    Returns
    -------
    None

    Examples
    --------
    >>> import tempfile
    >>> from clones import read
    >>> e = Election("ABC", [(2, "CAB")])
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write(e, f"{folder}/votes.soc")
    ...     read(f"{folder}/votes.soc") == e
    True
    """
    target = Path(path)
    extension = target.suffix.lower().lstrip(".")
    if extension == "csv":
        text = "\ufeff" + to_csv(election)  # Without the mark, Excel garbles accents.
    elif extension in DATA_TYPES and (extension == "cat") == election.is_approval:
        text = to_preflib(election, target.name)
    elif extension == "txt":
        text = to_typed(election)
    else:
        raise InputError(
            f"The name {target.name!r} must end in .csv, .txt or .{data_type(election)} (PrefLib)."
        )
    try:
        target.write_text(text, encoding="utf-8", errors="replace", newline="")
    except OSError as error:
        raise InputError(f"Cannot write {str(path)!r}: {error.strerror}.") from None
