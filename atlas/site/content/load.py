"""All the content: the texts and the records."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from operator import call
from pathlib import Path

from atlas.claims.checks import CHECKS
from atlas.claims.records import read_records, record_name
from atlas.site.content.model import Content
from atlas.support.resources import content_file
from atlas.support.workers import workers


@contextmanager
def loading_content(
    folder: Path | None, base_url: str | None, source_url: str | None
) -> Iterator[Callable[[], Content]]:
    """Give a function that waits for the content. Meanwhile another process parses the texts."""
    with workers(call, 1) as run:
        parsed = run([partial(_read_texts, folder, base_url, source_url)])

        def wait() -> Content:
            paths = {check: content_file(record_name(check), folder) for check in CHECKS}
            records = {check: read_records(path, check) for check, path in paths.items()}
            return next(parsed)._replace(records=records)

        yield wait


def _read_texts(folder: Path | None, base_url: str | None, source_url: str | None) -> Content:
    from atlas.site.content.texts import read_texts  # Only that process needs the parsers.

    return read_texts(folder, base_url, source_url)
