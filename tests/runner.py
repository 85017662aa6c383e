"""What `tests/run` does: set up, then ruff, mypy, the import rules and pytest."""

import os
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
LINT_IMPORTS = "from importlinter.cli import lint_imports_command; lint_imports_command()"
IN_PARALLEL = ["--numprocesses", "logical", "--maxprocesses", "8", "--dist", "worksteal"]
QUICK = ["-m", "not slow and not tex"]

if __name__ == "__main__":
    sys.path[0] = str(PROJECT)
    from bootstrap import ensure_environment

    ensure_environment("test")
    from tests.helpers.programs import install_missing

    os.chdir(PROJECT)
    os.environ["PYTHONDONTWRITEBYTECODE"] = ""  # Or every process compiles the atlas again.
    arguments = [each for each in sys.argv[1:] if each != "--quick"]
    quick = arguments != sys.argv[1:]
    checks = {
        "ruff": ["-m", "ruff", "check", "."],
        "ruff format": ["-m", "ruff", "format", "--check", "."],
        "mypy": ["-m", "mypy"],
        "import rules": ["-c", LINT_IMPORTS],
        "pytest": ["-m", "pytest", *IN_PARALLEL, *(QUICK if quick else []), *arguments],
    }
    if quick:
        del checks["mypy"]  # Its first run alone takes most of a minute.
    else:
        install_missing()
    failed = [name for name, check in checks.items() if subprocess.call([sys.executable, *check])]
    sys.exit(f"Failed: {', '.join(failed)}." if failed else 0)
