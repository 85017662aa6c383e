import json
import re
import shlex
from dataclasses import replace

from atlas.claims.case import verdict
from atlas.claims.records import read_records, write_records
from atlas.cli.main import make_parser
from atlas.support.resources import CONTENT
from tests.helpers.commands import TINY, build
from tests.helpers.pages import read, visible_text


def claims_of(site):
    return {each["id"]: each for each in json.loads(read(site / "data/claims.json"))}


def test_statuses_and_ranges(default_site):
    claims = claims_of(default_site)
    statuses = {name: claim["status"] for name, claim in claims.items() if name[0].isdigit()}
    assert statuses == {
        **dict.fromkeys(["1a", "1b", "2e"], "proved"),
        **dict.fromkeys(["2b", "2c", "2d", "2f"], "verified"),
        "2a": "corrected",
    }
    assert all(claims[name]["checked_to"] >= 1000 for name in ("2b", "2c", "2f"))
    assert claims["2d"]["checked_to"] >= 256
    shown = visible_text(default_site / "claims/2a.html").replace("−", "-")
    assert claims["2a"]["counterexample"] in shown


def test_each_page_gives_a_command_that_repeats_its_check(default_site):
    for name, claim in claims_of(default_site).items():
        command = re.search("tatami-atlas (verify [^<\n]*)", read(default_site / claim["page"]))[1]
        options = make_parser().parse_args(shlex.split(command))
        assert (options.checks, options.to, options.recheck) == ([name], claim["checked_to"], True)


def test_a_gap_and_a_counterexample_in_the_records_reach_the_site(tmp_path):
    (tmp_path / "content/records").mkdir(parents=True)
    gapped, refuted = (read_records(CONTENT / f"records/{x}.jsonl", x) for x in ("2d", "2f"))
    del gapped[150]
    refuted[500] = replace(refuted[500], outcome=verdict("", "a sign", absolute="1", excess="1"))
    write_records(tmp_path / "content/records/2d.jsonl", "2d", gapped)
    write_records(tmp_path / "content/records/2f.jsonl", "2f", refuted)
    site = build(tmp_path / "site", *TINY, "--content", tmp_path / "content")
    claims = claims_of(site)
    assert (claims["2d"]["status"], claims["2d"]["checked_to"]) == ("verified", 149)
    assert (claims["2f"]["status"], claims["2f"]["checked_to"]) == ("refuted", 499)
    assert "n = 500: a sign" in visible_text(site / "claims/2f.html")
