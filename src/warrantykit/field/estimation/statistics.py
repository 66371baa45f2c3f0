"""What a fit reports beside its parameters."""

from dataclasses import dataclass

Interval = tuple[float | None, float | None]  # an open end is None


@dataclass(frozen=True)
class Trend:
    """Laplace's statistic is standard normal at a constant rate, and positive for a rising one."""

    laplace: float | None
    p_value: float | None


@dataclass(frozen=True)
class MeanCumulative:
    """The mean number of repairs for each unit by each age, with pointwise bounds."""

    age: tuple[float, ...]
    repairs: tuple[float, ...]
    lower: tuple[float, ...]
    upper: tuple[float, ...]


@dataclass(frozen=True)
class RatioTest:
    """Student's test of a ratio of 1. `t` is positive where the gaps grow."""

    t: float
    degrees_of_freedom: int
    p_value: float


@dataclass(frozen=True)
class GoodnessOfFit:
    """Kolmogorov and Smirnov's test of the rescaled gaps against the fitted lifetime."""

    statistic: float
    p_value: float
    asymptotic_p_value: float


@dataclass(frozen=True)
class FailedBy:
    """The share of new units that have had a failure by each age, with pointwise bounds."""

    age: tuple[float, ...]
    share: tuple[float, ...]
    lower: tuple[float, ...]
    upper: tuple[float, ...]


@dataclass(frozen=True)
class B10:
    """The age by which a tenth of the units have failed. None where so many never do."""

    age: float | None
    lower: float | None
    upper: float | None


@dataclass(frozen=True)
class Stop:
    """Failures stop dead, as they would at the end of a cover."""

    cover: str  # its likely end, as the option takes it
    finding: str
