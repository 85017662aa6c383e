import signal

import pytest
from hypothesis import settings

from tests.helpers.commands import PROJECT, build, write_files

# A shell starts background jobs with Ctrl-C ignored, which the commands under test would inherit.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def default_site(tmp_path_factory):
    return build(tmp_path_factory.mktemp("default") / "site", "--max-n", 12)


@pytest.fixture(scope="session")
def small_site(tmp_path_factory):
    """Published under a sub-path, cut off by k, and with a covering pinned for n = 40."""
    folder = tmp_path_factory.mktemp("small")
    featured = (PROJECT / "content/featured.yaml").read_text(encoding="utf-8")
    pinned = f"{featured}- label: t40-{'ud' * 19}\n  note: Pinned <b>for</b> a paper.\n"
    content = write_files(folder / "content", {"featured.yaml": pinned})
    options = ("--max-n", 9, "--max-k", 20, "--poly-n", 30, "--content", content)
    return build(folder / "atlas", *options, "--base-url", "https://example.org/maths/atlas")
