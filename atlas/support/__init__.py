"""Plumbing that knows no mathematics: files, text, processes and progress."""
