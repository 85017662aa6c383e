"""A build from end to end: check, render in parallel, publish."""

import os
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from atlas.site import addresses, plan
from atlas.site.content.links import check_links
from atlas.site.content.load import load_content
from atlas.site.output.folder import check_output_folder, held
from atlas.site.output.manifest import read_manifest
from atlas.site.output.publish import publish
from atlas.site.output.staging import File, Staged, stage
from atlas.site.output.tables import TablePart, joined_tables, set_aside
from atlas.site.pages.sitemap import sitemap_files
from atlas.site.report import Report
from atlas.site.scope import Scope
from atlas.site.site import Site
from atlas.site.tasks import Task
from atlas.support.progress import progress
from atlas.support.workers import workers


@dataclass(frozen=True)
class _Done:
    staged: Staged
    weight: int
    notes: list[object]


@dataclass(frozen=True)
class _Worker:
    site: Site
    out: Path

    def __call__(self, task: Task) -> _Done:
        notes: list[object] = []

        def files() -> Iterator[File]:
            for made in task.render(self.site):
                if isinstance(made, tuple):
                    yield made
                elif isinstance(made, TablePart):
                    set_aside(self.out, made)
                else:
                    notes.append(made)

        return _Done(stage(self.out, files()), task.weight, notes)


def build(
    scope: Scope,
    *,
    out: Path,
    content_folder: Path | None,
    base_url: str | None,
    source_url: str | None,
    jobs: int,
    quiet: bool,
) -> Report:
    started = time.monotonic()
    check_output_folder(out, content_folder)
    site = Site(scope, load_content(content_folder, base_url, source_url))
    with held(out):
        old = read_manifest(out)
        staged = _render(site, out, jobs, quiet)
        staged.update(stage(out, joined_tables(out)))
        staged.update(stage(out, sitemap_files(site, staged.listing)))
        new = staged.listing
        check_links(
            site.content, lambda to: to in new or (to not in old and os.path.isfile(out / to))
        )
        removed = publish(out, old, new)
    return Report(
        out=out,
        coverings=sum(map(addresses.is_covering_page, new)),
        staged=staged,
        removed_pages=list(filter(addresses.is_covering_page, removed)),
        has_base_url=site.content.settings.base_url is not None,
        seconds=time.monotonic() - started,
    )


def _render(site: Site, out: Path, jobs: int, quiet: bool) -> Staged:
    tasks = plan.first_tasks(site, jobs)
    total = sum(task.weight for task in tasks) + len(plan.LAST_PARTS)
    staged = Staged()
    with (
        workers(_Worker(site, out), jobs) as run,
        progress("Building", total, "pages", quiet=quiet) as advance,
    ):

        def finish(batch: list[Task]) -> list[object]:
            notes = []
            for done in run(batch):
                staged.update(done.staged)
                notes += done.notes
                advance(done.weight)
            return notes

        finish(plan.last_tasks(site, finish(tasks)))
    return staged
