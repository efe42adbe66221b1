"""The package works from a clean install outside the checkout: `start.py test -m install`."""

import os
import subprocess
import sys

import pytest
from support.chapters import CHAPTERS, ROOT
from support.lab import run_all, running_lab

pytestmark = pytest.mark.install
PINS = str(ROOT / "constraints.txt")
UV = (sys.executable, "-m", "uv")


def run(*command, cwd):
    subprocess.run([str(word) for word in command], cwd=cwd, check=True)


def opens_the_course(home, command, browser):
    with running_lab(home, command=command) as lab:
        names = {entry["name"] for entry in lab.api("contents")["content"]}
        assert names == {f"{name}.ipynb" for name in CHAPTERS} | {"docs"}
        page = lab.open(browser, "00-start-here.ipynb")
        run_all(page)
        page.get_by_role("button", name="When it is all over").click()
        page.get_by_text("On day 60, 0% are ill, and 72%").first.wait_for(state="attached")
        assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_lab_and_site_work_from_a_clean_install(source, tmp_path, browser):
    if source == "wheel":
        run(*UV, "build", "--quiet", "--out-dir", tmp_path, cwd=ROOT)  # by way of the sdist
        (package,) = tmp_path.glob("*.whl")
    else:
        package = f"epiteach @ git+{ROOT.as_uri()}"
    venv = tmp_path / "clean"
    run(*UV, "venv", "--quiet", "--python", sys.executable, venv, cwd=tmp_path)
    run(*UV, "pip", "install", "--quiet", "--python", venv, "-c", PINS, package, cwd=tmp_path)
    command = venv / ("Scripts" if os.name == "nt" else "bin") / "epiteach"
    opens_the_course(tmp_path, [command], browser)
    run(command, "site", "web", cwd=tmp_path)
    for name in CHAPTERS:
        assert (tmp_path / "web" / f"{name}.html").stat().st_size > 10_000


def test_uv_run_works_in_a_clone(tmp_path, browser):
    run("git", "clone", "--quiet", ROOT, "clone", cwd=tmp_path)
    command = [*UV, "run", "--project", tmp_path / "clone", "--python", sys.executable]
    run(*command, "epiteach", "--version", cwd=tmp_path)
    opens_the_course(tmp_path, [*command, "epiteach"], browser)
