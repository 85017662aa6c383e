"""Counts of whole rooms, by the solver."""

from collections.abc import Sequence

from atlas.rectangles.completions import Completions, empty_room
from atlas.rectangles.filters import MONOMINOES, VERTICALS, Filter, Measure
from atlas.rectangles.graph import Graph
from atlas.rectangles.pieces import Pieces
from atlas.rectangles.tallies import Terms, node_values, terms_of

Table = dict[tuple[int, int], int]  # By monominoes and vertical dominoes, without zero counts.


def count(
    rows: int, columns: int, monominoes: int | None = None, vertical: int | None = None
) -> int:
    return Completions(empty_room(rows, columns), Filter(monominoes, vertical)).size


def table(rows: int, columns: int) -> Table:
    return as_table(Completions(empty_room(rows, columns)).tally([MONOMINOES, VERTICALS]))


def as_table(terms: Terms) -> Table:
    return {(m, v): number for (m, v), number in sorted(terms.items())}


def strip_tables(
    height: int, length: int, by: Sequence[Measure] = (), most: tuple[int, ...] | None = None
) -> list[Terms]:
    """For each length from 0, the counts by the sums of these measures, as far as `most`.

    With no measure, the one key is (). All the lengths together cost little more than the longest.
    """
    # A room that is taller than it is wide is far cheaper turned, and so is solved on its own.
    short = range(1, min(height, length + 1))
    tables = [Completions(empty_room(height, width)).tally(by, most) for width in short]
    if length >= height:
        pieces = Pieces(empty_room(height, length))
        graph = Graph(pieces, [pieces.shorter_start(width) for width in range(height, length + 1)])
        values = node_values(graph, by, most, keep=False)
        tables += [terms_of(values[root]) for root in graph.roots]
    return [{(0,) * len(by): 1}, *tables]
