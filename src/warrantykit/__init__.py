"""Computes what a warranty will cost a manufacturer, and finds the best terms.

A scenario describes a product and its warranty. `cost`, `simulate`, `sweep`, `optimize` and `risk`
price a scenario, and `explain`, `verify` and `report` show and check the working. `fit`, `forecast`
and `accrue` start from field data instead.

The public names are those in `__all__`: here, and in `warrantykit.scenario`, `warrantykit.codegen`,
`warrantykit.families` and `warrantykit.kernels`. Every other module is internal, and may change.
"""

import importlib.util
from typing import TYPE_CHECKING

__version__ = "0.2.0"

if TYPE_CHECKING:
    from ._public import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """Returns a public name or a subpackage, and imports it at its first use.

        This lets the command line set up its handling of Ctrl-C before the slow imports begin.
        """
        if name.isidentifier() and importlib.util.find_spec(f"{__name__}.{name}"):
            return importlib.import_module(f"{__name__}.{name}")
        public = importlib.import_module(f"{__name__}._public")
        if name not in (*public.__all__, "__all__"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, getattr(public, name))

    def __dir__() -> list[str]:
        return __getattr__("__all__")
