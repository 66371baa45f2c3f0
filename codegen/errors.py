"""The generator's error and its warning."""


class CannotCompile(ValueError):
    """The expression holds something that the generator does not turn into a kernel."""


class ToleranceWarning(RuntimeWarning):
    """Some of a compiled kernel's values are not finite, or did not meet the tolerance."""
