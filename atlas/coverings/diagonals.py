from atlas.squares.diagonals import Diagonal

__all__ = ["Diagonal"]
