"""Modules that are generated and compiled at run time, kept in the user's cache folder.

An entry is named by a hash of all that affects its binary. It is built under a lock that the
system releases if the builder dies, appears by one rename, and is checked before it is loaded.
"""

import hashlib
import json
import os
import shutil
import stat
import sys
import sysconfig
import tempfile
import threading
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial
from importlib import metadata
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

from .runtime.targets import BASELINE, NARROWER, TWIN

OVERRIDE = "WARRANTYKIT_CACHE"
PREFIX = "warrantykit_kernel_"
STEM = "kernel"  # the module name under which sources are generated
MANIFEST = "digests.json"
SETTINGS = ("CC", "CFLAGS", "CPPFLAGS", "LDFLAGS", "LDSHARED", "WARRANTYKIT_NO_LIBMVEC")

Sources = dict[str, str]
_one_at_a_time = threading.RLock()  # Cython cannot translate in two threads at once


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


@cache
def _versions() -> str:
    return repr([metadata.version(name) for name in ("cython", "scipy", "sympy")])


def _toolchain() -> str:
    command = os.environ.get("CC") or sysconfig.get_config_var("CC") or "cl"
    found = shutil.which(command.split()[0])
    binary = found and (os.stat(found).st_size, os.stat(found).st_mtime_ns)
    settings = [os.environ.get(name) for name in SETTINGS]
    return repr((found, binary, settings, sysconfig.get_config_var("EXT_SUFFIX"), _versions()))


def load(recipe: str, generate: Callable[[], Sources], targets: Sequence[str]) -> ModuleType:
    """The twin module of the sources that `recipe` stands for, with its binaries loaded.

    `generate` is called only if they are not in the cache.
    """
    targets = sorted(set(targets) - {TWIN})
    name = PREFIX + digest(recipe, fingerprint(Path(__file__).parent), _toolchain(), *targets)
    with _one_at_a_time:
        if name in sys.modules:
            return sys.modules[name]
        try:
            module = _load_entry(private_folder() / name, generate, targets)
        except OSError:  # a read-only, missing or exposed home: build for this process alone
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
                module = _load_entry(Path(scratch, name), generate, targets)
        module.__dict__["restore"] = partial(_restore, recipe, module.sources, targets)
        return module


def _restore(recipe: str, sources: Sources, targets: list[str], name: str) -> Any:
    """Unpickles a kernel, in a process that may have to compile it."""
    return getattr(load(recipe, lambda: sources, targets), name)


def _load_entry(entry: Path, generate: Callable[[], Sources], targets: list[str]) -> ModuleType:
    if _is_whole(entry):
        with suppress(OSError, ImportError):  # cleared just now
            return _import_entry(entry, targets)
    from filelock import FileLock

    entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    with FileLock(entry.with_suffix(".lock")):
        if not _is_whole(entry):
            _build(entry, generate(), targets)
        return _import_entry(entry, targets)


def _digests(entry: Path) -> dict[str, str]:
    files = (path for path in entry.iterdir() if path.is_file() and path.name != MANIFEST)
    return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def _is_whole(entry: Path) -> bool:
    try:
        return bool(json.loads((entry / MANIFEST).read_bytes()) == _digests(entry))
    except (OSError, ValueError):
        return False


def _build(entry: Path, sources: Sources, targets: list[str]) -> None:
    building = entry.with_suffix(".building")
    for leftover in (building, entry):
        shutil.rmtree(leftover, ignore_errors=True)
    building.mkdir(mode=0o700)
    for file, text in sources.items():
        (building / file.replace(STEM, entry.name)).write_text(text, encoding="utf-8")
    if targets:
        from .build import build_in_folder

        build_in_folder(building, entry.name, targets)
    if not targets or any(building.glob(f"_{entry.name}_*")):
        (building / MANIFEST).write_text(json.dumps(_digests(building)))  # else try again next time
    building.rename(entry)


def _import_entry(entry: Path, targets: list[str]) -> ModuleType:
    binaries = list(entry.glob(f"_{entry.name}_*"))
    built = {_import(path).__name__.rpartition("_")[2] for path in binaries}
    if not (built and built >= set(targets)):
        NARROWER[entry.name] = BASELINE if BASELINE in built else TWIN
    if targets and not built:
        _warn_of_no_compiler()
    files = (path for path in entry.iterdir() if path.suffix in (".py", ".pyx"))
    sources = {path.name.replace(entry.name, STEM): path.read_text("utf-8") for path in files}
    module = _import(entry / f"{entry.name}.py")
    module.__dict__["sources"] = sources
    return module


@cache
def _warn_of_no_compiler() -> None:
    message = "no C compiler works here, so your formula runs on its much slower NumPy twin"
    warnings.warn(message, stacklevel=1)


def _import(path: Path) -> ModuleType:
    spec = spec_from_file_location(name := path.name.partition(".")[0], path)
    assert spec
    assert spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    sys.modules[name] = module
    return module
