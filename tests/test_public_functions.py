"""The form of the public functions' docstrings, and their signatures in the reference."""

import ast
import inspect
import re
from pathlib import Path

import pytest

import clones
from clones import figures, generate, lookalikes, polls, real_votes, reshape
from clones.analysis import advice, examination, pairs, spoilers, trade_offs
from clones.analysis.examination.answer import Examination
from clones.sharing import report

REFERENCE = (Path(__file__).parents[1] / "docs" / "reference.md").read_text(encoding="utf-8")
SIGNATURES = sorted(set(re.findall(r"`(?!df\.)(?:[\w.]+\.)?(\w+)\(([^()`]*)\)`", REFERENCE)))
NAMESPACES = [
    clones, figures, generate, reshape, real_votes, spoilers, examination, pairs, trade_offs, advice, report,
    lookalikes, clones.Election,
]  # fmt: skip
CLASSES_WITH_METHODS = [clones.CloneTree, Examination, polls.Polls]
DOWNLOADS = {"fetch", "save"}


def find(name, namespaces):
    return next((getattr(one, name) for one in namespaces if callable(getattr(one, name, None))), None)


def parameters_of(function):
    return [one for one in inspect.signature(function).parameters.values() if one.name != "self"]


NAMES = {*clones.__all__, *figures.__all__, *generate.__all__, *(name for name, _ in SIGNATURES)}
NAMES |= set(re.findall(r"\breshape\.(\w+)", REFERENCE))
FUNCTIONS = {
    name: function
    for name in sorted(NAMES)
    if (function := find(name, NAMESPACES)) and not inspect.isclass(function)
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_docstring_has_a_summary_parameters_returns_and_an_example(name):
    opening, *parts = re.split(r"\n\n(\w+)\n-{3,}\n", inspect.getdoc(FUNCTIONS[name]))
    sections = dict(zip(parts[::2], parts[1::2], strict=True))
    expected = [one.name for one in parameters_of(FUNCTIONS[name])]
    assert re.fullmatch(r"[^\n]+[.?]", opening.split("\n\n")[0])
    assert [title for title in sections if title in ("Parameters", "Returns", "Examples")] == [
        *(["Parameters"] if expected else []),
        "Returns",
        "Examples",
    ]
    entries = re.findall(r"^\**(\w[\w, ]*?)(?: : .+)?$", sections.get("Parameters", ""), re.M)
    assert sorted(one for entry in entries for one in entry.split(", ")) == sorted(expected)
    assert re.search(rf"^(>>>|\.\.\.) .*\b{name}\(", sections["Examples"], re.M)
    assert name in DOWNLOADS or "+SKIP" not in sections["Examples"]


@pytest.mark.parametrize(("name", "shown"), SIGNATURES, ids=[name for name, _ in SIGNATURES])
def test_a_signature_in_the_reference_is_that_of_the_code(name, shown):
    """The reference may leave out optional parameters, but what it shows can be called as shown."""
    function = find(name, NAMESPACES + CLASSES_WITH_METHODS)
    assert function, f"The reference names {name}, which is not public."
    real = {one.name: one for one in parameters_of(function)}
    arguments = ast.parse(f"def f({shown}): pass").body[0].args
    by_position = ["election" if one.arg == "e" else one.arg for one in arguments.args]
    by_keyword = [one.arg for one in arguments.kwonlyargs]
    positional = [one.name for one in real.values() if one.kind is one.POSITIONAL_OR_KEYWORD]
    assert by_position == positional[: len(by_position)]
    defaults = [None] * (len(by_position) - len(arguments.defaults)) + arguments.defaults
    for parameter, default in zip(by_position + by_keyword, defaults + arguments.kw_defaults, strict=True):
        stated = inspect.Parameter.empty if default is None else ast.literal_eval(default)
        assert stated == real[parameter].default, parameter
    required = {one.name for one in real.values() if one.default is one.empty and one.kind < one.VAR_KEYWORD}
    assert required <= {*by_position, *by_keyword}
