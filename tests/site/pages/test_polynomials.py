import html
import re

import pytest
from flint import fmpz_poly

from atlas.polynomials import formula
from atlas.polynomials.root_values import SCALE
from tests.helpers import published
from tests.helpers.commands import output
from tests.helpers.pages import data_rows, read, snippets


def coefficients(site, family, n):
    rows = data_rows(site / f"data/{family}/{n}.txt")
    assert [int(k) for k, _ in rows] == list(range(len(rows)))
    return [int(value) for _, value in rows]


def table_rows(path):
    """The numbers in each row of a page's first table, by the row's heading."""
    body = read(path).split("<tbody>")[1].split("</tbody>")[0].replace("−", "-").replace(",", "")
    rows = [re.findall(r">(-?\d+)(?=\s*(?:<|$))", row) for row in body.split("<tr")[1:]]
    return {int(row[0]): list(map(int, row[1:])) for row in rows}


@pytest.mark.parametrize(("family", "table"), [("vh", published.VH), ("p", published.P)])
def test_tables_and_data_files_are_the_papers(default_site, family, table):
    shown = table_rows(default_site / f"tables/{family}.html")
    for n, row in table.items():
        assert shown[n] == coefficients(default_site, family, n) == row


def test_the_largest_data_files_obey_the_papers_formula(default_site):
    vh, p = (coefficients(default_site, family, 200) for family in ("vh", "p"))
    assert vh == formula.vh_by_formula(200) == formula.product(p, formula.d_by_formula(200))


def test_the_balanced_table_is_the_papers(default_site):
    shown = table_rows(default_site / "tables/balanced.html")
    assert list(shown) == [n for n in range(2, 201) if n % 4 < 2]
    for n, count in enumerate(published.BALANCED, 2):
        assert shown.get(n) == ([n * (n - 1) // 2, count] if count else None)


def written_terms(path, position):
    markup = re.findall('<p class="polynomial">(.*?)</p>', read(path), re.DOTALL)[position]
    return html.unescape(re.sub("<[^>]*>", "", markup.replace("</mi><mn>", "^")))


def test_a_short_polynomial_is_written_whole_and_a_long_one_by_its_ends(default_site):
    assert written_terms(default_site / "polynomials/4.html", 0).endswith("=1+2z+3z^2+2z^3")
    long = written_terms(default_site / "polynomials/200.html", 0)
    assert re.search(r"=1\+2z\+3z\^2\+6z\^3.*⋯.*\+2z\^19701$", long)
    assert "../data/vh/200.txt" in read(default_site / "polynomials/200.html")


def stored_roots(site, n):
    return [complex(float(x), float(y)) for x, y in data_rows(site / f"data/roots/{n}.txt")]


@pytest.mark.parametrize("n", [3, 8, 30])
def test_stored_roots_are_flints_certified_ones(default_site, n):
    stored = stored_roots(default_site, n)
    certified = fmpz_poly(coefficients(default_site, "p", n)).complex_roots()
    assert len(stored) == len(certified)
    assert max(min(abs(complex(root) - z) for z in stored) for root, _ in certified) < 1e-9


def test_every_n_to_100_has_all_its_roots(default_site):
    assert len(stored_roots(default_site, 67)) == 1431
    for n in range(3, 101):
        p, roots = coefficients(default_site, "p", n), stored_roots(default_site, n)
        assert len(set(roots)) == len(p) - 1
        assert abs(sum(roots) + p[-2] / p[-1]) < len(roots) / SCALE  # Vieta.


def test_a_polynomial_can_be_copied_or_printed_by_the_command_shown(default_site):
    short, long = (snippets(default_site / f"polynomials/{n}.html") for n in (4, 30))
    assert short["VH in TeX"] == "1 + 2 z + 3 z^{2} + 2 z^{3}"
    assert short["VH as plain text"] == "1 + 2*z + 3*z^2 + 2*z^3"
    command = long["A command for P as plain text"].split()
    assert output(*command[1:]).endswith(f"2*z^{len(coefficients(default_site, 'p', 30)) - 1})\n")


def test_a_term_is_a_formula_of_its_own_that_may_not_break(default_site):
    """Firefox breaks lines inside MathML unless it is told not to."""
    (line, *_) = re.findall(
        '<p class="polynomial">(.*?)</p>', read(default_site / "polynomials/11.html")
    )
    assert line.count("<math>") == line.count("<wbr>") + 1 > 40
    assert re.search(
        r"\.polynomial math \{[^}]*white-space: nowrap", read(default_site / "assets/atlas.css")
    )
