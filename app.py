"""The dashboard. Run it with `streamlit run app.py`, or with the command `clones`."""

import streamlit as st

if __name__ == "__main__":  # Streamlit runs this file for each view of a page...
    from clones.ui import frame

    frame.run()
else:  # ...having imported it once to find the web server, to which we add routes of our own.
    from threadpoolctl import threadpool_limits

    from clones.ui import deck_routes, keyring_routes
    from clones.ui.startup import open_browser
    from clones.ui.voting import routes as voting

    threadpool_limits(1, "blas")  # Its idle threads spin, on cores that other visitors need.
    app = st.App(
        __file__,
        routes=[*voting.routes(), *keyring_routes.routes(), *deck_routes.routes()],
        lifespan=open_browser,
    )
