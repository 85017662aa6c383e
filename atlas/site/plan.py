"""The tasks of a build, gathered from each family of pages."""

from collections.abc import Iterator
from functools import partial

from atlas.claims.status import run_build_checks
from atlas.site.findings import Findings, Summary
from atlas.site.pages import (
    assets,
    claims,
    guide,
    oeis,
    overviews,
    polynomials,
    rectangle_coverings,
    rooms,
    roots,
    sizes,
    square_coverings,
    tables,
)
from atlas.site.site import Site
from atlas.site.tasks import Task

LAST_PARTS = (claims.claim_files, overviews.overview_files, tables.table_files, oeis.oeis_files)


def first_tasks(site: Site) -> list[Task]:
    """Checks come first, so that a bad record stops the build early; small tasks come last."""
    ns = sorted({*range(2, site.scope.poly_n + 1), *site.sizes})
    parts = (guide.guide_files, roots.root_files, assets.asset_files)
    coverings = [*square_coverings.tasks(site), *rectangle_coverings.tasks(site)]
    return [
        *(Task(partial(_files_for_n, n=n)) for n in ns),
        *map(Task, parts),
        *rooms.tasks(site),
        *sorted(coverings, key=lambda task: -task.weight),
    ]


def last_tasks(site: Site, notes: list[object]) -> list[Task]:
    """The pages that need the results for every n."""
    findings = Findings.gather(site.content, [note for note in notes if isinstance(note, Summary)])
    return [Task(partial(part, findings=findings)) for part in LAST_PARTS]


def _files_for_n(site: Site, n: int) -> Iterator[object]:
    case = site.cases.at(n)
    if n in site.sizes:
        yield from sizes.size_files(site, case)
    if n <= site.scope.poly_n:
        summary = Summary.of(case, run_build_checks(case, site.content.records))
        yield summary
        yield from polynomials.polynomial_files(site, case, summary)
