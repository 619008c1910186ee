"""Colours that work for colour-blind readers, on light and dark backgrounds."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

# The first six are Okabe and Ito's. No palette keeps many more apart for every reader, so labels help.
COLOURS = (
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
    "#7B4FC0", "#999933", "#A8325E", "#E3D53B", "#8C6D31", "#9AD9B5",
)  # fmt: skip
GREY = "#8A8F98"
STRONG, PALE, ALONE, BEHIND = 1.0, 0.24, 0.12, 0.08
"""Opacities of a heatmap's cells."""
DIM = 0.36  # Pale, on a dark page.
FAINT, FAINT_ALONE = 0.42, 0.3  # Pale and alone, where rows are too thin for boxes and most labels.

Group = frozenset[str]


def assign_colours(
    groups: Iterable[Iterable[str]], earlier: Mapping[Group, str] | None = None
) -> dict[Group, str]:
    """A colour for each group of two or more. Each inherits from the `earlier` one most like it."""
    wanted = [members for members in map(frozenset, groups) if len(members) > 1]
    earlier = earlier or {}
    homes = {name: old for old in earlier for name in old}
    resemblances = [
        (len(group & old) / len(group | old), group, old)
        for group in wanted
        for old in dict.fromkeys(homes[name] for name in sorted(group) if name in homes)
    ]
    colours: dict[Group, str] = {}
    heirs: set[Group] = set()
    for _, group, old in sorted(resemblances, key=lambda item: -item[0]):
        if group not in colours and old not in heirs:
            colours[group] = earlier[old]
            heirs.add(old)
    uses, just_used = Counter(colours.values()), set(earlier.values())
    for group in wanted:
        if group not in colours:
            colours[group] = min(COLOURS, key=lambda colour: (uses[colour], colour in just_used))
            uses[colours[group]] += 1
    return {group: colours[group] for group in wanted}


def _channels(colour: str) -> list[int]:
    return [int(colour[start : start + 2], 16) for start in (1, 3, 5)]


def faded(colour: str, opacity: float) -> str:
    """Translucent, so that it is pale on a light page and dim on a dark one."""
    return "rgba({},{},{},{})".format(*_channels(colour), opacity)


def discrete_scale(colours: Sequence[tuple[str, float]]) -> dict[str, Any]:
    """For a heatmap whose values are indices into these pairs of a colour and an opacity."""
    scale = [
        [(shade + end) / len(colours), faded(*colour)]
        for shade, colour in enumerate(colours)
        for end in (0, 1)
    ]
    return {"zmin": -0.5, "zmax": len(colours) - 0.5, "colorscale": scale, "showscale": False}


def ink_on(colour: str) -> str:
    """Black or white, whichever reads better."""
    red, green, blue = ((channel / 255) ** 2.2 for channel in _channels(colour))
    return "#111111" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.26 else "#FFFFFF"
