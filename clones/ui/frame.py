"""What surrounds every page: navigation, style, the link in the address bar and messages."""

from contextvars import ContextVar

# Plotly uses pandas if it is loaded, and fails on one that another visitor's thread is still loading.
import pandas  # noqa: F401
import streamlit as st

from clones.paths import DASHBOARD
from clones.ui import deleted_polls, keeping, keyring, origins, presenting, sharing, text, voter_filter
from clones.ui.components import asset
from clones.ui.visit import Visit

origins.look_nothing_up()

_ICONS = {
    "Start": "home",
    "Election": "ballot",
    "Look-alikes": "group",
    "Clones": "join_inner",
    "Partition": "view_column",
    "Spoilers": "call_split",
    "Learn": "school",
    "Poll": "qr_code_2",
}
# A page's file name gives its place, its title and its address: 3_Partition.py is at /Partition.
PAGES = {
    title: (f"pages/{path.name}", f":material/{_ICONS[title]}:")
    for path in sorted((DASHBOARD / "pages").glob("*_*.py"))
    if (title := path.stem.partition("_")[2]) in _ICONS
}
_WITH_OWN_ELECTIONS = ("Start", "Learn", "Poll")  # These pages do not show the open one.
RETIRED = {"Trade-offs": "pages/4_Trade-offs.py"}  # Kept for their links.
_visit: ContextVar[Visit | None] = ContextVar("visit", default=None)


def run() -> None:
    # Before the navigation, or the browser fetches the page's own icon from an outside font host.
    st.set_page_config(page_icon=asset("icon.svg"), layout="wide", initial_sidebar_state=290)
    page = st.navigation(
        [st.Page(path, title=title, icon=icon) for title, (path, icon) in PAGES.items()]
        + [st.Page(path, visibility="hidden") for path in RETIRED.values()],
        position="top",
    )
    st.set_page_config(f"{page.title} · Clone Explorer")
    st.html(f"<style>{asset('page.css')}</style>")
    if "visit" not in st.session_state:
        st.session_state["visit"] = keeping.visit_from(st.query_params.to_dict())
        st.session_state["visit"].came_by_link_to = page.title if "kind" in st.query_params else ""
    visit: Visit = st.session_state["visit"]
    deleted_polls.close_in(visit)
    if code := st.query_params.get(keeping.HOSTED):
        keeping.open_hosted_poll(visit, code)
    visit.searches.begin_run()
    visit.figures, visit.boards, visit.result, visit.ballot_address = {}, {}, None, ""
    # One container whether or not there are messages, so that what follows keeps its place and its state.
    messages = st.container(key="messages")
    if page.title not in _WITH_OWN_ELECTIONS:
        with messages:
            voter_filter.notice(visit)
    share = st.container(key="share", horizontal=True)
    share.html(f"<script>{asset('history.js')}</script>", unsafe_allow_javascript=True)
    entered = _visit.set(visit)
    try:
        page.run()
    finally:
        _visit.reset(entered)
    visit.searches.end_run()
    visit.providers = {name: visit.providers[name] for name in visit.boards}
    wanted = keeping.keep(visit)
    with share:
        with st.container(key="keyrings"):
            if not keyring.HOST_KEYS.hand_to_browser():
                visit.messages.append(
                    "This browser could not store your polls' keys. Save them as files, on the Poll page."
                )
            keyring.OWN_ELECTIONS.hand_to_browser()
        has_own = page.title in _WITH_OWN_ELECTIONS
        # A slide has no banner, so it says itself if only some voters are counted.
        presenting.button(has_own, "" if has_own else visit.who_is_counted)
        sharing.menu(visit)
    while visit.messages:
        messages.warning(text.literal(visit.messages.pop(0)))
    if wanted != st.query_params.to_dict():
        st.query_params.from_dict(wanted)


def enter() -> Visit:
    """Every page starts with this.

    Until some visitor has run `app.py`, Streamlit opens a link to a page by running that page alone.
    """
    if (visit := _visit.get()) is None:
        run()
        st.stop()
    return visit


def go_to(title: str) -> None:
    st.switch_page(PAGES[title][0])


def link_to(title: str, label: str) -> None:
    st.page_link(PAGES[title][0], label=label, icon=PAGES[title][1])
