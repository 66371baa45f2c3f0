"""The statistics that a fit reports beside its parameters."""

from dataclasses import dataclass

Interval = tuple[float | None, float | None]  # lower and upper end; an open end is None


@dataclass(frozen=True)
class Trend:
    """Laplace's test for a trend with age in the rate of repairs.

    Attributes
    ----------
    laplace : float or None
        The test statistic. It is about standard normal if the rate is constant, positive if the
        rate rises, and negative if it falls. None if the data allow no test, as when each unit's
        only repair ended its observation.
    p_value : float or None
        The two-sided p-value for a constant rate. None if `laplace` is None.
    """

    laplace: float | None
    p_value: float | None


@dataclass(frozen=True)
class MeanCumulative:
    """Nelson's estimate of the mean number of repairs per unit by each age, without any model.

    The bounds are pointwise, at the fit's `level`. They use Lawless and Nadeau's variance, or the
    Poisson variance if there is only one unit.

    Attributes
    ----------
    age : tuple of float
        Up to 200 of the ages at which repairs were made, in rising order.
    repairs : tuple of float
        The mean number of repairs per unit, up to and including each age.
    lower, upper : tuple of float
        The confidence bounds on `repairs` at each age.
    """

    age: tuple[float, ...]
    repairs: tuple[float, ...]
    lower: tuple[float, ...]
    upper: tuple[float, ...]


@dataclass(frozen=True)
class RatioTest:
    """Student's t test of a gap ratio of 1, under which repairs do not change the gaps.

    Attributes
    ----------
    t : float
        The slope of the log gaps against the number of earlier repairs, divided by its standard
        error. It is positive if the gaps grow.
    degrees_of_freedom : int
        The number of gaps that a repair ended, minus 2.
    p_value : float
        The two-sided p-value.
    """

    t: float
    degrees_of_freedom: int
    p_value: float


@dataclass(frozen=True)
class GoodnessOfFit:
    """The Kolmogorov-Smirnov test of the rescaled gaps against the fitted lifetime.

    Each gap is rescaled by the gap ratio to stand for a first lifetime. The p-values are
    optimistic, since the same gaps gave the parameters.

    Attributes
    ----------
    statistic : float
        The largest distance between the empirical and the fitted distribution function.
    p_value : float
        The p-value for this number of gaps.
    asymptotic_p_value : float
        The p-value from Kolmogorov's limiting distribution for many gaps.
    """

    statistic: float
    p_value: float
    asymptotic_p_value: float


@dataclass(frozen=True)
class FailedBy:
    """The share of new units that have had a failure by each of a few ages, under a fitted model.

    Attributes
    ----------
    age : tuple of float
        Up to 4 round ages, in the unit of the data's ages.
    share : tuple of float
        The share that has failed by each age, from 0 to 1.
    lower, upper : tuple of float
        The pointwise bounds on each share, at the fit's `level`.
    """

    age: tuple[float, ...]
    share: tuple[float, ...]
    lower: tuple[float, ...]
    upper: tuple[float, ...]


@dataclass(frozen=True)
class B10:
    """The B10 life: the age by which 10% of the units have failed, under a fitted model.

    Attributes
    ----------
    age : float or None
        The estimate, in the unit of the data's ages. None if fewer than 10% ever fail.
    lower, upper : float or None
        The bounds on the age, at the fit's `level`. None for a bound that is not finite.
    """

    age: float | None
    lower: float | None
    upper: float | None


@dataclass(frozen=True)
class Stop:
    """The finding that failures stop dead at some age, as they would at the end of a cover."""

    cover: str  # the age at which the cover probably ends, written as the option `cover` takes it
    finding: str  # the evidence, as the opening of a warning
