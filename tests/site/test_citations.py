import re
from xml.etree import ElementTree

import pytest

from atlas.site.citations import Citations
from atlas.site.content.settings import Settings
from tests.helpers.commands import TINY, build, write_files
from tests.helpers.latex import typeset
from tests.helpers.pages import read, snippets, visible_text

TITLE = 'R&D: 100% of_it ~ {é} $5 #1 ^ \\x <script>"ß" n×n α'
SETTINGS = f"""
title: '{TITLE}'
authors: ["Zoë O'Neil & Co", "Erdős, Pál", "Łukasz Wąs_2 ~ 50%", "A }} and B"]
base_url: https://example.org/~zoë/a_b&c/100%/x%20y
"""
ADDRESS = "https://example.org/~zo%C3%AB/a_b&c/100%25/x%20y/"
CITED = ("coverings/4/t4-0u.html", "polynomials/4.html", "claims/2e.html")


@pytest.fixture(scope="module")
def awkward_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("awkward")
    content = write_files(folder / "content", {"site.yaml": SETTINGS})
    return build(folder / "site", *TINY, "--content", content)


def typeset_snippets(folder, site):
    found = snippets(site / CITED[0])
    link = found["LaTeX"]
    body = f"{link}\\footnote{{{link}}}\n\\begin{{tabular}}{{l}}{link}\\end{{tabular}}\n\n"
    entries = [snippets(site / page)["BibTeX"] for page in CITED]
    pdf = typeset(folder, body + found["TikZ"], "\n".join(entries))
    return re.findall(r"/URI ?\((.*?)\)", pdf)


def test_snippets_compile_and_link_to_the_permalinks(tmp_path, awkward_site):
    assert set(typeset_snippets(tmp_path, awkward_site)) == {ADDRESS + page for page in CITED}
    assert read(tmp_path / "paper.bbl").count("\\bibitem") == 3
    for page in CITED:
        assert snippets(awkward_site / page)["Permalink"] == ADDRESS + page


def test_without_a_base_url_no_address_is_invented(tmp_path, default_site):
    assert typeset_snippets(tmp_path, default_site) == []
    page = default_site / CITED[0]
    assert "--base-url" in visible_text(page)
    assert "canonical" not in read(page) and "og:url" not in read(page)
    assert not (default_site / "sitemap.xml").exists()


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("Ann Lee, Bo Ng", "{Ann Lee, Bo Ng}"),
        ("Lee, Ann B.", "Lee, Ann B."),
        ("Γιώργος", "Γιώργος"),
    ],
)
def test_bibtex_keeps_a_name_as_it_was_meant(name, written):
    entry = Citations(Settings("A", None, (name,), 2026)).bibtex("a", "A", "a.html")
    assert f"author = {{{written}}}," in entry


def test_settings_stay_text(awkward_site):
    for page in (*CITED, "index.html", "about.html", "404.html"):
        assert '<script>"' not in read(awkward_site / page)
        assert TITLE in visible_text(awkward_site / page)
    sitemap = ElementTree.parse(awkward_site / "sitemap.xml").getroot()
    assert all(entry[0].text.startswith(ADDRESS) for entry in sitemap)


def test_pages_carry_a_canonical_link_and_a_preview(small_site):
    for page in CITED:
        address = f"https://example.org/maths/atlas/{page}"
        assert f'<link rel="canonical" href="{address}">' in read(small_site / page)
        assert f'<meta property="og:url" content="{address}">' in read(small_site / page)
    assert (small_site / "assets/preview.png").is_file()
