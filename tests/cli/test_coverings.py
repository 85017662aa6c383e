import csv
import json
import tracemalloc
from collections import deque
from decimal import Decimal
from itertools import islice

import pytest

from atlas import Covering, Coverings
from atlas.cli.sets import _listed
from tests.helpers.commands import output, refusal, start

GRID = "o^o<>o\n^v<><>\nv<><>o\n<><><>\n^<><>o\nvo<><>\n"


def test_show():
    covering = Covering.from_label("t6-d0u0")
    assert output("show", " T6-D0U0 ") == GRID
    assert output("show", "t6-d0u0", "--format", "svg") == covering.to_svg()
    assert output("show", "t6-d0u0", "--format", "tikz") == covering.to_tikz() + "\n"
    shown = json.loads(output("show", "t6-d0u0", "--format", "json"))
    assert (shown["k"], shown["flipped"], len(shown["tiles"])) == (3, ["l1d", "l3u"], 21)


def test_the_formats_of_list_agree():
    labels = output("list", 8, "--k", 7).split()
    rows = list(csv.DictReader(output("list", 8, "--k", 7, "--format", "csv").splitlines()))
    objects = json.loads(output("list", 8, "--k", 7, "--format", "json"))
    assert labels == [row["label"] for row in rows] == [each.label for each in Coverings(8, 7)]
    assert rows == [{key: str(value) for key, value in each.items()} for each in objects]
    assert json.loads(output("list", 4, "--k", 9, "--format", "json")) == []


def test_list_for_a_large_n():
    labels = output("list", 2000, "--k", 30).split()
    assert len(labels) == len(set(labels)) == 15_589


def test_a_closed_pipe_ends_an_endless_list_quietly():
    with start("list", 3000, "--k", 2_000_000) as process:
        first = [Covering.from_label(process.stdout.readline()) for _ in range(3)]
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)
    assert {covering.k for covering in first} == {2_000_000}


@pytest.mark.parametrize("style", ["label", "csv", "json"])
@pytest.mark.slow
def test_list_keeps_nothing_that_it_has_printed(style):
    tracemalloc.start()
    deque(islice(_listed(Coverings(22), style), 8000), maxlen=0)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 200_000


def test_count():
    assert Decimal(output("count", 20_000)) == 20_000 * 2**19_997
    assert output("count", 8, "--k", 7) == "24\n"
    assert output("count", 56, "--balanced") == "366990100477712\n"


def test_random():
    assert Covering.from_label(output("random", 1000)).n == 1000
    drawn = ("random", 100, "--k", 2000, "--count", 3, "--seed", 5)
    labels = output(*drawn).split()
    assert [Covering.from_label(label).k for label in labels] == [2000] * 3
    assert output(*drawn).split() == labels


@pytest.mark.parametrize(
    "saved",
    [
        GRID.encode("utf-8-sig"),
        GRID.replace("\n", "\r\n").encode("utf-16"),
        GRID.encode("utf-16-be"),
        GRID.replace("\n", "\r").encode(),
        ("\n\t" + GRID.upper().replace("\n", " \n\n    ")).encode(),
        GRID.replace("\n", "/").encode(),
    ],
    ids=["mark", "utf-16", "no mark", "cr", "untidy", "one line"],
)
def test_identify_takes_grids_as_people_save_them(tmp_path, saved):
    path = tmp_path / "grid.txt"
    path.write_bytes(saved)
    with path.open("rb") as piped:
        assert output("identify", path) == output("identify", stdin=piped) == "t6-d0u0\n"


@pytest.mark.parametrize("text", ["(t6-d0u0).", "-1,0,1,0", "{-1, 0, 1, 0}"])
def test_show_takes_prose_and_tuples(text):
    assert output("show", text) == GRID


def test_a_grid_may_be_the_argument(tmp_path):
    for grid in ("o^o ^vo v<>", "abc/dbe/dff", "1 2 3 / 4 2 5 / 4 6 6"):
        assert output("identify", grid, cwd=tmp_path) == "t3-r\n"
    assert output("count", "--grid", "../..") == "6\n"
    assert output("count", "--grid", ".... / .aa. / ....") == "11\n"
    (tmp_path / "oo").write_text(GRID, encoding="utf-8")
    assert output("identify", "oo", cwd=tmp_path) == "t6-d0u0\n"


def test_a_mistyped_path_is_no_grid(tmp_path):
    assert "no file data/grid" in refusal("identify", "data/grid", cwd=tmp_path)
    assert "no file ../g1" in refusal("count", "--grid", "../g1", cwd=tmp_path)
    assert "No such file" in refusal("identify", "grid", cwd=tmp_path)
    assert "directory" in refusal("identify", tmp_path)


def test_identify_names_a_fault(tmp_path):
    (tmp_path / "grid.txt").write_text(GRID.replace("vo<", "vx<"), encoding="utf-8")
    assert "Row 6, column 2" in refusal("identify", tmp_path / "grid.txt")
    assert "No such file" in refusal("identify", tmp_path / "absent.txt")
