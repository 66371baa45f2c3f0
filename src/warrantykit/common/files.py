"""Reads text files in any Unicode encoding, and writes files so that none is left half written."""

import codecs
import os
import secrets
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError

IN_USE = "is read-only, or open in a program such as Excel; close it, or choose another name"
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, most_bytes: int) -> str:
    """Returns the text of a UTF-8, UTF-16 or UTF-32 file, with each line ended by a line feed.

    Raises an `InputError` if the file cannot be read or decoded, or is larger than `most_bytes`.
    """
    try:
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({reason}); check the path") from None
    if len(content) > most_bytes:
        raise InputError(f"{path}: is over the limit of {most_bytes // 2**20} MB")
    try:
        text = content.decode(marked_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}: line {line} is not UTF-8 text; save the file as UTF-8") from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def marked_encoding(content: bytes) -> str:
    """Returns the encoding that the first bytes of a file indicate, which by default is UTF-8."""
    for mark, encoding in BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:  # UTF-16 without a byte order mark
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return "utf-8"


def check_destination(
    path: Path, suffixes: Collection[str], inputs: Iterable[str | Path] = ()
) -> None:
    """Raises an `InputError` if `path` is not a suitable name for an output file.

    The name must end in one of `suffixes`, lie in a folder that exists, and differ from all the
    `inputs`. Call this before the work starts, so that no work is wasted and a slip overwrites no
    input.
    """
    if path.suffix.lower() not in suffixes:
        raise InputError(f"{path}: the name must end in {' or '.join(suffixes)}")
    if os.path.isdir(path):
        raise InputError(f"{path}: is a folder; name a file")
    if not os.path.isdir(path.parent):
        raise InputError(f"{path}: cannot be written, since its folder does not exist; make it")
    if os.path.exists(path) and any(os.path.exists(x) and path.samefile(x) for x in inputs):
        raise InputError(f"{path}: is an input too, and would be replaced; choose another name")
    if sys.platform == "win32":  # elsewhere an open file can be replaced
        try:
            path.open("r+b").close()
        except PermissionError:
            raise InputError(f"{path}: {IN_USE}") from None
        except OSError:  # the file does not exist yet
            pass


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields the path of a temporary file, which replaces `path` if the block ends without
    error.
    """
    target = Path(os.path.realpath(path))  # write to a link's target, so that the link survives
    temporary = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        temporary.touch()
        if os.path.exists(target):  # a private file stays private
            shutil.copymode(target, temporary)
        yield temporary
        try:
            os.replace(temporary, target)
        except PermissionError:
            raise InputError(f"{path}: {IN_USE}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}); check the path") from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def shared_folder(paths: Sequence[str]) -> str:
    """Returns the deepest folder that holds all the files, or "" if there are no files.

    On Windows, only the files on the same drive as the first file count.
    """
    drives = [os.path.splitdrive(path)[0].lower() for path in paths]
    on_same_drive = [path for path, drive in zip(paths, drives, strict=True) if drive == drives[0]]
    return os.path.commonpath([*map(os.path.dirname, on_same_drive)]) if on_same_drive else ""


def named_from(folder: str, path: str) -> str:
    """Returns `path` relative to `folder`, with forward slashes so that it works on any system.

    For a file on another drive, only the file's name is returned.
    """
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return os.path.basename(path)


def version_of(path: str | Path) -> tuple[int, int]:
    """Returns a file's modification time and size, by which a cache can tell that it has
    changed.
    """
    try:
        details = os.stat(path)
    except (OSError, ValueError):
        return 0, 0  # the code that reads the file reports the error
    return details.st_mtime_ns, details.st_size
