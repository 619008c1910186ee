"""Other libraries' objects, written out as a file's text so that the usual readers and options apply.

An object is recognised by the package that defines its class, so none of these libraries is imported.
"""

from clones.formats.libraries import frames, profiles
from clones.formats.libraries.converted import Converted

_WRITERS = {
    "pandas": frames.as_csv,
    "pref_voting": profiles.pref_voting_as_preflib,
    "preflibtools": profiles.preflibtools_as_preflib,
}


def as_text(source: object) -> Converted | None:
    """`None` if the source belongs to none of these libraries."""
    for ancestor in type(source).__mro__:
        if write := _WRITERS.get(ancestor.__module__.partition(".")[0]):
            return write(source)
    return None
