"""Starting the dashboard from any working directory."""

import socket
from importlib import import_module

from clones.errors import InputError, whole_number
from clones.partition import or_tools
from clones.paths import DASHBOARD
from clones.ui import origins

_FIRST_PORT = 8501


def serve(host: str = "localhost", port: int | None = None, public_url: str | None = None) -> None:
    """Without a port, take the first free one from Streamlit's usual."""
    ports = (
        range(_FIRST_PORT, _FIRST_PORT + 100) if port is None else [whole_number(port, "The port", 1, 65535)]
    )
    proxied = origins.options_for(public_url) if public_url else []
    port = _free_port(host, list(ports))
    _warm_up()
    print(announcement(host, port, public_url), flush=True)
    _run_streamlit(host, port, proxied)


def announcement(host: str, port: int, public_url: str | None = None) -> str:
    name = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    opening = f"Clone Explorer is at http://{name}:{port} (Ctrl+C stops it)."
    if public_url:
        return f"Clone Explorer is at {public_url}, through your proxy to port {port} (Ctrl+C stops it)."
    if origins.is_loopback(host):
        return opening
    return f"{opening}\nAnyone on this network can open it, with no password and no encryption."


def _free_port(host: str, ports: list[int]) -> int:
    for port in ports:
        try:
            socket.create_server(
                (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
            ).close()
        except OSError as error:
            reason = (error.strerror or str(error)).partition(" (")[0]
        else:
            return port
    raise InputError(f"Cannot listen on {host}, port {ports[0]}: {reason}.")


def _run_streamlit(host: str, port: int, more_options: list[str]) -> None:
    from streamlit.web.cli import main

    # Streamlit's own welcome asks an outside service for this computer's public address.
    options = [f"--server.address={host}", f"--server.port={port}", "--logger.hideWelcomeMessage=true"]
    main(["run", str(DASHBOARD / "app.py"), *options, *more_options])


def _warm_up() -> None:
    """Load what the first picture needs, so that the first visitor does not wait for it."""
    import_module("clones.ui.frame")  # First, since Streamlit sets Plotly's defaults when it is imported.
    for view in ("start", "lookalikes"):
        import_module(f"clones.ui.views.{view}")
    from clones.analysis.lookalikes.answer import lookalike_answer
    from clones.ui.links import FIRST_SAMPLE
    from clones.ui.providers import AnswerProvider
    from clones.ui.sources import from_sample

    election = from_sample(FIRST_SAMPLE).election
    AnswerProvider(election, None).parcel(lookalike_answer(election))
    if or_tools.is_installed():
        import_module("ortools.linear_solver.pywraplp")
    else:
        print(or_tools.MISSING, flush=True)
