"""Each test file lists its declarations in KERNELS. They are compiled once, as one module.

A test that takes `target` or `run` runs on each back end: Cython, LLVM and the NumPy twin.
"""

import mpmath
import pytest
from compiling import COMPILED_TARGETS, TARGETS, compile_module
from filelock import FileLock

from warrantykit.codegen import cache
from warrantykit.codegen.generate import generate_module

BUILDS = [*TARGETS, *(f"llvm-{target}" for target in COMPILED_TARGETS)]


@pytest.fixture(scope="session")
def declarations(request):
    here = [item for item in request.session.items if "kernels" in item.fixturenames]
    modules = dict.fromkeys(item.module for item in here)
    return [kernel for module in modules for kernel in getattr(module, "KERNELS", ())]


@pytest.fixture(scope="session")
def by_cython(declarations, request, tmp_path_factory):
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if hasattr(request.config, "workerinput") else own  # by xdist's workers
    (folder := shared / "small_kernels").mkdir(exist_ok=True)
    with FileLock(shared / "small_kernels.lock"):
        return compile_module("small_kernels", declarations, folder)


@pytest.fixture(scope="session")
def by_llvm(declarations):
    return cache.module_of(generate_module(cache.STEM, declarations, for_llvm=True))


@pytest.fixture(params=BUILDS)
def build(request):
    return request.param


@pytest.fixture
def target(build):
    return build.removeprefix("llvm-")


@pytest.fixture
def kernels(request):
    build = request.getfixturevalue("build") if "build" in request.fixturenames else ""
    return request.getfixturevalue("by_llvm" if build.startswith("llvm") else "by_cython")


@pytest.fixture
def run(kernels, target):
    def run(name, /, **arguments):
        return getattr(kernels, name)(arguments, target=target)

    return run


@pytest.fixture(autouse=True)
def _many_digits():
    with mpmath.workdps(50):
        yield
