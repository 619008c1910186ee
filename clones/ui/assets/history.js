// Streamlit adds a history entry whenever the address changes, so Back would retrace every slider move.
// Entries are kept for changes of page only.
if (!window.addsEntriesForPagesOnly) {
  window.addsEntriesForPagesOnly = true;
  const push = history.pushState.bind(history);
  history.pushState = (state, title, url) =>
    new URL(url, location.href).pathname === location.pathname
      ? history.replaceState(state, title, url)
      : push(state, title, url);
}
