from xml.etree import ElementTree

import pytest

from atlas.site.content.texts import read_texts
from atlas.site.pages.sitemap import sitemap_files
from atlas.site.scope import Scope
from atlas.site.site import Site

BASE = "https://example.org/maths/atlas/"


def listed(root):
    return [entry[0].text.removeprefix(BASE) for entry in root]


def test_lists_every_page(small_site):
    pages = {path.relative_to(small_site).as_posix() for path in small_site.rglob("*.html")}
    found = listed(ElementTree.parse(small_site / "sitemap.xml").getroot())
    assert sorted(found) == sorted(pages - {"404.html", "find.html"})


@pytest.mark.parametrize(("count", "sizes"), [(50_000, [50_000]), (50_001, [50_000, 1, 2])])
@pytest.mark.slow
def test_splits_at_50_000_addresses(count, sizes):
    site = Site(Scope(2, None, 2), read_texts(None, BASE))
    paths = [f"t{number}.html" for number in range(count)]
    roots = {name: ElementTree.fromstringlist(text) for name, text in sitemap_files(site, paths)}
    assert list(map(len, roots.values())) == sizes
    if len(roots) > 1:
        index = roots.pop("sitemap.xml")
        assert index.tag.endswith("}sitemapindex") and listed(index) == list(roots)
    assert [path for root in roots.values() for path in listed(root)] == paths
