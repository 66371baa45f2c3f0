"""An explanation as a whole LaTeX document, for A4 paper."""

import unicodedata
from collections.abc import Iterable

from warrantykit.common.wording import printable

PREAMBLE = r"""\documentclass[10pt,a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
% An equation is set as a paragraph, so that it breaks where the page ends.
\newcommand{\eq}[1]{\par\hangindent=3em\hspace*{1em}$\displaystyle #1$\par}"""
ESCAPES = {letter: rf"\{letter}" for letter in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
}
LONGEST_WORD = 40  # in letters; a line may break anywhere within a longer word


def escaped(text: str) -> str:
    """Returns the text with LaTeX's special characters escaped, and break points in long words."""

    def word(letters: str) -> str:
        joint = r"\allowbreak{}" if len(letters) > LONGEST_WORD else ""
        return joint.join(ESCAPES.get(letter, letter) for letter in letters)

    return " ".join(map(word, printable(text).split(" ")))


def _is_known_to_pdflatex(letter: str) -> bool:
    """Returns whether pdflatex can typeset a character with its default fonts."""
    base = unicodedata.normalize("NFD", letter)[0]
    return letter.isascii() or letter in "ßæøłÆØŁ" or (letter < "\u0100" and base.isascii())


def document(paragraphs: Iterable[str]) -> str:
    """Returns a whole LaTeX document, from paragraphs that are already in LaTeX.

    A character that pdflatex cannot typeset is declared to print as "?", so that it causes no
    error.
    """
    body = "\n\n".join(paragraphs)
    codes = [f"{ord(x):04X}" for x in sorted(set(body)) if not _is_known_to_pdflatex(x)]
    stand_ins = [
        rf"\ifdefined\DeclareUnicodeCharacter\DeclareUnicodeCharacter{{{code}}}{{?}}\fi"
        for code in codes
    ]
    return "\n".join([PREAMBLE, *stand_ins, r"\begin{document}", "", body, "", r"\end{document}"])
