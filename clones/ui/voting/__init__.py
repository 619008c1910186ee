"""The voters' side of a poll: plain pages, which cost a phone and the server far less than a session."""
