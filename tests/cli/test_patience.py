"""Long work shows progress on a terminal, and Ctrl-C stops it, inside a kernel too."""

import io
import signal
import sys
import threading
import time

import numpy as np
import pytest
from scenarios import simple

import warrantykit as wk
from warrantykit.cli import progress
from warrantykit.codegen.runtime.progress import task


class Terminal(io.StringIO):
    def isatty(self):
        return True


def wait_for(text, terminal):
    for _ in range(3000):
        if text in terminal.getvalue():
            return
        time.sleep(0.01)


def test_progress_is_shown_and_wiped_before_other_output(monkeypatch):
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "TICK_SECONDS", 0.01)
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, terminal := Terminal() if name == "stdout" else sys.stdout)
    with progress.showing_progress(), task(4) as work:
        work.done = 1
        wait_for("25%", terminal)
        print("answer")
    shown, _, _ = terminal.getvalue().partition("answer")
    assert "working" in shown
    assert "25%" in shown
    assert shown.endswith("\r")
    assert not shown.split("\r")[-2].strip()
    assert sys.stdout is terminal


def test_nothing_is_shown_without_a_terminal(monkeypatch, capsys):
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    with progress.showing_progress():
        time.sleep(2 * progress.TICK_SECONDS)
    assert capsys.readouterr().err == ""


@pytest.mark.skipif(sys.platform == "win32", reason="it has no timer that signals")
@pytest.mark.parametrize("cases", [1, 64])
def test_ctrl_c_stops_a_kernel_that_would_run_for_many_minutes(cases):
    if threading.current_thread() is not threading.main_thread():
        pytest.skip("only the main thread hears signals")
    count = 60
    wear = [[1e5 * (i != j) * (1 + i / count) for j in range(count)] for i in range(count)]
    product = {"states": [*range(count)], "wear": wear, "rate": [*np.linspace(1, 2, count)]}
    scenario = simple(product=product | {"lifetime": None}, length=0.5, renewing=True)
    scenario = wk.load(scenario | {"lemon": {"repairs_allowed": 25}})
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 1.0)
    try:
        with pytest.raises(KeyboardInterrupt) as caught:
            wk.sweep(scenario, {"product.price": np.linspace(90, 99, cases)}, method="kolmogorov")
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
    assert "checkpoint" in [entry.name for entry in caught.traceback]
