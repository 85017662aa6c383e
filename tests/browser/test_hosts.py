"""The site on a host that, like Cloudflare Pages, redirects each address to one without .html."""

import re
import threading
from functools import partial
from pathlib import Path

import pytest
from playwright.sync_api import expect

from atlas.site.serve import Handler, Server


class DroppingHtml(Handler):
    def send_head(self):
        path, mark, query = self.path.partition("?")
        if path.endswith(".html") and Path(self.translate_path(path)).is_file():
            self.send_response(308)
            self.send_header("Location", re.sub(r"((?<=/)index)?\.html$", "", path) + mark + query)
            self.end_headers()
            return None
        if Path(self.translate_path(f"{path}.html")).is_file():
            self.path = f"{path}.html"
        return super().send_head()


@pytest.fixture(scope="module")
def http_root(small_site):
    with Server(("127.0.0.1", 0), partial(DroppingHtml, directory=str(small_site))) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_no_page_shares_its_short_address_with_another(small_site):
    pages = set(small_site.rglob("*.html"))
    shortened = [page.with_suffix("") for page in pages]
    assert pages and not [
        path for path in shortened if path.is_file() or path / "index.html" in pages
    ]


@pytest.mark.parametrize("path", ["index.html", "claims/index.html", "coverings/4/t4-0u.html"])
def test_links_lead_where_they_did(page, http_root, path):
    page.goto(http_root + path)
    assert ".html" not in page.url
    compare = """(cited) => [...document.querySelectorAll("a[href]:not([href^='#'])")].map(
        (link) => [link.href, new URL(link.getAttribute("href"), cited).href])"""
    links = page.evaluate(compare, http_root + path)
    assert links and all(now == before for now, before in links)


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("find.html?q=t4-0u", "coverings/4/t4-0u"),
        ("find.html#q=t4-0u", "coverings/4/t4-0u"),
        ("find.html?q=https://example.org/coverings/4/t4-0u", "coverings/4/t4-0u"),
        ("find.html?q=https://example.org/polynomials/9", "polynomials/9"),
        ("find.html?q=https://example.org/claims/2d", "claims/2d"),
        ("coverings/13/t13-00000000000.html", "explore?c=t13-00000000000"),
        ("coverings/13/t13-00000000000", "explore?c=t13-00000000000"),
    ],
)
def test_the_scripts_find_their_way(new_page, http_root, start, end):
    page = new_page(missing=f"{http_root}coverings/13/")
    page.goto(http_root + start, wait_until="commit")
    page.wait_for_url(http_root + end)
    if "explore" in end:
        expect(page.locator("main")).to_contain_text("t13-00000000000")
