"""Keeps the modules that are generated at run time in the user's cache folder.

A cache entry is a folder that holds either a module's sources, or their machine code for one
instruction set. The entry's name is a hash of everything that affects those files.

Several processes may share the cache. An entry is built under a file lock, which the system
releases if the building process dies, and then appears by one atomic rename. Its files are checked
against a manifest of their hashes before they are loaded.
"""

import hashlib
import json
import os
import shutil
import stat
import sys
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from importlib import metadata
from pathlib import Path
from types import ModuleType
from typing import Any

OVERRIDE = "WARRANTYKIT_CACHE"  # the environment variable that chooses the cache folder
PREFIX = "warrantykit_kernel_"  # starts the name of every cache entry and generated module
STEM = "kernel"  # the module name under which sources are generated
MANIFEST = "digests.json"

Sources = dict[str, str]  # the text of each source file, by its name
Files = dict[str, bytes]
_one_at_a_time = threading.RLock()


def folder() -> Path:
    """Returns the cache folder: WARRANTYKIT_CACHE if that is set, and otherwise the usual one."""
    return Path(os.environ.get(OVERRIDE) or _usual_folder())


def _usual_folder() -> Path:
    """Returns the operating system's usual cache folder for this user and for warrantykit."""
    from platformdirs import user_cache_path

    return user_cache_path("warrantykit", appauthor=False)


def private_folder() -> Path:
    """Returns a cache folder that no other user can write to, since code is loaded from it.

    If others can write to the chosen folder, this warns and returns the user's usual cache folder.
    It raises a `PermissionError` if they can write to that folder too.
    """
    chosen = folder()
    if not _is_exposed(chosen):
        return chosen
    message = (
        f"other users can write to {chosen}, so compiled formulas are not kept there; "
        f"run chmod go-w on it, or set {OVERRIDE} to a folder of your own"
    )
    warnings.warn(message, stacklevel=1)
    if _is_exposed(fallback := _usual_folder()):
        raise PermissionError(message)
    return fallback


def _is_exposed(path: Path) -> bool:
    """Returns whether another user could change the contents of the folder `path`.

    The parent folders count too: whoever can write to a parent can replace the folder, unless the
    parent has the sticky bit. A folder that belongs to another user, except root, is exposed.
    """
    if sys.platform == "win32":  # file modes on Windows say nothing about other users
        return False
    path = path.resolve()
    for ancestor in (path, *path.parents):
        with suppress(FileNotFoundError, NotADirectoryError):
            status = ancestor.stat()
            is_shared = status.st_mode & stat.S_IWGRP and not _is_private_group(status.st_gid)
            is_open = is_shared or status.st_mode & stat.S_IWOTH
            is_sticky = ancestor != path and status.st_mode & stat.S_ISVTX
            if status.st_uid not in (0, os.geteuid()) or (is_open and not is_sticky):
                return True
    return False


def _is_private_group(group_id: int) -> bool:
    """Returns whether the group with this ID is the current user's private group.

    Many systems give each user a group with the user's name and no other member, and let that group
    write to the user's files.
    """
    import grp
    import pwd

    with suppress(KeyError):
        group, user = grp.getgrgid(group_id), pwd.getpwuid(os.geteuid()).pw_name
        return group.gr_name == user and set(group.gr_mem) <= {user}
    return False


def entries() -> list[Path]:
    """Returns the folders of all the cache entries, sorted by name."""
    return sorted(path for path in folder().glob(f"{PREFIX}*") if path.is_dir())


def clear() -> None:
    """Removes all the cache entries, and leaves anything else that the cache folder holds."""
    from filelock import FileLock

    for entry in entries():
        with FileLock(entry.with_suffix(".lock")):
            shutil.rmtree(entry, ignore_errors=True)


def digest(*parts: bytes | str) -> str:
    """Returns a hash of the parts, as 24 hexadecimal digits."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


@cache
def fingerprint(package: Path) -> str:
    """Returns a hash of the source files and templates in a package's folder and its subfolders."""
    files = sorted(p for p in package.rglob("*") if p.suffix in (".py", ".h", ".pxi", ".j2"))
    return digest(*(hashlib.sha256(file.read_bytes()).digest() for file in files))


