import pytest

from clones import generate
from clones.analysis.slider import MOST_STOPS, slider_for, sliding_parameter

SAMPLES = generate.samples()


@pytest.mark.parametrize("sample", SAMPLES.values(), ids=SAMPLES)
def test_a_slider_holds_its_start_in_order_among_a_few_stops(sample):
    slider = slider_for(sample.election, sample.kind)
    assert sample.kind.settings[sliding_parameter(sample.kind)] in slider.stops
    assert list(slider.stops) == sorted(set(slider.stops)) and 1 < len(slider.stops) <= MOST_STOPS + 2
    assert [slider.checked(stop) for stop in slider.stops] == list(slider.stops)
