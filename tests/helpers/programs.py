"""The programs that the tests need and PyPI does not have: a Chromium, and LaTeX with TikZ."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

BROWSERS = ("chromium", "google-chrome", "google-chrome-stable")
TEX_PACKAGES = ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"]


def chromium():
    """A Chromium named in $CHROMIUM or found on the PATH; None means Playwright's own."""
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)


def install_missing():
    # Elsewhere, as on Ubuntu, the package named chromium may be only a stub.
    if not chromium() and not (_is_debian() and _apt_install(["chromium"])):
        command = [sys.executable, "-m", "playwright", "install", "chromium"]
        if subprocess.call(command):
            sys.exit("error: The tests need Chromium. Install it, or name one in $CHROMIUM.")
    if not _has_tex() and not (_apt_install(TEX_PACKAGES) and _has_tex()):
        sys.exit(
            "error: The tests need pdflatex and bibtex with TikZ and hyperref. Install TeX Live; "
            f"with apt, that is: sudo apt-get install {' '.join(TEX_PACKAGES)}"
        )


def _has_tex():
    if not all(map(shutil.which, ("pdflatex", "bibtex", "kpsewhich"))):
        return False
    return not subprocess.run(
        ["kpsewhich", "tikz.sty", "hyperref.sty", "xcolor.sty"], capture_output=True, check=False
    ).returncode


def _is_debian():
    release = Path("/etc/os-release")
    return release.exists() and "ID=debian" in release.read_text(encoding="utf-8").split()


def _apt_install(packages):
    if not shutil.which("apt-get") or (os.geteuid() and not shutil.which("sudo")):
        return False
    # sudo may ask for a password only where somebody can type one.
    sudo = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    print(f"Installing {', '.join(packages)} with apt-get.", file=sys.stderr)
    subprocess.call([*apt, "update"])  # One unreachable source need not stop the install.
    install = [*apt, "install", "--yes", "--no-install-recommends", *packages]
    return not subprocess.call(install, stdout=subprocess.DEVNULL)
