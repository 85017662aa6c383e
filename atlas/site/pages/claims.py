"""A page for each claim, their index, and claims.json."""

import json
from collections.abc import Iterator

from atlas.claims.case import Outcome
from atlas.claims.checks import CHECKS
from atlas.drawing.plots import real_root_plot
from atlas.errors import InputError
from atlas.site import addresses
from atlas.site.citations import tex_text
from atlas.site.findings import Findings
from atlas.site.output.staging import File
from atlas.site.pages.roots import real_roots_in
from atlas.site.site import Site
from atlas.support.text import suggestion

_FIRST_ROWS, _LATER_ROWS = 11, 9


def claim_files(site: Site, findings: Findings) -> Iterator[File]:
    listed = []
    for name, claim in site.content.claims.items():
        standing, outcomes = findings.standings[name], findings.outcomes(site.content, name)
        path = addresses.claim(name)
        records = site.content.records[name]
        alphas = real_roots_in(outcomes)
        yield site.page(
            "claim.html",
            path,
            id=name,
            claim=claim,
            standing=standing,
            rows=_evidence_rows(site, name, outcomes),
            unclaimed=[n for n in outcomes if not CHECKS[name].applies(n)],
            chart=real_root_plot(alphas) if alphas else None,
            built_to=max(each.n for each in findings.summaries if name in each.outcomes),
            recorded=len(records),
            libraries=sorted({record.library for record in records.values()}),
            flint_to=findings.standings["2d-flint"].checked_to,
            bibtex=site.citations.bibtex(
                f"claim-{name}", tex_text(f"{claim.name}: {claim.title}"), path
            ),
        )
        about = {"id": name, "name": claim.name, "title": claim.title, "page": path}
        listed.append(about | vars(standing) | {"paper_range": claim.paper_range})
    yield addresses.CLAIMS_DATA, json.dumps(listed, indent=1, ensure_ascii=False) + "\n"
    yield site.page("claims.html", addresses.CLAIMS, standings=findings.standings)


def _evidence_rows(site: Site, name: str, outcomes: dict[int, Outcome]) -> dict[int, Outcome]:
    """The first values of n, then a spread up to the last, and every failure."""
    ns = [n for n, outcome in outcomes.items() if outcome.evidence]
    known = {key for n in ns for key in outcomes[n].evidence}
    for key, heading in site.content.claims[name].columns.items():
        if known and key not in known:
            raise InputError(
                f"{heading.path}: claim {name} has no evidence called '{key}'."
                f"{suggestion(key, known)}"
            )
    shown = {*ns[:_FIRST_ROWS], *ns[-2:], *(n for n in ns if not outcomes[n].holds)}
    if len(ns) > _FIRST_ROWS:
        ratio = (len(ns) / _FIRST_ROWS) ** (1 / _LATER_ROWS)
        shown.update(ns[int(_FIRST_ROWS * ratio**step)] for step in range(_LATER_ROWS))
    return {n: outcomes[n] for n in sorted(shown)}
