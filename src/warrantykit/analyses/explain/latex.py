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
LONGEST_WORD = 40  # letters, after which a line may break anywhere


def escaped(text: str) -> str:
    """Any text stays text."""

    def word(letters: str) -> str:
        joint = r"\allowbreak{}" if len(letters) > LONGEST_WORD else ""
        return joint.join(ESCAPES.get(letter, letter) for letter in letters)

    return " ".join(map(word, printable(text).split(" ")))


def _is_known_to_pdflatex(letter: str) -> bool:
    """With no fonts but its own."""
    base = unicodedata.normalize("NFD", letter)[0]
    return letter.isascii() or letter in "ßæøłÆØŁ" or (letter < "\u0100" and base.isascii())


def document(paragraphs: Iterable[str]) -> str:
    body = "\n\n".join(paragraphs)
    codes = [f"{ord(x):04X}" for x in sorted(set(body)) if not _is_known_to_pdflatex(x)]
    stand_ins = [
        rf"\ifdefined\DeclareUnicodeCharacter\DeclareUnicodeCharacter{{{code}}}{{?}}\fi"
        for code in codes
    ]
    return "\n".join([PREAMBLE, *stand_ins, r"\begin{document}", "", body, "", r"\end{document}"])
