"""The commands that concern coverings."""

from atlas.cli import identify, sets, show
from atlas.cli.parsing import Commands


def register(commands: Commands) -> None:
    for module in (show, sets, identify):
        module.register(commands)
