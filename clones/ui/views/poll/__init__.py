"""The pieces of the Poll page, which is the host's. The voters' pages are in `clones.ui.voting`."""
