"""The paper's seven reductions: hard puzzles about graphs and sets, turned into elections.

docs/hardness.md gives each construction, and where it departs from the paper's text.
"""
