"""From a new copy of the project and a Python with nothing in it. These use pip's index."""

import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig

import pytest

from tests.helpers.commands import (
    PROJECT,
    TINY,
    build,
    files_in,
    output,
    refusal,
    run,
    start,
    wait_until,
)

pytestmark = pytest.mark.slow

ALONE = {"PYTHONPATH": "", "PIP_COMPILE": "0"}  # Compiling takes longer than installing.
PAST_THE_BUILDS_CHECKS = ("--max-n", 5, "--poly-n", 22)  # So that the bundled records are needed.
SOURCES = "atlas templates content build.py bootstrap.py pyproject.toml README.md LICENSE"


def call(*command, **options):
    subprocess.run(command, check=True, **options)


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "the checkout"
    folder.mkdir()
    for name in SOURCES.split():
        copy = shutil.copytree if (PROJECT / name).is_dir() else shutil.copy
        copy(PROJECT / name, folder / name)
    return folder


@pytest.fixture
def bare(tmp_path):
    call(sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare")
    return tmp_path / "bare"


def test_build_py_sets_itself_up_and_mends_a_broken_attempt(checkout, bare):
    options = {"command": [bare / "bin/python", "build.py"], "cwd": checkout}
    untouched = sorted(bare.rglob("*"))
    with start(*TINY, env=ALONE, process_group=0, **options) as killed:
        wait_until(lambda: list(checkout.glob(".venv/lib/*/site-packages/pip")))
        os.killpg(killed.pid, signal.SIGSTOP)
        second = run(*TINY, env=ALONE, **options)
        os.killpg(killed.pid, signal.SIGKILL)
    assert second.returncode == 1 and "Another command is setting up" in second.stderr
    # At worst the kill leaves a pip that starts, does nothing and reports success.
    (next(checkout.glob(".venv/lib/*/site-packages/pip")) / "__main__.py").write_bytes(b"")
    offline = {"PIP_NO_INDEX": "1", "PIP_CONFIG_FILE": os.devnull, "PIP_FIND_LINKS": ""}
    message = refusal(*TINY, env=ALONE | offline, status=1, **options)
    assert "Run the same command again" in message
    mended = run(*TINY, env=ALONE, **options)
    assert mended.returncode == 0 and "dependencies are missing" in mended.stderr, mended.stderr
    assert (checkout / "site/coverings/4/t4-0u.html").is_file()
    again = run(*TINY, env=ALONE | offline, **options)
    assert again.returncode == 0 and "missing" not in again.stderr
    assert sorted(bare.rglob("*")) == untouched


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_atlas_writes_the_whole_site(tmp_path, checkout, bare, shared_site, source):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    if source == "wheel":
        call(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, checkout)
        (target,) = tmp_path.glob("*.whl")
    else:
        git = ["git", "-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
        for step in ("init -q", "add .", "commit -qm Test"):
            call(*git, *step.split(), cwd=checkout)
        target = f"git+{checkout.as_uri()}"
    call(*pip, "--python", bare / "bin/python", "install", "--no-deps", target)
    shutil.rmtree(checkout)
    # The test above installs the dependencies for real; here they are borrowed.
    (packages,) = bare.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")
    options = {"command": [bare / "bin/tatami-atlas"], "env": ALONE, "cwd": tmp_path}
    installed = build(tmp_path / "site", *PAST_THE_BUILDS_CHECKS, **options)
    assert files_in(installed) == files_in(shared_site("uninstalled", *PAST_THE_BUILDS_CHECKS))
    assert "needs --content" in refusal("verify", "2d", "--to", 3, **options)
    page = (installed / "claims/2e.html").read_text(encoding="utf-8")
    printed = re.search(r"tatami-atlas (verify 2e --to )\d+( --recheck)", page)
    sooner_done = f"{printed[1]}24{printed[2]}"
    before = files_in(packages / "atlas/bundled/content")
    assert "holds, rechecked" in output(*sooner_done.split(), **options)
    assert files_in(packages / "atlas/bundled/content") == before
