"""An executor changes where the work is done, and not a bit of the result."""

import multiprocessing
import pickle
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest
from scenarios import case, simple, weibull

import warrantykit as wk
from warrantykit.codegen.runtime import executors
from warrantykit.common.keys import COST_KEYS
from warrantykit.generated import classic

LENGTHS = np.linspace(0.5, 3, 201)  # the last task then holds a single set
SWEEPS = {
    "integral": (simple(discount_rate=0.05), {"warranty.length": LENGTHS}),
    "renewal": (simple(remedy="replace"), {"product.lifetime.shape": LENGTHS[:41] + 0.2}),
    "names": (simple(), {"warranty.remedy": [["repair"], ["refund"]], "warranty.length": LENGTHS}),
    "infinite": (
        simple({"family": "uniform", "low": 0, "high": 2}),
        {"warranty.length": LENGTHS},
    ),
    "best rule": (case("states-zuo-2000-best"), {"warranty.length": LENGTHS[:19]}),
}


@pytest.fixture(scope="module", params=["threads", "processes", "dask"])
def executor(request):
    if request.param == "dask":
        distributed = pytest.importorskip("distributed")
        with (
            distributed.LocalCluster(
                n_workers=1,
                threads_per_worker=2,
                host="127.0.0.1",
                dashboard_address=None,
                scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            ) as cluster,
            distributed.Client(cluster) as client,
        ):
            yield client.get_executor()
    elif request.param == "threads":
        with ThreadPoolExecutor(2) as pool:
            yield pool
    else:
        with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
            yield pool


class Lazy(Executor):
    """Runs a task only when its result is asked for, and counts those that wait."""

    def __init__(self, failing=False):
        self.futures, self.waiting, self.most_waiting, self.failing = [], 0, 0, failing

    def submit(self, task):
        def result():
            self.waiting -= 1
            if self.failing:
                raise OSError("the worker is gone")
            return task()

        self.waiting += 1
        self.most_waiting = max(self.most_waiting, self.waiting)
        self.futures.append(Future())
        self.futures[-1].result = result
        return self.futures[-1]


@pytest.mark.filterwarnings("ignore::warrantykit.AccuracyWarning")
@pytest.mark.parametrize("name", SWEEPS)
def test_sweep_keeps_every_bit(executor, name):
    local, remote = (wk.sweep(*SWEEPS[name], executor=x) for x in (None, executor))
    for key in (*COST_KEYS, "error", "converged"):
        assert getattr(local, key).tobytes() == getattr(remote, key).tobytes(), key
    assert (local.method == remote.method).all()


def test_sweep_meets_the_closed_form(executor):
    result = wk.sweep(simple(), {"warranty.length": LENGTHS}, executor=executor, threads=2)
    assert result.expected_cost == pytest.approx(10 * (LENGTHS / 1.5) ** 2, rel=1e-8)


@pytest.mark.parametrize("units", [None, 300_001])
def test_simulation_keeps_every_bit(executor, units):
    remote = wk.simulate(simple(), units=units, seed=3, executor=executor)
    assert remote == wk.simulate(simple(), units=units, seed=3)
    assert remote.expected_cost == pytest.approx(10 * (2 / 1.5) ** 2, abs=5 * remote.error)


def test_tasks_in_flight_are_bounded(monkeypatch):
    monkeypatch.setattr(executors, "LARGEST_TASK", 8)
    lazy = Lazy()
    wk.sweep(simple(), {"warranty.length": np.linspace(1, 2, 4000)}, executor=lazy)
    assert len(lazy.futures) >= 500
    assert lazy.most_waiting <= executors.MOST_IN_FLIGHT


@pytest.mark.parametrize(
    "run",
    [
        lambda x: wk.sweep(simple(), {"warranty.length": LENGTHS}, executor=x),
        lambda x: wk.simulate(simple(weibull(1, 1)), units=10**6, executor=x),
    ],
)
def test_a_failed_task_cancels_the_rest(run):
    lazy = Lazy(failing=True)
    with pytest.raises(OSError, match="the worker is gone"):
        run(lazy)
    assert all(future.cancelled() for future in lazy.futures)


def test_kernels_pickle_by_name():
    assert pickle.loads(pickle.dumps(classic.refund)) is classic.refund


def test_other_objects_are_refused():
    with pytest.raises(wk.InputError, match="get_executor"):
        wk.simulate(simple(), executor=4)
