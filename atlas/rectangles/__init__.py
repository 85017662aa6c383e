"""Every tatami covering of every rectangle: wall labels, the solver and the counts."""
