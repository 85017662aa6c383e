"""The public classes and functions, which `atlas` itself exports."""
