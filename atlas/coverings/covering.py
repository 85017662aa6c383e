from atlas.grids.tiles import Tile

__all__ = ["Tile"]
