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
    """Returns the cost of mending every failure, where a repair leaves the unit as old as it was.

    Parameters
    ----------
    length
        Of the warranty.
    repair_cost
        Of each repair.
    family, **parameters
        The lifetime, with the parameters that it has in a scenario, such as `shape` and `scale`.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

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
    """Returns the cost of replacing each failed unit, under what is left of the same warranty.

    Parameters
    ----------
    length
        Of the warranty.
    replacement_cost
        Of each new unit.
    family, **parameters
        The lifetime, with the parameters that it has in a scenario, such as `shape` and `scale`.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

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
    """Returns the cost of replacing each failed unit, where the new one gets a whole new warranty.

    Parameters
    ----------
    length
        Of the warranty.
    replacement_cost
        Of each new unit.
    family, **parameters
        The lifetime, with the parameters that it has in a scenario, such as `shape` and `scale`.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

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
    """Returns the cost of a refund at the first failure, which falls in a straight line to nothing.

    Parameters
    ----------
    length
        Of the warranty.
    price
        What a failure on the first day would bring.
    family, **parameters
        The lifetime, with the parameters that it has in a scenario, such as `shape` and `scale`.
    threads
        By default, the cores that the process may use.

    Returns
    -------
    Sweep
        The cost keys, in the shape to which the arguments broadcast.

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
    lifetime = {
        name: NamedArgument(name, x) for name, x in ({"family": family} | parameters).items()
    }
    warranty = terms | {"length": NamedArgument("length", length)}
    return priced({"product": amounts | {"lifetime": lifetime}, "warranty": warranty}, threads)
