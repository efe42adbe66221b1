"""start.py, with the slow commands that it runs replaced by a record of them."""

import importlib.util
import os
import shutil
import subprocess

import pytest
from support.chapters import ROOT


@pytest.fixture
def start(tmp_path, monkeypatch):
    monkeypatch.setenv("EPITEACH_CONSTRAINTS", str(tmp_path / "pins.txt"))
    (tmp_path / "pins.txt").write_text("numpy==2.0.0")
    for name in ("start.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    monkeypatch.chdir(tmp_path)
    spec = importlib.util.spec_from_file_location("start", tmp_path / "start.py")
    script = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(script)
    script.ran, script.failing = [], None

    def call(command, **_):
        script.ran.append(command[2:])
        script.PYTHON.parent.mkdir(exist_ok=True)
        script.PYTHON.touch()
        return int(command[2] == script.failing)

    def execv(_, command):
        call(command)
        raise SystemExit(0)

    def run(*arguments):
        script.ran.clear()
        with pytest.raises(SystemExit) as stopped:
            raise SystemExit(script.main(list(arguments)))
        script.said = stopped.value.code
        return [command[0] for command in script.ran]

    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(os, "execv", execv)
    script.run = run
    return script


def test_it_installs_once_and_adds_the_test_tools_when_they_are_needed(start):
    assert start.run() == ["venv", "pip", "epiteach"]
    assert start.run() == ["epiteach"]
    assert start.run("test") == ["pip", "pytest"]
    assert start.run("test") == ["pytest"]
    assert start.run() == ["epiteach"]


def test_new_pins_make_a_new_environment(start):
    start.run()
    start.PINS.write_text("numpy==2.1.0")
    assert start.run() == ["venv", "pip", "epiteach"]


def test_an_install_that_was_cut_short_is_done_again(start):
    start.failing = "pip"
    assert start.run() == ["venv", "pip"]
    assert "run this command again" in start.said
    start.failing = None
    assert start.run() == ["venv", "pip", "epiteach"]


def test_a_place_that_cannot_be_written_is_explained(start):
    start.VENV.touch()
    assert start.run() == []
    assert "somewhere that you can write" in start.said


@pytest.mark.parametrize(
    ("given", "passed"),
    [
        ([], ["lab"]),
        (["my course"], ["lab", "my course"]),
        (["--fresh", "04"], ["lab", "--fresh", "04"]),
        (["site", "web"], ["site", "web"]),
    ],
)
def test_arguments_reach_the_command(start, given, passed):
    start.run(*given)
    assert start.ran[-1] == ["epiteach", *passed]
