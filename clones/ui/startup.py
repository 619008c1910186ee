"""Opening the browser at startup. `streamlit run` does not do so for an app with routes of its own."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from streamlit import cli_util, config
from streamlit.web.server import server_util


@asynccontextmanager
async def open_browser(_: st.App) -> AsyncIterator[None]:
    if not st.get_option("server.headless"):
        named = (
            "browser.serverAddress" if config.is_manually_set("browser.serverAddress") else "server.address"
        )
        host = server_util.get_display_address(st.get_option(named) or "localhost")
        cli_util.open_browser(server_util.get_url(host))
    yield
