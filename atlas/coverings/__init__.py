"""Pickles made by version 1.0.0 name these modules. Nothing else may import them."""
