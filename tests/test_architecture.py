"""The layers of docs/architecture.md."""

import ast
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = [
    "errors", "words", "paths", "deadline", "blas", "results", "election", "reshape", "kinds", "structure",
    "partition", "lookalikes", "counting", "formats", "generate", "real_votes", "polls", "work", "drawing",
    "analysis", "figures", "survey", "sharing", "notebook", "ui", "commands", "cli", "__init__", "__main__",
]  # fmt: skip
SOURCES = sorted((ROOT / "clones").rglob("*.py"))
RELEASED_PATH = ROOT / "clones" / "analysis" / "survey.py"  # It only names what is now further down.


@cache
def imported(path):
    return list(_imports(path))


def _imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def layer(path):
    return path.relative_to(ROOT / "clones").parts[0].removesuffix(".py")


def test_imports_point_up_the_layers():
    wrong = [
        (str(path), name)
        for path in SOURCES
        if path != RELEASED_PATH
        for name in imported(path)
        if name.split(".")[0] == "clones"
        and f"{name}.".split(".")[1] not in LAYERS[: LAYERS.index(layer(path)) + 1]
    ]
    assert wrong == []


def test_only_the_user_interface_imports_streamlit():
    assert {layer(path) for path in SOURCES for name in imported(path) if name.startswith("streamlit")} == {
        "ui"
    }


@pytest.mark.parametrize("page", sorted((ROOT / "pages").glob("*.py")), ids=lambda path: path.name)
def test_pages_hold_layout_only(page):
    nodes = ast.walk(ast.parse(page.read_text(encoding="utf-8")))
    assert not [node.name for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    assert all(name.startswith(("streamlit", "clones.ui")) for name in imported(page))


def test_importing_the_package_or_the_command_loads_nothing_heavy():
    code = "import sys, clones, clones.cli; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    ).stdout
    heavy = {"streamlit", "ortools", "networkx", "pandas", "plotly", "scipy", "pref_voting", "dask"}
    assert heavy.isdisjoint(loaded.split())


def test_asking_for_an_answer_loads_no_plotly():
    answers = [
        path for path in SOURCES if layer(path) in ("analysis", "survey") and not path.stem.endswith("figure")
    ]
    modules = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in answers]
    code = f"import sys, {', '.join(modules)}; sys.exit('plotly' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0
