"""Keep the modules that are generated at run time in the user's cache folder.

An entry is a folder of files: either a module's sources, or their machine code for one instruction
set. Its name is a hash of all that affects those files. It is built under a lock that the system
releases if the builder dies, appears by one rename, and is checked before it is loaded.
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

OVERRIDE = "WARRANTYKIT_CACHE"
PREFIX = "warrantykit_kernel_"
STEM = "kernel"  # the module name under which sources are generated
MANIFEST = "digests.json"

Sources = dict[str, str]
Files = dict[str, bytes]
_one_at_a_time = threading.RLock()


def folder() -> Path:
    return Path(os.environ.get(OVERRIDE) or _usual_folder())


def _usual_folder() -> Path:
    from platformdirs import user_cache_path

    return user_cache_path("warrantykit", appauthor=False)


def private_folder() -> Path:
    """Code is loaded from the cache, so it must be one that no other user can write to."""
    chosen = folder()
    if not _is_exposed(chosen):
        return chosen
    message = (
        f"other users can write to {chosen}, so compiled formulas are not kept there; "
        f"run chmod go-w on it, or set {OVERRIDE} to a folder of your own"
    )
    warnings.warn(message, stacklevel=1)
    if _is_exposed(own := _usual_folder()):
        raise PermissionError(message)
    return own


def _is_exposed(path: Path) -> bool:
    """Whoever can write to a folder above it can swap it, unless that folder is sticky."""
    if sys.platform == "win32":  # its modes say nothing of other users
        return False
    path = path.resolve()
    for place in (path, *path.parents):
        with suppress(FileNotFoundError, NotADirectoryError):
            found = place.stat()
            is_shared = found.st_mode & stat.S_IWGRP and not _is_own_group(found.st_gid)
            is_open = is_shared or found.st_mode & stat.S_IWOTH
            is_sticky = place != path and found.st_mode & stat.S_ISVTX
            if found.st_uid not in (0, os.geteuid()) or (is_open and not is_sticky):
                return True
    return False


def _is_own_group(number: int) -> bool:
    """Many systems give each user a group of their own, and let it write."""
    import grp
    import pwd

    with suppress(KeyError):
        group, user = grp.getgrgid(number), pwd.getpwuid(os.geteuid()).pw_name
        return group.gr_name == user and set(group.gr_mem) <= {user}
    return False


def entries() -> list[Path]:
    return sorted(path for path in folder().glob(f"{PREFIX}*") if path.is_dir())


def clear() -> None:
    """Removes our entries, and nothing else that the folder may hold."""
    from filelock import FileLock

    for entry in entries():
        with FileLock(entry.with_suffix(".lock")):
            shutil.rmtree(entry, ignore_errors=True)


def digest(*parts: bytes | str) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


@cache
def fingerprint(package: Path) -> str:
    """Of a package's sources."""
    files = sorted(p for p in package.rglob("*") if p.suffix in (".py", ".h", ".pxi", ".j2"))
    return digest(*(hashlib.sha256(file.read_bytes()).digest() for file in files))


def load(recipe: str, generate: Callable[[], Sources]) -> ModuleType:
    """Returns the twin module of the sources that `recipe` stands for.

    `generate` is called only if the sources are not in the cache. They are compiled for an
    instruction set when a kernel first runs on that set.
    """
    key = digest(recipe, fingerprint(Path(__file__).parent), _sympy_version())
    files = _kept(key, lambda: {name: text.encode() for name, text in generate().items()})
    return module_of({name: content.decode() for name, content in files.items()})


@cache
def _sympy_version() -> str:
    return metadata.version("sympy")


def module_of(sources: Sources) -> ModuleType:
    """Returns the twin module of some generated sources. Equal sources share one module."""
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
        files = _kept(key, lambda: {f"{STEM}.o": jit.compile_object(ir, target)})
        return jit.load_object(files[f"{STEM}.o"], ir, target)


def _kept(key: str, build: Callable[[], Files]) -> Files:
    """Returns the files of an entry. If it is missing or damaged, they are built and stored."""
    files = None
    # With a read-only, missing or exposed home, each process builds for itself.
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
    return {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}


def _read(entry: Path) -> Files | None:
    """Returns the files of an entry, or None unless they all match its manifest."""
    with suppress(OSError, ValueError, KeyError):
        files = {path.name: path.read_bytes() for path in sorted(entry.iterdir())}
        if json.loads(files.pop(MANIFEST)) == _digests(files):
            return files
    return None


def _write(entry: Path, files: Files) -> None:
    building = entry.with_suffix(".building")
    for leftover in (building, entry):
        shutil.rmtree(leftover, ignore_errors=True)
    building.mkdir(mode=0o700)
    for name, content in (files | {MANIFEST: json.dumps(_digests(files)).encode()}).items():
        (building / name).write_bytes(content)
    building.rename(entry)
