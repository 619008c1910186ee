"""Widgets that show a value kept elsewhere, so that it follows the visitor from page to page."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, count
from typing import Any

import streamlit as st


def bound(name: str, value: Any, store: Callable[[Any], object], version: object = None) -> dict[str, Any]:
    """The `key` and `on_change` of a widget that starts at `value` and passes each change to `store`.

    When the value has changed by other means, or `version` has, the widget is replaced. Assigning to it
    instead would snap a slider back while it is being moved.
    """
    editions = st.session_state.setdefault("widget editions", {})
    edition, last_version = editions.get(name, (0, version))
    edition += st.session_state.get(f"{name}-{edition}", value) != value or version != last_version
    editions[name] = edition, version
    key = f"{name}-{edition}"

    def changed() -> None:
        # Where one run overtakes another, Streamlit may call this for a widget that it has just forgotten.
        if key in st.session_state:
            store(st.session_state[key])

    return {"key": key, "on_change": changed}


def choice(
    widget: Callable[..., Any],
    label: str,
    options: Sequence[Any],
    value: Any,
    store: Callable[[Any], object],
    **more: Any,
) -> None:
    """A radio or a select box. A `value` that is not among the options leaves it empty."""
    value = value if value in options else None
    # The browser answers with an option's label. So no two may be equal, and a widget whose labels have
    # changed must be a new one.
    labels = _distinct(map(more.get("format_func", str), options))
    more["format_func"] = dict(zip(options, labels, strict=True)).get
    index = None if value is None else options.index(value)
    widget(label, options, index=index, **bound(label, value, store, version=labels), **more)


def _distinct(labels: Iterable[str]) -> tuple[str, ...]:
    taken: dict[str, None] = {}
    for label in labels:
        numbered = (f"{label} ({number})" for number in count(2))
        taken[next(each for each in chain([label], numbered) if each not in taken)] = None
    return tuple(taken)


def number(
    label: str, value: float, least: float, most: float, store: Callable[[Any], object], **more: Any
) -> None:
    """A slider, or just the number where there is no choice."""
    if least >= most:
        st.caption(f"{label}: {value:,}")
    else:
        st.slider(label, least, most, value, **bound(label, value, store), **more)
