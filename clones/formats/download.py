"""Downloading one file, within limits, and saying plainly what went wrong."""

import os
import time
from http import HTTPStatus

from clones.errors import InputError

MAX_DOWNLOAD = 20_000_000
_PASSING_REFUSALS = HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS


def github_files() -> str:
    """Where files on GitHub are, as OWNER/REPOSITORY/COMMIT/PATH. The server's owner may name a mirror."""
    return (os.environ.get("CLONES_MIRROR") or "https://raw.githubusercontent.com").rstrip("/")


def download(url: str, host: str, deadline: float) -> bytes | None:
    """The file, or `None` if the host has none of that name. Follows no redirect.

    `host` is its name in messages, and `deadline` is by `time.monotonic`.
    """
    import http.client
    import ssl
    import urllib.error
    import urllib.request

    class NoRedirects(urllib.request.HTTPRedirectHandler):
        def redirect_request(self, *_: object, **__: object) -> None:
            return None

    too_slow = InputError(f"{host} took too long to answer. Try again later.")
    data = bytearray()
    try:
        wait = max(0.01, deadline - time.monotonic())
        with urllib.request.build_opener(NoRedirects).open(url, timeout=wait) as response:
            while (response.length or 0) + len(data) <= MAX_DOWNLOAD:
                if time.monotonic() > deadline:
                    raise too_slow
                if not (piece := response.read1(1 << 16)):
                    if response.length:
                        raise InputError(f"The download from {host} broke off. Try again.")
                    return bytes(data)
                data += piece
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == HTTPStatus.NOT_FOUND:
            return None
        if HTTPStatus.MULTIPLE_CHOICES <= error.code < HTTPStatus.BAD_REQUEST:
            raise InputError(
                f"The request to {host} was redirected (HTTP status {error.code}), and no redirect is "
                "followed. If this network wants you to sign in, do so. Otherwise the file has moved: "
                "download it in a browser and open it."
            ) from None
        if error.code < HTTPStatus.INTERNAL_SERVER_ERROR and error.code not in _PASSING_REFUSALS:
            raise InputError(
                f"{host} refused to send the file (HTTP status {error.code}). "
                "Download it in a browser and open it."
            ) from None
        raise InputError(
            f"{host} did not send the file (HTTP status {error.code}). Try again later."
        ) from None
    except (OSError, http.client.HTTPException) as error:
        cause = error.reason if isinstance(error, urllib.error.URLError) else error
        if isinstance(cause, TimeoutError):
            raise too_slow from None
        if isinstance(cause, ssl.SSLCertVerificationError):
            raise InputError(
                f"{host}'s certificate could not be verified ({cause.verify_message}). Check this computer's"
                " clock and Python's certificates, or download the file in a browser and open it."
            ) from None
        if isinstance(cause, ssl.SSLError):
            raise InputError(f"A secure connection to {host} failed ({cause.reason}).") from None
        if isinstance(cause, http.client.HTTPException | ConnectionResetError):
            raise InputError(f"The download from {host} broke off. Try again.") from None
        raise InputError(f"{host} cannot be reached. This computer seems to be offline.") from None
    raise InputError(f"The file is larger than the download limit of {MAX_DOWNLOAD // 10**6} MB.")
