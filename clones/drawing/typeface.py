"""Source Sans, the typeface of pages and pictures, for files that are opened without the dashboard."""

import base64
from functools import cache
from importlib.util import find_spec
from pathlib import Path

FAMILY = "'Source Sans', system-ui, sans-serif"
_NOTICE = "/* Source Sans is by Adobe, under the SIL Open Font License 1.1. */"


@cache
def font_face() -> str:
    """CSS that holds the whole font. It is empty if Streamlit has no copy, and a system font then serves."""
    streamlit = find_spec("streamlit")  # Finding the package does not import it, which would be slow.
    folders = (streamlit and streamlit.submodule_search_locations) or []
    for folder in folders:
        for file in Path(folder).glob("static/static/media/SourceSans*Upright*.woff2"):
            source = f"url(data:font/woff2;base64,{base64.b64encode(file.read_bytes()).decode()})"
            return (
                f"{_NOTICE}@font-face {{ font-family: 'Source Sans'; font-weight: 100 900; src: {source}; }}"
            )
    return ""
