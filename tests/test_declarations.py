"""What the project says that it needs, against what it uses."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from tests.helpers.commands import PROJECT
from tests.helpers.pages import read

# The first major version of each action that runs on Node 24.
PAST_NODE_20 = {
    "checkout": 5,
    "setup-python": 6,
    "configure-pages": 6,
    "upload-pages-artifact": 5,
    "deploy-pages": 5,
}


def imported_packages():
    for path in PROJECT.glob("atlas/**/*.py"):
        for node in ast.walk(ast.parse(read(path))):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module.partition(".")[0]


def test_all_that_is_imported_is_declared():
    project = tomllib.loads(read(PROJECT / "pyproject.toml"))["project"]
    wanted = [*project["dependencies"], *project["optional-dependencies"]["cluster"]]
    declared = {re.split("[<>]", each)[0] for each in wanted}
    providers = packages_distributions()
    imported = set(imported_packages()) - sys.stdlib_module_names - {"atlas"}
    assert "markupsafe" in imported
    for package in imported:
        assert {name.lower().replace("_", "-") for name in providers[package]} & declared, package


def test_no_action_is_for_node_20():
    workflows = "".join(map(read, PROJECT.glob(".github/workflows/*.yml")))
    used = re.findall(r"uses: actions/([\w-]+)@v(\d+)", workflows)
    assert len(used) == workflows.count("uses:") > 0
    assert all(int(major) >= PAST_NODE_20[action] for action, major in used)
