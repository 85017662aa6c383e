"""Coverings and their generation, after Erickson and Ruskey, arXiv:1304.0070, sections 2 to 5.

Cells are (row, column) from the top left, counted from 0. T_n is the set of tatami coverings
of the n×n grid with n monominoes, two of them in the top corners.
"""
