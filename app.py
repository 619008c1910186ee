"""The dashboard. Run it with `streamlit run app.py`, or with the command `clones`."""

from clones.ui import frame

frame.run()
