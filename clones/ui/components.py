"""Our few browser-side components: each is a script, and perhaps a style sheet, in assets/."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

_ASSETS = Path(__file__).parent / "assets"


@cache
def asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")


def component(name: str) -> Callable[..., Any]:
    # Streamlit forgets a component when its runtime is replaced, as in tests, so it is declared on each use.
    css = asset(f"{name}.css") if (_ASSETS / f"{name}.css").exists() else None
    return st.components.v2.component(f"clones_{name}", css=css, js=asset(f"{name}.js"))
