"""Build the site from a checkout: `python build.py --help` lists the options."""

import sys

from bootstrap import ensure_environment

if __name__ == "__main__":
    if not {"-h", "--help"} & set(sys.argv):  # Help needs no dependency.
        ensure_environment()
    from atlas.cli.main import main

    sys.exit(main(["build", *sys.argv[1:]]))
