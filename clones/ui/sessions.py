"""Running a visitor's page again from outside it."""

from collections.abc import Callable

from streamlit import runtime
from streamlit.runtime.app_session import AppSession


def run_again(is_wanted: Callable[[AppSession], bool]) -> None:
    # Streamlit has no public way to do this. Its tests' runtime has no sessions.
    sessions = getattr(runtime.get_instance(), "_session_mgr", None) if runtime.exists() else None
    for each in sessions.list_active_sessions() if sessions else ():
        if is_wanted(each.session):
            each.session.request_rerun(each.session._client_state)
