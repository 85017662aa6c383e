"""T(r, c) for hundreds of lengths, where the solver's graph would outgrow the memory.

Far from the right wall, the solver's steps from a piece depend only on its window, and not on
how many antidiagonals it hides. So they are found once, and then applied to every length.
"""

from math import prod

from atlas.rectangles.bits import Laid
from atlas.rectangles.completions import empty_room
from atlas.rectangles.graph import Graph
from atlas.rectangles.pieces import Piece, Pieces, Step
from atlas.rectangles.tallies import node_values

Window = tuple[int, int, int]  # A piece without its number of hidden antidiagonals.
# The pieces that a step cuts off, the next window, and the antidiagonals that come into view.
Move = tuple[list[Piece], Window, int]


def long_strip_counts(height: int, length: int) -> list[int]:
    """T(height, c) for c = 0 … length."""
    clear = height + 2  # With so many antidiagonals hidden, no window shows the right wall.
    wide = 6 * height + 24  # The start of such a room, and a step more, leave it that clear.
    pieces = Pieces(empty_room(height, wide))
    ((start, _),) = pieces.shorter_start(wide)[1]
    moves = _moves(pieces, start)
    far = clear + max(shown for each in moves.values() for _, _, shown in each)
    offset = wide - start[3]  # A room's length, less what its start hides.

    cut_off = {piece for each in moves.values() for closed, _, _ in each for piece in closed}
    near = [(*window, hidden) for hidden in range(clear, far) for window in moves]
    known = dict.fromkeys([*cut_off, *near], 0)
    short = [pieces.shorter_start(width) for width in range(1, far + offset)]
    values = _counts(pieces, [*short, *((Laid(0, 0, 0), [(piece, 0)]) for piece in known)])
    known = dict(zip(known, values[len(short) :], strict=True))

    # For each window, its counts by the antidiagonals hidden.
    counts = {
        window: [known.get((*window, hidden), 0) for hidden in range(far)] for window in moves
    }
    # A step that shows nothing new leaves fewer free cells, so those windows come first.
    sums = [
        (
            counts[window],
            [(prod(map(known.__getitem__, cut)), counts[to], shown) for cut, to, shown in each],
        )
        for window, each in sorted(moves.items(), key=lambda item: item[0][0].bit_count())
    ]
    for hidden in range(far, length - offset + 1):
        for own, terms in sums:
            own.append(sum(weight * later[hidden - shown] for weight, later, shown in terms))
    return [1, *values[: len(short)], *counts[start[:3]][far:]][: length + 1]


def _moves(pieces: Pieces, start: Piece) -> dict[Window, list[Move]]:
    moves: dict[Window, list[Move]] = {}
    pending, hidden = [start[:3]], start[3]
    while pending:
        window = pending.pop()
        if window not in moves:
            moves[window] = [
                ([piece for piece, _ in closed], rest[:3], hidden - rest[3])
                for _, (*closed, (rest, _)) in pieces.steps((*window, hidden))
            ]
            pending += [following for _, following, _ in moves[window]]
    return moves


def _counts(pieces: Pieces, starts: list[Step]) -> list[int]:
    graph = Graph(pieces, starts)
    values = node_values(graph, (), keep=False)
    return [values[root] for root in graph.roots]
