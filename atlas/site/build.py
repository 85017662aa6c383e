"""A build from end to end: check, render in parallel, publish."""

import os
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from atlas.claims.case import CaseCursor
from atlas.claims.status import run_build_checks
from atlas.site import addresses
from atlas.site.content.links import check_links
from atlas.site.content.load import load_content
from atlas.site.findings import Findings, Summary
from atlas.site.output.folder import check_output_folder, held
from atlas.site.output.manifest import read_manifest
from atlas.site.output.publish import publish
from atlas.site.output.staging import File, Staged, stage
from atlas.site.pages import (
    assets,
    claims,
    coverings,
    guide,
    oeis,
    overviews,
    polynomials,
    roots,
    sitemap,
    sizes,
    tables,
)
from atlas.site.report import Report
from atlas.site.scope import Scope
from atlas.site.site import Site
from atlas.support.progress import progress
from atlas.support.workers import workers


@dataclass(frozen=True)
class _Task:
    """Either files to render, or an n whose polynomials are to be computed and checked."""

    work: Callable[[Site], Iterable[File]] | int
    weight: int  # Roughly its number of pages, for the progress bar.


@dataclass(frozen=True)
class _Done:
    staged: Staged
    weight: int
    summary: Summary | None = None


class _Worker:
    def __init__(self, site: Site, out: Path) -> None:
        self.site, self.out, self.cursor = site, out, CaseCursor()

    def __call__(self, task: _Task) -> _Done:
        site = self.site
        if not isinstance(task.work, int):
            return _Done(stage(self.out, task.work(site)), task.weight)
        case = self.cursor.at(task.work)
        files = list(sizes.size_files(site, case)) if case.n in site.sizes else []
        summary = None
        if case.n <= site.scope.poly_n:
            summary = Summary.of(case, run_build_checks(case, site.content.records))
            files += polynomials.polynomial_files(site, case, summary)
        return _Done(stage(self.out, files), task.weight, summary)


def build(
    scope: Scope,
    *,
    out: Path,
    content_folder: Path | None,
    base_url: str | None,
    jobs: int,
    quiet: bool,
) -> Report:
    started = time.monotonic()
    check_output_folder(out, content_folder)
    site = Site(scope, load_content(content_folder, base_url))
    with held(out):
        old = read_manifest(out)
        staged = _render(site, out, jobs, quiet)
        staged.update(stage(out, sitemap.sitemap_files(site, staged.listing)))
        new = staged.listing
        check_links(
            site.content, lambda to: to in new or (to not in old and os.path.isfile(out / to))
        )
        removed = publish(out, old, new)
    return Report(
        out=out,
        coverings=sum(sum(counts) for _, counts in scope.gallery_sizes()) + len(site.pinned),
        staged=staged,
        removed_pages=list(filter(addresses.is_covering_page, removed)),
        seconds=time.monotonic() - started,
    )


def _render(site: Site, out: Path, jobs: int, quiet: bool) -> Staged:
    tasks = _first_tasks(site)
    last_parts = (claims.claim_files, overviews.overview_files, tables.table_files, oeis.oeis_files)
    total = sum(task.weight for task in tasks) + len(last_parts)
    staged, summaries = Staged(), []
    with (
        workers(_Worker(site, out), jobs) as run,
        progress("Building", total, "pages", quiet=quiet) as advance,
    ):

        def finish(batch: list[_Task]) -> None:
            for done in run(batch):
                staged.update(done.staged)
                summaries.extend([done.summary] if done.summary else [])
                advance(done.weight)

        finish(tasks)
        findings = Findings.gather(site.content, summaries)
        finish([_Task(partial(part, findings=findings), 1) for part in last_parts])
    return staged


def _first_tasks(site: Site) -> list[_Task]:
    """Checks come first, so that a bad record stops the build early; small tasks come last."""
    ns = sorted({*range(2, site.scope.poly_n + 1), *site.sizes})
    parts = (guide.guide_files, roots.root_files, assets.asset_files, coverings.pinned_files)
    galleries = [
        _Task(partial(coverings.gallery_files, n=n, k=k), count)
        for n, counts in site.scope.gallery_sizes()
        for k, count in enumerate(counts)
    ]
    return [
        *(_Task(n, 1) for n in ns),
        *(_Task(part, 1) for part in parts),
        *sorted(galleries, key=lambda task: -task.weight),
    ]
