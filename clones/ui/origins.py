"""Which other addresses a browser may have opened the dashboard under."""

from types import SimpleNamespace
from urllib.parse import urlsplit

from clones.errors import InputError


def look_nothing_up() -> None:
    """Before it turns an unknown address away, Streamlit asks an outside service whether it is our own."""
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
