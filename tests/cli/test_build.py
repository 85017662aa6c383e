import os
import pty
import re
import signal
import termios
from contextlib import suppress
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.helpers.commands import TINY, after, files_in, run, start

pytestmark = pytest.mark.slow


def test_a_log_gets_plain_lines_and_a_summary(tmp_path):
    result = run("build", *TINY, cwd=tmp_path)
    files = sum(path.is_file() for path in (tmp_path / "site").rglob("[!.]*"))
    summary = rf"Built 25 coverings in {files:,} files \(\d+ MB.* Open site/index\.html\n"
    assert re.fullmatch(summary, result.stdout)
    assert re.fullmatch(r"(Building: [\d,]+ of [\d,]+ pages\n)+", result.stderr)


def test_quiet_prints_nothing(tmp_path):
    result = run("build", *TINY, "--quiet", cwd=tmp_path)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_a_build_goes_on_when_nobody_reads_its_log(tmp_path):
    with start("build", *TINY, cwd=tmp_path) as process:
        process.stderr.close()
        assert process.stdout.read().startswith("Built") and process.wait() == 0


def test_a_terminal_gets_a_bar(tmp_path):
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    shown = b""
    with start("build", *TINY, cwd=tmp_path, stderr=theirs), open(ours, "rb", 0) as terminal:
        os.close(theirs)
        with suppress(OSError):  # Linux ends a terminal's output with an error.
            while chunk := terminal.read(4096):
                shown += chunk
    assert re.search(rb"\rBuilding: +\d+%\|", shown)


def test_serve(tmp_path):
    fetch = build_opener(ProxyHandler({})).open
    misled = after(
        "import mimetypes\n"
        "for ending in ('.css', '.js', '.svg'): mimetypes.add_type('text/plain', ending)"
    )
    with start("build", *TINY, "--serve", "--quiet", cwd=tmp_path, command=misled) as process:
        try:
            root = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            assert b"t4-0u" in fetch(f"{root}coverings/4/t4-0u.html").read()
            assets = ("atlas.css", "built.js", "icon.svg")
            types = [fetch(f"{root}assets/{name}").headers.get_content_type() for name in assets]
            assert types == ["text/css", "text/javascript", "image/svg+xml"]
            with pytest.raises(HTTPError) as missing:
                fetch(f"{root}no/such/page.html")
            assert b"There is no page at this address" in missing.value.read()
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == ("", 0)


def test_a_folder_that_allows_no_locks_gets_a_warning_and_its_site(tmp_path, tiny_site):
    no_locks = after(
        "import errno, fcntl\n"
        "def refuse(*_): raise OSError(errno.ENOLCK, 'No locks available')\n"
        "fcntl.flock = refuse"
    )
    result = run("build", *TINY, cwd=tmp_path, command=no_locks)
    assert result.returncode == 0 and "warning: site allows no locks" in result.stderr
    assert files_in(tmp_path / "site") == files_in(tiny_site)
