"""The b-files, and the page that links them to their entries."""

from collections.abc import Iterator
from functools import partial

from atlas.claims.sequences import sequences
from atlas.site import addresses
from atlas.site.findings import Findings
from atlas.site.output.staging import File
from atlas.site.site import Site


def oeis_files(site: Site, findings: Findings) -> Iterator[File]:
    found = sequences(partial(findings.outcomes, site.content))
    for entry, (offset, terms) in found.items():
        lines = [f"{index} {value}\n" for index, value in enumerate(terms, offset)]
        yield addresses.b_file(entry), "".join(lines)
    yield site.page("oeis.html", addresses.OEIS, sequences=found)
