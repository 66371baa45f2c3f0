"""The generator's one error."""


class CannotCompile(ValueError):
    """The expression holds something that the generator does not turn into a kernel."""
