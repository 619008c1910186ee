"""The address at which phones can reach this server."""

import ipaddress
import re
import socket
from collections.abc import Iterable
from urllib.parse import urlsplit

from clones.errors import InputError
from clones.words import shortened

_VIRTUAL = re.compile(r"docker|br-|bridge|veth|virbr|vmnet|vmware|vbox|virtual|u?tun|tap|wg|tailscale", re.I)
EVERYWHERE = (None, "", "0.0.0.0", "::")
_ADDRESS = re.compile(r"https?://([\w.-]+|\[[0-9a-f:]+\])(:\d{1,5})?(/[\w.~%/-]*)?", re.I)


def for_phones(
    page_url: str, listening_on: str | None, port: int, base_path: str = "", proxies: Iterable[str] = ()
) -> list[str]:
    """The dashboard's addresses that other devices may reach, likeliest first. Empty if there is none."""
    # The host's own way in, perhaps through a proxy, is known to work.
    found = [] if is_local(page_url) else [dashboard_of(page_url)]
    hosts = network_addresses() if listening_on in EVERYWHERE else [str(listening_on)]
    scheme = "http" if found else urlsplit(page_url).scheme or "http"
    direct = (f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}" for host in hosts)
    found += [f"{origin}/{base_path.strip('/')}".rstrip("/") for origin in (*proxies, *direct)]
    return [address for address in dict.fromkeys(found) if not is_local(address)]


def dashboard_of(page_url: str) -> str:
    return page_url.rstrip("/").removesuffix("/Poll")


def is_local(url: str) -> bool:
    """Does it lead to whichever device opens it?"""
    host = urlsplit(url).hostname or "localhost"
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.rpartition(".")[2] == "localhost"
    return address.is_loopback or address.is_unspecified


def network_addresses() -> list[str]:
    """This computer's addresses, those of VPNs and virtual machines last. Nothing is sent to find out."""
    import psutil

    working = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = [
        (bool(_VIRTUAL.search(name)), entry.address)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in working and entry.family == socket.AF_INET
        if not ipaddress.ip_address(entry.address).is_link_local
    ]
    return [address for _, address in sorted(found, key=lambda pair: pair[0])]


def corrected(typed: str) -> str:
    """What a host typed or pasted, as the dashboard's address."""
    address = typed.strip() if "://" in typed else f"http://{typed.strip()}"
    address = re.sub(r"/vote(/\w*)?$", "", dashboard_of(address.partition("?")[0]))
    if not _is_address(address):
        raise InputError(
            f"“{shortened(typed, 60)}” is no web address. One looks like http://192.168.1.20:8501."
        )
    if is_local(address):
        raise InputError(f"On a phone, {address} means the phone itself. Give this computer's address.")
    return address


def _is_address(text: str) -> bool:
    try:
        return bool(_ADDRESS.fullmatch(text)) and urlsplit(text).port != 0
    except ValueError:
        return False
