"""Read a text file however it was saved, and write one without leaving half of it."""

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
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, most_bytes: int) -> str:
    """The text, with plain line ends."""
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
    for mark, encoding in MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:  # UTF-16 without a mark
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return "utf-8"


def check_destination(
    path: Path, suffixes: Collection[str], inputs: Iterable[str | Path] = ()
) -> None:
    """Before the work, so that none is wasted, and so that no input is written over by a slip."""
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
        except OSError:  # it is not there yet
            pass


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary file that takes the place of `path` once it is whole."""
    target = Path(os.path.realpath(path))  # a link stays a link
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
    """The deepest that holds them all, or on Windows all those on the first one's drive."""
    drives = [os.path.splitdrive(path)[0].lower() for path in paths]
    near = [path for path, drive in zip(paths, drives, strict=True) if drive == drives[0]]
    return os.path.commonpath([*map(os.path.dirname, near)]) if near else ""


def named_from(folder: str, path: str) -> str:
    """A relative path, for any system. A file on another drive gets only its name."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return os.path.basename(path)


def version_of(path: str | Path) -> tuple[int, int]:
    """What changes when the file does, for caches."""
    try:
        details = os.stat(path)
    except (OSError, ValueError):
        return 0, 0  # its reader says what is wrong
    return details.st_mtime_ns, details.st_size
