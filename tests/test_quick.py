import subprocess
from types import SimpleNamespace

import pytest

from tests.helpers import latex
from tests.helpers.commands import output
from tests.helpers.latex import typeset
from tests.helpers.speed import builds_a_site, markers_for, needs_tex


def by_name():
    typeset()


def by_module():
    latex.typeset()


def by_helper():
    return [by_name() for _ in range(2)]


def by_program():
    subprocess.run(["pdftotext", "a.pdf", "-"], check=True)


def by_none():
    return by_none, subprocess


@pytest.mark.parametrize("function", [by_name, by_module, by_helper, by_program, by_none])
def test_a_use_of_tex_is_found(function):
    assert needs_tex(function) == (function is not by_none)


@pytest.mark.parametrize(
    ("folder", "fixture", "markers"),
    [("browser", "page", ["slow"]), ("site", "shared_site", ["slow"]), ("site", "tmp_path", [])],
)
def test_a_browser_or_a_built_site_makes_a_test_slow(tmp_path, folder, fixture, markers):
    item = SimpleNamespace(
        path=tmp_path / folder / "test.py",
        fixturenames=[fixture],
        function=by_none,
        _fixtureinfo=SimpleNamespace(name2fixturedefs={}),
    )
    assert list(markers_for(item)) == markers


def test_a_site_of_a_tests_own_is_found():
    assert builds_a_site(lambda: output("build")) and not builds_a_site(lambda: output("count"))
