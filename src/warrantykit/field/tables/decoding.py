"""Finds a text file's encoding, and converts the file to UTF-8 one block at a time."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import BinaryIO

from warrantykit.common.errors import InputError
from warrantykit.common.files import marked_encoding

from .words import option

SAMPLE_BYTES = 2**16
WESTERN, CENTRAL = "cp1252", "cp1250"  # Windows code pages for Western and Central Europe
# Matches what Polish, Czech, Slovak and Hungarian text turns into when it is wrongly decoded as
# Western European. No western language has these combinations of letters.
READ_AS_WESTERN = (
    r"(?s)[a-z][³¹£¥¿¯¾ÿ][a-z]|(?<![\w\x80-\xff])[£¯œ][a-zó]{2}"
    r"|\A(?=.*[a-z][øìùè])(?=.*[šžý])|\A(?=.*[a-z]ø)(?=.*[a-z][áí])|\A(?=.*[a-z][õû])(?=.*[öü])(?=.*á)"
)
CODE_PAGES = [WESTERN, "cp1250", "cp1251", "cp1253", "cp932", "gb18030", "cp949", "cp950"]


def find_encoding(file: BinaryIO, requested: str | None) -> tuple[str, bool]:
    """Returns a text file's encoding, and whether that encoding is a guess.

    `requested` is the option `encoding`, which is used if it is set. Otherwise the file's first
    bytes may show the encoding, or its first text beyond ASCII may be UTF-8. Failing both, a code
    page is guessed.
    """
    if requested is not None:
        try:
            b"\0\0\0\0".decode(requested)
        except (LookupError, ValueError):
            raise InputError(
                f"{requested!r:.40} in {option('encoding')} is not known; use one such as {WESTERN}"
            ) from None
        return requested, False
    block = file.read(SAMPLE_BYTES)
    if (marked := marked_encoding(block)) != "utf-8":
        return marked, False
    while block and block.isascii():
        block = file.read(SAMPLE_BYTES)
    block += file.readline(SAMPLE_BYTES)
    try:
        codecs.getincrementaldecoder("utf-8")().decode(block, final=not file.read(1))
    except UnicodeDecodeError:
        text = block.decode(errors="replace")
        invalid_count, non_ascii_count = (
            text.count("\ufffd"),
            len(text) - len(text.encode("ascii", "ignore")),
        )
        if 2 * invalid_count > non_ascii_count:  # otherwise it is UTF-8, and damaged
            return _code_page(block), True
    return "utf-8", False


def _code_page(block: bytes) -> str:
    """Returns the likeliest of `CODE_PAGES` for a block of text that is not UTF-8."""
    from charset_normalizer import from_bytes

    accented_lines = b"\n".join(line for line in block.splitlines() if not line.isascii())
    if re.search(
        READ_AS_WESTERN, accented_lines.decode(WESTERN, "replace").lower()
    ) and not re.search(rb"[\x80-\xff]{5}", accented_lines):
        return CENTRAL
    matches = from_bytes(accented_lines, cp_isolation=CODE_PAGES)
    # A few accents fit many code pages equally well, and then the commonest is the best bet.
    scattered = not any(
        min(accented_lines[k : k + 3]) > 127 for k in range(len(accented_lines) - 2)
    )
    if scattered and "\ufffd" not in accented_lines.decode(WESTERN, "replace"):
        return WESTERN
    return WESTERN if (best := matches.best()) is None else best.encoding


def utf8_blocks(file: BinaryIO, encoding: str, size: int) -> Iterator[bytes]:
    """Yields a whole file as UTF-8, from `size` bytes at a time, with line feeds as its line ends.

    Raises an `InputError` if the file is not text in the given encoding.
    """
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    newlines, lines = io.IncrementalNewlineDecoder(None, translate=True), 0
    while True:
        block, is_first_line = file.read(size), not lines
        try:
            text = newlines.decode(decoder.decode(block, not block), not block)
        except UnicodeError as error:
            before = block[: getattr(error, "start", 0)]
            line = lines + before.count(b"\n") + 1
            raise InputError(
                f"line {line} is not {encoding} text; save the file as UTF-8, "
                f"or set {option('encoding')}"
            ) from None
        if "\0" in text:
            raise InputError(f"is not text; save it as CSV, or set {option('encoding')}")
        lines += text.count("\n")
        # Old programs end a file with Ctrl-Z.
        yield (text.lstrip("\ufeff") if is_first_line else text).rstrip("\x1a").encode()
        if not block:
            return