def load(recipe: str, generate: Callable[[], Sources]) -> ModuleType:
    """Returns the twin module (the kernels' NumPy form) of the sources that `generate` returns.

    `recipe` is a text that identifies those sources, and `generate` is called only if the cache
    does not hold them. They are compiled for an instruction set when a kernel first runs on that
    set.
    """
    key = digest(recipe, fingerprint(Path(__file__).parent), _sympy_version())
    files = _read_or_build(key, lambda: {name: text.encode() for name, text in generate().items()})
    return module_of({name: content.decode() for name, content in files.items()})


@cache
def _sympy_version() -> str:
    """Returns the installed version of SymPy, without importing SymPy."""
    return metadata.version("sympy")


def module_of(sources: Sources) -> ModuleType:
    """Executes the NumPy twin among some generated sources, and returns it as a module.

    Equal sources share one module. The module gains `compiled_addresses`, which compiles its
    kernels on demand, and `restore`, through which its kernels are unpickled.
    """
    name = PREFIX + digest(*sorted(sources.values()))
    with _one_at_a_time:
        if name not in sys.modules:
            module = ModuleType(name)
            exec(compile(sources[f"{STEM}.py"], f"<{name}>", "exec"), module.__dict__)
            module.__dict__.update(
                sources=sources,
                compiled_addresses=cache(partial(_compiled_addresses, sources)),
                restore=partial(_unpickle, sources),
            )
            sys.modules[name] = module
        return sys.modules[name]


def _unpickle(sources: Sources, name: str) -> Any:
    """Returns the kernel or curve called `name` from generated sources. Pickles call this."""
    return getattr(module_of(sources), name)


def _restore(recipe: str, sources: Sources, targets: list[str], name: str) -> Any:
    """Unpickles the twin of a kernel that an earlier release compiled from Cython."""
    return _unpickle(sources, name)


def _compiled_addresses(sources: Sources, target: str) -> dict[str, int]:
    """Loads the machine code of a module, and returns the address of each kernel by its name."""
    from . import jit  # built-in models never need LLVM

    ir = sources[f"{STEM}.ll"]
    key = digest(ir, target, jit.compiler_version(), Path(jit.__file__).read_bytes())
    with _one_at_a_time:
        files = _read_or_build(key, lambda: {f"{STEM}.o": jit.compile_object(ir, target)})
        return jit.load_object(files[f"{STEM}.o"], ir, target)


def _read_or_build(key: str, build: Callable[[], Files]) -> Files:
    """Returns the files of the cache entry `key`.

    If the entry is missing or damaged, `build` makes the files, and they are stored if possible.
    """
    files = None
    # If the cache folder is read-only, cannot be made or is not private, each process builds the
    # files for itself.
    with _one_at_a_time, suppress(OSError):
        entry = private_folder() / f"{PREFIX}{key}"
        if not (files := _read(entry)):
            from filelock import FileLock

            entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            with FileLock(entry.with_suffix(".lock")):
                if not (files := _read(entry)):
                    _write(entry, files := build())
    return files or build()


def _digests(files: Files) -> dict[str, str]:
    """Returns the SHA-256 hash of each file, by the file's name."""
    return {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}


def _read(entry: Path) -> Files | None:
    """Returns the files of a cache entry, or None unless they all match the entry's manifest."""
    with suppress(OSError, ValueError, KeyError):
        files = {path.name: path.read_bytes() for path in sorted(entry.iterdir())}
        if json.loads(files.pop(MANIFEST)) == _digests(files):
            return files
    return None


def _write(entry: Path, files: Files) -> None:
    """Writes the files and their manifest to a temporary folder, and renames it to `entry`."""
    building = entry.with_suffix(".building")
    for leftover in (building, entry):
        shutil.rmtree(leftover, ignore_errors=True)
    building.mkdir(mode=0o700)
    for name, content in (files | {MANIFEST: json.dumps(_digests(files)).encode()}).items():
        (building / name).write_bytes(content)
    building.rename(entry)
