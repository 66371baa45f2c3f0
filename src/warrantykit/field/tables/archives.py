"""Finds the files that make up one table, from a pattern, a list, a folder or an archive."""

import glob
import gzip
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from warrantykit.common.errors import InputError

TEXT = (".csv", ".tsv", ".tab", ".txt", ".dat", "")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
PARQUET = (".parquet", ".pq")
COMPRESSED = (".gz", ".zip")
MOST_FILES = 10_000  # the limit on the number of files in one table
MOST_BYTES = 20 * 2**30  # the limit on the unpacked size of one archive


class Part(NamedTuple):
    """One file of a table, which may have been unpacked from an archive."""

    name: str  # what messages call the file
    path: Path  # where the file can be read


def names_files(source: object) -> bool:
    """Returns whether `source` is a path or a list of paths, and not data in memory."""
    items = source if isinstance(source, list) and source else [source]
    is_path = all(isinstance(item, str | os.PathLike) for item in items)
    # A list of text may also be a column of ages, such as ["12", "30+"].
    suffixes = (*TEXT[:-1], *WORKBOOKS, *PARQUET, *COMPRESSED)
    return is_path and (
        items is not source or all(str(x).lower().endswith(suffixes) for x in items)
    )


def files_of(source: object) -> list[Path]:
    """Returns the files that a path, a folder, a glob pattern or a list of these stands for.

    The list is empty for data in memory, such as a frame.
    """
    if not names_files(source):
        return []
    patterns: Sequence[object] = source if isinstance(source, list) else [source]
    files = list(dict.fromkeys(file for item in patterns for file in _matches(Path(str(item)))))
    if len(files) > MOST_FILES:
        raise InputError(
            f"{patterns[0]}: the table is spread over more than {MOST_FILES:,} files, which is "
            "the limit; join some of the files"
        )
    return files


def _matches(path: Path) -> list[Path]:
    """Returns the tables anywhere under a folder, the matches of a pattern, or else the path
    itself.
    """
    if os.path.isdir(path):
        files = [
            x for x in sorted(path.rglob("*")) if _is_table(x.relative_to(path)) and x.is_file()
        ]
        if not files:
            raise InputError(f"{path}: is a folder with no table in it; name a file")
        return files
    if os.path.exists(path) or not any(sign in path.name for sign in "*?["):
        return [path]
    folder = glob.escape(str(path.parent)) if os.path.isdir(path.parent) else path.parent
    if not (names := sorted(glob.glob(os.path.join(folder, path.name)))):
        raise InputError(f"{path}: no file matches this pattern; check the path")
    return [*map(Path, names)]


def _is_table(path: Path) -> bool:
    """Returns whether a path has a table's suffix, and is neither hidden nor temporary.

    Spark, macOS and Excel leave files beside the tables whose names start with _, . or ~$.
    """
    is_hidden = any(part.startswith(("_", ".", "~$")) for part in path.parts)
    return path.suffix.lower() in (*TEXT[:-1], *WORKBOOKS, *PARQUET, *COMPRESSED) and not is_hidden


@contextmanager
def unpacked(path: Path) -> Iterator[list[Part]]:
    """Yields the list of the tables in a file: the file itself, or the contents of an archive.

    An archive is unpacked into a temporary folder, which is removed when the context ends.
    """
    if path.suffix.lower() not in COMPRESSED:
        yield [Part(str(path), path)]
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            parts = _unpack(path, Path(folder))
        except (gzip.BadGzipFile, zipfile.BadZipFile, EOFError, zlib.error, RuntimeError):
            raise InputError(
                f"{path}: the archive is damaged, or has a password; unpack it yourself, and give "
                "the unpacked files"
            ) from None
        except OSError as error:
            raise InputError(
                f"{path}: cannot be unpacked ({error.strerror}); check the path"
            ) from None
        yield parts


def _unpack(path: Path, folder: Path) -> list[Part]:
    """Copies the tables in a .gz or .zip archive into `folder`, and returns the copies."""
    parts: list[Part] = []
    size = 0

    def copy(file: IO[bytes] | gzip.GzipFile, name: str, suffix: str) -> None:
        """Copies one member of the archive, and refuses to go past `MOST_BYTES` in all."""
        nonlocal size
        parts.append(Part(name, folder / f"{len(parts)}{suffix}"))
        with file, parts[-1].path.open("wb") as out:
            while block := file.read(2**20):
                if (size := size + out.write(block)) > MOST_BYTES:
                    raise InputError(f"{path}: unpacks to over {MOST_BYTES // 2**30} GB; split it")

    if path.suffix.lower() == ".gz":
        with gzip.open(path) as packed:
            copy(packed, str(path), Path(path.stem).suffix)
        return parts
    with zipfile.ZipFile(path) as archive:
        for name in sorted(x for x in archive.namelist() if _is_table(Path(x))):
            copy(archive.open(name), f"{path}: {name}", Path(name).suffix)
    if not parts:
        raise InputError(
            f"{path}: the archive holds no table; the names of its files must end in a suffix "
            "such as .csv, .xlsx or .parquet"
        )
    return parts
