"""The models of five published papers, as functions in each paper's notation.

Each function computes what its paper's assumptions imply, which is not always the figure that the
paper prints. docs/explanation/papers.md compares the two, and has the full references.
"""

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
    """Returns the expected cost of repairing or replacing a product that wears through N states.

    This is the model of Zuo, Liu and Murthy (2000). A unit that fails in a state after the K-th is
    replaced if at least a time `alpha` of the warranty is left. Any other failure is repaired
    minimally. The first axis of `mu`, `p`, `C_r` and `C_m` runs over the states.

    Parameters
    ----------
    T
        The length of the warranty.
    K
        The last state in which a failure is always repaired, from 1 to N. With K = N no unit is
        ever replaced.
    alpha
        The least time that must be left of the warranty for a replacement.
    mu
        For each of the N working states, the rate per unit of time at which a unit leaves it.
    p
        For each state but the last, the chance that a unit that leaves it wears into the next
        state, and does not fail.
    C_r
        For each state, the cost of a repair.
    C_m
        For each state, the cost of a replacement.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast. The paper's J is `expected_cost`.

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
    """Returns the expected cost of repairs that form a quasi-renewal process.

    This is the model of Chukova and Hayakawa (2005). The gaps between repairs are independent, and
    each has the distribution of the one before, scaled by `r`.

    Parameters
    ----------
    T
        The length of the warranty, in time or in usage, such as miles.
    r
        The ratio of each gap between repairs to the gap before it. The paper's s is 1 / r.
    mu
        The mean of the first gap, in the unit of `T`. That gap is normal, truncated at 0.
    sigma
        The standard deviation of the first gap, in the unit of `T`.
    a
        The mean cost of the first repair.
    b
        How much more each repair costs than the one before, so that the i-th repair costs a + (i -
        1) b on average.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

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
    """Returns the expected cost of a warranty with a limit on repair time, and of its extension.

    This is the model of Wang, Pei, Zhu and Liu (2018). In the base warranty, a repair that takes
    longer than `r_0` brings a pro-rata replacement and a new warranty. Other repairs are minimal.

    Parameters
    ----------
    w
        The length of the base warranty.
    r_0
        The longest time that a repair may take.
    beta
        The Weibull shape of the lifetime.
    eta
        The Weibull scale of the lifetime, in the unit of `w`.
    nu
        The Weibull shape of the time that a repair takes.
    lam
        The Weibull scale of the time that a repair takes (the paper's lambda), in the unit of `w`.
    c_r
        The cost of a replacement, which the manufacturer and the customer share pro rata.
    c_Mf2
        The manufacturer's cost of a repair in the base warranty.
    c_Mf3
        The manufacturer's cost of a repair in the extension. The default is 0.
    k
        The number of periods of extension that the customer buys. The default is 0.
    L
        The length of each period of extension (the paper's L'). The default is 1.
    c_e
        The price of each period of extension. The default is 0.
    c_Uf1
        The customer's loss from a replacement. The default is 0.
    c_Uf2
        The customer's loss from a repair in the base warranty. The default is 0.
    c_Uf3
        The customer's loss from a repair in the extension. The default is 0.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast. The paper's two expected cost rates are `cost_rate` for the
        manufacturer, and `customer_cost_rate`.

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
    """Returns the expected cost of the {tau, N} lemon law, for a product with several states.

    This is the model of Wang, Song, Qiu and Yang (2023). More than `N` failures, or a repair longer
    than `tau`, bring a new unit and a new warranty. The first two axes of a matrix are its rows and
    columns.

    Parameters
    ----------
    W_1
        The length of the warranty.
    tau
        The longest time that a repair may take.
    N
        The number of failures allowed for one unit.
    Q_UU
        The matrix of the rates per unit of time between the working states. Its diagonal follows
        from the other rates, and is not read.
    Q_UD
        The matrix of the rates from each working state (row) to each failure state (column).
    P_SDU
        For each failure state (row), the chance of each working state (column) after a repair.
    lam
        The rate of the exponential time that a repair takes (the paper's lambda).
    c_nr_s
        The cost of a repair that ends within `tau`.
    c_nr_l
        The cost of a repair that takes longer than `tau`.
    c_nw
        The cost of a new unit.
    c_s
        The residual value of the unit that is replaced. The default is 0.
    mu_0
        The chance of each working state for a new unit. By default a new unit starts in the first
        state.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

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
    """Returns the expected cost of the {tau, N_1, 1} lemon law, which counts failures by severity.

    This is the model of Wang, Song, Qiu and Yang (2023). More than `N_1` minor failures, a second
    catastrophic failure, or a repair longer than `tau` bring a new unit and a new warranty. The
    first two axes of a matrix are its rows and columns.

    Parameters
    ----------
    W_1
        The length of the warranty.
    tau
        The longest time that a repair may take.
    N_1
        The number of minor failures allowed for one unit.
    Q_UU
        The matrix of the rates per unit of time between the working states. Its diagonal follows
        from the other rates, and is not read.
    Q_UD1
        The matrix of the rates from each working state (row) to each minor failure state.
    Q_UD2
        The matrix of the rates from each working state (row) to each catastrophic failure state.
    P_SDU
        For each failure state (row), the chance of each working state (column) after a repair. The
        minor failure states come first.
    lam
        The rate of the exponential time that a repair takes (the paper's lambda).
    c_d1_s
        The cost of a minor failure's repair that ends within `tau`.
    c_d1_l
        The cost of a minor failure's repair that takes longer than `tau`.
    c_d2_s
        The cost of a catastrophic failure's repair that ends within `tau`.
    c_d2_l
        The cost of a catastrophic failure's repair that takes longer than `tau`.
    c_nw
        The cost of a new unit.
    c_s
        The residual value of the unit that is replaced. The default is 0.
    mu_0
        The chance of each working state for a new unit. By default a new unit starts in the first
        state.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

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
    """Returns a failure mode's table of a scenario for each column of a matrix of rates.

    `short` and `long` are the costs of a repair that ends in time, and of a repair that overruns.
    """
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
    """Returns the cost keys of either lemon law of Wang et al. 2023.

    `allowed` is the scenario's `repairs_allowed`, and `failures` has a table for each failure
    state. The other arguments are described in `wang_2023`.
    """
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
    """Returns the expected cost of a lemon law for a critical and a non-critical component.

    These are the four models of Alifin, Iskandar, Fasa and Debora (2024). Repairs are minimal.

    Parameters
    ----------
    model
        The paper's model, from 1 to 4. Models 1 and 2 refund a lemon, and models 3 and 4 replace
        it, with a new warranty. In 1 and 3 the components are independent, and the k-th failure of
        either makes a lemon. In 2 and 4 the non-critical component may induce a failure of the
        critical one, and only the critical component's failures count.
    W
        The length of the warranty.
    k
        The number of failures that makes a lemon, so that k - 1 repairs are allowed.
    beta
        The Weibull shape of both components' lifetimes.
    alpha_c
        The Weibull scale of the critical component, in the unit of `W`.
    alpha_nc
        The Weibull scale of the non-critical component, in the unit of `W`.
    C_rc
        The cost of a repair of the critical component.
    C_rn
        The cost of a repair of the non-critical component.
    C_p
        The price that is refunded. Models 1 and 2 need it, and the others ignore it.
    C_m
        The cost of a new unit. Models 3 and 4 need it, and the others ignore it.
    p_2
        The chance that a failure of the non-critical component makes the critical one fail too.
        Models 2 and 4 need it, and the others ignore it.
    threads
        The number of threads. The default is the number of cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast. The paper's EWC is `expected_cost`.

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
    """Returns a scenario's table for a Weibull distribution."""
    return {"family": "weibull", "shape": shape, "scale": scale}
