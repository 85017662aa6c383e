"""The Tatami Atlas."""
