"""Showing text that may hold a user's words. Streamlit reads almost every string as Markdown."""

import re
from collections.abc import Iterable
from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

# Streamlit turns addresses, :shortcodes: and arrows into links, icons and symbols even when they are escaped.
_REWRITTEN = re.compile(r"(:(?=\S)|@|www(?=\.)|[<>~-](?=[-=>]))", re.IGNORECASE)
_PHONE_HINT = "Tap » at the top left for settings and pages."
_WORD_JOINER = "\u2060"


def literal(text: str) -> str:
    """Markdown that shows exactly `text`, for the labels and alerts that take nothing else."""
    broken = _REWRITTEN.sub(rf"\1{_WORD_JOINER}", " ".join(text.split()))
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", broken)


def answer(headline: str, lead: str = "", level: int = 1) -> None:
    """The sentence that a page or a section opens with, and a line under it."""
    below = f'<p class="lead">{escape(lead)}</p>' if lead else ""
    hint = f'<p class="aside on-phone">{_PHONE_HINT}</p>' if level == 1 else ""
    st.html(f'<h{level} class="answer">{escape(headline)}</h{level}>{below}{hint}')


def verdict(sentence: str, is_good: bool) -> None:
    """A line that says how far an answer can be trusted."""
    mark, tone = ("✓", "good") if is_good else ("⚠", "doubtful")
    st.html(f'<p class="verdict {tone}"><span aria-hidden="true">{mark}</span> {escape(sentence)}</p>')


def aside(*sentences: str) -> None:
    if any(sentences):
        st.html(f'<p class="aside">{escape(" ".join(filter(None, sentences)))}</p>')


def bullets(items: Iterable[str]) -> None:
    if body := "".join(f"<li>{escape(item)}</li>" for item in items):
        st.html(f'<ul class="aside">{body}</ul>')


def fold(title: str) -> DeltaGenerator | None:
    """Draw an expander for content that is slow to compute. Return it if it is open, and otherwise None."""
    expander = st.expander(title, key=f"fold {title}", on_change="rerun")
    return expander if expander.open else None
