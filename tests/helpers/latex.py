import subprocess

from tests.helpers.commands import write_files


def typeset(folder, body, bibliography=None):
    """Compile with real pdflatex and bibtex, and give the PDF's uncompressed source."""
    ending = "\\nocite{*}\\bibliographystyle{plain}\\bibliography{works}" if bibliography else ""
    document = (
        "\\pdfcompresslevel=0 \\pdfobjcompresslevel=0\n"
        "\\documentclass{article}\\usepackage{tikz}\\usepackage{hyperref}\n"
        f"\\begin{{document}}\n{body}\n{ending}\n\\end{{document}}\n"
    )
    write_files(folder, {"paper.tex": document, "works.bib": bibliography or ""})
    latex = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper"]
    for command in [latex, ["bibtex", "paper"], latex] if bibliography else [latex]:
        result = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        said = result.stdout.decode(errors="replace")
        assert result.returncode == 0 and "Warning--" not in said, said
    return (folder / "paper.pdf").read_bytes().decode("latin-1")
