"""The models of the five papers. Each gives what its assumptions imply: see docs/papers.md."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.checks import Json, whole_option
from warrantykit.common.errors import InputError

from .binding import NamedArgument, entries, matrix, priced


def zuo_2000(
    *,
    T: ArrayLike,
    K: ArrayLike,
    alpha: ArrayLike,
    mu: Any,
    p: Any,
    C_r: Any,
    C_m: Any,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost of repairing or replacing a product with N states (Zuo et al. 2000).

    A unit that fails in a state after the K-th is replaced if at least alpha of the warranty is
    left. Any other failure is repaired minimally. The first axis of a list runs over the states.

    Parameters
    ----------
    T
        The length of the warranty.
    K, alpha
        The rule. K runs from 1 to N, and K = N never replaces.
    mu
        For each of the N working states, the rate at which a unit leaves it.
    p
        For each state but the last, the chance that the unit then wears further, and does not fail.
    C_r, C_m
        For each state, the cost of a repair and of a replacement.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast. `expected_cost` is their J.

    Examples
    --------
    >>> from warrantykit.kernels import zuo_2000
    >>> zuo_2000(
    ...     T=3, K=2, alpha=[0.5, 0.3342], mu=[0.5, 2, 3, 3.5], p=[0.9, 0.6, 0.6],
    ...     C_r=[40, 50, 300, 400], C_m=[300, 500, 600, 800],
    ... ).expected_cost.round(2)
    array([423.33, 418.91])
    """
    leaving = [np.asarray(x.values) for x in entries("mu", mu)]
    count = len(leaving)
    onwards: list[Any] = [*(np.asarray(x.values) for x in entries("p", p, count - 1)), 0]
    if not np.isin(last := np.asarray(K), range(1, count + 1)).all():
        raise InputError(f"K must be a whole number from 1 to {count}")
    wear: list[list[Any]] = [[0] * count for _ in range(count)]
    for i in range(count - 1):
        wear[i][i + 1] = NamedArgument(f"p[{i}] * mu[{i}]", onwards[i] * leaving[i])
    product = {
        "states": [*map(str, range(count))],
        "wear": wear,
        "rate": [
            NamedArgument(f"(1 - p[{i}]) * mu[{i}]", (1 - onwards[i]) * x)
            for i, x in enumerate(leaving)
        ],
        "repair_cost": entries("C_r", C_r, count),
        "replacement_cost": entries("C_m", C_m, count),
    }
    servicing = {
        "replace_from": NamedArgument("K", np.minimum(last, count - 1).astype(int).astype(str)),
        "min_remaining": NamedArgument(
            "alpha", np.where(last < count, alpha, T) if np.any(last == count) else alpha
        ),
    }
    return priced(
        {"product": product, "warranty": {"length": NamedArgument("T", T)}, "servicing": servicing},
        threads,
    )


