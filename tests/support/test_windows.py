"""Windows' documented behaviour, acted out on this system."""

import os
import signal
import sys
from pathlib import Path

import pytest

from atlas.errors import Failure
from atlas.site.output.folder import held
from atlas.site.output.manifest import read_manifest
from atlas.site.output.publish import publish
from atlas.site.output.staging import stage
from atlas.support import windows
from tests.helpers.commands import after, files_in, run, start


@pytest.mark.parametrize(
    ("folder", "name"),
    [
        ("C:/maths/old/../site", r"\\?\C:\maths\site"),
        (r"\\server\share\site", r"\\?\UNC\server\share\site"),
        (r"\\?\C:\site", r"\\?\C:\site"),
    ],
)
def test_folders_are_named_in_the_form_with_no_limit(monkeypatch, folder, name):
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    assert str(windows.unlimited(Path(folder))) == name


@pytest.mark.parametrize("change", ["replace", "unlink"])
def test_publishing_waits_for_a_file_that_is_open_elsewhere(tmp_path, monkeypatch, change):
    def republish(files):
        with held(tmp_path):
            listing = stage(tmp_path, files.items()).listing
            publish(tmp_path, read_manifest(tmp_path), listing)

    def busy(*paths, **options):
        if str(paths[-1]).endswith(".html") and refusals:
            raise refusals.pop()
        real(*paths, **options)

    republish({"kept.html": "old", "stale.html": "old"})
    for module in ("folder", "publish", "staging"):
        monkeypatch.setattr(f"atlas.site.output.{module}.unlimited", Path)
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    monkeypatch.setattr(windows, "_PAUSES", (0, 0, 0))
    real, refusals = getattr(os, change), [PermissionError()] * 3
    monkeypatch.setattr(os, change, busy)
    with pytest.raises(Failure, match=r"\.html: it is read-only, or another program has it open"):
        republish({"kept.html": "new"})
    refusals += [PermissionError()] * 2
    republish({"kept.html": "new"})
    pages = {name: data for name, data in files_in(tmp_path).items() if name.endswith(".html")}
    assert pages == {"kept.html": b"new"} and not refusals


@pytest.mark.parametrize(
    ("is_windows", "file", "status"), [(True, None, 0), (True, "a?b", 1), (False, None, 1)]
)
def test_einval_from_no_file_is_a_closed_pipe(is_windows, file, status):
    closed = after(
        "import errno, io, atlas.support.windows\n"
        f"atlas.support.windows.IS_WINDOWS = {is_windows}\n"
        "class Closed(io.StringIO):\n"
        "    fileno = lambda self: 1\n"
        f"    def write(self, text): raise OSError(errno.EINVAL, 'Invalid argument', {file!r})\n"
        "sys.stdout = Closed()"
    )
    result = run("count", 5, command=closed)
    assert (result.returncode, bool(result.stderr)) == (status, bool(status))


def test_ctrl_c_is_answered_by_the_script_that_bootstrap_waits_for():
    child = (
        "import sys, time\n"
        "try: print(flush=True); time.sleep(200)\n"
        "except KeyboardInterrupt: sys.exit(7)"
    )
    parent = (
        "import bootstrap, os, sys; os.name = 'nt'\n"
        "bootstrap._hand_over([sys.executable, '-c', sys.argv[1]], dict(os.environ))"
    )
    with start(child, command=[sys.executable, "-c", parent], process_group=0) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == ("", 7)
