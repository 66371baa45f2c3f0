"""The four classic policies, for a product with one lifetime of any built-in family."""

from numpy.typing import ArrayLike

from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.checks import Json

from .binding import NamedArgument, priced


def free_repair(
    *,
    length: ArrayLike,
    repair_cost: ArrayLike,
    family: str = "weibull",
    threads: int | None = None,
    **parameters: ArrayLike,
) -> Sweep:
    """Returns the expected cost of a warranty that repairs every failure free of charge.

    Repairs are minimal: each leaves the unit as old as it was.

    Parameters
    ----------
    length
        The length of the warranty, in the lifetime's unit of time.
    repair_cost
        The cost of each repair.
    family
        The family of the lifetime, by its name in a scenario. The default is "weibull".
    threads
        The number of threads. The default is the number of cores that the process may use.
    **parameters
        The lifetime's parameters, by their names in a scenario, such as `shape` and `scale`.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import free_repair
    >>> result = free_repair(length=[1, 2], repair_cost=10, shape=2, scale=1)
    >>> result.expected_cost.round(2)
    array([10., 40.])
    """
    amounts = {"repair_cost": NamedArgument("repair_cost", repair_cost)}
    return _policy(length, {"remedy": "repair"}, amounts, family, parameters, threads)


def free_replacement(
    *,
    length: ArrayLike,
    replacement_cost: ArrayLike,
    family: str = "weibull",
    threads: int | None = None,
    **parameters: ArrayLike,
) -> Sweep:
    """Returns the expected cost of a non-renewing free-replacement warranty.

    Each failed unit is replaced, and the new unit is covered for the rest of the same warranty.

    Parameters
    ----------
    length
        The length of the warranty, in the lifetime's unit of time.
    replacement_cost
        The cost of each new unit.
    family
        The family of the lifetime, by its name in a scenario. The default is "weibull".
    threads
        The number of threads. The default is the number of cores that the process may use.
    **parameters
        The lifetime's parameters, by their names in a scenario, such as `shape` and `scale`.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import free_replacement
    >>> result = free_replacement(
    ...     length=[1, 2], replacement_cost=10, family="exponential", mean=2
    ... )
    >>> result.expected_cost.round(2)
    array([ 5., 10.])
    """
    amounts = {"replacement_cost": NamedArgument("replacement_cost", replacement_cost)}
    return _policy(length, {"remedy": "replace"}, amounts, family, parameters, threads)


def renewing_replacement(
    *,
    length: ArrayLike,
    replacement_cost: ArrayLike,
    family: str = "weibull",
    threads: int | None = None,
    **parameters: ArrayLike,
) -> Sweep:
    """Returns the expected cost of a renewing free-replacement warranty.

    Each unit that fails under cover is replaced, and the new unit gets a whole new warranty.

    Parameters
    ----------
    length
        The length of the warranty, in the lifetime's unit of time.
    replacement_cost
        The cost of each new unit.
    family
        The family of the lifetime, by its name in a scenario. The default is "weibull".
    threads
        The number of threads. The default is the number of cores that the process may use.
    **parameters
        The lifetime's parameters, by their names in a scenario, such as `shape` and `scale`.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import renewing_replacement
    >>> result = renewing_replacement(
    ...     length=[1, 2], replacement_cost=10, family="exponential", mean=2
    ... )
    >>> result.expected_cost.round(2)
    array([ 6.49, 17.18])
    """
    amounts = {"replacement_cost": NamedArgument("replacement_cost", replacement_cost)}
    return _policy(
        length, {"remedy": "replace", "renewing": True}, amounts, family, parameters, threads
    )


def pro_rata_refund(
    *,
    length: ArrayLike,
    price: ArrayLike,
    family: str = "weibull",
    threads: int | None = None,
    **parameters: ArrayLike,
) -> Sweep:
    """Returns the expected cost of a pro-rata refund at the first failure.

    The refund falls in a straight line, from `price` at the sale to 0 at the end of the warranty.

    Parameters
    ----------
    length
        The length of the warranty, in the lifetime's unit of time.
    price
        The full refund, which a failure at the moment of sale would bring.
    family
        The family of the lifetime, by its name in a scenario. The default is "weibull".
    threads
        The number of threads. The default is the number of cores that the process may use.
    **parameters
        The lifetime's parameters, by their names in a scenario, such as `shape` and `scale`.

    Returns
    -------
    Sweep
        The cost keys for each unit sold, such as `expected_cost`, as arrays in the shape to which
        the arguments broadcast.

    Examples
    --------
    >>> from warrantykit.kernels import pro_rata_refund
    >>> result = pro_rata_refund(length=[1, 2], price=10, family="exponential", mean=2)
    >>> result.expected_cost.round(2)
    array([2.13, 3.68])
    """
    amounts = {"price": NamedArgument("price", price)}
    return _policy(
        length, {"remedy": "refund", "pro_rata": True}, amounts, family, parameters, threads
    )


def _policy(
    length: ArrayLike,
    terms: Json,
    amounts: Json,
    family: str,
    parameters: Json,
    threads: int | None,
) -> Sweep:
    """Returns the cost keys of a product with one lifetime, under one of the classic policies.

    `terms` holds the keys of the scenario's warranty table, and `amounts` the product's costs.
    """
    lifetime = {
        name: NamedArgument(name, x) for name, x in ({"family": family} | parameters).items()
    }
    warranty = terms | {"length": NamedArgument("length", length)}
    return priced({"product": amounts | {"lifetime": lifetime}, "warranty": warranty}, threads)
