"""A grid of tiles of any shape, whichever family of coverings it comes from.

Cells are (row, column) from the top left, counted from 0. Messages count from 1.
"""
