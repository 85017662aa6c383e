"""BibTeX entries and LaTeX links that compile as pasted, whatever the settings hold."""

import re
import unicodedata

from atlas.site.content.settings import Settings

_SPECIALS = {
    **{symbol: "\\" + symbol for symbol in "#$%&_"},
    # BibTeX counts escaped braces too, so they go by name.
    "{": r"\textbraceleft{}",
    "}": r"\textbraceright{}",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': "''",
    "×": r"\ensuremath{\times}",
    "−": r"\ensuremath{-}",
    "≤": r"\ensuremath{\le}",
    "≥": r"\ensuremath{\ge}",
    **{
        letter: f"{{\\{name}}}"
        for letter, name in zip(
            "łŁøØßæÆœŒ", ("l", "L", "o", "O", "ss", "ae", "AE", "oe", "OE"), strict=True
        )
    },
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
_OGONEK = "\u0328"
_GREEK_WORD_OR_CHARACTER = re.compile("[\u0370-\u03ff]+|.", re.DOTALL)  # One letter is a symbol.
_GREEK = re.compile("GREEK SMALL LETTER (?!OMICRON)([A-Z]+)")
# BibTeX would cut these into several people, or turn "A B, C D" into "C D A B".
_NOT_ONE_PERSON = re.compile(
    r"^the\s|(^|\s)and(\s|$)|&|,.*,|\s.*, \S+\s|,$|^others$", re.IGNORECASE
)


def tex_text(text: str) -> str:
    """Scripts that classic TeX cannot spell stay UTF-8, for XeLaTeX and LuaLaTeX."""
    pieces = _GREEK_WORD_OR_CHARACTER.findall(unicodedata.normalize("NFC", text))
    return "".join(piece if len(piece) > 1 else _tex_character(piece) for piece in pieces)


def _tex_character(character: str) -> str:
    if character in _SPECIALS:
        return _SPECIALS[character]
    if greek := _GREEK.fullmatch(unicodedata.name(character, "")):
        return f"\\ensuremath{{\\{greek[1].lower().replace('lamda', 'lambda')}}}"
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if marks == [_OGONEK]:  # Only the T1 encoding has this accent.
        return f"{{\\fontencoding{{T1}}\\selectfont\\k{{{letter}}}}}"
    if not (marks and letter.isascii() and set(marks) <= _ACCENTS.keys()):
        return character
    for mark in marks:
        letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
    return f"{{{letter}}}"


class Citations:
    """`key` and `subject` must be safe in TeX already; labels are."""

    def __init__(self, settings: Settings) -> None:
        self._base_url = settings.base_url
        self._title = tex_text(settings.title)
        self._year = settings.year
        self._authors = " and ".join(
            f"{{{tex_text(name)}}}" if _NOT_ONE_PERSON.search(name) else tex_text(name)
            for name in settings.authors
        )

    def bibtex(self, key: str, subject: str, path: str) -> str:
        address = f",\n  note = {{\\url{{{self._base_url}{path}}}}}" if self._base_url else ""
        return (
            f"@misc{{tatami-{key},\n"
            f"  author = {{{self._authors}}},\n"
            f"  title = {{{{{subject}}}}},\n"
            f"  howpublished = {{{self._title}}},\n"
            f"  year = {{{self._year}}}{address}\n"
            "}"
        )

    def page_bibtex(self, key: str, title: str, path: str) -> str:
        """`title` is plain text."""
        return self.bibtex(key, tex_text(title), path)

    def covering_bibtex(self, label: str, path: str) -> str:
        return self.bibtex(label, f"Tatami covering \\texttt{{{label}}}", path)

    def covering_link(self, label: str, path: str) -> str:
        if not self._base_url:
            return f"\\texttt{{{label}}}"
        # Escaped, the link also works inside a footnote, a caption or a table.
        address = self._base_url.replace("%", r"\%").replace("&", r"\&")
        return f"\\href{{{address}{path}}}{{\\texttt{{{label}}}}}"
