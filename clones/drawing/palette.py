"""Colours that work for colour-blind readers, on light and dark backgrounds."""

import colorsys
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

_OKABE_ITO = "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"
# No palette keeps many more than those apart for every reader, so labels help.
COLOURS = (*_OKABE_ITO, "#7B4FC0", "#999933", "#A8325E", "#E3D53B", "#8C6D31", "#9AD9B5")
GREY = "#8A8F98"
_MIST = "#A6ABB3"
STRONG, BEHIND = (1.0, 1.0), (0.08, 0.08)
"""Opacities of a heatmap's cells, on a light and on a dark page."""
_VIRIDIS = ("#EDE51B", "#9BD93C", "#4AC16D", "#1FA187", "#277F8E", "#365C8D", "#482878")
_GRADES = 32
# For the groups inside another: turns of the hue, and changes of lightness.
_VARIANTS = ((0.0, -0.08), (0.02, 0.2), (-0.06, 0.08), (0.06, 0.04), (-0.03, 0.28))
_MOST_SATURATED = 0.8

Group = frozenset[str]
_LIGHT_FROM = 0.28  # The luminance above which black reads better than white.


class Shade(NamedTuple):
    colour: str
    light: float
    """With `dark`, its opacity on such a page."""
    dark: float


def faint(is_roomy: bool) -> tuple[float, float]:
    """The opacities of a group that is not strong. Thin rows have no boxes and few labels, and need more."""
    return (0.24, 0.36) if is_roomy else (0.42, 0.42)


def alone(is_roomy: bool) -> tuple[float, float]:
    return (0.12, 0.16) if is_roomy else (0.3, 0.3)


def gradient(count: int) -> list[str]:
    """From yellow to purple, through the Viridis scale of van der Walt and Smith."""
    grades = np.arange(count) * _GRADES // max(1, count)
    stops = np.array(list(map(_channels, _VIRIDIS))).T
    along = grades / max(1, grades.max(initial=0)) * (len(_VIRIDIS) - 1)
    return [
        _written(rgb) for rgb in zip(*(np.interp(along, range(len(_VIRIDIS)), c) for c in stops), strict=True)
    ]


def variant(colour: str, number: int) -> str:
    """A relative of `colour`, for one of the groups inside its group."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*(channel / 255 for channel in _channels(colour)))
    turn, lift = _VARIANTS[number % len(_VARIANTS)]
    rgb = colorsys.hls_to_rgb(
        (hue + turn) % 1, min(0.72, max(0.26, lightness + lift)), min(saturation, _MOST_SATURATED)
    )
    return _written(255 * channel for channel in rgb)


def muted(colour: str) -> str:
    """Mostly grey, for a set that popularity explains."""
    return _written(
        0.3 * own + 0.7 * grey for own, grey in zip(_channels(colour), _channels(_MIST), strict=True)
    )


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


def _written(channels: Iterable[float]) -> str:
    return "#{:02X}{:02X}{:02X}".format(*map(round, channels))


def faded(colour: str, opacity: float) -> str:
    """Translucent, so that it is pale on a light page and dim on a dark one."""
    return "rgba({},{},{},{})".format(*_channels(colour), opacity)


def ink(dark: bool) -> str:
    """For lines and text on the page itself."""
    return "#F2F3F5" if dark else "#1F2328"


def ink_on(colour: str) -> str:
    """Black or white, whichever reads better."""
    red, green, blue = ((channel / 255) ** 2.2 for channel in _channels(colour))
    return "#111111" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > _LIGHT_FROM else "#FFFFFF"
