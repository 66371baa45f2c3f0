"""Read a text file of any length as UTF-8 with plain line ends, however it was saved."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import BinaryIO

from warrantykit.common.errors import InputError
from warrantykit.common.files import marked_encoding

from .words import option

SAMPLE_BYTES = 2**16
WESTERN, CENTRAL = "cp1252", "cp1250"
# What Polish, Czech, Slovak and Hungarian letters turn into, and no western language writes.
READ_AS_WESTERN = (
    r"(?s)[a-z][³¹£¥¿¯¾ÿ][a-z]|(?<![\w\x80-\xff])[£¯œ][a-zó]{2}"
    r"|\A(?=.*[a-z][øìùè])(?=.*[šžý])|\A(?=.*[a-z]ø)(?=.*[a-z][áí])|\A(?=.*[a-z][õû])(?=.*[öü])(?=.*á)"
)
CODE_PAGES = [WESTERN, "cp1250", "cp1251", "cp1253", "cp932", "gb18030", "cp949", "cp950"]


def find_encoding(file: BinaryIO, given: str | None) -> tuple[str, bool]:
    """The encoding, and whether it is a guess."""
    if given is not None:
        try:
            b"\0\0\0\0".decode(given)
        except (LookupError, ValueError):
            raise InputError(
                f"{given!r:.40} in {option('encoding')} is not known; use one such as {WESTERN}"
            ) from None
        return given, False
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
        faults, accents = text.count("\ufffd"), len(text) - len(text.encode("ascii", "ignore"))
        if 2 * faults > accents:  # otherwise it is UTF-8, and damaged
            return _code_page(block), True
    return "utf-8", False


def _code_page(block: bytes) -> str:
    from charset_normalizer import from_bytes

    telling = b"\n".join(line for line in block.splitlines() if not line.isascii())
    if re.search(READ_AS_WESTERN, telling.decode(WESTERN, "replace").lower()) and not re.search(
        rb"[\x80-\xff]{5}", telling
    ):
        return CENTRAL
    matches = from_bytes(telling, cp_isolation=CODE_PAGES)
    # A few accents fit many code pages equally well, and then the commonest is the best bet.
    scattered = not any(min(telling[k : k + 3]) > 127 for k in range(len(telling) - 2))
    if scattered and "\ufffd" not in telling.decode(WESTERN, "replace"):
        return WESTERN
    return WESTERN if (best := matches.best()) is None else best.encoding


def utf8_blocks(file: BinaryIO, encoding: str, size: int) -> Iterator[bytes]:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    newlines, lines = io.IncrementalNewlineDecoder(None, translate=True), 0
    while True:
        block, opening = file.read(size), not lines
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
        yield (text.lstrip("\ufeff") if opening else text).rstrip("\x1a").encode()
        if not block:
            return
