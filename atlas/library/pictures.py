"""The pictures of a covering of either family."""

from atlas.grids.covering import GridCovering, rows_of


class Drawn(GridCovering):
    def to_svg(self) -> str:
        """The same figure as on the site."""
        from atlas.drawing.mats import covering_svg

        return covering_svg(self, rows_of(self))

    def to_tikz(self) -> str:
        """A `tikzpicture` that needs only the tikz package."""
        from atlas.drawing.tikz import covering_tikz

        return covering_tikz(self.label, rows_of(self))

    def _repr_svg_(self) -> str:
        return self.to_svg()
