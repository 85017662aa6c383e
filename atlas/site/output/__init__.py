"""The output folder. Files are staged inside it, and published only when all are ready."""
