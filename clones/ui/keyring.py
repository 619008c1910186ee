"""Secrets that a browser holds for us in a cookie, so that they outlast a reload and are in no address."""

import re
from dataclasses import dataclass

import streamlit as st

from clones.ui.components import component

_SECRET = re.compile(r"[0-9a-f]{32}")
_MOST = 40


@dataclass(frozen=True)
class Keyring:
    cookie: str
    seconds: int | None = None
    """How long the browser keeps it after its last change. Otherwise, until the browser closes."""

    @property
    def secrets(self) -> list[str]:
        """The latest first."""
        changes = self._changes
        held = _SECRET.findall(str(st.context.cookies.get(self.cookie, "")))
        latest = [secret for secret in reversed(changes) if changes[secret]]
        return [*latest, *(secret for secret in held if secret not in changes)][:_MOST]

    def put_first(self, secret: str) -> None:
        self._changes.pop(secret, None)
        self._changes[secret] = True

    def remove(self, secret: str) -> None:
        self._changes[secret] = False

    @property
    def _changes(self) -> dict[str, bool]:
        """What this session added or removed, latest last. It sees the cookie only as it was at its start."""
        changes: dict[str, bool] = st.session_state.setdefault(self.cookie, {})
        return changes

    def hand_to_browser(self) -> None:
        if changes := list(self._changes.items())[-_MOST:]:
            data = {"cookie": self.cookie, "seconds": self.seconds, "most": _MOST, "changes": changes}
            component("keyring")(key=f"keyring-{self.cookie}", data=data)


HOST_KEYS = Keyring("clones_polls", seconds=365 * 24 * 3600)
OWN_ELECTIONS = Keyring("clones_elections")
