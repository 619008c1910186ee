"""A scene as a tiny SVG image without text, for galleries."""

from collections import defaultdict

import numpy as np

from clones.drawing.scene import EMPTY, Scene

_WIDTH, _HEIGHT = 300, 72
_MOST_ROWS = 18
_MOST_WITH_GAPS = 40


def thumbnail(scene: Scene) -> str:
    count = min(_MOST_ROWS, len(scene.shade))
    shade = scene.shade[np.searchsorted(scene.rows.heights.cumsum(), (np.arange(count) + 0.5) / count)]
    width, height = _WIDTH / shade.shape[1], _HEIGHT / count
    drawn = width - 1 if shade.shape[1] <= _MOST_WITH_GAPS else width
    paths = defaultdict[int, str](str)
    for row, column in np.argwhere(shade != EMPTY).tolist():
        cell = f"M{column * width:.1f} {row * height:.1f}h{drawn:.1f}v{height - 1:.1f}h-{drawn:.1f}z"
        paths[shade[row, column]] += cell
    body = "".join(
        f'<path fill="{scene.shades[at].colour}" opacity="{scene.shades[at].light}" d="{path}"/>'
        for at, path in paths.items()
    )
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}">{body}</svg>'
