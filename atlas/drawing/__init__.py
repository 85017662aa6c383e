"""Coverings and plots as shapes, and shapes as SVG or TikZ."""
