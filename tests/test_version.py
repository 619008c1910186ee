from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

import clones


def test_the_wheel_has_the_version_of_the_package():
    assert WheelBuilder(str(Path(__file__).parents[1])).metadata.version == clones.__version__
