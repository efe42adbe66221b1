"""Key press to new picture in JupyterLab: each explorer beside a plain `interact`."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
import numpy as np
import psutil
from playwright.sync_api import Locator, Page
from support.browser import chromium
from support.lab import drag, run_all, running_lab

import epiteach as et

MOVES, WARM_UP, LONG_RUN = 25, 3, 2000

# The clock is read twice: when the new picture is in the page and decoded, and at the next frame.
ARM = """(output) => { window.timing = new Promise((resolve) => {
    let pressed;
    addEventListener('keydown', (e) => { pressed = e.timeStamp; }, {capture: true, once: true});
    const target = output.querySelector('.et-moving') ?? output.querySelector('.widget-output');
    const old = target.querySelector('img');
    const watcher = new MutationObserver(async () => {
        const image = target.querySelector('img');
        if (target.matches('.widget-output') && (!image || image === old)) return;
        watcher.disconnect();
        await image?.decode();
        const inPage = performance.now() - pressed;
        requestAnimationFrame(() => resolve([inPage, performance.now() - pressed]));
    });
    watcher.observe(target, {childList: true, subtree: true});
}); }"""


def show_next(page: Page) -> Locator:
    page.evaluate("document.querySelectorAll('.noUi-handle').forEach((e) => e.remove())")
    page.locator(".jp-CodeCell .cm-content").last.click()
    page.keyboard.press("Control+Enter")
    output = page.locator(".jp-Cell-outputArea").last
    output.locator(".noUi-handle").first.wait_for()
    output.locator(".et-moving, .widget-output img").first.wait_for()
    return output


def time_moves(page: Page, output: Locator, moves: int = MOVES, rest: int = 37) -> np.ndarray:
    """Both clocks' median milliseconds for a step of the first slider, to and fro."""
    handle = output.locator(".noUi-handle").first
    at_the_top = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
    handle.focus()
    times = []
    for move in range(WARM_UP + moves):
        output.evaluate(ARM)
        page.keyboard.press("ArrowLeft" if move % 2 != at_the_top else "ArrowRight")
        times.append(page.evaluate("window.timing"))
        if rest:
            page.wait_for_timeout(rest + move % 17)  # out of step with the screen's frames
    return np.median(times[WARM_UP:], axis=0)


def both(pair: np.ndarray) -> str:
    return f"{pair[0]:.1f} ({pair[1]:.1f})"


def ends_on_last_position(page: Page, output: Locator, name: str) -> bool:
    explorer = getattr(et.explorers, name)()
    key, control = next((k, c) for k, c in explorer.controls.items() if isinstance(c, et.Slider))
    for end in (0, 1):
        drag(page, output.locator(".widget-slider").first, end, steps=30)
        page.mouse.up()
    page.wait_for_timeout(250)
    shown = output.locator(".et-moving .et-reading").text_content()
    return shown == explorer.scene(**{key: control.steps[-1]}).reading


def memory(page: Page) -> tuple[float, float, float]:
    """The kernel's resident megabytes, and the page's heap megabytes and nodes."""
    children = psutil.Process().children(recursive=True)
    (kernel,) = (p for p in children if p.is_running() and "ipykernel_launcher" in p.cmdline())
    tools = page.context.new_cdp_session(page)
    tools.send("HeapProfiler.collectGarbage")
    heap, nodes = tools.send("Runtime.getHeapUsage"), tools.send("Memory.getDOMCounters")
    return kernel.memory_info().rss / 1e6, heap["usedSize"] / 1e6, nodes["nodes"]


def run() -> None:
    names = os.environ.get("EXPLORERS", " ".join(et.explorers.__all__)).split()
    os.environ["PYTHONPATH"] = str(Path(__file__).resolve().parent.parent)
    start = f"from benchmarks.peer import in_turn\nturns = in_turn({[*names, 'rate_vs_risk']})"
    cells = [nbformat.v4.new_code_cell(source) for source in (start, "next(turns)")]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    with TemporaryDirectory() as home, running_lab(Path(home)) as lab, chromium() as browser:
        nbformat.write(
            nbformat.v4.new_notebook(cells=cells, metadata=kernel), lab.folder / "b.ipynb"
        )
        page = lab.open(browser, "b.ipynb")
        run_all(page)
        floor = time_moves(page, page.locator(".jp-Cell-outputArea").last)
        print(f"Times are to the page (and to the next frame). An empty widget: {both(floor)} ms\n")
        print("| Explorer | ms | `interact`, ms | Times faster | Ends a fast drag in place |")
        print("|---|--:|--:|--:|---|")
        ratios = []
        for name in names:
            output = show_next(page)
            ours, in_place = time_moves(page, output), ends_on_last_position(page, output, name)
            theirs = time_moves(page, show_next(page))
            ratios.append(theirs / ours)
            row = f"`{name}` | {both(ours)} | {both(theirs)} | {both(ratios[-1])}"
            print(f"| {row} | {'yes' if in_place else 'NO'} |", flush=True)
        middle, least = np.median(ratios, axis=0), np.min(ratios, axis=0)
        print(f"\nMedian {both(middle)} times faster; least {both(least)}.\n")

        output = show_next(page)
        time_moves(page, output, 201, rest=0)
        before = memory(page)
        time_moves(page, output, LONG_RUN - WARM_UP, rest=0)
        grown = [after - first for first, after in zip(before, memory(page), strict=True)]
        print(
            f"Growth over {LONG_RUN:,} moves: kernel {grown[0]:+.1f} MB, "
            f"page heap {grown[1]:+.1f} MB, page nodes {grown[2]:+.0f}."
        )
