"""Secrets that a browser holds for us in a cookie, so that they outlast a reload and are in no address."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import streamlit as st

from clones.ui.components import component
from clones.ui.origins import base_path

SECRET = re.compile(r"[0-9a-f]{32}")
MOST_SECRETS = 40


@dataclass(frozen=True)
class Keyring:
    cookie: str
    """The prefix of its cookies' names.

    Earlier releases wrote a cookie of exactly this name, at the path `/`.
    """
    seconds: int | None = None
    """How long the browser keeps it after its last visit. Otherwise, until the browser closes."""

    @property
    def route(self) -> str:
        """Where the browser asks for its cookie: see `keyring_routes.py`."""
        return f"{base_path()}/keyring/{self.cookie}"

    @property
    def secrets(self) -> list[str]:
        """The latest first."""
        return self.merged(st.context.cookies, self._changes.items())

    def put_first(self, secret: str) -> None:
        self._changes.pop(secret, None)
        self._changes[secret] = True

    def remove(self, secret: str) -> None:
        self._changes[secret] = False

    @property
    def _changes(self) -> dict[str, bool]:
        """The secrets that this session has added (True) or removed (False), the latest last.

        Streamlit shows a session only the cookies that it started with, so later changes are tracked here.
        """
        changes: dict[str, bool] = st.session_state.setdefault(self.cookie, {})
        return changes

    def hand_to_browser(self) -> bool:
        """Have the browser store the changed secrets, or renew its cookie if nothing has changed.

        It returns False if the browser has just reported that it could not store the cookie.
        """
        if not (self._changes or self.secrets):
            return True
        data = {"route": self.route, "changes": list(self._changes.items())[-MOST_SECRETS:]}
        answer = component("keyring")(key=f"keyring-{self.cookie}", data=data, on_failed_change=lambda: None)
        return not answer.failed

    def name_for(self, value: str) -> str:
        """A cookie is named after what it holds, so two tabs that write at once cannot overwrite each other.

        They leave two cookies, which are both read, and which the next change makes one.
        """
        return f"{self.cookie}_{hashlib.sha256(value.encode()).hexdigest()[:8]}"

    def names_among(self, cookies: Iterable[str]) -> list[str]:
        return [name for name in cookies if re.fullmatch(rf"{self.cookie}(_[0-9a-f]{{8}})?", name)]

    def merged(self, cookies: Mapping[str, str], changes: Iterable[tuple[str, bool]]) -> list[str]:
        """What the cookies hold after the changes, the latest first. Browsers send older cookies first."""
        held = [s for name in reversed(self.names_among(cookies)) for s in SECRET.findall(cookies[name])]
        is_kept = dict(changes)
        latest_first = dict.fromkeys([*reversed(is_kept), *held])
        return [secret for secret in latest_first if is_kept.get(secret, True)][:MOST_SECRETS]


HOST_KEYS = Keyring("clones_polls", seconds=365 * 24 * 3600)
OWN_ELECTIONS = Keyring("clones_elections")
