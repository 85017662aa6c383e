"""A check for each statement of the paper, and the records of checks too slow for a build."""
