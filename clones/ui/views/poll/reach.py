"""Whether phones can reach this server, and where."""

import shutil
import sys

import streamlit as st

from clones.ui.voting.addresses import EVERYWHERE, dashboard_of, for_phones


def addresses() -> list[str]:
    names = "address", "port", "baseUrlPath", "corsAllowedOrigins"
    return for_phones(_page_url(), *(st.get_option(f"server.{name}") for name in names))


def own_address() -> str:
    """The dashboard's address in the host's browser."""
    return dashboard_of(_page_url())


def _page_url() -> str:
    return st.context.url or "http://localhost"


def explain_localhost(has_typed_address: bool = False) -> None:
    """A typed address may be a tunnel's, which works although the server cannot tell."""
    if st.get_option("server.address") in EVERYWHERE:
        cause, remedy = "it is on no network", "Join the room's, and reload."
    else:
        # `make run` starts the dashboard without putting its environment on the PATH.
        program = "clones" if shutil.which("clones") else f"{sys.executable} -m clones"
        cause = "it listens on localhost only"
        remedy = (
            f"Stop it with Ctrl+C, and start it with `{program} --host 0.0.0.0 --port"
            f" {st.get_option('server.port')}`. Polls are kept. Anyone on the network can then open the"
            " dashboard."
        )
    unless = ", unless a proxy passes this address on" if has_typed_address else ""
    st.warning(
        f"**Phones cannot reach this server{unless}: {cause}.** {remedy}", icon=":material/mobile_off:"
    )