def chukova_2005(
    *,
    T: ArrayLike,
    r: ArrayLike,
    mu: ArrayLike,
    sigma: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost of repairs that form a quasi-renewal process (Chukova and Hayakawa 2005).

    Parameters
    ----------
    T
        The length of the warranty.
    r
        The ratio of each gap between repairs to the one before it. The paper's s is 1 / r.
    mu, sigma
        The mean and the standard deviation of the first gap, which is normal.
    a, b
        The i-th repair costs a + (i - 1) b on average.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import chukova_2005
    >>> result = chukova_2005(T=36_000, r=1.87706, mu=1322.6, sigma=282.087, a=1, b=2.5)
    >>> round(float(result.expected_cost), 2)
    26.89
    """
    product = {
        "lifetime": {
            "family": "normal",
            "mean": NamedArgument("mu", mu),
            "sd": NamedArgument("sigma", sigma),
        },
        "after_repair": {"gap_ratio": NamedArgument("r", r)},
        "repair_cost": NamedArgument("a", a),
        "repair_cost_step": NamedArgument("b", b),
    }
    return priced({"product": product, "warranty": {"length": NamedArgument("T", T)}}, threads)


def wang_2018(
    *,
    w: ArrayLike,
    r_0: ArrayLike,
    beta: ArrayLike,
    eta: ArrayLike,
    nu: ArrayLike,
    lam: ArrayLike,
    c_r: ArrayLike,
    c_Mf2: ArrayLike,
    c_Mf3: ArrayLike = 0,
    k: ArrayLike = 0,
    L: ArrayLike = 1,
    c_e: ArrayLike = 0,
    c_Uf1: ArrayLike = 0,
    c_Uf2: ArrayLike = 0,
    c_Uf3: ArrayLike = 0,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost under a limit on repair time, with an extension (Wang et al. 2018).

    A repair that takes longer than r_0 brings a pro-rata replacement and a new warranty.

    Parameters
    ----------
    w, r_0
        The length of the base warranty, and the limit on the time of a repair.
    beta, eta
        The Weibull shape and scale of the lifetime.
    nu, lam
        The Weibull shape and scale (their lambda) of the time of a repair.
    c_r
        The cost of a replacement, which the manufacturer and the customer share.
    c_Mf2, c_Mf3
        The manufacturer's cost of a repair, in the base warranty and in the extension.
    k, L, c_e
        The customer buys k periods of extension, each of length L (their L') and price c_e.
    c_Uf1, c_Uf2, c_Uf3
        The customer's loss from a replacement, a repair, and a repair in the extension.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast. Their two expected cost rates
        are `cost_rate` and `customer_cost_rate`.

    Examples
    --------
    >>> from warrantykit.kernels import wang_2018
    >>> wang_2018(
    ...     w=6, r_0=1 / 12, beta=1.097, eta=0.241, nu=0.787, lam=0.033,
    ...     c_r=5.5, c_Mf2=0.85, c_Mf3=1.02, k=[0, 8], L=0.25,
    ... ).cost_rate.round(4)
    array([6.5198, 6.5183])
    """
    scenario = {
        "product": {
            "lifetime": _weibull(NamedArgument("beta", beta), NamedArgument("eta", eta)),
            "repair_time": _weibull(NamedArgument("nu", nu), NamedArgument("lam", lam)),
            "repair_cost": NamedArgument("c_Mf2", c_Mf2),
            "long_repair_cost": 0,
            "replacement_cost": NamedArgument("c_r", c_r),
        },
        "warranty": {"length": NamedArgument("w", w), "renewing": True, "pro_rata": True},
        "lemon": {"longest_repair": NamedArgument("r_0", r_0)},
        "extended": {
            "period": NamedArgument("L", L),
            "periods": NamedArgument("k", k),
            "price": NamedArgument("c_e", c_e),
            "repair_cost": NamedArgument("c_Mf3", c_Mf3),
        },
        "customer": {
            "replacement_loss": NamedArgument("c_Uf1", c_Uf1),
            "repair_loss": NamedArgument("c_Uf2", c_Uf2),
            "extended_repair_loss": NamedArgument("c_Uf3", c_Uf3),
        },
    }
    return priced(scenario, threads)


def wang_2023(
    *,
    W_1: ArrayLike,
    tau: ArrayLike,
    N: ArrayLike,
    Q_UU: Any,
    Q_UD: Any,
    P_SDU: Any,
    lam: ArrayLike,
    c_nr_s: ArrayLike,
    c_nr_l: ArrayLike,
    c_nw: ArrayLike,
    c_s: ArrayLike = 0,
    mu_0: Any = None,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost of the {tau, N} lemon law for a product with states (Wang et al. 2023).

    More than N failures, or a repair longer than tau, bring a new unit and a new warranty. The
    first two axes of a matrix are its rows and columns.

    Parameters
    ----------
    W_1, tau, N
        The length of the warranty, the limit on a repair's time, and the failures allowed.
    Q_UU
        The rates between the working states. Its diagonal follows from the rest, and is not read.
    Q_UD
        The rates from each working state to each failure state.
    P_SDU
        For each failure state, the chance of each working state after a repair.
    lam
        The rate (their lambda) of the exponential time of a repair.
    c_nr_s, c_nr_l
        The cost of a short repair, and of one that runs too long.
    c_nw, c_s
        The cost of a new unit, and the residual value of the old one.
    mu_0
        The chance of each working state for a new unit. By default it starts in the first.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import wang_2023
    >>> wang_2023(
    ...     W_1=1, tau=0.1, N=[1, 3], Q_UU=[[-2, 1], [0, -3]], Q_UD=[[1], [3]], P_SDU=[[0, 1]],
    ...     lam=80, c_nr_s=300, c_nr_l=1500, c_nw=10_000, c_s=3000,
    ... ).expected_cost.shape
    (2,)
    """
    costs = NamedArgument("c_nr_s", c_nr_s), NamedArgument("c_nr_l", c_nr_l)
    failures = _failure_states("any", matrix("Q_UD", Q_UD), *costs)
    return _lemon_law(
        W_1, tau, NamedArgument("N", N), Q_UU, failures, P_SDU, lam, c_nw, c_s, mu_0, threads
    )


def wang_2023_severity(
    *,
    W_1: ArrayLike,
    tau: ArrayLike,
    N_1: ArrayLike,
    Q_UU: Any,
    Q_UD1: Any,
    Q_UD2: Any,
    P_SDU: Any,
    lam: ArrayLike,
    c_d1_s: ArrayLike,
    c_d1_l: ArrayLike,
    c_d2_s: ArrayLike,
    c_d2_l: ArrayLike,
    c_nw: ArrayLike,
    c_s: ArrayLike = 0,
    mu_0: Any = None,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost of the {tau, N_1, 1} lemon law, which counts by severity (Wang et al. 2023).

    More than N_1 minor failures, a second catastrophic one, or a repair longer than tau bring a new
    unit and a new warranty.

    Parameters
    ----------
    W_1, tau, Q_UU, lam, c_nw, c_s, mu_0
        As for `wang_2023`.
    N_1
        The minor failures allowed.
    Q_UD1, Q_UD2
        The rates from each working state to each minor and each catastrophic failure state.
    P_SDU
        For each failure state, the minor ones first, each working state's chance after a repair.
    c_d1_s, c_d1_l, c_d2_s, c_d2_l
        The cost of a short and of a long repair, for a minor and for a catastrophic failure.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import wang_2023_severity
    >>> wang_2023_severity(
    ...     W_1=[1, 2], tau=0.1, N_1=3, Q_UU=[[0]], Q_UD1=[[2]], Q_UD2=[[0.5]], P_SDU=[[1], [1]],
    ...     lam=80, c_d1_s=300, c_d1_l=1000, c_d2_s=500, c_d2_l=2000, c_nw=10_000,
    ... ).expected_cost.shape
    (2,)
    """
    minor = NamedArgument("c_d1_s", c_d1_s), NamedArgument("c_d1_l", c_d1_l)
    catastrophic = NamedArgument("c_d2_s", c_d2_s), NamedArgument("c_d2_l", c_d2_l)
    failures = _failure_states("minor", matrix("Q_UD1", Q_UD1), *minor)
    failures += _failure_states("catastrophic", matrix("Q_UD2", Q_UD2), *catastrophic)
    allowed = {"minor": NamedArgument("N_1", N_1), "catastrophic": 1}
    return _lemon_law(W_1, tau, allowed, Q_UU, failures, P_SDU, lam, c_nw, c_s, mu_0, threads)


def _failure_states(
    group: str, rates: list[list[NamedArgument]], short: NamedArgument, long: NamedArgument
) -> list[Json]:
    """Returns the table of a failure mode for each column of a matrix of rates."""
    costs = {"group": group, "repair_cost": short, "long_repair_cost": long}
    return [costs | {"rate": list(column)} for column in zip(*rates, strict=True)]


def _lemon_law(
    W_1: ArrayLike,
    tau: ArrayLike,
    allowed: object,
    Q_UU: Any,
    failures: list[Json],
    P_SDU: Any,
    lam: ArrayLike,
    c_nw: ArrayLike,
    c_s: ArrayLike,
    mu_0: Any,
    threads: int | None,
) -> Sweep:
    count = len(failures[0]["rate"])
    wear, after = matrix("Q_UU", Q_UU, count, count), matrix("P_SDU", P_SDU, len(failures), count)
    with np.errstate(divide="ignore"):
        mean_time = NamedArgument("1 / lam", np.divide(1.0, lam))
    product = {
        "states": [*map(str, range(count))],
        "wear": [[0 if i == j else x for j, x in enumerate(row)] for i, row in enumerate(wear)],
        "start": "0" if mu_0 is None else entries("mu_0", mu_0, count),
        "repair_time": {"family": "exponential", "mean": mean_time},
        "replacement_cost": NamedArgument("c_nw", c_nw),
        "salvage": NamedArgument("c_s", c_s),
        "failures": {
            f"D{k}": x | {"after_repair": {"state": after[k]}} for k, x in enumerate(failures)
        },
    }
    warranty = {"length": NamedArgument("W_1", W_1), "renewing": True}
    lemon = {"repairs_allowed": allowed, "longest_repair": NamedArgument("tau", tau)}
    return priced({"product": product, "warranty": warranty, "lemon": lemon}, threads)


def alifin_2024(
    *,
    model: int,
    W: ArrayLike,
    k: ArrayLike,
    beta: ArrayLike,
    alpha_c: ArrayLike,
    alpha_nc: ArrayLike,
    C_rc: ArrayLike,
    C_rn: ArrayLike,
    C_p: ArrayLike | None = None,
    C_m: ArrayLike | None = None,
    p_2: ArrayLike | None = None,
    threads: int | None = None,
) -> Sweep:
    """Returns the cost of a lemon law for two components, one critical (Alifin et al. 2024).

    Parameters
    ----------
    model
        1 and 2 refund a lemon. 3 and 4 replace it, with a new warranty. In 1 and 3 the components
        are independent, and the k-th failure of either makes a lemon. In 2 and 4 the non-critical
        one may induce a failure of the critical one, and only the critical one's failures count.
    W, k
        The length of the warranty, and the number of failures that makes a lemon.
    beta, alpha_c, alpha_nc
        The Weibull shape, and the scales of the critical and the non-critical component.
    C_rc, C_rn
        The cost of a repair of each.
    C_p, C_m
        The price, which models 1 and 2 need, and the cost of a new unit, which 3 and 4 need.
    p_2
        The chance of an induced failure, which models 2 and 4 need.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast. Their EWC is `expected_cost`.

    Examples
    --------
    >>> from warrantykit.kernels import alifin_2024
    >>> result = alifin_2024(
    ...     model=1, W=1, k=4, beta=2, alpha_c=0.4, alpha_nc=0.7, C_rc=5, C_rn=2.5, C_p=100
    ... )
    >>> round(float(result.expected_cost), 2)
    106.31
    """
    model = whole_option("model", model, 1, 4)
    refunds, interacts = model <= 2, model in (2, 4)
    amount, chance = (
        NamedArgument("C_p", C_p) if refunds else NamedArgument("C_m", C_m),
        NamedArgument("p_2", p_2),
    )
    for needed in [amount, chance] if interacts else [amount]:
        if needed.values is None:
            raise InputError(f"model {model} needs {needed.name}; add it")
    shape, allowed = NamedArgument("beta", beta), NamedArgument("k - 1", np.subtract(k, 1))
    critical = {
        "lifetime": _weibull(shape, NamedArgument("alpha_c", alpha_c)),
        "repair_cost": NamedArgument("C_rc", C_rc),
    }
    other = {
        "lifetime": _weibull(shape, NamedArgument("alpha_nc", alpha_nc)),
        "repair_cost": NamedArgument("C_rn", C_rn),
    }
    other |= {"induces": {"critical": chance}} if interacts else {}
    scenario = {
        "product": {
            "failures": {"critical": critical, "other": other},
            "price" if refunds else "replacement_cost": amount,
        },
        "warranty": {"length": NamedArgument("W", W), "renewing": not refunds},
        "lemon": {
            "repairs_allowed": {"critical": allowed} | ({} if interacts else {"other": allowed}),
            "remedy": "refund" if refunds else "replace",
        },
    }
    return priced(scenario, threads)


def _weibull(shape: NamedArgument, scale: NamedArgument) -> Json:
    return {"family": "weibull", "shape": shape, "scale": scale}
