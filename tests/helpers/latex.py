"""Real pdfLaTeX, BibTeX, biber and Poppler."""

import io
import subprocess

from PIL import Image

from tests.helpers.commands import write_files

ARTICLE = r"\documentclass{article}\usepackage{tikz}\usepackage{hyperref}"


def typeset(folder, body, bibliography=None, *, preamble=ARTICLE, program="bibtex"):
    """Compile paper.pdf, with a bibliography by `bibtex` or `biber`, and give its plain source."""
    if bibliography and program == "biber":
        preamble += r"\usepackage{biblatex}\addbibresource{works.bib}"
        body += r"\nocite{*}\printbibliography"
    elif bibliography:
        body += r"\nocite{*}\bibliographystyle{plain}\bibliography{works}"
    document = (
        f"\\pdfcompresslevel=0 \\pdfobjcompresslevel=0\n{preamble}\n"
        f"\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
    write_files(folder, {"paper.tex": document, "works.bib": bibliography or ""})
    latex = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper"]
    for command in [latex, [program, "paper"], latex] if bibliography else [latex]:
        result = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        said = result.stdout.decode(errors="replace")
        assert result.returncode == 0 and "Warning--" not in said and "WARN" not in said, said
    return (folder / "paper.pdf").read_bytes().decode("latin-1")


def overfull_lines(folder):
    log = (folder / "paper.log").read_text(encoding="latin-1")
    return [line for line in log.splitlines() if line.startswith("Overfull")]


def text_in(pdf):
    return subprocess.check_output(["pdftotext", "-raw", pdf, "-"], encoding="utf-8")


def page_image(pdf, page=1, dpi=150):
    command = ["pdftoppm", "-r", str(dpi), "-f", str(page), "-l", str(page), pdf]
    return Image.open(io.BytesIO(subprocess.check_output(command)))
