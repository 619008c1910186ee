"""The voters' pages as HTML. Each is whole in one response."""

import base64
import hashlib
from html import escape

from starlette.responses import HTMLResponse

from clones.polls import Poll
from clones.polls.limits import DAYS_KEPT
from clones.ui.components import asset

_PRIVATE = {"Cache-Control": "no-store", "Referrer-Policy": "no-referrer", "X-Robots-Tag": "noindex"}
_SMALL_PRINT = (
    "This is a classroom poll, not a secure election. Your name and address are not stored. The host sees"
    f" the ballots and may show them. They are deleted {DAYS_KEPT} days after the poll was last used."
)


def ballot_paper(poll: Poll) -> HTMLResponse:
    heading = f'<h1 dir="auto">{escape(poll.question)}</h1>'
    offer = "See the result" if poll.shares_result else "Is the result out?"
    to_result = f'<a class="button" href="{poll.code}/result">{offer}</a>'
    if not poll.is_open:
        closed = f'<p>This poll is closed.</p><p class="row">{to_result}<a href="">Check again</a></p>'
        return _page(poll.question, heading + closed)
    how = (
        "Tap every option that you would be happy with."
        if poll.approval
        else "Tap the options in order, your favourite first. You may stop early."
    )
    options = "".join(
        f'<li><button type="button" aria-pressed="false" value="{escape(option)}"><span class="mark"'
        f' aria-hidden="true"></span><span dir="auto">{escape(option)}</span><span class="unseen"></span>'
        "</button></li>"
        for option in poll.options
    )
    body = f"""{heading}
<noscript><p class="problem">Voting needs JavaScript. Please switch it on.</p></noscript>
<form data-code="{poll.code}" data-ballot="{"approval" if poll.approval else "ranking"}">
  <p id="how" tabindex="-1">{how}</p>
  <ul id="options" aria-labelledby="how">{options}</ul>
  <div class="bar">
    <p id="problem" class="problem" role="alert"></p>
    <p id="progress" role="status"></p>
    <div class="row"><button type="button" id="undo">Undo</button><button id="send">Send</button></div>
  </div>
</form>
<section id="thanks" hidden>
  <h2 tabindex="-1">Thank you. Your ballot is saved.</h2>
  {"<ul></ul>" if poll.approval else "<ol></ol>"}
  <p class="row"><button type="button" id="change">Change it</button>{to_result}</p>
  <p>Voting again from this browser replaces this ballot.</p>
</section>"""
    return _page(poll.question, body, script=asset("ballot.js"))


def code_form(action: str, problem: str = "", status: int = 200) -> HTMLResponse:
    body = f"""<h1>Join a poll</h1><p class="problem" role="alert">{escape(problem)}</p>
<form action="{action}"><p><label for="code">The code on the screen</label></p><p class="row">
<input id="code" name="code" required autofocus autocapitalize="characters" autocomplete="off"
 spellcheck="false" maxlength="20"><button id="send">Join</button></p></form>"""
    return _page("Join a poll", body, status)


def notice(title: str, sentence: str, status: int, back: str = "") -> HTMLResponse:
    links = '<a class="button" href="">Check again</a>'
    if back:
        links += f'<a href="{back}">Back to my ballot</a>'
    body = f'<h1 dir="auto">{escape(title)}</h1><p>{escape(sentence)}</p><p class="row">{links}</p>'
    return _page(title, body, status)


def result(html: str) -> HTMLResponse:
    return HTMLResponse(html, headers=_PRIVATE)


def _page(title: str, body: str, status: int = 200, script: str = "") -> HTMLResponse:
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = (
        f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; connect-src 'self';"
        " img-src data:; form-action 'self'; base-uri 'none'"
    )
    html = (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{escape(title)}</title><style>{asset('ballot.css')}</style>"
        f"<main>{body}</main><footer>{_SMALL_PRINT}</footer><script>{script}</script></html>"
    )
    return HTMLResponse(html, status, _PRIVATE | {"Content-Security-Policy": policy})
