"""Each test file lists its declarations in KERNELS. All are compiled once, as one module."""

import mpmath
import pytest
from compiling import TARGETS, compile_module
from filelock import FileLock


@pytest.fixture(scope="session")
def kernels(request, tmp_path_factory):
    here = [item for item in request.session.items if "kernels" in item.fixturenames]
    modules = dict.fromkeys(item.module for item in here)
    declarations = [kernel for module in modules for kernel in getattr(module, "KERNELS", ())]
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if hasattr(request.config, "workerinput") else own  # by xdist's workers
    (folder := shared / "small_kernels").mkdir(exist_ok=True)
    with FileLock(shared / "small_kernels.lock"):
        return compile_module("small_kernels", declarations, folder)


@pytest.fixture(params=TARGETS)
def target(request):
    return request.param


@pytest.fixture
def run(kernels, target):
    def run(name, /, **arguments):
        return getattr(kernels, name)(arguments, target=target)

    return run


@pytest.fixture(autouse=True)
def _many_digits():
    with mpmath.workdps(50):
        yield
