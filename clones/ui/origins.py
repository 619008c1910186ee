"""Which other addresses a browser may have opened the dashboard under."""

from collections.abc import Iterable, Mapping
from ipaddress import ip_address
from types import SimpleNamespace
from urllib.parse import urlsplit

import streamlit as st
from streamlit import config

from clones.errors import InputError


def base_path() -> str:
    """Such as `/clones`, or empty where the dashboard is at its host's root."""
    return f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")


def is_from_own_page(headers: Mapping[str, str]) -> bool:
    """Did a page of this very origin send the request? Another port of this host is not one."""
    if "origin" not in headers:
        return False
    if "sec-fetch-site" in headers:  # Browsers say so themselves, but only to https and to localhost.
        return headers["sec-fetch-site"] == "same-origin"
    # A proxy need not pass on the host's name, so the public address counts too.
    own = [f"{scheme}://{headers.get('host')}" for scheme in ("http", "https")]
    return headers["origin"] in map(_as_browsers_write, [*own, *st.get_option("server.corsAllowedOrigins")])


def _as_browsers_write(origin: str) -> str:
    origin = origin.lower().rstrip("/")
    return origin.removesuffix(":443" if origin.startswith("https:") else ":80")


def is_loopback(address: str | None) -> bool:
    try:
        return address == "localhost" or ip_address(address or "").is_loopback
    except ValueError:
        return False


def allowed_hosts(address: str | None, public: Iterable[str]) -> list[str]:
    """The names of a server that listens at `address`, and that proxies serve at the `public` addresses.

    Empty allows any, since we cannot know the names by which a class reaches a server on its network.
    """
    if not is_loopback(address):
        return []
    proxies = (urlsplit(each if "//" in each else f"//{each}").hostname for each in public)
    return list(filter(None, [address, "localhost", "*.localhost", "127.0.0.1", "::1", *proxies]))


def refuse_other_hosts() -> None:
    """Make a server on localhost refuse requests that name any other host.

    Otherwise any web page could point its own name at this computer and open a session (DNS rebinding). The
    list cannot go in `config.toml`, where it would also apply to a server that is started for a class.
    """
    if not st.get_option("server.allowedHosts"):
        public = [*st.get_option("server.corsAllowedOrigins"), st.get_option("browser.serverAddress")]
        config.set_option("server.allowedHosts", allowed_hosts(st.get_option("server.address"), public))


def look_nothing_up() -> None:
    """Stop Streamlit from looking up this computer's addresses.

    Before it refuses an unknown origin, it would ask an outside service whether that address is our own.
    """
    from streamlit.web.server import server_util

    vars(server_util)["net_util"] = SimpleNamespace(
        get_internal_ip=lambda: None, get_external_ip=lambda: None
    )


def options_for(public_url: str) -> list[str]:
    """Streamlit's options for being served at this address by a proxy that passes the path on unchanged."""
    try:
        parts = urlsplit(public_url)
    except ValueError:
        parts = None
    if not (parts and parts.scheme in ("http", "https") and parts.hostname) or parts.query or parts.fragment:
        raise InputError(
            f"The public address should look like https://example.org/clones, not {public_url!r}."
        )
    return [
        f"--server.corsAllowedOrigins={parts.scheme}://{parts.netloc}",
        f"--server.baseUrlPath={parts.path.strip('/')}",
    ]
