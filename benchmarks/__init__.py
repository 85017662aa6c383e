"""`python -m benchmarks` measures the atlas beside its peers."""
