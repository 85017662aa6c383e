from pathlib import Path

import pytest

from atlas.site.output.staging import Staged
from atlas.site.report import Report


@pytest.mark.parametrize(
    ("files", "size", "hosts"),
    [(20_000, 10**9, []), (20_001, 1, ["Cloudflare"]), (1, 10**9 + 1, ["GitHub"])],
)
def test_warns_past_a_hosts_limit_if_the_site_is_for_a_host(files, size, hosts):
    report = Report(Path("site"), 1, Staged(files=files, size=size), removed_pages=[], seconds=1)
    assert report._replace(has_base_url=False).warnings == []
    warnings = report._replace(has_base_url=True).warnings
    assert [warning.split(" on ")[1].split()[0] for warning in warnings] == hosts
