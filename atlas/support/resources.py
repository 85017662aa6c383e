"""Where the bundled templates and content are, in a checkout and in a wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
IN_CHECKOUT = not (PACKAGE / "bundled").is_dir()
PROJECT = PACKAGE.parent if IN_CHECKOUT else PACKAGE / "bundled"
TEMPLATES = PROJECT / "templates"
CONTENT = PROJECT / "content"


def content_file(name: str, content: Path | None) -> Path:
    """The user's file of this name if there is one, else the bundled one."""
    if content is not None and ((content / name).exists() or (content / name).is_symlink()):
        return content / name
    return CONTENT / name
