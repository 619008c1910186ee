"""The route that sets the cookies of secrets, for a dashboard at https://class.example/clones."""

import json
from contextlib import closing
from http.client import HTTPConnection
from http.cookies import SimpleCookie

import pytest
import streamlit as st

from clones.ui import keyring_routes
from clones.ui.keyring import HOST_KEYS, MOST_SECRETS, OWN_ELECTIONS
from tests.ui.web import serving

A, B, C = ("a" * 32, "b" * 32, "c" * 32)


@pytest.fixture(scope="module")
def origin():
    options = {"server.baseUrlPath": "clones", "server.corsAllowedOrigins": ["https://Class.example:443"]}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(st, "get_option", options.get)
        with serving(keyring_routes.routes()) as started:
            yield started


def post(origin, changes, jar=(), ring=HOST_KEYS, body=None, headers=(), step=""):
    """The status and the cookies that are set."""
    cookie = "; ".join(f"{name}={value}" for name, value in dict(jar).items())
    sent = {"Origin": origin, "Content-Type": "application/json", "Cookie": cookie} | dict(headers)
    with closing(HTTPConnection(origin.removeprefix("http://"))) as connection:
        body = body or json.dumps({"changes": changes})
        connection.request(
            "POST", f"/clones/keyring/{ring.cookie}{step}", body, {k: v for k, v in sent.items() if v}
        )
        response, cookies = connection.getresponse(), SimpleCookie()
    for line in response.headers.get_all("Set-Cookie", []):
        cookies.load(line)
    return response.status, cookies


def after(jar, *answers):
    for _, cookies in answers:
        jar = {name: value for name, value in jar.items() if name not in cookies}
        jar |= {name: cookie.value for name, cookie in cookies.items() if cookie["max-age"] != "0"}
    return jar


@pytest.mark.parametrize(("ring", "life"), [(HOST_KEYS, str(365 * 24 * 3600)), (OWN_ELECTIONS, "")])
@pytest.mark.parametrize("is_https", [False, True])
def test_the_cookie_is_hidden_from_scripts_and_from_other_applications(origin, ring, life, is_https):
    headers = {"Origin": "https://class.example"} if is_https else {}
    [cookie] = post(origin, [[A, True]], ring=ring, headers=headers)[1].values()
    assert (cookie.value, cookie["path"], cookie["samesite"], cookie["max-age"]) == (
        A,
        "/clones",
        "strict",
        life,
    )
    assert cookie["httponly"] and bool(cookie["secure"]) == is_https


@pytest.mark.parametrize("ring", [HOST_KEYS, OWN_ELECTIONS])
def test_a_released_cookie_is_moved_and_expired_at_the_root(origin, ring):
    jar = {ring.cookie: f"{A}.{B}", "another_application": C}
    answer = post(origin, [], jar, ring)
    assert (answer[1][ring.cookie]["max-age"], answer[1][ring.cookie]["path"]) == ("0", "/")
    assert after(jar, answer) == {ring.name_for(f"{A}.{B}"): f"{A}.{B}", "another_application": C}


def test_two_tabs_that_write_at_the_same_moment_keep_both_keys(origin):
    jar = after({}, post(origin, [[A, True]]))
    jar = after(jar, post(origin, [[B, True]], jar), post(origin, [[C, True]], jar))
    assert sorted(HOST_KEYS.merged(jar, [])) == [A, B, C]
    assert list(after(jar, post(origin, [[A, False], [B, True]], jar)).values()) == [f"{B}.{C}"]


def test_a_visit_renews_the_cookie_and_the_last_removal_ends_it(origin):
    jar = after({}, post(origin, [[A, True]]))
    renewal = post(origin, [], jar)
    assert list(renewal[1]) == [HOST_KEYS.name_for(A)] and after(jar, renewal) == jar
    assert after(jar, post(origin, [[A, False]], jar)) == {}


def test_past_the_limit_the_longest_unused_key_goes(origin):
    keys = [f"{number:032x}" for number in range(MOST_SECRETS)]
    jar = after({}, post(origin, [[key, True] for key in keys]))
    assert HOST_KEYS.merged(after(jar, post(origin, [[A, True]], jar)), []) == [A, *reversed(keys[1:])]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": ""},
        {"Origin": "null"},
        {"Origin": "https://elsewhere.example"},
        {"Origin": "http://class.example"},
        {"Origin": "https://class.example:8443"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
def test_another_origin_changes_nothing(origin, headers):
    assert post(origin, [[A, True]], headers=headers) == (403, {})


@pytest.mark.parametrize(
    ("request_parts", "status"),
    [
        ({"changes": None}, 400),
        ({"changes": [A, True]}, 400),
        ({"changes": [[A, 1]]}, 400),
        ({"changes": [[f"{A}; Path=/", True]]}, 400),
        ({"changes": [[f"{A}\n", True]]}, 400),
        ({"changes": [[A, True]] * (MOST_SECRETS + 1)}, 400),
        ({"changes": [[A, True]] * 200}, 413),
        ({"changes": [], "body": b"\xff["}, 400),
        ({"changes": [[A, True]], "headers": {"Content-Type": "text/plain"}}, 400),
    ],
    ids=["none", "flat", "number", "attribute", "line break", "many", "large", "bytes", "type"],
)
def test_bad_changes_change_nothing(origin, request_parts, status):
    assert post(origin, **request_parts) == (status, {})


def test_a_change_is_confirmed_only_if_the_browser_sends_the_cookie_back(origin):
    changes = [[A, True], [B, False]]
    jar = after({}, post(origin, changes))
    assert post(origin, changes, jar, step="/confirm") == (204, {})
    assert post(origin, changes, {}, step="/confirm") == (409, {})
    assert post(origin, [[C, True]], jar, step="/confirm") == (409, {})
