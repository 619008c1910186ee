"""What a page that ran without a browser shows."""


def board(app):
    return app.session_state["visit"].boards["main"].answer


def has_headline(app):
    """The page's own, or its board's."""
    written = any('<h1 class="answer">' in html.proto.body for html in app.get("html"))
    return written or bool(board(app).headline)


def written(app):
    return " ".join(html.proto.body for html in app.get("html"))
