"""The explorer mechanism, on a small explorer whose picture is easy to work out."""

import gc
import io
import re
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import epiteach as et
from epiteach.interactive.live import LiveExplorer


def frame(ax, scale):
    ax.set(yscale=scale, xlim=(0, 10), ylim=(1, 100), xlabel="Years", ylabel="Height")


def draw(panel, height, scale):
    if height == 13:
        raise ZeroDivisionError("unlucky <b>")
    panel.line([0, 10], height, colour="risk", width=6, name="level")
    panel.text(5, height, "<i>$5 & $6</i>")
    return f"It is <{height}> on a {scale} scale."


def make(**changes):
    controls = {
        "height": et.Slider("Height", [1, 10, 13, 100, 500], value=10, unit="m"),
        "scale": et.Choice("Scale", ["log", "linear"]),
    }
    given = {"frame": frame, "draw": draw, "controls": controls, "presets": {"Odd": {"height": 42}}}
    return et.Explorer(**{**given, **changes})


def slide(live, name, value):
    live.inputs[name].index = live._explorer.controls[name].steps.index(value)


@pytest.mark.parametrize(("scale", "share_of_height"), [("log", 1 / 2), ("linear", 9 / 99)])
def test_the_live_and_still_pictures_put_a_mark_where_the_axes_say(scale, share_of_height):
    explorer = make()
    scene = explorer.scene(scale=scale)
    page = explorer._stage.backdrops(scene)[0].geometry
    expected = page.bottom - share_of_height * (page.bottom - page.top)
    path = ElementTree.fromstring(explorer._stage.marks(scene)[0][0]).get("d")
    drawn = [float(number) for number in re.findall(r"[\d.]+", path)]
    assert drawn == pytest.approx([page.left, expected, page.right, expected], abs=0.051)

    pixels = np.array(Image.open(io.BytesIO(explorer.picture(scale=scale).png)).convert("RGB"), int)
    column = pixels[:, int(2 * page.left) + 20]
    orange = np.flatnonzero(column[:, 0] - column[:, 2] > 150)
    assert orange.mean() / 2 == pytest.approx(expected, abs=1)


def test_a_still_picture_leaves_no_trace_on_the_next():
    explorer = make()
    first = explorer.picture().png
    assert explorer.picture(height=100).png != first
    assert explorer.picture().png == first


def test_a_line_that_leaves_the_axes_is_clipped():
    explorer = make()
    assert explorer._stage.marks(explorer.scene(height=500))[0][0].startswith("<svg x=")


def test_a_slider_redraws_only_the_marks_and_a_choice_can_redraw_the_frame():
    live = LiveExplorer(make())
    before = live.frame.value
    slide(live, "height", 100)
    assert "It is &lt;100&gt; on a log" in live.moving.value
    assert live.frame.value == before
    slide(live, "scale", "linear")
    assert live.frame.value != before


def test_a_preset_between_steps_is_reached_exactly_in_one_redraw_and_reset_returns():
    live = LiveExplorer(make())
    start = live.moving.value
    slide(live, "scale", "linear")
    redraws = []
    live.moving.observe(redraws.append, "value")
    live.buttons["Odd"].click()
    assert len(redraws) == 1
    assert "&lt;42&gt; on a log" in live.moving.value
    assert live.inputs["height"].label == "42 m"
    live.buttons["Reset"].click()
    assert live.moving.value == start


def test_an_error_while_drawing_is_shown_and_the_next_move_recovers():
    live = LiveExplorer(make())
    slide(live, "height", 13)
    assert "ZeroDivisionError: unlucky &lt;b&gt;" in live.moving.value
    slide(live, "height", 1)
    assert "It is &lt;1&gt;" in live.moving.value


def test_words_stay_words():
    explorer = make(title="<script>", alt='"><script>')
    live = LiveExplorer(explorer)
    still = explorer.picture()._repr_mimebundle_()[0]["text/html"]
    assert "<script>" not in live.children[0].value + live.frame.value + still
    assert "&lt;i&gt;$5 &amp; $6&lt;/i&gt;" in live.moving.value


def test_two_explorers_share_no_ids_and_bring_no_style_rules_in_their_frames():
    first, second = (LiveExplorer(make()).frame.value for _ in range(2))
    ids = [set(re.findall(r' id="([^"]+)"', svg)) for svg in (first, second)]
    assert ids[0]
    assert not ids[0] & ids[1]
    assert set(re.findall(r'(?:url\(|href=")#([^")]+)', first)) <= ids[0]
    assert "<style" not in first


def test_moves_from_many_threads_end_on_the_last_position():
    live = LiveExplorer(make())
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda height: slide(live, "height", height), [1, 10, 100, 500] * 20))
    assert f"&lt;{live.inputs['height'].label.removesuffix(' m')}&gt;" in live.moving.value


def test_two_thousand_moves_keep_nothing():
    live = LiveExplorer(make())

    def after(moves):
        for move in range(moves):
            slide(live, "height", (1, 10, 100)[move % 3])
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        warm = after(200)
        assert after(2000) - warm < 2000 * 10  # one picture is some 500 bytes
    finally:
        tracemalloc.stop()


def test_a_slider_reads_small_numbers_in_full_and_tidies_floating_point_steps():
    assert et.Slider("Rate", [0.00002, 0.002]).show(0.00002) == "0.00002"
    assert et.Slider("Share", np.arange(0, 1, 0.1), value=0.3).steps[3:5] == (0.3, 0.4)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: make().scene(hieght=1), "no control called 'hieght'.*height, scale"),
        (lambda: make().scene(height=900), "'Height' runs from 1 to 500, not to 900"),
        (lambda: make().scene(height=1.5), "whole numbers"),
        (lambda: make().scene(height="ten"), "takes numbers, not 'ten'"),
        (lambda: make().scene(scale="cubic"), "'log', 'linear', but not 'cubic'"),
        (lambda: make(draw=lambda panel, height: ""), "controls by name .height, scale"),
        (lambda: make(draw=lambda panel, height, scale: None).scene(), "must return a sentence"),
        (lambda: make(frame=lambda ax: None).picture(), "must fix both axes"),
        (lambda: make(controls={"height": [1, 2]}), "must be an et.Slider"),
        (lambda: et.Slider("Rate", [1]), "at least two"),
    ],
)
def test_a_mistake_in_building_one_is_explained(mistake, message):
    with pytest.raises((ValueError, TypeError), match=message):
        mistake()
