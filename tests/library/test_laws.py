"""What holds for the coverings, and the sets, of every family."""

import copy
import pickle
from collections import Counter
from dataclasses import FrozenInstanceError
from random import Random

import numpy
import pytest
import sympy
from hypothesis import given

import atlas
from atlas import Coverings, InputError, RectangleCovering, RectangleCoverings
from atlas.grids.rule import four_tile_points
from atlas.library.families import from_grid, from_label
from tests.helpers.definition import grid_of
from tests.helpers.pages import grid_in_svg
from tests.helpers.strategies import coverings, rectangles

any_covering = given(coverings(14) | rectangles())
SETS = [
    Coverings(2),
    Coverings(7),
    Coverings(7, 6),
    Coverings(8, 7),
    RectangleCoverings(1, 1),
    RectangleCoverings(4, 5),
    RectangleCoverings(6, 5, 4),
    RectangleCoverings(5, 8, vertical=6),
    RectangleCoverings(6, 6, 4, 8),
    RectangleCoverings.completing("o..../...../...../<>..."),
]
each_set = pytest.mark.parametrize("family", SETS, ids=repr)


@any_covering
def test_each_of_its_names_gives_it_back(covering):
    kind, names = type(covering), vars(atlas)
    again = [
        kind.from_label(str(covering)),
        from_label(f" https://example.org/a/{covering.label.upper()}.html#x "),
        kind.from_grid(covering.grid),
        eval(repr(covering), dict(names)),
        pickle.loads(pickle.dumps(covering)),
        copy.deepcopy(covering),
    ]
    assert {*again} == {covering} and {each.grid for each in again} == {covering.grid}
    assert from_grid(covering.grid).grid == covering.grid
    with pytest.raises(FrozenInstanceError):
        covering.word = ""


@any_covering
def test_grid_tiles_counts_and_picture_agree(covering):
    grid = covering.grid
    assert not four_tile_points(tuple(grid.split()))
    assert grid_of([(t.column, t.row, t.width, t.height) for t in covering.tiles]) == grid
    assert (covering.vertical, covering.horizontal) == (grid.count("^"), grid.count("<"))
    assert grid_in_svg(covering.to_svg()) == grid


@any_covering
def test_turns(covering):
    turned, height = covering.turned(), len(covering.grid.split())
    moved = [(height - t.row - t.height, t.column, t.height, t.width) for t in covering.tiles]
    assert turned.grid == grid_of(moved)
    assert turned.turned(3) == turned.turned(-1) == covering.turned(4) == covering
    with pytest.raises(InputError, match="whole number"):
        covering.turned(0.5)


@given(rectangles())
def test_mirrors(covering):
    moved = [
        (covering.columns - t.column - t.width, t.row, t.width, t.height) for t in covering.tiles
    ]
    assert covering.mirrored().grid == grid_of(moved)


@each_set
def test_size_iteration_and_membership_agree(family):
    listed = list(family)
    assert len(family) == family.size == len(set(listed)) > 0
    everything = {each for other in SETS for each in other} | set(RectangleCoverings(6, 5))
    assert {each for each in everything if each in family} == set(listed)
    assert listed[0].label not in family


@each_set
def test_each_integer_drawn_gives_a_different_member(family):
    class Counting(Random):
        drawn = -1

        def randrange(self, stop):
            assert stop == family.size
            self.drawn += 1
            return self.drawn

    assert Counter(family.sample(family.size, Counting())) == Counter(family)


@each_set
def test_a_seed_of_any_integer_type_repeats_a_sample(family):
    expected = family.sample(3, seed=1)
    for integer in (int, numpy.int64, sympy.Integer):
        assert family.sample(integer(3), seed=integer(1)) == expected


@each_set
def test_a_set_is_a_value(family):
    family.random()
    assert pickle.loads(pickle.dumps(family)) == eval(repr(family), dict(vars(atlas))) == family


@pytest.mark.parametrize("family", [Coverings(5, 7), RectangleCoverings(7, 10, 0)], ids=repr)
def test_an_empty_set(family):
    assert (list(family), family.size, bool(family)) == ([], 0, False)
    with pytest.raises(InputError, match=r"(?i)no covering"):
        family.random()


def test_coverings_sort_as_their_galleries_do_and_the_families_apart():
    squares, rooms = [*Coverings(7), *Coverings(10)], list(RectangleCoverings(3, 4))
    rooms.sort(key=lambda each: (each.monominoes, each.vertical, each.label))
    assert sorted(Random(1).sample(squares + rooms, len(squares + rooms))) == rooms + squares


def test_the_polynomial_counts_the_members():
    for family in (each for each in SETS if isinstance(each, RectangleCoverings)):
        counts = Counter((each.monominoes, each.vertical) for each in family)
        assert family.polynomial().as_dict() == counts
        assert family.polynomial().gens == sympy.symbols("m v")


def test_identify_prefers_the_t_label():
    assert from_grid("o^o/^vo/v<>").label == "t3-r"
    assert from_grid("o") == RectangleCovering.from_label("r1x1-m")
    assert from_grid("<>/<>").label == "r2x2-hh"
