"""The course in real JupyterLab, started by `epiteach lab`."""

import json
import math
import re
import socket
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect
from support.lab import drag, menu, run_all, running_lab

CHAPTER = "04-rate-versus-risk.ipynb"
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def page(lab, browser):
    opened = lab.open(browser, CHAPTER)
    run_all(opened)
    yield opened
    lab.close(opened)


@pytest.fixture
def explorer(page):
    found = page.locator(".et-explorer").first
    found.get_by_role("button", name="Reset").click()
    expect(reading(found)).to_contain_text("In 5 years we expect 393 cases")
    return found


def reading(explorer):
    return explorer.locator(".et-moving .et-reading")


def risk_on_screen(explorer):
    """Where the risk's dot is, read against the labels on the frame's own axis."""
    frame = explorer.locator(".et-stage [role=img] > svg").nth(1)
    zero, hundred = (frame.get_by_text(t, exact=True).bounding_box() for t in ("0%", "100%"))
    dots = explorer.locator(".et-moving .et-panel").nth(1).locator("[stroke-linecap=round]")
    dot = dots.last.bounding_box()
    middle = [box["y"] + box["height"] / 2 for box in (zero, hundred, dot)]
    return (middle[0] - middle[2]) / (middle[0] - middle[1])


def test_the_picture_follows_a_drag_before_the_button_is_let_go(page, explorer):
    height = explorer.bounding_box()["height"]
    drag(page, explorer.locator(".widget-slider").nth(1), 19 / 39)
    expect(reading(explorer)).to_contain_text("In 10 years we expect 632 cases")
    assert risk_on_screen(explorer) == pytest.approx(1 - math.exp(-1), abs=0.015)
    assert explorer.bounding_box()["height"] == height
    page.mouse.up()


def test_a_move_does_not_fetch_the_tabs_busy_icon(page, explorer):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    explorer.locator(".noUi-handle").nth(1).press("ArrowRight")
    expect(reading(explorer)).to_contain_text("In 5.5 years")
    assert not [url for url in asked if "favicon" in url]


def test_a_wild_drag_ends_on_its_last_position(page, explorer):
    slider = explorer.locator(".widget-slider").nth(1)
    track = slider.locator(".noUi-base").bounding_box()
    drag(page, slider, 1)
    for share in (0, 1, 0, 1, 0, 29 / 39):
        page.mouse.move(track["x"] + share * track["width"], track["y"], steps=15)
    page.mouse.up()
    expect(reading(explorer)).to_contain_text("In 15 years we expect 777 cases")
    page.wait_for_timeout(500)
    assert risk_on_screen(explorer) == pytest.approx(1 - math.exp(-1.5), abs=0.015)


def test_the_keyboard_moves_sliders_and_presses_presets(page, explorer):
    explorer.locator(".noUi-handle").first.focus()
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(reading(explorer)).to_contain_text("In 5.5 years")
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(reading(explorer)).to_contain_text("a risk of 93%")


def test_it_fits_the_notebook_and_follows_the_dark_theme(page, explorer):
    assert explorer.evaluate("e => e.scrollWidth <= e.clientWidth")
    menu(page, "Settings", "Theme", "JupyterLab Dark")
    expect(explorer.get_by_text("Years of follow-up").first).to_have_css(
        "fill", "rgb(232, 235, 238)"
    )
    expect(explorer).to_have_css("background-color", "rgb(22, 25, 29)")


def test_a_saved_chapter_keeps_still_pictures_in_place_of_widgets(lab, page):
    with page.expect_response(lambda r: r.request.method == "PUT" and CHAPTER in r.url):
        page.keyboard.press("Control+s")
    saved = (lab.folder / CHAPTER).read_text(encoding="utf-8")
    assert "version" in json.loads(saved)["metadata"]["language_info"]  # JupyterLab wrote it
    assert "widget-view" not in saved
    assert saved.count("A still picture") == 3


def test_the_first_screen_shows_an_explorer_and_no_pop_up_before_anything_is_run(lab, browser):
    first = browser.new_page(viewport={"width": 1366, "height": 768})
    first.goto(f"{lab.url}?token={lab.token}")
    picture = first.locator(".jp-OutputArea img").first
    expect(picture).to_have_attribute("alt", re.compile("100 villagers"))
    expect(picture).to_be_in_viewport(ratio=0.5)
    first.locator("#jp-main-statusbar").get_by_text("| Idle").wait_for()
    expect(first.locator(".Toastify__toast, .jp-Dialog")).to_have_count(0)
    first.close()


def test_the_server_is_on_loopback_and_wants_its_token(lab):
    assert re.match(r"http://(localhost|127\.0\.0\.1):", lab.url)
    with pytest.raises(HTTPError, match="403"):
        urlopen(f"{lab.url}api/contents")


def test_it_starts_without_an_error_in_the_learners_terminal(lab):
    started = lab.log.read_text(errors="replace").partition("is running at")[0]
    assert "Starting JupyterLab" in started
    assert not re.search(r"Error|Traceback|Fail", started)


def test_a_busy_port_is_passed_over(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        with running_lab(tmp_path, "--port", str(port)) as other:
            assert f":{port}/" not in other.url
            assert other.api("contents/00-start-here.ipynb")["type"] == "notebook"
