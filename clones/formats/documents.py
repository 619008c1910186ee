"""JSON and XML, read within limits and without entities."""

import json
from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

import numpy as np

from clones.errors import InputError

MAX_DEPTH = 64
MAX_NODES = 2_000_000
MAX_VALUES = 10_000_000

_ALL_BUT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
_STEPS = np.zeros(256, np.int8)
_STEPS[list(b"[{")], _STEPS[list(b"]}")] = 1, -1


def parse_json(data: bytes, what: str) -> Any:
    """`data` is UTF-8, and `what` names the file in messages."""
    if data.count(b"[") + data.count(b"{") > MAX_NODES or data.count(b",") > MAX_VALUES:
        raise InputError(
            f"{what} has more than the limit of {MAX_NODES:,} objects and lists, or {MAX_VALUES:,} values."
        )
    unescaped = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = np.frombuffer(unescaped.translate(None, _ALL_BUT_STRUCTURE).replace(b'""', b""), np.uint8)
    outside_strings = marks[~np.logical_xor.accumulate(marks == ord('"'))]
    _check_depth(_STEPS[outside_strings].cumsum(dtype=np.int32).max(initial=0), what)
    try:
        return json.loads(data)
    except json.JSONDecodeError as error:
        raise InputError(f"{what} is not valid JSON on line {error.lineno}, column {error.colno}.") from None
    except ValueError:
        raise InputError(f"{what} is not valid JSON.") from None


def parse_xml(data: bytes, what: str) -> Element:
    """The tree, with the namespaces taken off its tags."""
    if data.count(b"<") - data.count(b"</") > MAX_NODES:
        raise InputError(f"{what} has more than the limit of {MAX_NODES:,} elements.")
    builder = TreeBuilder()
    walk_xml(data, what, builder.start, builder.end, builder.data)
    return builder.close()


def walk_xml(
    data: bytes,
    what: str,
    start: Callable[[str, dict[str, str]], object],
    end: Callable[[str], object],
    text: Callable[[str], object],
) -> None:
    """Call back for each tag that opens or closes, without its prefix, and for the text between."""
    depth = 0

    def opened(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        _check_depth(depth, what)
        start(tag.rpartition(":")[2], attributes)

    def closed(tag: str) -> None:
        nonlocal depth
        depth -= 1
        end(tag.rpartition(":")[2])

    def refuse_doctype(*_: object) -> None:
        raise InputError(f"{what} has a DOCTYPE, which could define entities and is never read.")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = opened, closed, text
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        parser.Parse(data, True)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError):
        raise InputError(f"{what} is not valid XML on line {parser.CurrentLineNumber}.") from None


def _check_depth(depth: int, what: str) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"{what} is nested deeper than the limit of {MAX_DEPTH} levels.")
