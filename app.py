"""The dashboard. Run it with `streamlit run app.py`, or with the command `clones`."""

import streamlit as st

if __name__ == "__main__":  # Streamlit runs this file for each view of a page...
    from clones.ui import frame

    frame.run()
else:  # ...having imported it once to find the web server, to which we add routes of our own.
    from clones.blas import keep_one_blas_thread
    from clones.ui import answer_routes, keyring_routes, origins
    from clones.ui.startup import open_browser
    from clones.ui.voting import routes as voting

    keep_one_blas_thread()
    origins.refuse_other_hosts()
    app = st.App(
        __file__,
        routes=[*voting.routes(), *keyring_routes.routes(), *answer_routes.routes()],
        lifespan=open_browser,
    )
