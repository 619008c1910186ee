"""A scene as a tiny SVG image without text, for galleries."""

from collections import defaultdict

from clones.drawing.palette import Shade
from clones.drawing.scenes import Scene

_WIDTH, _HEIGHT = 300, 72
_GAP = 0.25  # Of a patch's width or height, and at most a pixel.


def thumbnail(scene: Scene) -> str:
    paths = defaultdict[Shade, str](str)
    for patch in scene.patches():
        width, height = (
            size - min(1, _GAP * size) for size in (patch.width * _WIDTH, patch.height * _HEIGHT)
        )
        corner = f"M{patch.left * _WIDTH:.1f} {patch.top * _HEIGHT:.1f}"
        paths[patch.shade] += f"{corner}h{width:.1f}v{height:.1f}h-{width:.1f}z"
    body = "".join(f'<path fill="{s.colour}" opacity="{s.light}" d="{path}"/>' for s, path in paths.items())
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}">{body}</svg>'
